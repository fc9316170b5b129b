/** The checks on weights that all weighted samplers share. */

import { requireArray } from "../../core/arrays.ts";
import { rangeError, requireInteger, requireNonNegative } from "../../core/checks.ts";

/** The most weights, items or table entries that a sampler takes. */
export const MAX_ENTRIES = 2 ** 25;

/** Requires a plain or typed array of 1 to `limit` elements, and returns its length. */
export function requireEntries(
  name: string,
  array: ArrayLike<unknown>,
  limit: number = MAX_ENTRIES,
): number {
  return requireInteger(`${name}.length`, requireArray(name, array).length, 1, limit);
}

/** Requires finite weights, none below 0 and not all 0, and returns a copy of them. */
export function requireWeights(
  name: string,
  weights: ArrayLike<number>,
  limit?: number,
): Float64Array {
  const copy = new Float64Array(requireEntries(name, weights, limit));
  for (let i = 0; i < copy.length; i++) copy[i] = requireWeight(name, weights[i], i);
  if (sumOf(copy) === 0) throw zeroSumError(name);
  return copy;
}

/** Requires that element `i` of the array `name` is finite and at least 0. */
export function requireWeight(name: string, weight: number, i: number): number {
  const isValid = typeof weight === "number" && weight >= 0 && weight < Infinity;
  return isValid ? weight : +requireNonNegative(`${name}[${i}]`, weight);
}

export function zeroSumError(name: string): RangeError {
  return rangeError(`the sum of ${name}`, "above 0", 0);
}

/**
 * Returns the sum of checked `weights`, after scaling them in place if it would overflow, or be
 * too small to divide by. The factor is a power of two, so that their ratios stay as they are.
 */
export function rescale(weights: Float64Array): number {
  const sum = sumOf(weights);
  if (isUsableSum(sum)) return sum;
  const factor = rescalingFor(sum);
  for (let i = 0; i < weights.length; i++) weights[i] *= factor;
  return sumOf(weights);
}

export function isUsableSum(sum: number): boolean {
  return sum > 2 ** -512 && sum < Infinity;
}

/** The power of two that makes a sum usable. */
export function rescalingFor(sum: number): number {
  return sum < 1 ? 2 ** 600 : 2 ** -32;
}

function sumOf(weights: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < weights.length; i++) sum += weights[i];
  return sum;
}
