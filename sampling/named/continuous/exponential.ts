/** The exponential distribution, on one side and on two. */

import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { requireOptions } from "../../../core/options.ts";
import { saturate } from "../../methods/reals.ts";
import { Exponential } from "../../commons/continuous/ziggurat.ts";
import type { ContinuousSampler } from "../../interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { locationAndScale } from "./options.ts";

/**
 * The wait for an event that comes every `mean` (default 1) on average: its rate is 1 / `mean`.
 *
 * Support: from 0. NumPy: `exponential(mean)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const wait = distributions.exponential(createRng(42), { mean: 3.5 });
 * console.log(wait.sample());
 * ```
 */
export function exponential(
  rng: UniformRandomProvider,
  options: { mean?: number } = {},
): ContinuousSampler {
  const { mean = 1 } = requireOptions("exponential", options, ["mean"]);
  return Exponential.of(rng, mean);
}

export class Laplace extends ContinuousBase {
  readonly #exponential: Exponential;
  readonly #location: number = 0;
  readonly #scale: number = 0;

  constructor(rng: UniformRandomProvider, location: number, scale: number) {
    super(rng, location, scale);
    this.#exponential = Exponential.of(rng);
    this.#location = location;
    this.#scale = scale;
  }

  sample(): number {
    const x = this.#exponential.sample() - this.#exponential.sample();
    return saturate(this.#location + this.#scale * x);
  }
}

/**
 * The Laplace distribution: an exponential with mean `scale` (default 1) on either side of
 * `location` (default 0).
 *
 * Support: all reals. NumPy: `laplace(location, scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const noise = distributions.laplace(createRng(42), { scale: 2 });
 * console.log(noise.sample());
 * ```
 */
export function laplace(
  rng: UniformRandomProvider,
  options: { location?: number; scale?: number } = {},
): ContinuousSampler {
  return new Laplace(rng, ...locationAndScale("laplace", options));
}
