/** Running means and variances. Checkpoints store them, and their rounding is part of a result. */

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
  /** The same sum of distances that were first magnified, for when `squares` underflows. */
  readonly magnified: Float64Array;
}

/** Lifts the square of the least double into the normal range. A power of two rounds nothing. */
const LENS = 2 ** 600;

/** A sum of squares below this may have lost digits to underflow. */
const FAINT = 2 ** -900;

// The places of a column's sums in the array of `RunningMoments`.
const ORIGIN = 0;
const OFFSET = 1;
const SQUARES = 2;
const MAGNIFIED = 3;
const SUMS = 4;

/** Takes rows one by one, and gives their `Moments`. */
export class RunningMoments {
  count = 0;
  readonly #sums: Float64Array;

  constructor(columns: number) {
    this.#sums = new Float64Array(SUMS * columns);
  }

  /** Welford's update ("Note on a method for calculating corrected sums of squares", 1962). */
  add(row: Float64Array): void {
    const sums = this.#sums, weight = 1 / ++this.count;
    if (weight === 1) this.#setOrigin(row);
    for (let i = 0, at = 0; i < row.length; i++, at += SUMS) {
      const shifted = row[i] - sums[at + ORIGIN], before = shifted - sums[at + OFFSET];
      const after = shifted - (sums[at + OFFSET] += before * weight);
      sums[at + SQUARES] += before * after;
      sums[at + MAGNIFIED] += (before * LENS) * (after * LENS);
    }
  }

  #setOrigin(row: Float64Array): void {
    for (let i = 0; i < row.length; i++) this.#sums[SUMS * i + ORIGIN] = row[i];
  }

  moments(): Moments {
    const each = (place: number): Float64Array => this.#sums.filter((_, at) => at % SUMS === place);
    const [origin, offset, squares, magnified] = [ORIGIN, OFFSET, SQUARES, MAGNIFIED].map(each);
    return settled({ count: this.count, origin, offset, squares, magnified });
  }
}

/** The moments of both sets of trials (Chan, Golub and LeVeque's pairwise update, 1979). */
export function merge(a: Moments, b: Moments): Moments {
  const count = a.count + b.count, share = b.count / count;
  const delta = a.origin.map((origin, i) => (b.origin[i] - origin) + (b.offset[i] - a.offset[i]));
  const between = (d: number): number => d * d * share * a.count;
  return settled({
    count,
    origin: a.origin,
    offset: delta.map((d, i) => a.offset[i] + d * share),
    squares: delta.map((d, i) => a.squares[i] + b.squares[i] + between(d)),
    magnified: delta.map((d, i) => a.magnified[i] + b.magnified[i] + between(d * LENS)),
  });
}

/** Puts 0 for the magnified sums that are not needed. Most of those have overflowed. */
function settled(moments: Moments): Moments {
  const magnified = moments.magnified.map((sum, i) => moments.squares[i] < FAINT ? sum : 0);
  return { ...moments, magnified };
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
