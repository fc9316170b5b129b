import type { NumberArray } from "../../../core/arrays.ts";
import { requireBetween } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { exp, log } from "../../../core/math.ts";
import { toInt } from "../../../core/numbers.ts";
import type { Provider } from "../../../core/provider.ts";
import { LARGE_MEAN_POISSON_KERNEL } from "../../kernels/embedded.ts";
import { fillByKernel } from "../../kernels/fill.ts";
import type { Method } from "../../kernels/method.ts";
import type { Bits } from "../../methods/bits.ts";
import { logFactorial } from "../../methods/log_factorial.ts";
import { poissonLimit } from "../../methods/tail.ts";
import { nextExponential, nextNormal } from "../../methods/ziggurat.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";
import { kempSearch } from "./small_mean_poisson.ts";

/** Java's limit, which keeps every value an int. */
export const MAX_MEAN = 1073741823.5;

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
function logRatio(envelope: Envelope, y: number): number {
  const { lambda, logLambda, logLambdaFactorial } = envelope;
  return y * logLambda - logFactorial(lambda + y) + logLambdaFactorial;
}

/** The distance y of a Poisson count from its whole mean λ. */
function drawOffset(rng: Bits, envelope: Envelope): number {
  const { lambda, delta, sigma, c1, p1, p2 } = envelope;
  for (;;) {
    // `top` is the logarithm of the envelope's height at y. The sign of y is a coin toss, so it is
    // applied by shifts, as x >> 31 is -1 below 0: a branch would often be mispredicted.
    const u = rng.nextDouble();
    let y: number, top: number;
    if (u <= p1) {
      const n = nextNormal(rng), x = n * sigma - 0.5;
      if (x > delta || x < -lambda) continue;
      y = Math.ceil(Math.abs(x)) * (1 | (Math.floor(x) >> 31));
      top = c1 - 0.5 * n * n;
    } else if (u <= p1 + p2) {
      const width = 2 * lambda + delta, x = delta + (width / delta) * nextExponential(rng);
      y = Math.ceil(x);
      top = -delta * (x + 1) / width;
    } else {
      return 0;
    }
    // Bounds on either side of the exact test settle nearly every case. The mask is min(y + 1, 0).
    const v = top - nextExponential(rng), t = y * (y + 1) / (2 * lambda);
    const upper = t * ((2 * y + 1) / (6 * lambda) - 1);
    const lower = upper - t * t / (3 * (lambda + ((y + 1) & (y >> 31))));
    if (v < lower || (v <= upper && v < logRatio(envelope, y))) return y;
  }
}

/**
 * The method needs a whole mean. Poisson counts add up, so the `fraction` is drawn apart, and `p0`
 * is its chance of giving 0.
 */
function drawCount(rng: Bits, envelope: Envelope, fraction: number, p0: number): number {
  const extra = fraction > 0 ? kempSearch(rng.nextDouble(), p0, fraction) : 0;
  return toInt(envelope.lambda + drawOffset(rng, envelope) + extra);
}

const LARGE_MEAN_POISSON: Method<{ lambda: number; fraction: number }> = {
  kernel: LARGE_MEAN_POISSON_KERNEL,
  prepare(rng, { lambda, fraction }) {
    const envelope = envelopeOf(lambda), p0 = exp(-fraction);
    return () => drawCount(rng, envelope, fraction, p0);
  },
};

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
  readonly #envelope: Envelope;
  readonly #fraction: number = 0;
  readonly #p0: number = 0;

  /** @internal */
  constructor(rng: UniformRandomProvider, mean: number, envelope?: Envelope) {
    const lambda = Math.floor(requireBetween("mean", mean, 1, MAX_MEAN));
    envelope ??= envelopeOf(lambda);
    super(rng, mean, envelope);
    this.#rng = asProvider(rng);
    this.#envelope = envelope;
    this.#fraction = mean - lambda;
    this.#p0 = exp(-this.#fraction);
  }

  /**
   * A sampler of Poisson counts, whose time does not grow with the mean.
   *
   * @param rng The generator to draw from.
   * @param mean The mean, from 1 to 2^30 - 0.5.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits.
   */
  static of(rng: UniformRandomProvider, mean: number): LargeMeanPoissonSampler {
    return new LargeMeanPoissonSampler(rng, mean);
  }

  /**
   * Draws one value.
   *
   * @returns A count, from 0.
   */
  sample(): number {
    return drawCount(this.#rng, this.#envelope, this.#fraction, this.#p0);
  }

  /** @internal */
  protected support(): Support {
    const extra = kempSearch(1 - 2 ** -53, this.#p0, this.#fraction);
    return [0, poissonLimit(this.#envelope.lambda) + extra];
  }

  /** @internal */
  protected override fillChecked(out: NumberArray): void {
    const parameters = { lambda: this.#envelope.lambda, fraction: this.#fraction };
    const filled = fillByKernel(LARGE_MEAN_POISSON, this.#rng, parameters, out);
    for (let i = filled; i < out.length; i++) out[i] = this.sample();
  }
}
