import { requireNumber, requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, log } from "../../../core/math.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import { AhrensDieterMarsagliaTsangGammaSampler } from "../../commons/continuous/gamma.ts";
import { poissonLimit, TAIL } from "../../methods/tail.ts";
import type { ContinuousSampler, DiscreteSampler } from "../../interfaces.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";
import { BinomialMethod } from "./binomial_method.ts";
import { Inversion } from "./inversion.ts";

/** A search from 0 is short below this mean, and its table small below this scale, (1 - p) / p. */
const INVERSION_MEAN = 128, INVERSION_SCALE = 64;

/** By inversion where that is short, and otherwise a Poisson count whose mean is a gamma deviate. */
export class NegativeBinomialSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #gamma: ContinuousSampler;
  readonly #poisson = new BinomialMethod();
  readonly #inversion: Inversion | undefined;
  readonly #scale: number = 0;
  readonly #greatestMean: number = 0;

  constructor(rng: UniformRandomProvider, n: number, p: number) {
    super(rng, n, p);
    this.#rng = asProvider(rng);
    this.#gamma = AhrensDieterMarsagliaTsangGammaSampler.of(this.#rng, requirePositive("n", n), 1);
    requireNumber("p", p, "above 0 and at most 1", (x) => x > 0 && x <= 1);
    this.#scale = (1 - p) / p;
    // Where the gamma's tail ends, by Bernstein's inequality.
    this.#greatestMean = (n + Math.sqrt(2 * TAIL) * Math.sqrt(n) + TAIL) * this.#scale;
    if (poissonLimit(this.#greatestMean) > Number.MAX_SAFE_INTEGER) {
      throw new RangeError(`n and p must keep the counts below 2^53: got n ${n} and p ${p}`);
    }
    if (n * this.#scale < INVERSION_MEAN && this.#scale < INVERSION_SCALE) {
      this.#inversion = new Inversion((k) => (n + k) * (1 - p) / (k + 1));
      this.#inversion.reset(0, exp(n * log(p)));
    }
  }

  sample(): number {
    if (this.#inversion) return this.#inversion.draw(this.#rng);
    const mean = Math.min(this.#gamma.sample() * this.#scale, this.#greatestMean);
    return this.#poisson.setPoisson(mean).draw(this.#rng);
  }

  protected support(): Support {
    return [0, this.#scale === 0 ? 0 : poissonLimit(this.#greatestMean)];
  }
}

/**
 * The number of failures before the `n`-th success, in trials that each have chance `p`.
 *
 * Support: 0, 1, 2, ... Limits: `n` is any real above 0, and `p` is above 0 and at most 1. The
 * counts must stay below 2^53: (n + 12 sqrt(n) + 70) (1 - p) / p up to 9e15 is accepted.
 * NumPy: `negative_binomial(n, p)`. SciPy: `nbinom(n, p)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const claims = distributions.negativeBinomial(createRng(42), { n: 2.5, p: 0.4 });
 * console.log(claims.sample());
 * ```
 */
export function negativeBinomial(
  rng: UniformRandomProvider,
  options: { n: number; p: number },
): DiscreteSampler {
  const { n, p } = requireOptions("negativeBinomial", options, ["n", "p"]);
  return new NegativeBinomialSampler(rng, n, p);
}
