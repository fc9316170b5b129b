// What the samplers' TypeScript stands on when it is compiled to a kernel. An export here takes the
// place of anything else of the same name: see tools/kernels/translate.ts.

import {
  BATCH_LONGS,
  HEAP,
  LOG_FACTORIALS,
  MIRROR,
  MIRROR_END,
  MIRROR_PLACE,
  MIRROR_WIDE,
  OUTPUT,
  POISSON_GRID,
  STAGED_END,
  WORDS,
  WORKBENCH,
} from "../../layout.ts";
import {
  EXPONENTIAL_LAYERS,
  exponentialInLayer,
  layerOf,
  NORMAL_LAYERS,
  normalInLayer,
} from "./layers.ts";
import * as stream from "./stream.ts";
import { toDouble } from "./words.ts";

// The host supplies these from the math and ziggurat modules.
export declare function exp(x: f64): f64;
export declare function expm1(x: f64): f64;
export declare function log(x: f64): f64;
export declare function log1p(x: f64): f64;
export declare function sin(x: f64): f64;
export declare function cos(x: f64): f64;
export declare function tan(x: f64): f64;
export declare function atan(x: f64): f64;
export declare function pow(x: f64, y: f64): f64;
export declare function expOfBatch(count: i32): void;
export declare function logOfBatch(count: i32): void;
declare function zigguratEdge(isNormal: bool, word: i64): f64;

/** Gives its argument. The build replaces each call by a hint that the condition mostly holds. */
export declare function isUsual(condition: bool): bool;

/**
 * A whole number as an int: beside 1.5 * 2^52, it is the low bits of a double. Wasm's own
 * conversion checks the range, and takes three times as long.
 */
// @inline
export function asIndex<T>(x: T): i32 {
  return isFloat<T>() ? i32(reinterpret<i64>(f64(x) + 6755399441055744.0)) : i32(x);
}

/** What a bit operation of JavaScript's makes of its operand. */
// @inline
export function asInt<T>(x: T): i32 {
  return isFloat<T>() ? asIndex(trunc(f64(x))) : i32(x);
}

/** Stands for each field `#value`, by which a method hands a double to its caller without a box. */
// deno-lint-ignore prefer-const -- The compiled methods assign it.
export let handedValue: f64 = 0;

let lastHigh = 0;

// @inline
function nextLong(): i64 {
  return isUsual(stream.hasStaged()) ? stream.takeStaged() : stream.takeFromHost();
}

/** The provider. It has no fields, and its address is its `wide`: 1 for 64-bit words, or else 0. */
// @unmanaged
export class Bits {
  // @inline
  get high(): i32 {
    return lastHigh;
  }

  // @inline
  nextLow(): i32 {
    const word = nextLong();
    lastHigh = i32(word >> 32);
    return i32(word);
  }

  /** From a 32-bit generator, this takes 26 bits of one word and 27 of the next. */
  // @inline
  nextDouble(): f64 {
    const word = u64(nextLong());
    return toDouble(changetype<usize>(this) ? word : (word >> 38 << 38) | (u64(u32(word)) << 6));
  }

  /** Only whole longs are staged, so parameters that lead here must do without a kernel. */
  intBelow(_size: f64): f64 {
    return unreachable();
  }
}

// @inline
export function nextNormal(_rng: Bits): f64 {
  const word = nextLong();
  return isUsual(layerOf(word) < NORMAL_LAYERS) ? normalInLayer(word) : atEdge(true, word);
}

// @inline
export function nextExponential(_rng: Bits): f64 {
  const word = nextLong();
  return isUsual(layerOf(word) < EXPONENTIAL_LAYERS)
    ? exponentialInLayer(word)
    : atEdge(false, word);
}

// @inline
function atEdge(isNormal: bool, word: i64): f64 {
  stream.suspend();
  const x = zigguratEdge(isNormal, word);
  stream.resume();
  return x;
}

export function nextDown(x: f64): f64 {
  return x == 0 ? -f64.MIN_VALUE : reinterpret<f64>(reinterpret<i64>(x) + (x > 0 ? -1 : 1));
}

/** The bytes that the runtime's heap takes for an object: it adds a header, and aligns to 16. */
// @inline
export function blockFor(size: usize): usize {
  return (size + 4 + 15) & ~15;
}

export const FIRST_BLOCK: usize = HEAP + 16;

/** A typed array: the address of its first element, with its length in the 8 bytes before. */
// @unmanaged
export class Table<T> {
  static create<T>(length: i32): Table<T> {
    const start = heap.alloc(8 + sizeof<T>() * length);
    store<i32>(start, length);
    memory.fill(start + 8, 0, sizeof<T>() * length);
    return changetype<Table<T>>(start + 8);
  }

  // @inline
  get length(): i32 {
    return load<i32>(changetype<usize>(this) - 8);
  }

  // @inline @operator("[]")
  get(i: i32): T {
    return load<T>(changetype<usize>(this) + sizeof<T>() * i);
  }

  // @inline @operator("[]=")
  set(i: i32, value: T): void {
    store<T>(changetype<usize>(this) + sizeof<T>() * i, value);
  }
}

export const knownLogFactorials = changetype<Table<f64>>(LOG_FACTORIALS);

/** A `Uint8Array`, which takes doubles as TypeScript's does. */
// @unmanaged
export class Bytes {
  // @inline @operator("[]")
  get(i: i32): i32 {
    return load<u8>(changetype<usize>(this) + i);
  }

  // @inline @operator("[]=")
  set(i: i32, value: f64): void {
    store<u8>(changetype<usize>(this) + i, i32(value));
  }
}

export const poissonGrid = changetype<Bytes>(POISSON_GRID);

/** Where `expOfBatch` and `logOfBatch` leave their results, once the staged longs are used up. */
export const batchResults = changetype<Table<f64>>(WORDS);

/** Starts a batch, and gives the array for its values. */
// @inline
export function startBatch(): Table<f64> {
  stream.resume();
  return changetype<Table<f64>>(OUTPUT);
}

// @inline
export function endBatch(): void {
  stream.suspend();
}

/** Whether to draw another sample, which would bring the output to `count` values. */
// @inline
export function goesOn(count: i32): bool {
  return stream.hasStaged() && count <= BATCH_LONGS;
}

/** Whether to draw another number. There are no more staged longs than there is room for. */
// @inline
export function hasStaged(): bool {
  return stream.hasStaged();
}

// The workbench of `createRandom` draws one value at a time, from the mirror of a generator's
// block.

export const BENCH_BLOCK: usize = WORKBENCH + 16;

// @inline
export function startDraw(): Bits {
  const end = MIRROR + 4 * load<usize>(MIRROR_END);
  store<usize>(STAGED_END, end);
  stream.seek(MIRROR + 4 * load<usize>(MIRROR_PLACE), end);
  return changetype<Bits>(load<usize>(MIRROR_WIDE));
}

// @inline
export function endDraw(value: f64): f64 {
  store<usize>(MIRROR_PLACE, stream.stagedBytes() >> 2);
  store<usize>(STAGED_END, 0);
  return value;
}
