/**
 * A fast inverse for counts, with the very values of their search. It remembers the distribution
 * function, and where each of many equal parts of [0, 1) starts: Chen and Asau, "On Generating
 * Random Variates from an Empirical Distribution", AIIE Transactions 6, 1974.
 */

import { firstReaching } from "./counts.ts";
import type { Law } from "./law.ts";
import { valueAt } from "./quantile.ts";
import { LEAST_TAIL } from "./real_table.ts";

/** The chance that the table leaves to the search in each tail. */
const LEFT_OUT = 2 ** -24;

/** The most counts that a table spans. */
const WIDEST = 2 ** 20;

/** The quantile at a chance from 0 to 1, with no table. */
function countAt(law: Law, p: number): number {
  const inside = Math.min(Math.max(p, LEAST_TAIL), 1 - 2 ** -53);
  return valueAt(law, inside, 1 - inside);
}

/** Returns a function that replaces each chance from 0 to 1 in a block by its quantile. */
export function countTransform(law: Law): (block: Float64Array) => void {
  const { cdf } = law, first = countAt(law, LEFT_OUT), span = countAt(law, 1 - LEFT_OUT) - first;
  if (cdf === undefined || span > WIDEST) {
    return (block) => {
      for (let i = 0; i < block.length; i++) block[i] = countAt(law, block[i]);
    };
  }
  // Both are filled on first use, and hold 0 until then. `guide` counts from 1.
  const steps = new Float64Array(span);
  // Its length is a power of two, so that the parts have exact ends.
  const guide = new Int32Array(Math.max(1024, 1 << (32 - Math.clz32(span))));
  const stepAt = (k: number): number => steps[k] ||= cdf(first + k);
  const startOf = (part: number): number =>
    (guide[part] ||= 1 + firstReaching(stepAt, part / guide.length, 0, span)) - 1;
  return (block) => {
    for (let i = 0; i < block.length; i++) {
      const p = block[i], part = (p * guide.length) | 0;
      if (p < LEFT_OUT || p > 1 - LEFT_OUT) {
        block[i] = countAt(law, p);
      } else {
        const end = part + 1 < guide.length ? startOf(part + 1) : span;
        block[i] = first + firstReaching(stepAt, p, startOf(part), end);
      }
    }
  };
}
