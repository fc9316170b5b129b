import {
  arrayType,
  type ByteArray,
  holdsDoubles,
  type LongArray,
  type NumberArray,
  type RealArray,
  requireBytes,
  requireIntegerArray,
  requireLongArray,
  requireRealArray,
} from "./arrays.ts";
import {
  type Batch,
  boundedInts,
  BYTES,
  DOUBLES,
  fillInBatches,
  FLOATS,
  INTS,
  LONGS,
} from "./batches.ts";
import { BlockReader } from "./block_reader.ts";
import { requireInteger, typeError } from "./checks.ts";
import { COPY, THIS_COPY } from "./copies.ts";
import { INSPECT } from "./inspect.ts";
import type { UniformRandomProvider } from "./interfaces.ts";
import { iterate } from "./iterate.ts";
import { INT_MAX, INT_MIN, isInt, LONG_MAX } from "./numbers.ts";
import {
  doubleRange,
  floatRange,
  intRange,
  longRange,
  type RangeCheck,
  scaleDouble,
  scaleFloat,
} from "./ranges.ts";

/** Derives every method of the provider interface from the primitive values, as Java does. */
export abstract class Provider extends BlockReader implements UniformRandomProvider {
  nextInt(first?: number, second?: number): number {
    if (second === undefined) {
      if (first === undefined) return this.readInt();
      if (isInt(first) && first > 0) return this.intBelow(first);
    } else if (isInt(first) && isInt(second) && first < second && second - first <= INT_MAX) {
      return first + this.intBelow(second - first);
    }
    return this.intInWideRange(...intRange(first, second));
  }

  /**
   * An integer in [0, size), for an unchecked `size` below 2^32. Lemire, "Fast Random Integer
   * Generation in an Interval", ACM TOMACS 29(1), 2019.
   */
  intBelow(size: number): number {
    let x = this.readInt();
    if (Math.imul(x, size) >>> 0 < size) x = this.rejectBiased(x, size);
    const product = (x >>> 0) * (size * 2 ** -32);
    if (size <= 2 ** 21) return product | 0;
    // Past 53 bits the product is rounded, but less its exact fraction it is all but an integer.
    return (product - (Math.imul(x, size) >>> 0) * 2 ** -32 + 0.5) >>> 0;
  }

  /** Rare for small sizes, and apart so that the engine does not hoist its division. */
  private rejectBiased(x: number, size: number): number {
    const threshold = (-size >>> 0) % size;
    while (Math.imul(x, size) >>> 0 < threshold) x = this.readInt();
    return x;
  }

  private intInWideRange(origin: number, bound: number): number {
    if (!isInt(origin) || !isInt(bound)) {
      return Number(this.longIn(BigInt(origin), BigInt(bound)));
    }
    for (;;) {
      const x = this.readInt();
      if (x >= origin && x < bound) return x;
    }
  }

  nextLong(first?: bigint, second?: bigint): bigint {
    if (first === undefined && second === undefined) return this.readLong();
    return this.longIn(...longRange(first, second));
  }

  private longIn(origin: bigint, bound: bigint): bigint {
    const size = bound - origin;
    for (;;) {
      const x = this.readLong();
      if (size > LONG_MAX) {
        if (x >= origin && x < bound) return x;
      } else {
        const bits = BigInt.asUintN(63, x >> 1n), remainder = bits % size;
        // The last, partial run of `size` values would favour small remainders.
        if (bits - remainder <= LONG_MAX - size + 1n) return origin + remainder;
      }
    }
  }

  nextFloat(first?: number, second?: number): number {
    if (first === undefined && second === undefined) return this.readFloat();
    const range = floatRange(first, second);
    return scaleFloat(this.readFloat(), range[0], range[1]);
  }

  protected readFloat(): number {
    return (this.readInt() >>> 8) * 2 ** -24;
  }

  nextDouble(first?: number, second?: number): number {
    if (first === undefined && second === undefined) return this.readDouble();
    return this.doubleIn(first, second);
  }

  /** Apart, so that `nextDouble()` takes little of its caller's budget for inlining. */
  private doubleIn(first: unknown, second: unknown): number {
    const range = doubleRange(first, second);
    return scaleDouble(this.readDouble(), range[0], range[1]);
  }

