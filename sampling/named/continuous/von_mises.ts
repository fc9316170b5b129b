import { requireFinite, requireNonNegative } from "../../../core/checks.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { atan, log, tan } from "../../../core/math.ts";
import { requireOptions } from "../../../core/options.ts";
import { Exponential, NormalizedGaussian } from "../../commons/continuous/ziggurat.ts";
import type { ContinuousSampler } from "../../interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { nonZero, positiveRoot } from "./arithmetic.ts";

/**
 * Rejection from a wrapped Cauchy distribution: Best and Fisher, "Efficient Simulation of the von
 * Mises Distribution", Applied Statistics 28(2), 1979. It is written in the tangent of half the
 * angle, where the paper's cosine would round to 1, so that one form holds for every kappa.
 */
export class VonMises extends ContinuousBase {
  readonly #normal: NormalizedGaussian;
  readonly #exponential: Exponential;
  readonly #mu: number = 0;
  /** The scale of the Cauchy proposal for the tangent. */
  readonly #spread: number = 0;
  // The paper's c is `#least` + 2 kappa sin²(angle / 2), and `#growth` is 2 kappa spread².
  readonly #least: number = 0;
  readonly #growth: number = 0;

  constructor(rng: UniformRandomProvider, mu: number, kappa: number) {
    super(rng, mu, kappa);
    this.#normal = NormalizedGaussian.of(rng);
    this.#exponential = Exponential.of(rng);
    // The tangent takes off whole turns exactly, where `%` would use a rounded π.
    this.#mu = Math.abs(mu) <= Math.PI ? mu : 2 * atan(tan(mu / 2));
    this.#least = 0.5 + 0.5 / positiveRoot(4 * kappa);
    const half = this.#least / 2;
    this.#spread = Math.sqrt(half) / Math.sqrt(half + kappa);
    this.#growth = this.#least * (kappa / (half + kappa));
  }

  sample(): number {
    for (;;) {
      const ratio = this.#normal.sample() / nonZero(this.#normal.sample());
      const tangent = this.#spread * ratio;
      const c = this.#least + this.#growth * ratio * ratio / (1 + tangent * tangent);
      const e = this.#exponential.sample();
      // The first test implies the second, and mostly saves its logarithm.
      if (e * c >= (c - 1) * (c - 1) || e >= c - 1 - log(c)) {
        const angle = this.#mu + 2 * atan(tangent);
        return Math.abs(angle) <= Math.PI ? angle : angle - Math.sign(angle) * 2 * Math.PI;
      }
    }
  }
}

/**
 * An angle in radians around the direction `mu` (default 0), with concentration `kappa` (from 0,
 * which is uniform).
 *
 * Support: -π to π whatever `mu` is, as in NumPy: `vonmises(mu, kappa)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const heading = distributions.vonMises(createRng(42), { mu: Math.PI / 2, kappa: 4 });
 * console.log(heading.sample());
 * ```
 */
export function vonMises(
  rng: UniformRandomProvider,
  options: { mu?: number; kappa: number },
): ContinuousSampler {
  const { mu = 0, kappa } = requireOptions("vonMises", options, ["mu", "kappa"]);
  return new VonMises(rng, requireFinite("mu", mu), requireNonNegative("kappa", kappa));
}
