import type { NumberArray } from "../../../core/arrays.ts";
import { requireBetween } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, log1p } from "../../../core/math.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import { Exponential } from "../../commons/continuous/ziggurat.ts";
import { TAIL } from "../../methods/tail.ts";
import type { DiscreteSampler } from "../../interfaces.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";

/** The least chance of success whose run of failures stays below 2^53. */
const RAREST = 1e-14;

/** Runs that are longer than this on average are drawn in two parts. */
const BLOCK = 2 ** 24;

/** The end of the support of `countFailures`. */
function mostFailures(mean: number): number {
  return Math.floor(TAIL * mean);
}

/** The whole part of an exponential with the given mean, which is a geometric count. */
function countFailures(rng: Provider, exponential: Exponential, mean: number): number {
  const wait = Math.min(exponential.sample(), TAIL) * mean;
  if (mean <= BLOCK) return Math.floor(wait);
  // The low bits of so long a wait are rounded. Its place in a block is independent of the block,
  // and is drawn afresh.
  for (;;) {
    const place = rng.intBelow(BLOCK);
    if (exponential.sample() * mean >= place) {
      return Math.min(Math.floor(wait / BLOCK) * BLOCK + place, mostFailures(mean));
    }
  }
}

/** The mean of the exponential whose whole part counts the failures before a success. */
function meanWait(p: number): number {
  return -1 / log1p(-p);
}

export class GeometricCountSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #exponential: Exponential;
  readonly #meanWait: number = 0;

  constructor(rng: UniformRandomProvider, p: number) {
    super(rng, p);
    this.#rng = asProvider(rng);
    this.#exponential = Exponential.of(this.#rng);
    this.#meanWait = meanWait(requireBetween("p", p, RAREST, 1));
  }

  sample(): number {
    return countFailures(this.#rng, this.#exponential, this.#meanWait);
  }

  protected support(): Support {
    return [0, mostFailures(this.#meanWait)];
  }

  protected override fillChecked(out: NumberArray): void {
    for (let i = 0; i < out.length; i++) out[i] = this.sample();
  }
}

/**
 * The trials up to a success whose chance is (1 - p)^U, for a uniform U: Kemp, "Efficient
 * Generation of Logarithmically Distributed Pseudo-Random Variables", Applied Statistics 30, 1981.
 */
export class LogSeriesSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #exponential: Exponential;
  readonly #p: number = 0;
  readonly #logLeastChance: number = 0;

  constructor(rng: UniformRandomProvider, p: number) {
    super(rng, p);
    this.#rng = asProvider(rng);
    this.#exponential = Exponential.of(this.#rng);
    this.#p = requireBetween("p", p, 0, 1 - RAREST);
    this.#logLeastChance = log1p(-p);
  }

  sample(): number {
    const rng = this.#rng, firstTrial = rng.nextDouble();
    if (firstTrial >= this.#p) return 1;
    const chance = exp(this.#logLeastChance * rng.nextDouble());
    if (firstTrial >= 1 - chance) return 1;
    return 2 + countFailures(rng, this.#exponential, meanWait(chance));
  }

  protected support(): Support {
    return [1, 2 + mostFailures(meanWait(exp(this.#logLeastChance)))];
  }
}

/**
 * The number of failures before the first success, in trials that each have chance `p`.
 *
 * Support: 0, 1, 2, ... Limits: `p` is from 1e-14 to 1, which keeps the counts below 2^53.
 * SciPy: `geom(p, loc=-1)`. NumPy: `geometric(p) - 1`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const rollsBeforeSix = distributions.geometric(createRng(42), { p: 1 / 6 });
 * console.log(rollsBeforeSix.sample());
 * ```
 */
export function geometric(rng: UniformRandomProvider, options: { p: number }): DiscreteSampler {
  return new GeometricCountSampler(rng, requireOptions("geometric", options, ["p"]).p);
}

/**
 * The logarithmic series distribution: the chance of k is proportional to p^k / k.
 *
 * Support: 1, 2, 3, ... Limits: `p` is from 0 to 1 - 1e-14, which keeps the counts below 2^53.
 * NumPy: `logseries(p)`. SciPy: `logser(p)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const abundance = distributions.logSeries(createRng(42), { p: 0.9 });
 * console.log(abundance.sample());
 * ```
 */
export function logSeries(rng: UniformRandomProvider, options: { p: number }): DiscreteSampler {
  return new LogSeriesSampler(rng, requireOptions("logSeries", options, ["p"]).p);
}
