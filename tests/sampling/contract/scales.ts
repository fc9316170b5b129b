/** The property that no value is lost to overflow or underflow on its way to an extreme scale. */

import { assert } from "@std/assert";
import { it } from "@std/testing/bdd";
import { createRng, type UniformRandomProvider } from "../../../mod.ts";
import type { AnySampler } from "./case.ts";

const EXPONENTS = [-1074, -1000, -300, 0, 300, 1000, 1023];
const MIN_NORMAL = 2 ** -1022, SAMPLES = 200;

/** `x` times 2^`exponent`, saturated. No factor of the power overflows. */
function shifted(x: number, exponent: number): number {
  const third = Math.trunc(exponent / 3),
    y = x * 2 ** third * 2 ** third * 2 ** (exponent - 2 * third);
  return Math.max(-Number.MAX_VALUE, Math.min(y, Number.MAX_VALUE));
}

/**
 * `create` multiplies every parameter that is in the units of the values by `unit`, a power of two.
 * The same bits must then give the same value in other units, wherever that is in range. So the
 * shares of zeros and of saturated values are the true ones, if the sampler fits at one scale.
 */
export function itScales(
  name: string,
  create: (rng: UniformRandomProvider, unit: number) => AnySampler,
  { leastExponent = -1000 } = {},
): void {
  it(`${name} gives the same values in any units`, () => {
    const runs = EXPONENTS.filter((exponent) => exponent >= leastExponent).map((exponent) => ({
      exponent,
      values: create(createRng(1), 2 ** exponent).fill!(new Float64Array(SAMPLES)),
    }));
    let compared = 0;
    for (const known of runs) {
      for (const { exponent, values } of runs.filter((run) => run !== known)) {
        known.values.forEach((x: number, i: number) => {
          if (Math.abs(x) < MIN_NORMAL || Math.abs(x) === Number.MAX_VALUE) return;
          const expected = shifted(x, exponent - known.exponent);
          const isClose = Math.abs(values[i] - expected) <= 1e-10 * Math.abs(expected) + 1e-322;
          assert(isClose, `${values[i]} is not ${expected}, in units of 2^${exponent}`);
          compared++;
        });
      }
    }
    assert(compared > SAMPLES, "Too few values were in range");
  });
}
