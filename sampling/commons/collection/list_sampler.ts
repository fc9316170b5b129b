/**
 * Samples without replacement from a plain or typed array, and shuffles it.
 *
 * @module
 */

import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { INT_MAX } from "../../../core/numbers.ts";
import { requireEntries } from "../../methods/weights.ts";
import { PermutationSampler } from "./permutation.ts";
import { type MutableArray, shuffleList } from "./shuffle.ts";

/**
 * Draws `k` elements without replacement, in a time that does not depend on the length of the list.
 *
 * @param rng The generator to draw from.
 * @param list A plain or typed array of 1 to 2^31 - 1 elements, which stays as it is.
 * @param k How many to draw: from 1 to the length of the list, and at most 2^25.
 * @returns A new array of the elements, in random order.
 * @throws {RangeError} If a parameter is outside its limits.
 *
 * @example
 * ```ts
 * import { createRng, ListSampler } from "@jumpstream/rng";
 *
 * console.log(ListSampler.sample(createRng(42), ["red", "green", "blue", "black"], 2));
 * ```
 */
export function sample<T>(rng: UniformRandomProvider, list: ArrayLike<T>, k: number): T[] {
  const indices = new PermutationSampler(rng, requireEntries("list", list, INT_MAX), k).sample();
  return indices.map((index) => list[index]);
}

/**
 * Shuffles `list` in place. Every order is equally likely.
 *
 * @param rng The generator to draw from.
 * @param list A plain or typed array of up to 2^31 - 1 elements.
 * @returns `list`.
 * @throws {TypeError} If `list` is not an array, or is frozen.
 *
 * @example
 * ```ts
 * import { createRng, ListSampler } from "@jumpstream/rng";
 *
 * console.log(ListSampler.shuffle(createRng(42), ["red", "green", "blue", "black"]));
 * ```
 */
export function shuffle<A extends MutableArray>(rng: UniformRandomProvider, list: A): A;
/**
 * Shuffles in place the elements from index `start` to one end of `list`.
 *
 * @param rng The generator to draw from.
 * @param list A plain or typed array of up to 2^31 - 1 elements.
 * @param start The index at which the shuffled part starts, which is included.
 * @param towardHead True to shuffle from `start` down to 0, and false from `start` up to the end.
 * @returns `list`.
 * @throws {TypeError} If `list` is not an array, or is frozen.
 * @throws {RangeError} If `start` is neither an index of `list` nor one past the chosen end.
 *
 * @example
 * ```ts
 * import { createRng, ListSampler } from "@jumpstream/rng";
 *
 * console.log(ListSampler.shuffle(createRng(42), [1, 2, 3, 4, 5], 2, false)); // 1 and 2 stay first
 * ```
 */
export function shuffle<A extends MutableArray>(
  rng: UniformRandomProvider,
  list: A,
  start: number,
  towardHead: boolean,
): A;
export function shuffle<A extends MutableArray>(
  rng: UniformRandomProvider,
  list: A,
  start?: number,
  towardHead?: boolean,
): A {
  return shuffleList(rng, list, start, towardHead);
}
