/** The gamma function, as what Stirling's approximation leaves of it. */

import { log, log1p } from "../../core/math.ts";
import { log1pRatio } from "./elementary.ts";

/** From here on, five terms of Stirling's series give every digit. */
export const STIRLING_FROM = 16;

/** `stirlingError`, for `x` from `STIRLING_FROM`. Kernels call it too. */
export function stirlingSeries(x: number): number {
  const r = 1 / x, s = r * r;
  return r * (1 / 12 - s * (1 / 360 - s * (1 / 1260 - s * (1 / 1680 - s * (1 / 1188)))));
}

/** log Γ(x + 1), less Stirling's approximation (x + ½) log x - x + ½ log 2π, for `x` above 0. */
export function stirlingError(x: number): number {
  let shifts = 0;
  for (; x < STIRLING_FROM; x++) shifts += (x + 0.5) * log1pRatio(1, x) - 1;
  return shifts + stirlingSeries(x);
}

/** log(Γ(x + step) / Γ(x)), whose error shrinks with `step`, as that of a difference would not. */
export function logGammaRise(x: number, step: number): number {
  let shifts = 0;
  for (; x < STIRLING_FROM; x++) shifts -= log1pRatio(step, x);
  // The series' slope is taken over a span that is wide enough not to be rounded away.
  const middle = x + step / 2, span = Math.max(step, 2 ** -12);
  const slope = (stirlingSeries(middle + span / 2) - stirlingSeries(middle - span / 2)) / span;
  return shifts + ((x + step - 0.5) * log1p(step / x) - step) + step * (log(x) + slope);
}
