/**
 * A trial with a step can fool scrambles. If 1.02 of each scramble's points should pass the step,
 * all of them are likely to have exactly one that does. Their means then agree, and are all wrong.
 *
 * The earlier looks give it away. While the scrambles differed by a hit, their sums differed by the
 * height of the step, and then that difference collapsed. A smooth trial's error can fall as fast,
 * but its sums do not differ by as much as one trial does from another.
 */

import type { Statistics } from "./statistics.ts";

/** For each column, standard errors times the count of trials. A step keeps that product steady. */
export interface StepWatch {
  /** At the last look. */
  readonly last: Float64Array;
  /** The greatest that has collapsed, or 0. */
  readonly collapsed: Float64Array;
}

/** From one look to the next, theory lets the product fall by √2 on average (Owen, 1997). */
const COLLAPSE = 8;

/** Sums that differ by this many of a trial's standard deviations differ by a step. */
const STEP = 0.5;

/** The watch after a look at `statistics`. A second look at the same trials changes nothing. */
export function watched(watch: StepWatch | undefined, statistics: Statistics): StepWatch {
  const { standardError, count, deviation, observations } = statistics;
  const last = standardError.map((error) => error * count);
  const collapsed = last.map((now, i) => {
    if (!watch) return 0;
    const before = watch.last[i], isStep = before / Math.sqrt(observations) > STEP * deviation[i];
    return Math.max(watch.collapsed[i], isStep && before > COLLAPSE * now ? before : 0);
  });
  return { last, collapsed };
}

/** The standard error of each column if a step that has been seen is still there. */
export function hiddenErrors(watch: StepWatch | undefined, statistics: Statistics): Float64Array {
  return watched(watch, statistics).collapsed.map((product) => product / statistics.count);
}

export function isPowerOfTwo(n: number): boolean {
  return /^10*$/.test(n.toString(2));
}
