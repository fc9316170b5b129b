import { EXPONENTIAL_KERNEL } from "../kernels/embedded.ts";
import type { Method } from "../kernels/method.ts";
import type { Bits } from "./bits.ts";
import { saturate } from "./reals.ts";
import { nextExponential } from "./ziggurat.ts";

export function drawExponential(rng: Bits, mean: number): number {
  return saturate(nextExponential(rng) * mean);
}

export const SCALED_EXPONENTIAL: Method<{ mean: number }> = {
  kernel: EXPONENTIAL_KERNEL,
  prepare: (rng, { mean }) => () => drawExponential(rng, mean),
};
