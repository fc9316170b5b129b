/**
 * Arithmetic that holds up at the ends of the range of doubles. Every location and scale is applied
 * here, so that a value is lost to overflow or underflow only if the result itself is out of range.
 *
 * A plus before the call for a rare case tells the engine that it gives a double. Without it, the
 * engine boxes the value of the usual case too. In a kernel, it marks the branch as rare.
 */

import { exp, log } from "../../core/math.ts";
import { scaleDouble } from "../../core/ranges.ts";

/** Below this, doubles have fewer digits. */
export const MIN_NORMAL = 2.2250738585072014e-308;

export function clamp(x: number, min: number, max: number): number {
  return x < min ? min : x > max ? max : x;
}

/** No support includes an infinity, so a value that overflowed becomes the nearest double. */
export function saturate(x: number): number {
  return Math.abs(x) < Infinity ? x : +largestLike(x);
}

function largestLike(x: number): number {
  return Math.sign(x) * Number.MAX_VALUE;
}

/** `location + scale * x`, saturated. */
export function locate(x: number, location: number, scale: number): number {
  const y = location + scale * x;
  return Math.abs(y) < Infinity ? y : +saturate(locateByHalves(x, location, scale));
}

/** `location + scale * x`, infinite only if the sum overflows, and not merely the product. */
export function locateByHalves(x: number, location: number, scale: number): number {
  return scale === 0 ? location : 2 * (location / 2 + scale * (x / 2));
}

/** `scale * e^t`, saturated, for a scale of at least 0. */
export function scaledExp(t: number, scale: number): number {
  return scalePower(exp(t), t, scale);
}

/** `scale * power`, saturated, where `power` is e^t and may have overflowed or underflowed. */
export function scalePower(power: number, t: number, scale: number): number {
  const y = scale * power;
  return power >= MIN_NORMAL && y < Infinity ? y : +scaleExtremePower(power, t, scale);
}

function scaleExtremePower(power: number, t: number, scale: number): number {
  if (scale === 0) return 0;
  const isLost = power === Infinity ? scale < 1 : showsUnderflow(power, scale);
  return saturate(isLost ? exp(t + log(scale)) : scale * power);
}

/** `location + scale * sign * e^t`, saturated. */
export function locateExp(sign: number, t: number, location: number, scale: number): number {
  return locate(sign * scaledExp(t - Math.LN2, scale), location, 2);
}

/** Whether `x`, which is at least 0, has lost digits that its product with `factor` would keep. */
export function showsUnderflow(x: number, factor: number): boolean {
  return x < MIN_NORMAL && factor > 2;
}

/** The point a fraction `u` of the way from `min` to `max`. It is below `max` if `min` is. */
export function between(u: number, min: number, max: number): number {
  return min < max ? scaleDouble(u, min, max) : min;
}

/** How far `x` is on the way from `min` to `max`, from 0 to 1. */
export function fractionOf(x: number, min: number, max: number): number {
  if (min === max) return 0;
  const unit = max - min < Infinity ? 1 : 2;
  return (x / unit - min / unit) / (max / unit - min / unit);
}

/** Lifts a standard variate off 0, by less than its resolution, for a logarithm or a division. */
export function nonZero(x: number): number {
  return x === 0 ? 2 ** -64 : x;
}

/** The positive solution of x - 1 / x = `difference`, which is at least 0. */
export function positiveRoot(difference: number): number {
  // Long before the square overflows, 1 / x is lost in rounding.
  return difference > 1e9 ? difference : (difference + Math.sqrt(difference * difference + 4)) / 2;
}
