import { requireInteger, typeError } from "../../core/checks.ts";
import { asProvider } from "../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { MAX_ENTRIES } from "../methods/weights.ts";
import { integerBetween } from "../named/integer.ts";

/**
 * Draws `k` items without replacement from an iterable of unknown length, in one pass that keeps
 * only `k` of them. Every choice and every order is equally likely. This is Algorithm R of Vitter,
 * "Random Sampling with a Reservoir", ACM TOMS 11(1), 1985.
 *
 * @param rng The generator to draw from.
 * @param iterable The items. It must end.
 * @param k How many to draw, from 0 to 2^25.
 * @returns A new array of the items. If there are fewer than `k`, it has them all, shuffled.
 * @throws {TypeError} If `iterable` is not iterable.
 * @throws {RangeError} If `k` is not an integer in that range.
 *
 * @example
 * ```ts
 * import { createRng, reservoirSample } from "@jumpstream/rng";
 *
 * const words = "the quick brown fox jumps over the lazy dog".matchAll(/\w+/g);
 * console.log(reservoirSample(createRng(42), words, 3).map(([word]) => word));
 * ```
 */
export function reservoirSample<T>(
  rng: UniformRandomProvider,
  iterable: Iterable<T>,
  k: number,
): T[] {
  const provider = asProvider(rng);
  if (typeof iterable?.[Symbol.iterator] !== "function") {
    throw typeError("iterable", "an iterable, such as an array or a generator", iterable);
  }
  if (requireInteger("k", k, 0, MAX_ENTRIES) === 0) return [];

  // The reservoir is the first k places of a shuffle that grows by one item at a time.
  const reservoir: T[] = [];
  let seen = 0;
  for (const item of iterable) {
    const place = integerBetween(provider, 0, seen);
    if (seen++ < k) reservoir.push(reservoir[place]);
    if (place < k) reservoir[place] = item;
  }
  return reservoir;
}
