import type { RealArray } from "../../../core/arrays.ts";
import { requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, log, pow } from "../../../core/math.ts";
import type { Provider } from "../../../core/provider.ts";
import { fillByKernel, kernels } from "../../kernels.ts";
import { ContinuousBase } from "../../numeric.ts";
import { saturate } from "../../methods/reals.ts";
import { NormalizedGaussian } from "./ziggurat.ts";

/**
 * The gamma distribution, with shape `alpha` and scale `theta`.
 *
 * @example
 * ```ts
 * import { AhrensDieterMarsagliaTsangGammaSampler, createRng } from "@jumpstream/rng";
 *
 * console.log(AhrensDieterMarsagliaTsangGammaSampler.of(createRng(42), 2.5, 3).sample());
 * ```
 */
export abstract class AhrensDieterMarsagliaTsangGammaSampler extends ContinuousBase {
  /** @internal */
  constructor(rng: UniformRandomProvider, alpha: number, theta: number) {
    super(rng, requirePositive("alpha", alpha), requirePositive("theta", theta));
  }

  /** Creates the sampler, by Ahrens and Dieter's method if `alpha` is below 1. */
  static of(
    rng: UniformRandomProvider,
    alpha: number,
    theta: number,
  ): AhrensDieterMarsagliaTsangGammaSampler {
    return new (alpha < 1 ? AhrensDieterGamma : MarsagliaTsangGamma)(rng, alpha, theta);
  }
}

/**
 * For a shape below 1: algorithm GS of Ahrens and Dieter, "Computer Methods for Sampling from
 * Gamma, Beta, Poisson and Binomial Distributions", 1974.
 */
export class AhrensDieterGamma extends AhrensDieterMarsagliaTsangGammaSampler {
  readonly #rng: Provider;
  readonly #alpha: number = 0;
  readonly #theta: number = 0;
  readonly #inverseAlpha: number = 0;
  readonly #b: number = 0;

  constructor(rng: UniformRandomProvider, alpha: number, theta: number) {
    super(rng, alpha, theta);
    this.#rng = asProvider(rng);
    this.#alpha = alpha;
    this.#theta = theta;
    this.#inverseAlpha = 1 / alpha;
    this.#b = 1 + alpha / Math.E;
  }

  sample(): number {
    for (;;) {
      const p = this.#b * this.#rng.nextDouble(), u = this.#rng.nextDouble();
      if (p <= 1) {
        const x = pow(p, this.#inverseAlpha);
        // 1 - x is below exp(-x), and decides most draws.
        if (u < 1 - x || u <= exp(-x)) return this.#theta * x;
      } else {
        const x = -log((this.#b - p) * this.#inverseAlpha);
        if (u <= pow(x, this.#alpha - 1)) return saturate(this.#theta * x);
      }
    }
  }
}

/**
 * For a shape of at least 1: Marsaglia and Tsang, "A Simple Method for Generating Gamma Variables",
 * 2000.
 */
export class MarsagliaTsangGamma extends AhrensDieterMarsagliaTsangGammaSampler {
  readonly #rng: Provider;
  readonly #normal: NormalizedGaussian;
  readonly #theta: number = 0;
  readonly #d: number = 0;
  readonly #c: number = 0;

  constructor(rng: UniformRandomProvider, alpha: number, theta: number) {
    super(rng, alpha, theta);
    this.#rng = asProvider(rng);
    this.#normal = NormalizedGaussian.of(this.#rng);
    this.#theta = theta;
    this.#d = alpha - 1 / 3;
    this.#c = 1 / 3 / Math.sqrt(this.#d);
  }

  sample(): number {
    const d = this.#d;
    for (;;) {
      const x = this.#normal.sample(), root = 1 + this.#c * x, v = root * root * root;
      if (v <= 0) continue;
      const x2 = x * x, u = this.#rng.nextDouble();
      if (u < 1 - 0.0331 * x2 * x2 || log(u) < 0.5 * x2 + d * (1 - v + log(v))) {
        return saturate(this.#theta * d * v);
      }
    }
  }

  protected override fillChecked(out: RealArray): void {
    const rng = this.#rng;
    const run = (end: number): number =>
      kernels().fillGamma(end, rng.wide, this.#d, this.#c, this.#theta);
    for (let i = fillByKernel(rng, out, 2, run); i < out.length; i++) out[i] = this.sample();
  }
}
