import { requireFinite, requireNonNegative } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { atan, log, tan } from "../../core/math.ts";
import { requireOptions } from "../../core/options.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { VON_MISES_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import { nonZero, positiveRoot } from "../methods/reals.ts";
import { nextExponential, nextNormal } from "../methods/ziggurat.ts";
import { type Law, realSampler } from "./shared/law.ts";

function read(options: { mu?: number; kappa: number }): { mu: number; kappa: number } {
  const { mu = 0, kappa } = requireOptions("vonMises", options, ["mu", "kappa"]);
  return { mu: requireFinite("mu", mu), kappa: requireNonNegative("kappa", kappa) };
}

/**
 * Rejection from a wrapped Cauchy distribution: Best and Fisher, "Efficient Simulation of the von
 * Mises Distribution", Applied Statistics 28(2), 1979. It is written in the tangent of half the
 * angle, where the paper's cosine would round to 1, so that one form holds for every kappa.
 */
export class VonMises {
  #mu = 0;
  /** The scale of the Cauchy proposal for the tangent. */
  #spread = 0;
  // The paper's c is `#least` + 2 kappa sin²(angle / 2), and `#growth` is 2 kappa spread².
  #least = 0;
  #growth = 0;

  set(mu: number, kappa: number): this {
    // The tangent takes off whole turns exactly, where `%` would use a rounded π.
    this.#mu = Math.abs(mu) <= Math.PI ? mu : 2 * atan(tan(mu / 2));
    this.#least = 0.5 + 0.5 / positiveRoot(4 * kappa);
    const half = this.#least / 2;
    this.#spread = Math.sqrt(half) / Math.sqrt(half + kappa);
    this.#growth = this.#least * (kappa / (half + kappa));
    return this;
  }

  draw(rng: Bits): number {
    for (;;) {
      const ratio = nextNormal(rng) / nonZero(nextNormal(rng));
      const tangent = this.#spread * ratio;
      const c = this.#least + this.#growth * ratio * ratio / (1 + tangent * tangent);
      const e = nextExponential(rng);
      // The first test implies the second, and mostly saves its logarithm.
      if (e * c >= (c - 1) * (c - 1) || e >= c - 1 - log(c)) {
        const angle = this.#mu + 2 * atan(tangent);
        return Math.abs(angle) <= Math.PI ? angle : angle - Math.sign(angle) * 2 * Math.PI;
      }
    }
  }
}

const VON_MISES: Law<{ mu: number; kappa: number }> = {
  name: "vonMises",
  read,
  support: () => [-Math.PI, Math.PI],
  kernel: VON_MISES_KERNEL,
  prepare(rng, { mu, kappa }) {
    const angle = new VonMises().set(mu, kappa);
    return () => angle.draw(rng);
  },
};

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
 *
 * @param rng The generator to draw from.
 * @param options A finite `mu`, and a `kappa` of at least 0.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function vonMises(
  rng: UniformRandomProvider,
  options: { mu?: number; kappa: number },
): ContinuousSampler {
  return realSampler(VON_MISES, rng, options);
}
