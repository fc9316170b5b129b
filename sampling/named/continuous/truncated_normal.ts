/**
 * Rejection from whichever of three proposals suits the window, so that about half or more are
 * accepted: Robert, "Simulation of Truncated Normal Variables", Statistics and Computing 5, 1995.
 * A tail is measured from the window's near end, so that a far mean rounds nothing away.
 */

import { requireFinite, requirePositive } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import { scaleDouble } from "../../../core/ranges.ts";
import { clamp, saturate } from "../../methods/reals.ts";
import { Exponential, NormalizedGaussian } from "../../commons/continuous/ziggurat.ts";
import type { ContinuousSampler } from "../../interfaces.ts";
import { ContinuousBase } from "../../numeric.ts";
import { positiveRoot } from "./arithmetic.ts";
import { requireOrdered } from "./options.ts";

/** A window that holds the mean is wide from here on, in standard deviations. */
const WIDE_AROUND_MEAN = Math.sqrt(2 * Math.PI);
/** A window in a tail is wide from here on, in means of the exponential proposal. */
const WIDE_IN_TAIL = 1.5;

/** `(to - from) / sd`, even if the difference overflows. */
function distance(from: number, to: number, sd: number): number {
  return Number.isFinite(to - from) ? (to - from) / sd : (to / 2 - from / 2) / sd * 2;
}

export class TruncatedNormal extends ContinuousBase {
  readonly #rng: Provider;
  readonly #normal: NormalizedGaussian;
  readonly #exponential: Exponential;
  readonly #proposal: "uniform" | "normal" | "exponential";
  readonly #min: number = 0;
  readonly #max: number = 0;
  /** The point of the window that is nearest to the mean. */
  readonly #mode: number = 0;
  /** What a normal or exponential proposal is multiplied by. */
  readonly #step: number = 0;

  // In standard deviations.
  readonly #width: number = 0;
  readonly #meanToMode: number = 0;
  readonly #modeToMin: number = 0;
  readonly #rate: number = 0;

  constructor(rng: UniformRandomProvider, mean: number, sd: number, min: number, max: number) {
    super(rng, mean, sd, min, max);
    this.#rng = asProvider(rng);
    this.#normal = NormalizedGaussian.of(rng);
    this.#exponential = Exponential.of(rng);
    this.#min = min;
    this.#max = max;
    this.#mode = clamp(mean, min, max);
    this.#width = distance(min, max, sd);
    this.#meanToMode = distance(mean, this.#mode, sd);
    this.#modeToMin = distance(this.#mode, min, sd);
    this.#rate = positiveRoot(Math.abs(this.#meanToMode));
    if (min < mean && mean < max) {
      this.#proposal = this.#width < WIDE_AROUND_MEAN ? "uniform" : "normal";
      this.#step = sd;
    } else {
      this.#proposal = this.#width * this.#rate < WIDE_IN_TAIL ? "uniform" : "exponential";
      this.#step = (mean <= min ? sd : -sd) / this.#rate;
    }
  }

  sample(): number {
    if (this.#proposal === "uniform") return this.#sampleNarrow();
    for (;;) {
      const steps = this.#proposal === "normal" ? this.#normal.sample() : this.#sampleTail();
      const x = this.#mode + this.#step * steps;
      if (x >= this.#min && x <= this.#max) return saturate(x);
    }
  }

  #sampleNarrow(): number {
    for (;;) {
      const u = this.#rng.nextDouble(), fromMode = this.#modeToMin + u * this.#width;
      if (this.#exponential.sample() >= fromMode * (0.5 * fromMode + this.#meanToMode)) {
        return scaleDouble(u, this.#min, this.#max);
      }
    }
  }

  #sampleTail(): number {
    for (;;) {
      const steps = this.#exponential.sample(), miss = (steps - 1) / this.#rate;
      if (this.#exponential.sample() >= 0.5 * miss * miss) return steps;
    }
  }
}

/**
 * A normal value, given that it lies from `min` to `max` (by default, no limit). `mean` (default 0)
 * and `sd` (default 1) are those before the cut. Far tails and narrow windows are exact and fast.
 *
 * Support: `min` to `max`. SciPy: `truncnorm((min - mean) / sd, (max - mean) / sd, mean, sd)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const score = distributions.truncatedNormal(createRng(42), { mean: 70, sd: 15, max: 100 });
 * console.log(score.sample());
 * ```
 */
export function truncatedNormal(
  rng: UniformRandomProvider,
  options: { mean?: number; sd?: number; min?: number; max?: number } = {},
): ContinuousSampler {
  requireOptions("truncatedNormal", options, ["mean", "sd", "min", "max"]);
  const { mean = 0, sd = 1, min = -Infinity, max = Infinity } = options;
  requireFinite("mean", mean);
  requirePositive("sd", sd);
  return new TruncatedNormal(rng, mean, sd, ...requireOrdered(min, max));
}
