import { LOG_FACTORIALS } from "../../core/kernels/layout.ts";
import { scratch } from "../../core/kernels/scratch.ts";
import { log } from "../../core/math.ts";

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

const KNOWN = 1024;

/** The values that have been asked for, which the kernels share. The rest are 0. */
const knownLogFactorials = /* @__PURE__ */ new Float64Array(scratch, LOG_FACTORIALS, KNOWN);

/** `logFactorial`, mostly from a table. It is never quite 0, which marks a gap in that. */
export function roughLogFactorial(n: number): number {
  if (n >= KNOWN) return logFactorial(n);
  if (knownLogFactorials[n] === 0) knownLogFactorials[n] = logFactorial(n) + 1e-300;
  return knownLogFactorials[n];
}
