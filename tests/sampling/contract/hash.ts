/** The hash that pins a sampler's output. Loads on any runtime. */

import { RandomSource } from "../../../mod.ts";
import { arrayFor, type Case, draw } from "./case.ts";

/** Covers single draws, a fill and the bits consumed, on generators of both word sizes. */
export function hashOf({ create }: Case): string {
  const output = [RandomSource.XO_SHI_RO_256_PP, RandomSource.XO_SHI_RO_128_PP].map((source) => {
    const rng = source.create(2026), sampler = create(rng);
    const values = draw(sampler, 500);
    return [values, [...sampler.fill?.(arrayFor(values[0], 500)) ?? []], rng.nextLong()];
  });
  return fnv1a(JSON.stringify(output, (_, x) => typeof x === "bigint" ? `${x}n` : x));
}

export function fnv1a(text: string): string {
  let hash = 0x811c9dc5;
  for (let i = 0; i < text.length; i++) hash = Math.imul(hash ^ text.charCodeAt(i), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}
