import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { exp } from "../../core/math.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { CHI_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { MarsagliaTsang } from "../methods/marsaglia_tsang.ts";
import { nextExponential } from "../methods/ziggurat.ts";
import { type Inverse, onHalfLine } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { timesExp } from "../special/elementary.ts";
import { IncompleteGamma } from "../special/incomplete_gamma.ts";
import { shapeOf } from "./chi_squared.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { degreesOfFreedom } from "./shared/options.ts";

/** The root of a chi-squared value. */
export class Chi {
  readonly #square = new MarsagliaTsang();
  #df = 0;

  set(df: number): this {
    // For a small df the square would underflow long before its root, so the root is taken in the
    // exponent of the factor that `MarsagliaTsang` describes.
    this.#square.set(shapeOf(df < 1 ? df + 2 : df), 2);
    this.#df = df;
    return this;
  }

  draw(rng: Bits): number {
    const root = Math.sqrt(this.#square.draw(rng));
    return this.#df < 1 ? root * exp(-nextExponential(rng) / this.#df) : root;
  }
}

const CHI: Law<{ df: number }> = {
  name: "chi",
  read: (options) => degreesOfFreedom("chi", options),
  kernel: CHI_KERNEL,
  prepare(rng, { df }) {
    const chi = new Chi().set(df);
    return () => chi.draw(rng);
  },
};

/**
 * The length of a vector of `df` standard normal values.
 *
 * Support: from 0. SciPy: `chi(df)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const speed = distributions.chi(createRng(42), { df: 3 });
 * console.log(speed.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options A `df` above 0, which need not be whole.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function chi(rng: UniformRandomProvider, options: { df: number }): ContinuousSampler {
  return realSampler(CHI, rng, options);
}

/**
 * The quantile function of the chi distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.chi({ df: 3 })(0.9));
 * ```
 *
 * @param options Those of `distributions.chi`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function chiQuantile(options: { df: number }): Quantile {
  const checked = degreesOfFreedom("chi", options), { df } = checked;
  const square = new IncompleteGamma(shapeOf(df));
  const invert: Inverse = (p, q) => timesExp(Math.sqrt(df), square.invert(p, q) / 2);
  return quantileOf("chi", checked, onHalfLine(invert));
}
