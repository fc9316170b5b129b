/**
 * Inversion for fixed parameters. Once a sampler has been in use for a while, a guide table
 * replaces its search. It holds the very same sums, so the values never depend on when that happens.
 */

import { LOOK_UP_KERNEL } from "../kernels/embedded.ts";
import { fillByKernel } from "../kernels/fill.ts";
import { type Draw, type Method, type WithoutKernel, withoutKernel } from "../kernels/method.ts";
import type { Bits } from "./bits.ts";
import type { Inversion } from "./inversion.ts";

/** The number of searches that cost about as much as building the table. */
const TABLE_AFTER = 64;
const GUIDE_SIZE = 512;

interface Steps {
  /** The sum of the probabilities at each step of the search, and a last 1. */
  readonly sums: Float64Array;
  /** The value that each step gives, and a last -1. */
  readonly values: Float64Array;
  /** For each of many equal parts of [0, 1), the first step that a deviate in it can end at. */
  readonly guide: Int32Array;
}

function tabulate(inversion: Inversion, offset: number, sign: number): Steps {
  const trail: number[] = [];
  inversion.search(Infinity, trail);
  const last = trail.length / 2, guide = new Int32Array(GUIDE_SIZE);
  const sums = new Float64Array(last + 1), values = new Float64Array(last + 1);
  for (let step = 0; step < last; step++) {
    sums[step] = trail[2 * step];
    values[step] = offset + sign * trail[2 * step + 1];
  }
  sums[last] = 1;
  values[last] = -1;
  for (let part = 0, step = 0; part < GUIDE_SIZE; part++) {
    while (sums[step] <= part / GUIDE_SIZE) step++;
    guide[part] = step;
  }
  return { sums, values, guide };
}

function lookUp(rng: Bits, sums: Float64Array, values: Float64Array, guide: Int32Array): number {
  for (;;) {
    const u = rng.nextDouble();
    let step = guide[(u * GUIDE_SIZE) | 0];
    while (u >= sums[step]) step++;
    if (values[step] >= 0) return values[step];
  }
}

const LOOK_UP: Method<Steps> = {
  kernel: LOOK_UP_KERNEL,
  prepare: (rng, { sums, values, guide }) => () => lookUp(rng, sums, values, guide),
};

/** Draws `offset + sign * count`, for the counts of `inversion`. */
export function byTable(
  rng: Bits,
  inversion: Inversion,
  offset: number,
  sign: number,
): WithoutKernel<Draw> {
  let steps: Steps | undefined, searches = 0;
  const search = (): number => {
    if (++searches === TABLE_AFTER) steps = tabulate(inversion, offset, sign);
    return offset + sign * inversion.draw(rng);
  };
  return withoutKernel(
    () => steps ? lookUp(rng, steps.sums, steps.values, steps.guide) : +search(),
    (out) => {
      if (out.length >= TABLE_AFTER) steps ??= tabulate(inversion, offset, sign);
      return steps ? fillByKernel(LOOK_UP, rng, steps, out) : 0;
    },
  );
}
