/** Uniform reals from one long each, and the guards that keep a sample inside its support. */

import type { Provider } from "../../core/provider.ts";

/** In [0, 1). Unlike `nextDouble`, it takes the top 53 bits of a long in both word sizes. */
export function nextUnit(rng: Provider): number {
  const low = rng.nextLow();
  return (rng.high >>> 0) * 2 ** -32 + (low >>> 11) * 2 ** -53;
}

/** In (0, 1], so that its logarithm is finite. */
export function nextNonZeroUnit(rng: Provider): number {
  return nextUnit(rng) + 2 ** -53;
}

/** In (0, 1): an odd multiple of 2^-53. */
export function nextOpenUnit(rng: Provider): number {
  const low = rng.nextLow();
  return (rng.high >>> 0) * 2 ** -32 + ((low >>> 11) | 1) * 2 ** -53;
}

/** In [-1, 1), from the top 54 bits of a long. */
export function nextSignedUnit(rng: Provider): number {
  const low = rng.nextLow();
  return rng.high * 2 ** -31 + (low >>> 10) * 2 ** -53;
}

export function clamp(x: number, min: number, max: number): number {
  return x < min ? min : x > max ? max : x;
}

/** No support includes an infinity, so a value that overflowed becomes the nearest double. */
export function saturate(x: number): number {
  return clamp(x, -Number.MAX_VALUE, Number.MAX_VALUE);
}
