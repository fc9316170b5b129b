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
 * A new array of `k` elements from different places in `list`, in random order. `k` is from 1 to
 * 2^25, and the time taken does not depend on the length of the list.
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
 * Shuffles `list` in place, and returns it.
 *
 * @example
 * ```ts
 * import { createRng, ListSampler } from "@jumpstream/rng";
 *
 * console.log(ListSampler.shuffle(createRng(42), ["red", "green", "blue", "black"]));
 * ```
 */
export function shuffle<A extends MutableArray>(rng: UniformRandomProvider, list: A): A;
/** Shuffles only the elements from index `start`, included, to the head or to the tail. */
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
