/** Running means and variances. Checkpoints store them, and their rounding is part of a result. */

import type { Kind } from "./shape.ts";

/**
 * The moments of each column of some trials. They are taken about the first trial, so that a large
 * constant in the values costs no digits.
 */
export interface Moments {
  readonly count: number;
  readonly origin: Float64Array;
  /** The mean, less the origin. */
  readonly offset: Float64Array;
  /** The sum of the squared distances from the mean. */
  readonly squares: Float64Array;
  /** The same sum of distances that were first magnified, while `squares` is faint. Otherwise 0. */
  readonly magnified: Float64Array;
}

/** Lifts the square of the least double into the normal range. A power of two rounds nothing. */
export const LENS = 2 ** 600;

/** A sum of squares below this may have lost digits to underflow. */
export const FAINT = 2 ** -900;

// The places of a column's sums in the array of `RunningMoments`. A boolean needs only its hits.
export const ORIGIN = 0;
export const OFFSET = 1;
export const SQUARES = 2;
export const MAGNIFIED = 3;
export const HITS = 4;
export const SUMS = 5;

/** Takes rows one by one, and gives their `Moments`. */
export class RunningMoments {
  count = 0;
  readonly sums: Float64Array;
  readonly kinds: readonly Kind[];

  constructor(kinds: readonly Kind[]) {
    this.sums = new Float64Array(SUMS * kinds.length);
    this.kinds = kinds;
  }

  /** Welford's update ("Note on a method for calculating corrected sums of squares", 1962). */
  add(row: Float64Array): void {
    const { sums, kinds } = this, weight = 1 / ++this.count;
    for (let i = 0, at = 0; i < row.length; i++, at += SUMS) {
      if (kinds[i] === "boolean") {
        sums[at + HITS] += row[i];
        continue;
      }
      if (weight === 1) sums[at + ORIGIN] = row[i];
      const shifted = row[i] - sums[at + ORIGIN], before = shifted - sums[at + OFFSET];
      const after = shifted - (sums[at + OFFSET] += before * weight);
      if ((sums[at + SQUARES] += before * after) < FAINT) {
        sums[at + MAGNIFIED] += (before * LENS) * (after * LENS);
      }
    }
  }

  /** Whether a number still needs its magnified sum. Once none does, none will. */
  get isFaint(): boolean {
    return this.kinds.some((kind, i) => kind === "number" && this.sums[SUMS * i + SQUARES] < FAINT);
  }

  copy(): Moments {
    const { count, sums, kinds } = this;
    const moments = emptyMoments(count, new Float64Array(kinds.length));
    kinds.forEach((kind, i) => {
      const at = SUMS * i, hits = sums[at + HITS];
      moments.origin[i] = sums[at + ORIGIN];
      if (kind === "boolean") setColumn(moments, i, hits / count, hits * (count - hits) / count, 0);
      else setColumn(moments, i, sums[at + OFFSET], sums[at + SQUARES], sums[at + MAGNIFIED]);
    });
    return moments;
  }
}

/** The moments of both sets of trials (Chan, Golub and LeVeque's pairwise update, 1979). */
export function merge(a: Moments, b: Moments): Moments {
  const both = emptyMoments(a.count + b.count, a.origin), share = b.count / both.count;
  const between = (d: number): number => d * d * share * a.count;
  for (let i = 0; i < a.origin.length; i++) {
    const delta = (b.origin[i] - a.origin[i]) + (b.offset[i] - a.offset[i]);
    const squares = a.squares[i] + b.squares[i] + between(delta);
    const magnified = a.magnified[i] + b.magnified[i] + between(delta * LENS);
    setColumn(both, i, a.offset[i] + delta * share, squares, magnified);
  }
  return both;
}

/** Moments that were stored without their magnified sums. */
export function withMagnified(
  { count, origin, offset, squares }: Omit<Moments, "magnified">,
): Moments {
  const magnified = squares.map((sum) => sum < FAINT ? sum * LENS * LENS : 0);
  return { count, origin, offset, squares, magnified };
}

function emptyMoments(count: number, origin: Float64Array): Moments {
  const zeros = (): Float64Array => new Float64Array(origin.length);
  return { count, origin, offset: zeros(), squares: zeros(), magnified: zeros() };
}

function setColumn(
  to: Moments,
  i: number,
  offset: number,
  squares: number,
  magnified: number,
): void {
  to.offset[i] = offset;
  to.squares[i] = squares;
  to.magnified[i] = squares < FAINT ? magnified : 0;
}

export function meanOf({ origin, offset }: Moments): Float64Array {
  return origin.map((x, i) => x + offset[i]);
}

export function varianceOf({ squares, magnified, count }: Moments): Float64Array {
  return squares.map((sum, i) => magnified[i] / (count - 1) / LENS / LENS || sum / (count - 1));
}

/** The standard deviation of the mean of `size` trials. It holds where the variance underflows. */
export function deviationOf({ squares, magnified, count }: Moments, size: number): Float64Array {
  const root = (sum: number): number => Math.sqrt(sum / (count - 1) / size);
  return squares.map((sum, i) => magnified[i] > 0 ? root(magnified[i]) / LENS : root(sum));
}
