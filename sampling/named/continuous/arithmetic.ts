/** Arithmetic that holds up at the ends of the range of doubles. */

/** Lifts a standard variate off 0, by less than its resolution, for a logarithm or a division. */
export function nonZero(x: number): number {
  return x === 0 ? 2 ** -64 : x;
}

/** The positive solution of x - 1 / x = `difference`, which is at least 0. */
export function positiveRoot(difference: number): number {
  // Long before the square overflows, 1 / x is lost in rounding.
  return difference > 1e9 ? difference : (difference + Math.sqrt(difference * difference + 4)) / 2;
}
