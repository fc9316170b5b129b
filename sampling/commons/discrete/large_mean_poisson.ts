import type { NumberArray } from "../../../core/arrays.ts";
import { requireBetween } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, log } from "../../../core/math.ts";
import { INT_MAX, toInt } from "../../../core/numbers.ts";
import type { Provider } from "../../../core/provider.ts";
import { Exponential, NormalizedGaussian } from "../continuous/ziggurat.ts";
import { fillByKernel, kernels, poissonHost } from "../../kernels.ts";
import { DiscreteBase, type Support, supportOf } from "../../numeric.ts";
import { logFactorial } from "./log_factorial.ts";
import { KempSmallMeanPoissonSampler } from "./small_mean_poisson.ts";
import { poissonLimit } from "../../methods/tail.ts";

/** Java's limit, which keeps every value an int. */
export const MAX_MEAN: number = INT_MAX / 2;

/**
 * The curve over the Poisson distribution of a whole mean λ: a normal body up to λ + δ, an
 * exponential tail beyond it, and an atom at λ. The names are the paper's.
 *
 * @internal
 */
export interface Envelope {
  readonly lambda: number;
  readonly logLambda: number;
  readonly logLambdaFactorial: number;
  readonly delta: number;
  /** The standard deviation of the body. */
  readonly sigma: number;
  readonly c1: number;
  /** The shares of the body and of the tail. */
  readonly p1: number;
  readonly p2: number;
}

export function envelopeOf(lambda: number): Envelope {
  const delta = Math.sqrt(lambda * log(32 * lambda / Math.PI + 1));
  const width = 2 * lambda + delta, c1 = 1 / (8 * lambda);
  const body = Math.sqrt(Math.PI * width) * exp(c1);
  const tail = (width / delta) * exp(-delta * (1 + delta) / width);
  const area = body + tail + 1;
  return {
    lambda,
    logLambda: log(lambda),
    logLambdaFactorial: logFactorial(lambda),
    delta,
    sigma: Math.sqrt(lambda + delta / 2),
    c1,
    p1: body / area,
    p2: tail / area,
  };
}

/** ln(P(λ + y) / P(λ)). */
function logRatio({ lambda, logLambda, logLambdaFactorial }: Envelope, y: number): number {
  return y * logLambda - logFactorial(lambda + y) + logLambdaFactorial;
}

/** Apart from the sampler, so that the closure that the host keeps holds no generator. */
function runKernel(end: number, wide: number, mean: number, envelope: Envelope): number {
  const { lambda, delta, sigma, c1, p1, p2 } = envelope, fraction = mean - lambda;
  poissonHost.logRatio = (y) => logRatio(envelope, y);
  return kernels().fillPoisson(
    end,
    wide,
    fraction,
    exp(-fraction),
    lambda,
    delta,
    sigma,
    c1,
    p1,
    p2,
  );
}

/**
 * The Poisson distribution, in constant time, by the rejection method of Devroye, "The Computer
 * Generation of Poisson Random Variables", Computing 26, 1981.
 *
 * @example
 * ```ts
 * import { createRng, LargeMeanPoissonSampler } from "@jumpstream/rng";
 *
 * console.log(LargeMeanPoissonSampler.of(createRng(42), 1234.5).sample());
 * ```
 */
export class LargeMeanPoissonSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #normal: NormalizedGaussian;
  readonly #exponential: Exponential;
  readonly #mean: number = 0;
  readonly #envelope: Envelope;
  /** The method needs a whole mean. Poisson deviates add up, so the fraction is drawn apart. */
  readonly #fraction: KempSmallMeanPoissonSampler | undefined;

  /** @internal */
  constructor(rng: UniformRandomProvider, mean: number, envelope?: Envelope) {
    const lambda = Math.floor(requireBetween("mean", mean, 1, MAX_MEAN));
    envelope ??= envelopeOf(lambda);
    super(rng, mean, envelope);
    this.#rng = asProvider(rng);
    this.#normal = NormalizedGaussian.of(rng);
    this.#exponential = Exponential.of(rng);
    this.#mean = mean;
    this.#envelope = envelope;
    if (mean > lambda) this.#fraction = KempSmallMeanPoissonSampler.of(rng, mean - lambda);
  }

  /** Creates the sampler, for a mean from 1 to 2^30 - 0.5. */
  static of(rng: UniformRandomProvider, mean: number): LargeMeanPoissonSampler {
    return new LargeMeanPoissonSampler(rng, mean);
  }

  /** Draws one value. */
  sample(): number {
    const extra = this.#fraction === undefined ? 0 : this.#fraction.sample();
    const { lambda, delta, sigma, c1, p1, p2 } = this.#envelope;
    for (;;) {
      // The candidate is λ + y, and `top` is the logarithm of the envelope's height there. The sign
      // of y is a coin toss, so it is applied by shifts: a branch would often be mispredicted.
      const u = this.#rng.nextDouble();
      let y: number, top: number;
      if (u <= p1) {
        const n = this.#normal.sample(), x = n * sigma - 0.5;
        if (x > delta || x < -lambda) continue;
        y = Math.ceil(Math.abs(x)) * (1 | (Math.floor(x) >> 31));
        top = c1 - 0.5 * n * n;
      } else if (u <= p1 + p2) {
        const width = 2 * lambda + delta, x = delta + (width / delta) * this.#exponential.sample();
        y = Math.ceil(x);
        top = -delta * (x + 1) / width;
      } else {
        return toInt(lambda + extra);
      }
      // Bounds on either side of the exact test settle nearly every case.
      const v = top - this.#exponential.sample(), t = y * (y + 1) / (2 * lambda);
      const upper = t * ((2 * y + 1) / (6 * lambda) - 1);
      const lower = upper - t * t / (3 * (lambda + ((y + 1) & (y >> 31))));
      if (v < lower || (v <= upper && v < logRatio(this.#envelope, y))) {
        return toInt(lambda + y + extra);
      }
    }
  }

  /** @internal */
  protected support(): Support {
    const extra = this.#fraction ? supportOf(this.#fraction)[1] : 0;
    return [0, poissonLimit(this.#envelope.lambda) + extra];
  }

  /** @internal */
  protected override fillChecked(out: NumberArray): void {
    const run = (end: number): number => runKernel(end, this.#rng.wide, this.#mean, this.#envelope);
    for (let i = fillByKernel(this.#rng, out, 1, run); i < out.length; i++) out[i] = this.sample();
  }
}
