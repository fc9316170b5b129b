import { rangeError, requireBetween, requirePositive } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { exp, log } from "../../core/math.ts";
import { requireOptions } from "../../core/options.ts";
import type { DiscreteSampler } from "../interfaces.ts";
import { NEGATIVE_BINOMIAL_KERNEL } from "../kernels/embedded.ts";
import { BinomialMethod } from "../methods/binomial_method.ts";
import type { Bits } from "../methods/bits.ts";
import { CommonsGamma } from "../methods/commons_gamma.ts";
import { Inversion, SMALL_MEAN } from "../methods/inversion.ts";
import { byTable } from "../methods/inversion_table.ts";
import { poissonLimit, TAIL } from "../methods/tail.ts";
import { searched, stepAt } from "../quantiles/counts.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { betaTails } from "../special/incomplete_beta.ts";
import { integerSampler, type Law } from "./shared/law.ts";

/** A search from 0 is short below this mean, and its table small below this scale, (1 - p) / p. */
const INVERSION_MEAN = 128, INVERSION_SCALE = 64;

function read(options: { n: number; p: number }): { n: number; p: number } {
  const { n, p } = requireOptions("negativeBinomial", options, ["n", "p"]);
  requireNegativeBinomial(n, p);
  return { n, p };
}

export function requireNegativeBinomial(n: number, p: number): void {
  requirePositive("n", n);
  if (requireBetween("p", p, 0, 1) === 0) throw rangeError("p", "above 0 and at most 1", p);
  if (poissonLimit(greatestMean(n, (1 - p) / p)) > Number.MAX_SAFE_INTEGER) {
    throw new RangeError(`n and p must keep the counts below 2^53: got n ${n} and p ${p}`);
  }
}

/** Where the tail of the gamma distribution ends, by Bernstein's inequality. */
function greatestMean(n: number, scale: number): number {
  return (n + Math.sqrt(2 * TAIL) * Math.sqrt(n) + TAIL) * scale;
}

/** A Poisson count whose mean is a gamma value. */
class GammaPoisson {
  readonly #gamma = new CommonsGamma();
  readonly #poisson = new BinomialMethod(SMALL_MEAN);
  #scale = 0;
  #greatestMean = 0;

  set(n: number, p: number): this {
    this.#gamma.set(n, 1);
    this.#scale = (1 - p) / p;
    this.#greatestMean = greatestMean(n, this.#scale);
    return this;
  }

  draw(rng: Bits): number {
    const mean = this.#gamma.draw(rng) * this.#scale, most = this.#greatestMean;
    return this.#poisson.setPoisson(mean < most ? mean : most).draw(rng);
  }
}

function inversionOf(n: number, p: number): Inversion {
  const inversion = new Inversion();
  inversion.setLinearRatio(n, -1, 1 - p);
  inversion.setStart(0, exp(n * log(p)));
  return inversion;
}

const NEGATIVE_BINOMIAL: Law<{ n: number; p: number }> = {
  name: "negativeBinomial",
  read,
  support: ({ n, p }) => [0, p === 1 ? 0 : poissonLimit(greatestMean(n, (1 - p) / p))],
  kernel: NEGATIVE_BINOMIAL_KERNEL,
  prepare(rng, { n, p }) {
    const scale = (1 - p) / p;
    if (n * scale < INVERSION_MEAN && scale < INVERSION_SCALE) {
      return byTable(rng, inversionOf(n, p), 0, 1);
    }
    const counts = new GammaPoisson().set(n, p);
    return () => counts.draw(rng);
  },
};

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
 *
 * @param rng The generator to draw from.
 * @param options The number of successes `n`, and the chance `p`.
 * @returns A sampler of integers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function negativeBinomial(
  rng: UniformRandomProvider,
  options: { n: number; p: number },
): DiscreteSampler {
  return integerSampler(NEGATIVE_BINOMIAL, rng, options);
}

/**
 * The quantile function of the negative binomial distribution, which counts failures.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.negativeBinomial({ n: 2.5, p: 0.4 })(0.9));
 * ```
 *
 * @param options Those of `distributions.negativeBinomial`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function negativeBinomialQuantile(options: { n: number; p: number }): Quantile {
  const checked = read(options), { n, p } = checked;
  const mean = n * (1 - p) / p;
  const cdf = (k: number): number => {
    const { logLower, logUpper } = betaTails(n, k + 1, p);
    return stepAt(exp(logLower), exp(logUpper));
  };
  return quantileOf(
    "negativeBinomial",
    checked,
    searched(0, p === 1 ? 0 : Infinity, cdf, { mean, variance: mean / p }),
  );
}
