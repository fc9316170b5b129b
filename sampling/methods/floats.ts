/** Keeps a value inside its support when a Float32Array rounds it. */

import { nextDownFloat } from "../../core/numbers.ts";
import { clamp } from "./reals.ts";

const MAX_FLOAT = 3.4028234663852886e38;

/** The greatest float that is at most `x`. */
function floatAtMost(x: number): number {
  const nearest = Math.fround(Math.min(x, MAX_FLOAT));
  return nearest > x ? nextDownFloat(nearest) : nearest;
}

/** The least float that is at least `x`. The subtractions negate, but never give -0. */
function floatAtLeast(x: number): number {
  return 0 - floatAtMost(0 - x);
}

/** Requires that a Float32Array can hold some value from `min` to `max`, unless they are one. */
export function requireFloats(min: number, max: number): void {
  if (min < max && floatAtLeast(min) > floatAtMost(max)) {
    throw new RangeError(`out must hold values from ${min} to ${max}: Float32Array is too narrow`);
  }
}

/**
 * Moves every `step`-th float from index `from` into the range from `min` to `max`. If no float is
 * in that range, it only makes them finite.
 */
export function confine(out: Float32Array, min: number, max: number, from = 0, step = 1): void {
  let least = floatAtLeast(min), most = floatAtMost(max);
  if (least > most) [least, most] = [-MAX_FLOAT, MAX_FLOAT];
  for (let i = from; i < out.length; i += step) out[i] = clamp(out[i], least, most);
}
