/**
 * What the incomplete gamma and beta functions share. Both are written in a logarithm y that is 0
 * at the peak. In y the density is log-concave for every shape, so Newton's method converges on the
 * logarithm of either tail. And y keeps the digits that x would lose: by underflow for a tiny
 * shape, and to the mean for a huge one.
 */

import { exp, log } from "../../core/math.ts";
import { log1mExp } from "./elementary.ts";
import { integrate } from "./quadrature.ts";

/** The logarithms of the chance below a point, of the chance above it, and of the density there. */
export interface Tails {
  readonly logLower: number;
  readonly logUpper: number;
  readonly logDensity: number;
}

/** From this shape on, quadrature is shorter than a series or a continued fraction. */
export const LARGE_SHAPE = 1000;

/** Beyond ± this, e^y is 0 or infinite whatever doubles it is multiplied by. */
const FARTHEST = 3000;

/** The tails, from the logarithm of one of them. */
export function tailsFrom(isLower: boolean, logTail: number, logDensity: number): Tails {
  const known = Math.min(logTail, 0), other = log1mExp(known);
  return { logLower: isLower ? known : other, logUpper: isLower ? other : known, logDensity };
}

/**
 * The tails at `y` of a nearly normal density e^(`logPeak` - `fall`(y)). `slope` is that of `fall`
 * at `y`, and `curvature` its second derivative at 0.
 */
export function integrateTails(
  fall: (y: number) => number,
  logPeak: number,
  y: number,
  slope: number,
  curvature: number,
): Tails {
  const start = fall(y), logDensity = logPeak - start, side = y < 0 ? -1 : 1;
  // So far out the tail underflows, and only leads a search back.
  if (start > 1000) return tailsFrom(y < 0, logDensity - log(Math.abs(slope)), logDensity);
  // Over this width the density falls by about e^-50.
  const unit = 1 / Math.sqrt(curvature), rate = Math.abs(slope) * unit;
  const width = unit * (Math.sqrt(rate * rate + 100) - rate);
  const area = integrate((distance) => exp(start - fall(y + side * distance)), width);
  return tailsFrom(y < 0, log(area * exp(logPeak)) - start, logDensity);
}

/**
 * The y with the chance `p` below it and `q` above. It lies from `low` to `high`, which may be
 * infinite. Newton's method starts at `guess`, and gives way to bisection wherever it is slow.
 */
export function invertTails(
  tailsAt: (y: number) => Tails,
  p: number,
  q: number,
  guess: number,
  low: number,
  high: number,
): number {
  const isLower = p < q, target = log(isLower ? p : q);
  const within = (y: number): number => Math.max(-FARTHEST, Math.min(y, FARTHEST));
  let y = within(guess > high ? high : guess > low ? guess : low);
  // The bounds are rounded, and may be as tight as that.
  low = within(low - 1);
  high = within(high + 1);
  for (let last = Infinity, beforeLast = Infinity;;) {
    const { logLower, logUpper, logDensity } = tailsAt(y);
    const excess = isLower ? logLower - target : target - logUpper;
    if (excess === 0) return y;
    let step = excess * exp((isLower ? logLower : logUpper) - logDensity);
    if (Math.abs(excess) < 1e-8 && Math.abs(step) < 1e-8) return y - step;
    if (excess > 0) high = y;
    else low = y;
    if (!(y - step > low && y - step < high && Math.abs(step) < beforeLast / 2)) {
      step = y - (low + high) / 2;
      if (!(high - low > 2 ** -50 * Math.abs(y)) || step === 0) return y;
    }
    y -= step;
    [last, beforeLast] = [Math.abs(step), last];
  }
}
