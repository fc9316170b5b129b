/** An endless support is taken to end where less than e^-TAIL, 2^-100, is left. */
export const TAIL = 69.31471805599453;

/** How far a sum of independent trials can stray from its mean, by Bernstein's inequality. */
export function reach(variance: number): number {
  const third = TAIL / 3;
  return third + Math.sqrt(third * third + 2 * TAIL * variance);
}

/** Whether `excess` is at most `reach(variance)`. The first test mostly saves the root. */
export function isWithinReach(excess: number, variance: number): boolean {
  return excess * excess < 2 * TAIL * variance || Math.abs(excess) <= reach(variance);
}

/** Where the support of a Poisson distribution ends. */
export function poissonLimit(mean: number): number {
  return Math.ceil(mean + reach(mean));
}
