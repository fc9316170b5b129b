/**
 * A trial with a step can fool scrambles. If 1.02 of each scramble's points should pass the step,
 * all of them are likely to have exactly one that does. Their means then agree, and are all wrong.
 *
 * The earlier looks give it away. While the scrambles differed by a hit, their sums differed by the
 * height of the step, and then that difference collapsed. A smooth trial's error can fall as fast,
 * but its sums do not differ by as much as one trial does from another.
 */

import { pow } from "../../core/math.ts";
import type { Statistics } from "./statistics.ts";

/** Its arrays have standard errors times the count of trials, which a step keeps steady. */
export interface StepWatch {
  /** The trials at the last look, and each column's product then. */
  readonly count: number;
  readonly last: Float64Array;
  /** The greatest product of each column that has collapsed, or 0. */
  readonly collapsed: Float64Array;
}

/**
 * The fall that counts as a collapse. As the points double, theory lets the product fall by √2 on
 * average (Owen, 1997). That of R scrambles also falls by a factor c by luck, once in c^(R - 1).
 */
function collapseOf(scrambles: number): number {
  return Math.max(8, pow(1000, 1 / (scrambles - 1)));
}

/** Sums that differ by this many of a trial's standard deviations differ by a step. */
const STEP = 0.5;

/** With fewer trials than this, a smooth trial's sums differ as much. */
const FEWEST = 64;

/** The watch after a look at `statistics`. A second look at the same trials changes nothing. */
export function watched(watch: StepWatch | undefined, statistics: Statistics): StepWatch {
  const { standardError, count, deviation, observations } = statistics;
  const last = standardError.map((error) => error * count);
  if (!watch) return { count, last, collapsed: new Float64Array(last.length) };
  // Other counts are not comparable: any trial's error drops at a power of two of Sobol points.
  const isComparable = watch.count >= FEWEST && count === 2 * watch.count;
  const collapsed = watch.collapsed.map((greatest, i) => {
    const before = watch.last[i], isStep = before / Math.sqrt(observations) > STEP * deviation[i];
    const hasCollapsed = isComparable && isStep && before > collapseOf(observations) * last[i];
    return hasCollapsed ? Math.max(greatest, before) : greatest;
  });
  return { count, last, collapsed };
}

/** The standard error of each column if a step that has been seen is still there. */
export function hiddenErrors(watch: StepWatch | undefined, statistics: Statistics): Float64Array {
  return watched(watch, statistics).collapsed.map((product) => product / statistics.count);
}

export function isPowerOfTwo(n: number): boolean {
  return /^10*$/.test(n.toString(2));
}
