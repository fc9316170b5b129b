/** The options that several distributions share. `owner` is the function that takes them. */

import { requireFinite, requireNumber, requirePositive } from "../../../core/checks.ts";
import { requireOptions } from "../../../core/options.ts";

type Pair = [number, number];

export function locationAndScale(
  owner: string,
  options: { location?: number; scale?: number },
): Pair {
  const { location = 0, scale = 1 } = requireOptions(owner, options, ["location", "scale"]);
  return [requireFinite("location", location), requirePositive("scale", scale)];
}

export function shapeAndScale(owner: string, options: { shape: number; scale?: number }): Pair {
  const { shape, scale = 1 } = requireOptions(owner, options, ["shape", "scale"]);
  return [requirePositive("shape", shape), requirePositive("scale", scale)];
}

export function alphaAndBeta(owner: string, options: { alpha: number; beta: number }): Pair {
  const { alpha, beta } = requireOptions(owner, options, ["alpha", "beta"]);
  return [requirePositive("alpha", alpha), requirePositive("beta", beta)];
}

export function minAndMax(owner: string, options: { min?: number; max?: number }): Pair {
  const { min = 0, max = 1 } = requireOptions(owner, options, ["min", "max"]);
  return requireOrdered(requireFinite("min", min), requireFinite("max", max));
}

/** Requires `min` below `max`. Either may be infinite. */
export function requireOrdered(min: number, max: number): Pair {
  requireNumber("min", min, "below Infinity", (x) => x < Infinity);
  return [min, requireNumber("max", max, `above min (${min})`, (x) => x > min)];
}
