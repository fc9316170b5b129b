/** The limits that a provider's methods take, as `(bound)` or as `(origin, bound)`. */

import { rangeError, requireFinite, requireInteger, requireLong, requireNumber } from "./checks.ts";
import { nextDown, nextDownFloat } from "./numbers.ts";

type Range<T> = [origin: T, bound: T];

function rangeOf<T>(zero: T, check: (name: string, value: unknown) => T) {
  return (first: unknown, second: unknown): Range<T> => {
    const origin = second === undefined ? zero : check("origin", first);
    const bound = check("bound", second === undefined ? first : second);
    if (origin < bound) return [origin, bound];
    throw rangeError("bound", second === undefined ? "above 0" : `above origin (${origin})`, bound);
  };
}

function requireFloat(name: string, value: unknown): number {
  const isFloat = (x: number): boolean => Number.isFinite(Math.fround(x));
  return Math.fround(requireNumber(name, value, "finite in single precision", isFloat));
}

/** Checks the limits, and returns them as `[origin, bound]`. */
export type RangeCheck<T> = (first: unknown, second: unknown) => Range<T>;

export const intRange: RangeCheck<number> = /* @__PURE__ */ rangeOf(0, requireInteger);
export const longRange: RangeCheck<bigint> = /* @__PURE__ */ rangeOf(0n, requireLong);
export const floatRange: RangeCheck<number> = /* @__PURE__ */ rangeOf(0, requireFloat);
export const doubleRange: RangeCheck<number> = /* @__PURE__ */ rangeOf(0, requireFinite);

/** Maps `u` in [0, 1) to [origin, bound), in a form that cannot overflow. */
export function scaleDouble(u: number, origin: number, bound: number): number {
  const x = (1 - u) * origin + u * bound;
  // Rounding can carry x past either end. Java guards only the upper one. The plus tells
  // V8 that the call gives a double, or it would box x on every path.
  return x >= bound ? +nextDown(bound) : x < origin ? origin : x;
}

/** `scaleDouble`, with every operation rounded to single precision. */
export function scaleFloat(u: number, origin: number, bound: number): number {
  const x = Math.fround(Math.fround((1 - u) * origin) + Math.fround(u * bound));
  return x >= bound ? +nextDownFloat(bound) : x < origin ? origin : x;
}
