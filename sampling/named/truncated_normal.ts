import { requireFinite, requireNonNegative } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireOptions } from "../../core/options.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { TRUNCATED_NORMAL_KERNEL } from "../kernels/embedded.ts";
import type { Bits } from "../methods/bits.ts";
import {
  between,
  clamp,
  locate,
  locateByHalves,
  positiveRoot,
  saturate,
} from "../methods/reals.ts";
import { nextExponential, nextNormal } from "../methods/ziggurat.ts";
import { type Inverse, type Invertible, onLine, pointAt } from "../quantiles/invertible.ts";
import { type Quantile, quantileOf } from "../quantiles/quantile.ts";
import { normalInverse } from "../special/normal.ts";
import { truncatedNormalInverse } from "../special/truncated_normal.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { disorderError, type MinAndMax } from "./shared/options.ts";

interface Options extends MinAndMax {
  mean: number;
  sd: number;
}

function read(options: Partial<Options>): Options {
  requireOptions("truncatedNormal", options, ["mean", "sd", "min", "max"]);
  const { mean = 0, sd = 1, min = -Infinity, max = Infinity } = options;
  requireTruncatedNormal(mean, sd, min, max);
  return { mean, sd, min, max };
}

export function requireTruncatedNormal(mean: number, sd: number, min: number, max: number): void {
  requireFinite("mean", mean);
  requireNonNegative("sd", sd);
  if (min !== -Infinity) requireFinite("min", min);
  if (max !== Infinity) requireFinite("max", max);
  if (min > max) throw disorderError(min, max);
}

/** A window that holds the mean is wide from here on, in standard deviations: sqrt(2π). */
const WIDE_AROUND_MEAN = 2.5066282746310002;
/** A window in a tail is wide from here on, in means of the exponential proposal. */
const WIDE_IN_TAIL = 1.5;

/** `(to - from) / sd`, even if the difference overflows. */
function distance(from: number, to: number, sd: number): number {
  return Number.isFinite(to - from) ? (to - from) / sd : (to / 2 - from / 2) / sd * 2;
}

/**
 * Rejection from a uniform, a normal or an exponential proposal, whichever suits the window, so
 * that about half or more are accepted: Robert, "Simulation of Truncated Normal Variables",
 * Statistics and Computing 5, 1995. A tail is measured from the window's near end, so that a far
 * mean rounds nothing away.
 */
export class TruncatedNormal {
  #holdsMean = false;
  #isNarrow = false;
  #min = 0;
  #max = 0;
  /** The point of the window that is nearest to the mean. */
  #mode = 0;
  /** What a normal or exponential proposal is multiplied by. */
  #step = 0;

  // In standard deviations.
  #width = 0;
  #meanToMode = 0;
  #modeToMin = 0;
  #rate = 0;

  set(mean: number, sd: number, min: number, max: number): this {
    const mode = clamp(mean, min, max);
    if (sd === 0 || min === max) this.#setWindow(mode, 1, mode, mode);
    else this.#setWindow(mean, sd, min, max);
    return this;
  }

  #setWindow(mean: number, sd: number, min: number, max: number): void {
    this.#min = min;
    this.#max = max;
    this.#mode = clamp(mean, min, max);
    this.#width = distance(min, max, sd);
    this.#meanToMode = distance(mean, this.#mode, sd);
    this.#modeToMin = distance(this.#mode, min, sd);
    this.#holdsMean = min < mean && mean < max;
    if (this.#holdsMean) {
      this.#isNarrow = this.#width < WIDE_AROUND_MEAN;
      this.#step = sd;
    } else {
      this.#rate = positiveRoot(Math.abs(this.#meanToMode));
      this.#isNarrow = this.#width * this.#rate < WIDE_IN_TAIL;
      this.#step = (mean <= min ? sd : -sd) / this.#rate;
    }
  }

  draw(rng: Bits): number {
    if (this.#isNarrow) return this.#drawNarrow(rng);
    for (;;) {
      const steps = this.#holdsMean ? nextNormal(rng) : this.#drawTail(rng);
      let x = this.#mode + this.#step * steps;
      if (!Number.isFinite(x)) x = +locateByHalves(steps, this.#mode, this.#step);
      if (x >= this.#min && x <= this.#max) return saturate(x);
    }
  }

  #drawNarrow(rng: Bits): number {
    for (;;) {
      const u = rng.nextDouble(), fromMode = this.#modeToMin + u * this.#width;
      if (nextExponential(rng) >= fromMode * (0.5 * fromMode + this.#meanToMode)) {
        return between(u, this.#min, this.#max);
      }
    }
  }

  #drawTail(rng: Bits): number {
    for (;;) {
      const steps = nextExponential(rng), miss = (steps - 1) / this.#rate;
      if (nextExponential(rng) >= 0.5 * miss * miss) return steps;
    }
  }
}

const TRUNCATED_NORMAL: Law<Options> = {
  name: "truncatedNormal",
  read,
  support: ({ min, max }) => [min, max],
  kernel: TRUNCATED_NORMAL_KERNEL,
  prepare(rng, { mean, sd, min, max }) {
    const normal = new TruncatedNormal().set(mean, sd, min, max);
    return () => normal.draw(rng);
  },
};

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
 *
 * @param rng The generator to draw from.
 * @param options A finite `mean`, an `sd` of at least 0, and `min` and `max` in order.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function truncatedNormal(
  rng: UniformRandomProvider,
  options: { mean?: number; sd?: number; min?: number; max?: number } = {},
): ContinuousSampler {
  return realSampler(TRUNCATED_NORMAL, rng, options);
}

/**
 * The quantile function of the truncated normal distribution.
 *
 * @example
 * ```ts
 * import { quantiles } from "@jumpstream/rng";
 *
 * console.log(quantiles.truncatedNormal({ mean: 70, sd: 15, max: 100 })(0.9));
 * ```
 *
 * @param options Those of `distributions.truncatedNormal`.
 * @returns The function from a chance to its value.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function truncatedNormalQuantile(
  options: { mean?: number; sd?: number; min?: number; max?: number } = {},
): Quantile {
  const checked = read(options), { mean, sd, min, max } = checked;
  return quantileOf("truncatedNormal", checked, truncatedInvertible(mean, sd, min, max));
}

function truncatedInvertible(mean: number, sd: number, min: number, max: number): Invertible {
  if (sd === 0 || min === max) return onLine(clamp(mean, min, max), 0, normalInverse);
  const low = distance(mean, min, sd),
    high = distance(mean, max, sd),
    width = distance(min, max, sd);
  // Across so narrow a window the density is flat, and its width may have underflowed.
  if (width * (1 + Math.abs(low)) < 1e-17) {
    return { min, max, invert: (p, q) => pointAt(min, max, p, q) };
  }
  const positionAt = truncatedNormalInverse(low, high, width), origins = { min, mean, max };
  const invert: Inverse = (p, q) => {
    const [from, z] = positionAt(p, q);
    return locate(z, origins[from], sd);
  };
  return { min, max, invert };
}
