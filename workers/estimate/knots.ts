/**
 * The distribution of many values, kept as the ranks of a few thousand of them. It is exact up to
 * `CELLS` different values. Past that, the values between two knots count as evenly spread.
 */

/** The ranks count values: those below each knot, and those up to and including it. */
export interface Knots {
  readonly values: Float64Array;
  readonly below: Float64Array;
  readonly through: Float64Array;
}

/**
 * A cell at the share p holds up to π √(p (1 - p)) / CELLS of the values, as in Dunning and Ertl's
 * t-digest (2019). That is 1.9e-4 at the median, and shrinks in the tails as the sampling error does.
 */
export const CELLS = 8192;

/** A cell spans at most this share of the range, so that no values are spread into a wide void. */
const WIDEST = 1 / 1024;

function emptyKnots(length: number): Knots {
  const zeros = (): Float64Array => new Float64Array(length);
  return { values: zeros(), below: zeros(), through: zeros() };
}

export function knotsOf(sorted: Float64Array): Knots {
  const knots = emptyKnots(sorted.length), { values, below, through } = knots;
  let length = 0;
  for (let rank = 0; rank < sorted.length; length++) {
    const value = values[length] = sorted[rank] + 0; // Adding 0 turns -0 into 0.
    below[length] = rank;
    while (rank < sorted.length && sorted[rank] === value) rank++;
    through[length] = rank;
  }
  return thinned(knots, length, new Uint8Array(length));
}

/** The knots of both sets of values. `total` is the one that goes through many merges. */
export function mergeKnots(total: Knots, part: Knots): Knots {
  if (part.values.length === 0) return total;
  if (total.values.length === 0) return part;
  const knots = emptyKnots(total.values.length + part.values.length);
  const isOld = new Uint8Array(knots.values.length);
  let length = 0;
  for (let i = 0, j = 0; i < total.values.length || j < part.values.length; length++) {
    const old = i < total.values.length ? total.values[i] : Infinity;
    const fresh = j < part.values.length ? part.values[j] : Infinity;
    const value = knots.values[length] = Math.min(old, fresh);
    const inTotal = rankBefore(total, i, value), inPart = rankBefore(part, j, value);
    isOld[length] = +(value === old);
    knots.below[length] = inTotal + inPart;
    knots.through[length] = (value === old ? total.through[i++] : inTotal) +
      (value === fresh ? part.through[j++] : inPart);
  }
  return thinned(knots, length, isOld);
}

/**
 * Keeps enough of the first `length` knots. It prefers old ones: a new knot's rank is interpolated,
 * and if knots were replaced in every merge, those errors would add up.
 */
function thinned({ values, below, through }: Knots, length: number, isOld: Uint8Array): Knots {
  const count = through[length - 1], widest = WIDEST * (values[length - 1] - values[0]);
  let kept = 0;
  for (let at = 0; at < length; kept++) {
    const value = values[kept] = values[at], rank = through[kept] = through[at];
    below[kept] = below[at++];
    if (length <= CELLS) continue;
    const reach = rank + Math.PI / CELLS * Math.sqrt(rank * (count - rank));
    for (let i = at + 1; i < length && below[i] <= reach && values[i] - value <= widest; i++) {
      if (isOld[i] >= isOld[at]) at = i;
    }
  }
  const cut = (array: Float64Array): Float64Array => array.slice(0, kept);
  return { values: cut(values), below: cut(below), through: cut(through) };
}

/** How many values are below `x`, where knot `i` is the first that is not. */
function rankBefore({ values, below, through }: Knots, i: number, x: number): number {
  if (i === 0) return 0;
  if (i === values.length) return through[i - 1];
  if (x === values[i]) return below[i];
  const share = (x - values[i - 1]) / (values[i] - values[i - 1]);
  return through[i - 1] + share * (below[i] - through[i - 1]);
}

/** The first index at which the sorted `array` reaches `x`, or its length. */
function firstReaching(array: Float64Array, x: number): number {
  let low = 0, high = array.length;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (array[middle] < x) low = middle + 1;
    else high = middle;
  }
  return low;
}

export function countOf({ through }: Knots): number {
  return through[through.length - 1];
}

/** How many values are below `x`. */
export function countBelow(knots: Knots, x: number): number {
  return Math.round(rankBefore(knots, firstReaching(knots.values, x), x));
}

/** How many values are at most `x`. */
export function countThrough(knots: Knots, x: number): number {
  const i = firstReaching(knots.values, x);
  return Math.round(knots.values[i] === x ? knots.through[i] : rankBefore(knots, i, x));
}

/** The value of this rank, from 1. It is infinite for a rank that no value has. */
export function valueOfRank(knots: Knots, rank: number): number {
  if (rank < 1) return -Infinity;
  if (rank > countOf(knots)) return Infinity;
  const { values, below, through } = knots, middle = rank - 0.5, i = firstReaching(through, middle);
  if (below[i] <= middle) return values[i];
  const share = (middle - through[i - 1]) / (below[i] - through[i - 1]);
  return values[i - 1] + share * (values[i] - values[i - 1]);
}

/** The least value that a share `p` of the values does not exceed. */
export function quantileOf(knots: Knots, p: number): number {
  // 0.07 * 100 is rounded to just above 7, and still means the seventh value.
  return valueOfRank(knots, Math.max(Math.ceil(p * countOf(knots) * (1 - 2 ** -51)), 1));
}
