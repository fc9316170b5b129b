import { log } from "../../../core/math.ts";

const HALF_LOG_2_PI = 0.9189385332046728;

/** 22! is the last factorial that a double holds exactly. */
const LAST_EXACT = 22;

/** ln(n!) for an integer n of at least 0, to within a few units in the last place. */
export function logFactorial(n: number): number {
  if (n <= LAST_EXACT) {
    let factorial = 1;
    for (let i = 2; i <= n; i++) factorial *= i;
    return log(factorial);
  }
  // Stirling's series. The first term left out is below 5e-16.
  const r = 1 / (n * n), series = (1 / 12 - r * (1 / 360 - r * (1 / 1260 - r / 1680))) / n;
  return (n + 0.5) * log(n) - n + (HALF_LOG_2_PI + series);
}
