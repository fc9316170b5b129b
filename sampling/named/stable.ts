import { requireBetween, requireFinite } from "../../core/checks.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { atan, cos, exp, log, log1p, sin, tan } from "../../core/math.ts";
import { requireOptions } from "../../core/options.ts";
import type { ContinuousSampler } from "../interfaces.ts";
import { type Bits, nextOpenUnit } from "../methods/bits.ts";
import { locate, locateExp, nonZero, showsUnderflow } from "../methods/reals.ts";
import { HALF_PI, prepareStable, requireIndex, stableAtOne } from "../methods/stable_s0.ts";
import { nextExponential } from "../methods/ziggurat.ts";
import { type Law, realSampler } from "./shared/law.ts";
import { requireScale } from "./shared/options.ts";

interface Options {
  alpha: number;
  beta: number;
  scale: number;
  location: number;
}

function read(options: Partial<Options>): Options {
  requireOptions("stable", options, ["alpha", "beta", "scale", "location"]);
  const { alpha, beta = 0, scale = 1, location = 0 } = options as Options;
  requireStable(alpha, beta, scale, location);
  return { alpha, beta, scale, location };
}

export function requireStable(alpha: number, beta: number, scale: number, location: number): void {
  requireIndex(alpha);
  requireBetween("beta", beta, -1, 1);
  requireFinite("location", location);
  requireScale(scale);
}

/**
 * Weron, "On the Chambers-Mallows-Stuck Method for Simulating Skewed Stable Random Variables",
 * Statistics and Probability Letters 28, 1996. `StableSampler` draws in S0, and to shift its values
 * to S1 would cancel those near the location, where a small alpha puts much of the mass.
 */
export class Stable {
  #alpha = 0;
  #beta = 0;
  /** The paper's B. */
  #turn = 0;
  /** The logarithm of the paper's S, times alpha. */
  #stretch = 0;

  set(alpha: number, beta: number): this {
    if (alpha === this.#alpha && beta === this.#beta) return this;
    this.#alpha = alpha;
    this.#beta = beta;
    // Near its pole, the tangent would magnify the rounding of its argument.
    const skew = beta * (alpha < 0.75 ? tan(HALF_PI * alpha) : 1 / tan(HALF_PI * (1 - alpha)));
    // Where the support is a half line, no rounding may change the sign of a value.
    this.#turn = alpha < 1 && Math.abs(beta) === 1 ? beta * HALF_PI : atan(skew) / alpha;
    this.#stretch = 0.5 * log1p(skew * skew);
    return this;
  }

  draw(rng: Bits, location: number, scale: number): number {
    const alpha = this.#alpha, v = Math.PI * (nextOpenUnit(rng) - 0.5);
    const w = nonZero(nextExponential(rng));
    if (alpha === 1) {
      return locate(stableAtOne(v, w, this.#beta) + driftOf(this.#beta, scale), location, scale);
    }
    const angle = alpha * (v + this.#turn), cosine = cos(v), factor = sin(angle) / cosine;
    const base = nonZero(Math.abs(cos(v - angle))) / (cosine * w);
    const t = ((1 - alpha) * log(base) + this.#stretch) / alpha, size = exp(t), x = factor * size;
    if (Math.abs(x) < Infinity && !showsUnderflow(size, scale)) return locate(x, location, scale);
    return locateExp(Math.sign(factor), t + log(Math.abs(factor)), location, scale);
  }
}

/** At alpha 1, how many scales the values of S1 lie above those of S0. */
function driftOf(beta: number, scale: number): number {
  return scale === 0 ? 0 : beta / HALF_PI * log(scale);
}

const STABLE: Law<Options> = {
  name: "stable",
  read,
  support({ alpha, beta, scale, location }) {
    const side = alpha < 1 && scale > 0 ? beta : 0;
    return [side === 1 ? location : -Infinity, side === -1 ? location : Infinity];
  },
  prepare(rng, { alpha, beta, scale, location }) {
    const centre = location + driftOf(beta, scale) * scale;
    if (alpha === 1 && Number.isFinite(centre)) return prepareStable(rng, 1, beta, scale, centre);
    const stable = new Stable().set(alpha, beta);
    return () => stable.draw(rng, location, scale);
  },
};

/**
 * The stable distribution with index `alpha` (above 2^-54, to 2), skewness `beta` (-1 to 1, default
 * 0), `scale` (default 1) and `location` (default 0).
 *
 * The parameters are Nolan's S1, as in SciPy: `location` is the mean if `alpha` is above 1.
 * `StableSampler` takes S0, which is continuous at `alpha` = 1. The two agree if `beta` is 0.
 *
 * Support: all reals, or the side of `location` that `beta` points to if it is ±1 and `alpha` is
 * below 1. SciPy: `levy_stable(alpha, beta, location, scale)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const change = distributions.stable(createRng(42), { alpha: 1.7, beta: -0.2 });
 * console.log(change.sample());
 * ```
 *
 * @param rng The generator to draw from.
 * @param options `alpha` and `beta` as above, a `scale` of at least 0, and a finite `location`.
 * @returns A sampler of real numbers.
 * @throws {TypeError} If an option is missing, unknown or of the wrong type.
 * @throws {RangeError} If an option is outside its limits.
 */
export function stable(
  rng: UniformRandomProvider,
  options: { alpha: number; beta?: number; scale?: number; location?: number },
): ContinuousSampler {
  return realSampler(STABLE, rng, options);
}
