/**
 * An index by weight, by inversion with a guide to the start of the search: Devroye, "Non-Uniform
 * Random Variate Generation", 1986, section III.2.4.
 */

import type { NumberArray } from "../../core/arrays.ts";
import { DOUBLES, fillInBatches, INTS } from "../../core/batches.ts";
import type { Bits } from "./bits.ts";
import { MAX_ENTRIES, rescale } from "./weights.ts";

export interface GuideTable {
  readonly cumulative: Float64Array;
  /** For each of many equal parts of [0, 1), the least index that a deviate in it can give. */
  readonly guide: Int32Array;
}

/** Turns checked `weights` into the cumulative probabilities, in place. */
export function buildGuideTable(weights: Float64Array, partsPerWeight = 4): GuideTable {
  const parts = Math.min(Math.ceil(partsPerWeight * weights.length), MAX_ENTRIES);
  const total = rescale(weights), guide = new Int32Array(parts);
  for (let i = 0, part = 0, sum = 0; i < weights.length; i++) {
    sum += weights[i];
    // Leading zero weights are put out of reach of a deviate of exactly 0.
    weights[i] = sum > 0 ? sum / total : -1;
    while (part < parts && part <= weights[i] * parts) guide[part++] = i;
  }
  return { cumulative: weights, guide };
}

/** The least index whose cumulative probability reaches `u`. */
export function searchGuide(cumulative: Float64Array, guide: Int32Array, u: number): number {
  let index = guide[(u * guide.length) | 0];
  while (u > cumulative[index]) index++;
  return index;
}

/** Fills the start of `out`, and returns the index reached. A table may be too large for Wasm. */
export function fillByGuide(
  rng: Bits,
  { cumulative, guide }: GuideTable,
  out: NumberArray,
): number {
  const deviates = DOUBLES.values as Float64Array, indices = INTS.values as Int32Array;
  const run = (end: number): number => {
    const count = DOUBLES.run(end);
    searchAll(cumulative, guide, deviates, indices, count);
    return count;
  };
  return fillInBatches(rng, out, { ...DOUBLES, values: indices, run });
}

/** The arrays are arguments, since Node 20 would load and check a closure's at every step. */
function searchAll(
  cumulative: Float64Array,
  guide: Int32Array,
  deviates: Float64Array,
  indices: Int32Array,
  count: number,
): void {
  // Each index overwrites only deviates that have been read.
  for (let i = 0; i < count; i++) indices[i] = searchGuide(cumulative, guide, deviates[i]);
}
