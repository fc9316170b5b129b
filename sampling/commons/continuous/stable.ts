import {
  requireBetween,
  requireFinite,
  requireNumber,
  requirePositive,
} from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import type { ObjectSampler } from "../../interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { LevySampler } from "./levy.ts";
import { saturate } from "../../methods/reals.ts";
import { Cauchy, ChambersMallowsStuck } from "./standard_stable.ts";
import { NormalizedGaussian } from "./ziggurat.ts";

/**
 * The stable distribution in Nolan's parameterization 0, which is continuous in all its parameters.
 * SciPy's `levy_stable` calls it "S0".
 *
 * @example
 * ```ts
 * import { createRng, StableSampler } from "@jumpstream/rng";
 *
 * console.log(StableSampler.of(createRng(42), 1.5, 0.3).sample());
 * ```
 */
export class StableSampler extends ContinuousBase {
  readonly #standard: ObjectSampler<number>;
  readonly #scale: number = 0;
  readonly #location: number = 0;

  private constructor(
    rng: UniformRandomProvider,
    alpha: number,
    beta: number,
    gamma: number,
    delta: number,
  ) {
    super(rng, alpha, beta, gamma, delta);
    // The formulas take 1 - alpha, which must differ from 1.
    requireNumber("alpha", alpha, "above 2^-54 and at most 2", (x) => x > 2 ** -54 && x <= 2);
    requireBetween("beta", beta, -1, 1);
    requirePositive("gamma", gamma);
    const [standard, factor] = standardOf(asProvider(rng), alpha, beta);
    this.#standard = standard;
    this.#scale = saturate(factor * gamma);
    this.#location = requireFinite("delta", delta);
  }

  /** Creates the sampler, from its stability, skewness, scale and location. */
  static of(
    rng: UniformRandomProvider,
    alpha: number,
    beta: number,
    gamma = 1,
    delta = 0,
  ): StableSampler {
    return new StableSampler(rng, alpha, beta, gamma, delta);
  }

  /** Draws one value. */
  sample(): number {
    return saturate(this.#scale * this.#standard.sample() + this.#location);
  }
}

/** A sampler, and the factor that makes its values stable with scale 1 and location 0. */
function standardOf(rng: Provider, alpha: number, beta: number): [ObjectSampler<number>, number] {
  if (alpha === 2) return [NormalizedGaussian.of(rng), Math.SQRT2];
  if (alpha === 1 && beta === 0) return [new Cauchy(rng), 1];
  if (alpha === 0.5 && Math.abs(beta) === 1) return [LevySampler.of(rng, -1, 1), beta];
  return [new ChambersMallowsStuck(rng, alpha, beta), 1];
}
