/** Quantile functions that remember what they were made from. */

import { requireBetween } from "../../core/checks.ts";
import type { Invertible } from "./invertible.ts";

/**
 * A distribution's inverse distribution function: the least value x with P(X ≤ x) ≥ `p`.
 *
 * @example
 * ```ts
 * import { type Quantile, quantiles } from "@jumpstream/rng";
 *
 * const spread = (quantile: Quantile) => quantile(0.9) - quantile(0.1);
 * console.log(spread(quantiles.normal({ sd: 2 })));
 * ```
 *
 * @param p A chance from 0 to 1.
 * @returns The value. At 0 and 1 it is an end of the support, which may be infinite.
 * @throws {RangeError} If `p` is not from 0 to 1.
 */
export type Quantile = (p: number) => number;

/** A distribution's name and options, as plain data. */
export interface Recipe {
  readonly distribution: string;
  readonly [option: string]: unknown;
}

/** What stands behind a function of `quantiles`. */
export interface Origin {
  readonly recipe: Recipe;
  readonly invertible: Invertible;
}

const origins = /* @__PURE__ */ new WeakMap<object, Origin>();

/** The quantile function of `invertible`, which `distribution` made from the checked `options`. */
export function quantileOf(
  distribution: string,
  options: object,
  invertible: Invertible,
): Quantile {
  const quantile: Quantile = (p) => valueAt(invertible, requireBetween("p", p, 0, 1), 1 - p);
  origins.set(quantile, { recipe: { distribution, ...plainCopy(options) }, invertible });
  return quantile;
}

/** The origin of a function of `quantiles`, and `undefined` for anything else. */
export function originOf(quantile: unknown): Origin | undefined {
  return origins.get(quantile as object);
}

/** `invertible.invert`, kept inside the support, and finite but at its ends. */
function valueAt({ min, max, invert }: Invertible, p: number, q: number): number {
  if (p === 0 || min === max) return min;
  if (q === 0) return max;
  const x = Math.max(min, -Number.MAX_VALUE, Math.min(invert(p, q), max, Number.MAX_VALUE));
  // Adding 0 turns -0 into 0.
  return x + 0;
}

/** `valueAt`, for a uniform deviate. A tail of 0 stands for half the least step of one. */
export function finiteValueAt(invertible: Invertible, p: number, q: number): number {
  return valueAt(invertible, p > 0 ? p : 2 ** -54, q > 0 ? q : 2 ** -54);
}

/** JSON has no infinity, and an option may be infinite only where that is its default. */
function plainCopy(options: object): Record<string, unknown> {
  const copy: Record<string, unknown> = {};
  for (const [key, value] of Object.entries(options)) {
    if (typeof value === "object") copy[key] = Array.from(value);
    else if (Number.isFinite(value)) copy[key] = value;
  }
  return copy;
}

/** The refusal of a distribution that has no quantile function here. */
export function noQuantile(distribution: string): RangeError {
  return new RangeError(
    `${distribution} has no quantile function in this library: draw it with distributions instead`,
  );
}
