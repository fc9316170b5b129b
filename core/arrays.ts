/** The arrays that fills write to, and the checks that an array can hold what it will get. */

import { typeError } from "./checks.ts";

/**
 * An array that holds real numbers.
 *
 * @example
 * ```ts
 * import { createRng, type RealArray } from "@jumpstream/rng";
 *
 * const noise: RealArray = createRng(42).fillDoubles(new Float64Array(8));
 * ```
 */
export type RealArray = Float64Array | Float32Array | number[];

/**
 * A plain or typed array of numbers.
 *
 * @example
 * ```ts
 * import { createRng, type NumberArray } from "@jumpstream/rng";
 *
 * const dice: NumberArray = createRng(42).fillInts(new Uint8Array(8), 1, 7);
 * ```
 */
export type NumberArray =
  | RealArray
  | Int32Array
  | Uint32Array
  | Int16Array
  | Uint16Array
  | Int8Array
  | Uint8Array
  | Uint8ClampedArray;

/**
 * A plain or typed array of 64-bit integers.
 *
 * @example
 * ```ts
 * import { createRng, type LongArray } from "@jumpstream/rng";
 *
 * const ids: LongArray = createRng(42).fillLongs(new BigInt64Array(8));
 * ```
 */
export type LongArray = BigInt64Array | BigUint64Array | bigint[];

/**
 * An array of bytes. Java's are signed, and either kind is accepted.
 *
 * @example
 * ```ts
 * import { type ByteArray, createRng } from "@jumpstream/rng";
 *
 * const bytes: ByteArray = new Int8Array(8);
 * createRng(42).nextBytes(bytes);
 * ```
 */
export type ByteArray = Uint8Array | Int8Array;

type Limits<T> = Record<string, readonly [min: T, max: T] | undefined>;

/** The integers that each type holds exactly. */
const INTEGER_LIMITS: Limits<number> = {
  Array: [-Infinity, Infinity],
  Float64Array: [-Infinity, Infinity],
  Float32Array: [-0x100_0000, 0x100_0000],
  Int32Array: [-0x8000_0000, 0x7fff_ffff],
  Uint32Array: [0, 0xffff_ffff],
  Int16Array: [-0x8000, 0x7fff],
  Uint16Array: [0, 0xffff],
  Int8Array: [-0x80, 0x7f],
  Uint8Array: [0, 0xff],
  Uint8ClampedArray: [0, 0xff],
};

const LONG_LIMITS: Limits<number | bigint> = {
  Array: [-Infinity, Infinity],
  BigInt64Array: [-Infinity, Infinity],
  BigUint64Array: [0, Infinity],
};

/** "Array", the name of a typed array's type, or "". Unlike `instanceof`, right in any realm. */
export function arrayType(value: unknown): string {
  if (Array.isArray(value)) return "Array";
  return ArrayBuffer.isView(value) && "length" in value
    ? (value as Int8Array)[Symbol.toStringTag]
    : "";
}

/** Requires a plain or typed array. */
export function requireArray<A>(name: string, value: A): A {
  if (!arrayType(value)) {
    throw typeError(name, "an array or a typed array", value);
  }
  return value;
}

export function requireRealArray(out: unknown): void {
  if (arrayType(out) !== "Float32Array" && !holdsDoubles(out)) {
    throw typeError("out", "a Float64Array, a Float32Array or an array", out);
  }
}

export function holdsDoubles(out: unknown): out is Float64Array | number[] {
  return Array.isArray(out) || arrayType(out) === "Float64Array";
}

/** Requires an array that holds every integer from `min` to `max`. */
export function requireIntegerArray(out: unknown, min: number, max: number): void {
  requireRoom(INTEGER_LIMITS, "an array or a typed array of numbers", out, min, max);
}

/** Requires an array that holds every long from `min` to `max`. */
export function requireLongArray(out: unknown, min: bigint, max: bigint): void {
  requireRoom(LONG_LIMITS, "a BigInt64Array, a BigUint64Array or an array", out, min, max);
}

function requireRoom<T>(table: Limits<T>, types: string, out: unknown, min: T, max: T): void {
  const limits = table[arrayType(out)];
  if (!limits) throw typeError("out", types, out);
  if (min < limits[0] || max > limits[1]) {
    throw new RangeError(
      `out must hold values from ${min} to ${max}: ${arrayType(out)} is too narrow`,
    );
  }
}

/** Requires an array of bytes, and returns an unsigned view of them. */
export function requireBytes(name: string, value: ByteArray): Uint8Array {
  const type = arrayType(value);
  if (type === "Uint8Array") return value as Uint8Array;
  if (type !== "Int8Array") {
    throw typeError(name, "a Uint8Array or an Int8Array", value);
  }
  return bytesOf(value);
}

export function bytesOf(view: ArrayBufferView): Uint8Array {
  return new Uint8Array(view.buffer, view.byteOffset, view.byteLength);
}

/** A copy of the bytes as ints, padded with zeros. */
export function bytesToInts(bytes: Uint8Array): Int32Array {
  const ints = new Int32Array(Math.ceil(bytes.length / 4));
  bytesOf(ints).set(bytes);
  return ints;
}
