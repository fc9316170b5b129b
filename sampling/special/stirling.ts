/** The gamma function, as what Stirling's approximation leaves of it. */

import { expm1, log, log1p } from "../../core/math.ts";
import { log1pRatio } from "./elementary.ts";

/** From here on, five terms of Stirling's series give every digit. */
const SERIES_FROM = 16;

/** The series is the sum of these over x, x³, x⁵, ... */
const TERMS = [1 / 12, -1 / 360, 1 / 1260, -1 / 1680, 1 / 1188];

/** log Γ(x + 1), less Stirling's approximation (x + ½) log x - x + ½ log 2π, for `x` above 0. */
export function stirlingError(x: number): number {
  let shifts = 0;
  for (; x < SERIES_FROM; x++) shifts += (x + 0.5) * log1pRatio(1, x) - 1;
  const r = 1 / x, s = r * r;
  return shifts + r * TERMS.reduceRight((sum, term) => term + s * sum);
}

/** log(Γ(x + step) / Γ(x)), whose error shrinks with `step`, as that of a difference would not. */
export function logGammaRise(x: number, step: number): number {
  let sum = 0;
  for (; x < SERIES_FROM; x++) sum -= log1pRatio(step, x);
  const growth = log1p(step / x);
  for (let i = 0, power = x; i < TERMS.length; i++, power *= x * x) {
    sum += TERMS[i] / power * expm1(-(2 * i + 1) * growth);
  }
  return sum + ((x + step - 0.5) * growth - step) + step * log(x);
}
