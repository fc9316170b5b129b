import { requireNonNegative, requirePositive } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { exp } from "../../core/math.ts";
import { requireOptions } from "../../core/options.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { F_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { MarsagliaTsang } from "../methods/marsaglia_tsang.ts";
import { saturate } from "../methods/reals.ts";
import { onHalfLine } from "../quantiles/invertible.ts";
import { noQuantile, type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { IncompleteBeta } from "../special/incomplete_beta.ts";
import { GammaRatio } from "./beta_prime.ts";
import { drawNoncentralPart, shapeOf } from "./chi_squared.ts";
import { type Law, realSampler } from "./shared/law.ts";

interface Options {
  df1: number;
  df2: number;
  noncentrality: number;
}

function read(options: Partial<Options>): Options {
  const { df1, df2, noncentrality = 0 } = requireOptions("f", options, [
    "df1",
    "df2",
    "noncentrality",
  ]);
  return {
    df1: requirePositive("df1", df1),
    df2: requirePositive("df2", df2),
    noncentrality: requireNonNegative("noncentrality", noncentrality),
  };
}

/** The ratio of two chi-squared values, each over its degrees of freedom. */
export class FRatio {
  readonly #central = new GammaRatio();
  readonly #numerator = new MarsagliaTsang();
  readonly #denominator = new MarsagliaTsang();
  #df1 = 0;
  #df2 = 0;
  #noncentrality = 0;

  set(df1: number, df2: number, noncentrality: number): this {
    this.#central.set(shapeOf(df1), shapeOf(df2), true);
    this.#noncentrality = noncentrality;
    if (noncentrality === 0) return this;
    this.#numerator.set(shapeOf(df1), 2);
    this.#denominator.set(shapeOf(df2), 2);
    this.#df1 = df1;
    this.#df2 = df2;
    return this;
  }

  draw(rng: Bits): number {
    const extra = this.#noncentrality === 0 ? 0 : drawNoncentralPart(rng, this.#noncentrality);
    // Without that part, both sides of the ratio may underflow.
    return extra === 0 ? this.#central.draw(rng) : +this.#drawWith(rng, extra);
  }

  #drawWith(rng: Bits, extra: number): number {
    const df1 = this.#df1, central = this.#numerator.draw(rng);
    const numerator = central / df1 + extra / df1;
    const denominator = this.#denominator.draw(rng) / this.#df2;
    if (numerator < Infinity) return saturate(numerator / denominator);
    return saturate((central / 2 + extra / 2) / denominator / df1 * 2);
  }
}

const F: Law<Options> = {
  name: "f",
  read,
  kernel: F_KERNEL,
  prepare(rng, { df1, df2, noncentrality }) {
    const ratio = new FRatio().set(df1, df2, noncentrality);
    return () => ratio.draw(rng);
  },
};

/**
 * The ratio of two chi-squared values, each divided by its degrees of freedom, `df1` and `df2`. The
 * first has `noncentrality` (default 0).
 *
 * Support: from 0. NumPy: `f(df1, df2)`, or `noncentral_f(df1, df2, noncentrality)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const statistic = distributions.f(createRng(42), { df1: 3, df2: 20 });
 * console.log(statistic.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options `df1` and `df2` above 0, which need not be whole, and a `noncentrality` of at
 * least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function f(
  rng: UniformRandomProvider,
  options: { df1: number; df2: number; noncentrality?: number },
): ContinuousSampler {
  return realSampler(F, rng, options);
}

/**
 * The quantile function of the central F distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.f({ df1: 3, df2: 20 })(0.9));
 * ```
 *
 * @param options Those of `distributions.f`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits, or `noncentrality` is above 0.
 */
export function fQuantile(options: { df1: number; df2: number; noncentrality?: number }): Quantile {
  const checked = read(options), { df1, df2, noncentrality } = checked;
  if (noncentrality > 0) throw noQuantile("f with a noncentrality");
  const beta = new IncompleteBeta(shapeOf(df1), shapeOf(df2));
  return quantileOf("f", checked, onHalfLine((p, q) => exp(beta.invert(p, q))));
}
