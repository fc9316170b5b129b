import { requireInteger } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { isInt } from "../../core/numbers.ts";
import { requireOptions } from "../../core/options.ts";
import { DiscreteUniformSampler } from "../commons/discrete/uniform.ts";
import type { DiscreteSampler } from "../interfaces.ts";
import { withoutKernel } from "../kernels/method.ts";
import type { Bits } from "../methods/bits.ts";
import { stepsUpTo } from "../quantiles/counts.ts";
import type { Inverse } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { PLACES, toFixed } from "../special/fixed_point.ts";
import { integerSampler, type Law } from "./shared/law.ts";
import type { MinAndMax } from "./shared/options.ts";

/** A wide range is cut into blocks of this many integers: at most 2^30 of them. */
const BLOCK = 0x100_0000;

function read(options: { min?: number; max: number }): MinAndMax {
  const { min = 0, max } = requireOptions("integer", options, ["min", "max"]);
  return { min: requireInteger("min", min), max: requireInteger("max", max, min) };
}

/** An integer from `min` to `max`, any safe integers, without the BigInt that `nextInt` takes. */
export function integerBetween(rng: Bits, min: number, max: number): number {
  return max - min < 2 ** 30 ? min + rng.intBelow(max - min + 1) : drawByBlocks(rng, min, max);
}

function drawByBlocks(rng: Bits, min: number, max: number): number {
  const blocks = ((max - min) / BLOCK | 0) + 1;
  for (;;) {
    // Summed in this order, every value up to `max` is exact.
    const x = min + rng.intBelow(blocks) * BLOCK + (rng.nextInt() >>> 8);
    if (x <= max) return x;
  }
}

const INTEGER: Law<MinAndMax> = {
  name: "integer",
  read,
  support: ({ min, max }) => [min, max],
  prepare(rng, { min, max }) {
    if (!isInt(min) || !isInt(max)) return () => integerBetween(rng, min, max);
    const ints = DiscreteUniformSampler.of(rng, min, max);
    return withoutKernel(() => ints.sample(), (out) => ints.fill(out).length);
  },
};

/**
 * Equally likely integers from `min` (default 0) to `max`, both included.
 *
 * Support: `min` to `max`. Limits: any safe integers. NumPy: `integers(min, max, endpoint=True)`.
 * SciPy: `randint(min, max + 1)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const die = distributions.integer(createRng(42), { min: 1, max: 6 });
 * console.log(die.sample(), die.fill(new Uint8Array(10)));
 * ```
 *
 * @param rng The generator to draw from.
 * @param options `min` and `max`, in order.
 * @returns A sampler of integers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function integer(
  rng: UniformRandomProvider,
  options: { min?: number; max: number },
): DiscreteSampler {
  return integerSampler(INTEGER, rng, options);
}

/**
 * The quantile function of equally likely integers.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.integer({ min: 1, max: 6 })(0.9));
 * ```
 *
 * @param options Those of `distributions.integer`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function integerQuantile(options: { min?: number; max: number }): Quantile {
  const checked = read(options), { min, max } = checked;
  const size = max - min + 1;
  const invert: Inverse = (p, q) => {
    if (size <= 2 ** 32) return min + stepsUpTo(p * size);
    // Rounding changes the whole part of a product only by making it whole.
    if (size < 2 ** 53 && !Number.isInteger(p * size)) return min + Math.floor(p * size);
    const product = toFixed(p, q) * (BigInt(max) - BigInt(min) + 1n);
    return Number(BigInt(min) + ((product - 1n) >> PLACES));
  };
  return quantileOf("integer", checked, { min, max, invert, isCount: true });
}
