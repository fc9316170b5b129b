import { hasMethod, requireFunction } from "../core/checks.ts";

/**
 * A distribution's quantile function, bare or as Java's interface.
 *
 * @example
 * ```ts
 * import type { InverseCumulativeProbabilityFunction } from "@jumpstream/rng";
 *
 * const bare: InverseCumulativeProbabilityFunction = (p) => Math.sqrt(p);
 * const java: InverseCumulativeProbabilityFunction = { inverseCumulativeProbability: Math.sqrt };
 * ```
 */
export type InverseCumulativeProbabilityFunction =
  | ((p: number) => number)
  | { inverseCumulativeProbability(p: number): number };

export function requireQuantile(
  quantile: InverseCumulativeProbabilityFunction,
): (p: number) => number {
  return typeof quantile === "object" && hasMethod(quantile, "inverseCumulativeProbability")
    ? (p) => quantile.inverseCumulativeProbability(p)
    : requireFunction("quantile", quantile as (p: number) => number);
}
