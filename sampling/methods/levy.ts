import type { Bits } from "./bits.ts";
import { locateByHalves, saturate } from "./reals.ts";
import { nextNormal } from "./ziggurat.ts";

export function drawLevy(rng: Bits, location: number, scale: number): number {
  const z = nextNormal(rng), x = scale / (z * z) + location;
  return x < Infinity ? x : +saturate(locateByHalves(1 / (z * z), location, scale));
}