  nextBytes(bytes: ByteArray, start = 0, length?: number): void {
    const all = requireBytes("bytes", bytes);
    const room = all.length - requireInteger("start", start, 0, all.length);
    const count = length === undefined ? room : requireInteger("length", length, 0, room);
    const out = count === all.length ? all : all.subarray(start, start + count);
    const wordBytes = this.wide ? 8 : 4;
    for (let at = fillInBatches(this, out, BYTES); at < count; at += wordBytes) {
      const low = this.readWord(), used = Math.min(wordBytes, count - at);
      for (let i = 0; i < used; i++) {
        out[at + i] = (i < 4 ? low : this.high) >>> (8 * (i & 3));
      }
    }
  }

  fillInts<A extends NumberArray>(out: A, first?: number, second?: number): A {
    if (first === undefined && second === undefined) {
      if (arrayType(out) !== "Uint32Array") {
        requireIntegerArray(out, INT_MIN, INT_MAX);
      }
      return this.fillFromInts(out, INTS, () => this.readInt());
    }
    const [origin, bound] = intRange(first, second), size = bound - origin;
    requireIntegerArray(out, origin, bound - 1);
    if (isInt(origin) && isInt(bound) && size <= INT_MAX) {
      return this.fillFromInts(out, boundedInts(origin, size), () => origin + this.intBelow(size));
    }
    for (let i = 0; i < out.length; i++) {
      out[i] = this.intInWideRange(origin, bound);
    }
    return out;
  }

  fillFloats<A extends RealArray>(out: A, first?: number, second?: number): A {
    requireRealArray(out);
    const range = first === undefined && second === undefined ? null : floatRange(first, second);
    this.fillFromInts(out, FLOATS, () => this.readFloat());
    if (range) {
      for (let i = 0; i < out.length; i++) {
        out[i] = scaleFloat(out[i], range[0], range[1]);
      }
    }
    return out;
  }

  /** An unchecked fill of values that `next` makes from ints, and `batch` from whole words. */
  fillFromInts<A extends NumberArray>(out: A, batch: Batch, next: () => number): A {
    let i = 0;
    while (this.hasSpare() && i < out.length) out[i++] = next();
    for (i = fillInBatches(this, out, batch, i); i < out.length; i++) {
      out[i] = next();
    }
    return out;
  }

  fillLongs<A extends LongArray>(out: A, first?: bigint, second?: bigint): A {
    if (first === undefined && second === undefined) {
      requireLongArray(out, 0n, LONG_MAX);
      for (let i = fillInBatches(this, out, LONGS); i < out.length; i++) {
        out[i] = this.readLong();
      }
    } else {
      const [origin, bound] = longRange(first, second);
      requireLongArray(out, origin, bound - 1n);
      for (let i = 0; i < out.length; i++) out[i] = this.longIn(origin, bound);
    }
    return out;
  }

  fillDoubles<A extends Float64Array | number[]>(out: A, first?: number, second?: number): A {
    // A Float32Array would round some values up to the bound.
    if (!holdsDoubles(out)) {
      throw typeError("out", "a Float64Array or an array", out);
    }
    const range = first === undefined && second === undefined ? null : doubleRange(first, second);
    for (let i = fillInBatches(this, out, DOUBLES); i < out.length; i++) {
      out[i] = this.readDouble();
    }
    if (range) {
      for (let i = 0; i < out.length; i++) {
        out[i] = scaleDouble(out[i], range[0], range[1]);
      }
    }
    return out;
  }

  ints(...args: (number | undefined)[]): Generator<number, void> {
    return iterateRange(args, intRange, (origin, bound) => this.nextInt(origin, bound));
  }

  longs(...args: (number | bigint | undefined)[]): Generator<bigint, void> {
    return iterateRange(args, longRange, (origin, bound) => this.nextLong(origin, bound));
  }

  doubles(...args: (number | undefined)[]): Generator<number, void> {
    return iterateRange(args, doubleRange, (origin, bound) => this.nextDouble(origin, bound));
  }

  asFunction(): () => number {
    return () => this.readDouble();
  }

  /** Vue and its like wrap no object with a tag of its own. A proxy would lack the private fields. */
  get [Symbol.toStringTag](): string {
    return "custom source";
  }

  get [COPY](): symbol {
    return THIS_COPY;
  }

  [INSPECT](): string {
    return `[Generator ${this[Symbol.toStringTag]}]`;
  }
}

/** Reads Java's overloads: `(count?)`, `(origin, bound)` and `(count, origin, bound)`. */
function iterateRange<T>(
  args: unknown[],
  check: RangeCheck<T>,
  next: (origin?: T, bound?: T) => T,
): Generator<T, void> {
  const count = (args.length === 2 ? undefined : args[0]) as number | undefined;
  if (args.length < 2) return iterate(count, next);
  const [origin, bound] = check(args.at(-2), args.at(-1));
  return iterate(count, () => next(origin, bound));
}
