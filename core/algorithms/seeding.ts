/** How generators stretch a short seed, and the checks that they share. */

import type { NativeSeed } from "../algorithm.ts";
import { transform } from "../kernels/scratch.ts";
import { splitMix } from "./split_mix.ts";

export function intsPerElement({ type }: NativeSeed): 1 | 2 {
  return type === "int" || type === "int[]" ? 1 : 2;
}

/** A copy of `ints` that is cut, or padded with zeros, to `length`. */
export function resize(ints: Int32Array, length: number): Int32Array {
  const resized = new Int32Array(length);
  resized.set(ints.length > length ? ints.subarray(0, length) : ints);
  return resized;
}

/** The finalizer of Appleby's MurmurHash3. */
function murmur3(x: number): number {
  x = Math.imul(x ^ (x >>> 16), 0x85ebca6b);
  x = Math.imul(x ^ (x >>> 13), 0xc2b2ae35);
  return x ^ (x >>> 16);
}

/** Makes a seed of `words` words: what is missing comes from a SplitMix started at the first. */
export function extend(seed: Int32Array, words: number, wordSize: 32 | 64): Int32Array {
  const length = words * wordSize / 32;
  if (seed.length === length) return seed;
  const full = resize(seed, length), missing = length - seed.length;
  if (wordSize === 64) {
    if (missing > 0) full.set(splitMix(full[0], full[1], missing), seed.length);
  } else {
    const first = full[0];
    for (let i = 0; i < missing; i++) {
      full[seed.length + i] = murmur3((first + Math.imul(i + 1, 0x9e3779b9)) | 0);
    }
  }
  return full;
}

/** Makes a seed of `length` ints as WELL and ISAAC do, with Knuth's multiplier. */
export function extendByRecurrence(seed: Int32Array, length: number): Int32Array {
  const full = resize(seed, length);
  for (let i = seed.length; i < length; i++) {
    const x = full[i - seed.length];
    full[i] = Math.imul(1812433253, x ^ (x >> 30)) + i;
  }
  return full;
}

export function isZero(ints: Int32Array, from = 0, to = ints.length): boolean {
  for (let i = from; i < to; i++) if (ints[i] !== 0) return false;
  return true;
}

export const ALL_ZERO = "it is all zeros, so the generator would give nothing but zeros";
export const FIXED_POINT = "it is a fixed point, so the generator would repeat one value";

/** Checks an index that the state holds at int `at`, as one word of `wordSize` bits. */
export function checkIndex(
  state: Int32Array,
  at: number,
  wordSize: 32 | 64,
  max: number,
  min = 0,
): string | undefined {
  const index = wordSize === 64 ? state[at + 1] * 2 ** 32 + (state[at] >>> 0) : state[at];
  if (index < min || index > max) {
    return `its index must be from ${min} to ${max}: got ${index}`;
  }
}

/** Checks that `step` changes the state. A nonlinear generator can have fixed points besides 0. */
export function checkMoves(state: Int32Array, step: () => void): string | undefined {
  if (transform(state.slice(), step).every((word, i) => word === state[i])) {
    return FIXED_POINT;
  }
}
