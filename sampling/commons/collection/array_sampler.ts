/**
 * Shuffles of plain and typed arrays.
 *
 * @module
 */

import { requireInteger } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { type MutableArray, requireShuffleable, shuffleRange } from "./shuffle.ts";

/**
 * Shuffles an array, or a part of it, in place. Every order is equally likely.
 *
 * @param rng The generator to draw from.
 * @param array A plain or typed array of up to 2^31 - 1 elements.
 * @param from The first index to shuffle.
 * @param to The index after the last; by default, the array's length.
 * @returns `array`.
 * @throws {TypeError} If `array` is not an array, or is frozen.
 * @throws {RangeError} Unless 0 ≤ `from` ≤ `to` ≤ `array.length`.
 *
 * @example
 * ```ts
 * import { ArraySampler, createRng } from "@jumpstream/rng";
 *
 * const rng = createRng(42);
 * console.log(ArraySampler.shuffle(rng, ["ace", "king", "queen", "jack"]));
 * console.log(ArraySampler.shuffle(rng, Int32Array.of(1, 2, 3, 4, 5), 1, 4));
 * ```
 */
export function shuffle<A extends MutableArray>(
  rng: UniformRandomProvider,
  array: A,
  from = 0,
  to?: number,
): A {
  const provider = asProvider(rng), length = requireShuffleable("array", array);
  requireInteger("from", from, 0, length);
  const end = to === undefined ? length : requireInteger("to", to, from, length);
  shuffleRange(provider, array, from, end - from);
  return array;
}
