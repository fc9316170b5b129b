/**
 * Critical values of Student's t. Formula numbers are those of Abramowitz and Stegun's Handbook.
 * Every interval of a mean has their last bits, so `quantiles.studentT` cannot take their place.
 */

import { cos, exp, sin, tan } from "../../core/math.ts";

/** Past this many degrees of freedom the expansion is as exact as the series, and far shorter. */
const LONGEST_SERIES = 1000;

/** Beyond this, a normal's tails hold less than the gap between 1 and the double below it. */
const NORMAL_LIMIT = 8.5;

/** For each number of degrees of freedom, the t for which P(|T| ≤ t) is `confidence`. */
export function criticalValues(confidence: number): (degreesOfFreedom: number) => number {
  const z = solve(normalCoverage, confidence, NORMAL_LIMIT);
  return (v) =>
    v > LONGEST_SERIES
      ? expansion(z, v)
      : Math.sqrt(v) * tan(solve((theta) => coverage(theta, v), confidence, Math.PI / 2));
}

/** Where the increasing function `f` reaches `y`, between 0 and `high`, by bisection. */
function solve(f: (x: number) => number, y: number, high: number): number {
  let low = 0;
  for (let step = 0; step < 60; step++) {
    const middle = (low + high) / 2;
    if (f(middle) < y) low = middle;
    else high = middle;
  }
  return high;
}

/** P(|Z| ≤ z), by 26.2.11. */
function normalCoverage(z: number): number {
  let sum = 0;
  for (let term = z, k = 3; sum + term > sum; term *= z * z / k, k += 2) sum += term;
  return Math.sqrt(2 / Math.PI) * exp(-z * z / 2) * sum;
}

/** P(|T| ≤ √v tan θ), by 26.7.3 and 26.7.4. */
function coverage(theta: number, v: number): number {
  const isOdd = v % 2 === 1, c = cos(theta);
  let sum = 0;
  for (let term = isOdd ? c : 1, power = v % 2; power <= v - 2; power += 2) {
    sum += term;
    term *= c * c * (power + 1) / (power + 2);
  }
  return isOdd ? 2 / Math.PI * (theta + sin(theta) * sum) : sin(theta) * sum;
}

/** The Cornish-Fisher expansion about the normal's critical value, 26.7.5. */
function expansion(z: number, v: number): number {
  const s = z * z;
  const g1 = (s + 1) / 4;
  const g2 = ((5 * s + 16) * s + 3) / 96;
  const g3 = (((3 * s + 19) * s + 17) * s - 15) / 384;
  const g4 = ((((79 * s + 776) * s + 1482) * s - 1920) * s - 945) / 92160;
  return z * (1 + (g1 + (g2 + (g3 + g4 / v) / v) / v) / v);
}
