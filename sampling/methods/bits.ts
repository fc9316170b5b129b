/** The source of bits that methods draw from, and the uniform reals that take one long each. */

import type { Provider } from "../../core/provider.ts";

/** A provider. In a kernel it has only `nextDouble()`, `nextLow()` and `high`. */
export type Bits = Provider;

/** In [0, 1). Unlike `nextDouble`, it takes the top 53 bits of a long in both word sizes. */
export function nextUnit(rng: Bits): number {
  const low = rng.nextLow();
  return (rng.high >>> 0) * 2 ** -32 + (low >>> 11) * 2 ** -53;
}

/** In (0, 1], so that its logarithm is finite. */
export function nextNonZeroUnit(rng: Bits): number {
  return nextUnit(rng) + 2 ** -53;
}

/** In (0, 1): an odd multiple of 2^-53. */
export function nextOpenUnit(rng: Bits): number {
  const low = rng.nextLow();
  return (rng.high >>> 0) * 2 ** -32 + ((low >>> 11) | 1) * 2 ** -53;
}

/** In [-1, 1), from the top 54 bits of a long. */
export function nextSignedUnit(rng: Bits): number {
  const low = rng.nextLow();
  return rng.high * 2 ** -31 + (low >>> 10) * 2 ** -53;
}
