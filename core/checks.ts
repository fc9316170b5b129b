/**
 * Argument checks. Each returns its value, or throws an error that names the parameter and the
 * value: a `TypeError` for a wrong type, and a `RangeError` otherwise.
 */

import { isFromAnotherCopy } from "./copies.ts";
import { INT_MIN, LONG_MAX, LONG_MIN } from "./numbers.ts";

/** A short description of any value, for an error message. */
export function show(value: unknown): string {
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "string") return JSON.stringify(value.slice(0, 60));
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null) return String(value);
  if (Array.isArray(value)) return `an array of length ${value.length}`;
  const type = Object.prototype.toString.call(value).slice(8, -1);
  if (type === "Object") return "an object";
  const origin = isFromAnotherCopy(value) ? " from another copy of @jumpstream/rng" : "";
  return `${/^[AEIO]/.test(type) ? "an" : "a"} ${type}${origin}`;
}

export function rangeError(name: string, rule: string, value: unknown): RangeError {
  return new RangeError(`${name} must be ${rule}: got ${show(value)}`);
}

export function typeError(name: string, type: string, value: unknown): TypeError {
  return new TypeError(`${name} must be ${type}: got ${show(value)}`);
}

/** Requires a number for which `holds`, the test of `rule`, is true. */
export function requireNumber(
  name: string,
  value: unknown,
  rule: string,
  holds: (x: number) => boolean,
): number {
  if (typeof value !== "number") throw typeError(name, "a number", value);
  if (!holds(value)) throw rangeError(name, rule, value);
  return value;
}

/** The failure of a check. It is apart, so that the checks are short enough to be inlined. */
function refuse(name: string, rule: string, value: unknown): never {
  throw typeof value === "number"
    ? rangeError(name, rule, value)
    : typeError(name, "a number", value);
}

export function requireFinite(name: string, value: unknown): number {
  if (Number.isFinite(value)) return value as number;
  refuse(name, "finite", value);
}

export function requirePositive(name: string, value: unknown): number {
  if (typeof value === "number" && value > 0 && value < Infinity) return value;
  refuse(name, "finite and above 0", value);
}

export function requireNonNegative(name: string, value: unknown): number {
  // Adding 0 turns -0 into 0.
  if (typeof value === "number" && value >= 0 && value < Infinity) return value + 0;
  refuse(name, "finite and at least 0", value);
}

/** Requires a number from `min` to `max`, both included. */
export function requireBetween(name: string, value: unknown, min: number, max: number): number {
  if (typeof value === "number" && value >= min && value <= max) return value;
  refuse(name, `from ${min} to ${max}`, value);
}

/** Requires an integer from `min` to `max`, both included. */
export function requireInteger(
  name: string,
  value: unknown,
  min: number = Number.MIN_SAFE_INTEGER,
  max: number = Number.MAX_SAFE_INTEGER,
): number {
  // Adding 0 turns -0 into 0.
  if (isIntegerIn(value, min, max)) return value + 0;
  refuseInteger(name, value, min, max);
}

function isIntegerIn(value: unknown, min: number, max: number): value is number {
  return Number.isInteger(value) && (value as number) >= min && (value as number) <= max;
}

function refuseInteger(name: string, value: unknown, min: number, max: number): never {
  refuse(name, `an integer from ${min} to ${max}`, value);
}

export function requireLong(
  name: string,
  value: unknown,
  min: bigint = LONG_MIN,
  max: bigint = LONG_MAX,
): bigint {
  if (typeof value !== "bigint") throw typeError(name, "a bigint", value);
  if (value < min || value > max) {
    throw rangeError(name, `from ${min} to ${max}`, value);
  }
  return value;
}

/** Requires 32 bits, signed or unsigned. */
export function require32Bits(name: string, value: unknown): number {
  return requireInteger(name, value, INT_MIN, 0xffff_ffff);
}

/** Requires 64 bits, signed or unsigned. */
export function require64Bits(name: string, value: unknown): bigint {
  return requireLong(name, value, LONG_MIN, 0xffff_ffff_ffff_ffffn);
}

export function requireBoolean(name: string, value: unknown): boolean {
  if (typeof value !== "boolean") throw typeError(name, "a boolean", value);
  return value;
}

export function requireString(name: string, value: unknown): string {
  if (typeof value !== "string") throw typeError(name, "a string", value);
  return value;
}

/** Requires any object. `kind` is what the message asks for. */
export function requireObject(
  name: string,
  value: unknown,
  kind = "an object",
): Record<string, unknown> {
  if (typeof value !== "object" || value === null) throw typeError(name, kind, value);
  return value as Record<string, unknown>;
}

export function requireFunction<F>(name: string, value: F): F {
  if (typeof value !== "function") throw typeError(name, "a function", value);
  return value;
}

export function hasMethod(value: unknown, method: string): boolean {
  return typeof (value as Record<string, unknown> | null | undefined)?.[method] === "function";
}
