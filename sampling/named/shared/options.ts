/** The options that several distributions share. `owner` is the function that takes them. */

import {
  rangeError,
  requireBetween,
  requireFinite,
  requireInteger,
  requireNonNegative,
  requirePositive,
} from "../../../core/checks.ts";
import { nextDown } from "../../../core/numbers.ts";
import { requireOptions } from "../../../core/options.ts";
import { clamp } from "../../methods/reals.ts";
import type { Support } from "../../numeric.ts";

export interface LocationAndScale {
  location: number;
  scale: number;
}

export function locationAndScale(
  owner: string,
  options: Partial<LocationAndScale>,
): LocationAndScale {
  const { location = 0, scale = 1 } = requireOptions(owner, options, ["location", "scale"]);
  return { location: requireFinite("location", location), scale: requireScale(scale) };
}

export interface ShapeAndScale {
  shape: number;
  scale: number;
}

export function shapeAndScale(owner: string, options: Partial<ShapeAndScale>): ShapeAndScale {
  const { shape, scale = 1 } = requireOptions(owner, options, ["shape", "scale"]);
  return { shape: requirePositive("shape", shape), scale: requireScale(scale) };
}

/** A scale of 0 gives a constant, so that a sweep can pass through it. */
export function requireScale(scale: number): number {
  return requireNonNegative("scale", scale);
}

export interface AlphaAndBeta {
  alpha: number;
  beta: number;
}

export function alphaAndBeta(owner: string, options: AlphaAndBeta): AlphaAndBeta {
  const { alpha, beta } = requireOptions(owner, options, ["alpha", "beta"]);
  return { alpha: requirePositive("alpha", alpha), beta: requirePositive("beta", beta) };
}

export function degreesOfFreedom(owner: string, options: { df: number }): { df: number } {
  return { df: requirePositive("df", requireOptions(owner, options, ["df"]).df) };
}

export function numberOfTerms(owner: string, options: { n: number }): { n: number } {
  return { n: requireInteger("n", requireOptions(owner, options, ["n"]).n, 1) };
}

export interface MinAndMax {
  min: number;
  max: number;
}

export function minAndMax(owner: string, options: Partial<MinAndMax>): MinAndMax {
  const { min = 0, max = 1 } = requireOptions(owner, options, ["min", "max"]);
  requireInterval(min, max);
  return { min, max };
}

/** Requires finite ends in order. */
export function requireInterval(min: number, max: number): void {
  if (requireFinite("min", min) > requireFinite("max", max)) throw disorderError(min, max);
}

export function disorderError(min: number, max: number): RangeError {
  return rangeError("max", `at least min (${min})`, max);
}

/** The support of values that `between` places. */
export function belowMax({ min, max }: MinAndMax): Support {
  return [min, min < max ? nextDown(max) : max];
}

export interface MinModeAndMax extends MinAndMax {
  mode: number;
}

export function minModeAndMax(owner: string, options: Partial<MinModeAndMax>): MinModeAndMax {
  const { min = 0, mode, max = 1 } = requireOptions(owner, options, ["min", "mode", "max"]);
  return { min, mode: requireMode(min, mode, max), max };
}

/** Requires an interval, and returns its `mode`, which is by default the middle. */
export function requireMode(min: number, mode: number | undefined, max: number): number {
  requireInterval(min, max);
  if (mode === undefined) return clamp(min / 2 + max / 2, min, max);
  return requireBetween("mode", mode, min, max);
}
