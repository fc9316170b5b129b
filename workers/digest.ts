/** Short stand-ins for large values. Checkpoints store them, so no release may change them. */

import { toBase64 } from "../core/base64.ts";
import { type Blueprint, fromBlueprint } from "../sampling/blueprint.ts";
import { createRng } from "../simple/create_rng.ts";
import { hashStream } from "../simple/hash_stream.ts";
import { encode } from "./codec.ts";

const DIGEST_BYTES = 12;

/** How many of a sampler's first values identify it, counting each element of a vector. */
const IDENTIFYING_VALUES = 2 ** 14;

/** The start of the SHA-256 of `value`, whatever the order of its keys. Errors call it `name`. */
export function digest(name: string, value: unknown): string {
  const bytes = new Uint8Array(DIGEST_BYTES);
  hashStream(JSON.stringify(encode(name, value), sortKeys)).nextBytes(bytes);
  return toBase64(bytes);
}

function sortKeys(_key: string, value: unknown): unknown {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => a < b ? -1 : 1));
}

/** Samplers are known by their values, which every release keeps, unlike their classes and tables. */
export function digestSamplers(samplers: Readonly<Record<string, Blueprint>>): string {
  const values = Object.entries(samplers).map(([name, sampler]) => [name, firstValues(sampler)]);
  return digest("samplers", Object.fromEntries(values));
}

/**
 * Whether a sampler's first values come near the limits of a double, or span most of its range. All
 * those whose values have been corrected do: see docs/stability.md.
 */
export function reachesLimits(sampler: Blueprint): boolean {
  let least = 1, greatest = 1;
  for (const value of firstValues(sampler).flat()) {
    if (typeof value !== "number" || value === 0) continue;
    least = Math.min(least, Math.abs(value));
    greatest = Math.max(greatest, Math.abs(value));
  }
  return greatest / least > 1e250;
}

function firstValues(blueprint: Blueprint): unknown[] {
  const sampler = fromBlueprint(blueprint, createRng(0)), values = [];
  for (let count = 0; count < IDENTIFYING_VALUES;) {
    const value = sampler.sample();
    values.push(value);
    count += (value as Partial<ArrayLike<unknown>> | null | undefined)?.length || 1;
  }
  return values;
}
