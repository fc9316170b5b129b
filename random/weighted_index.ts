import type { Bits } from "../sampling/methods/bits.ts";
import {
  isUsableSum,
  requireEntries,
  requireWeight,
  rescalingFor,
  zeroSumError,
} from "../sampling/methods/weights.ts";

/** An index in proportion to its weight, by one pass to check and add up, and one to search. */
export function drawWeightedIndex(rng: Bits, weights: ArrayLike<number>): number {
  const count = requireEntries("weights", weights);
  let total = 0, factor = 1;
  for (let i = 0; i < count; i++) total += requireWeight("weights", weights[i], i);
  if (total === 0) throw zeroSumError("weights");
  if (!isUsableSum(total)) {
    factor = rescalingFor(total);
    total = 0;
    for (let i = 0; i < count; i++) total += factor * weights[i];
  }
  // The target is below the total, which the same additions reach again.
  const target = rng.nextDouble() * total;
  let index = 0;
  for (let sum = factor * weights[0]; sum <= target;) sum += factor * weights[++index];
  return index;
}
