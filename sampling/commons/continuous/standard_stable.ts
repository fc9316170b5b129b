/**
 * Stable values with scale 1 and location 0: Chambers, Mallows and Stuck, "A Method for Simulating
 * Stable Random Variables", 1976, and Weron, "On the Chambers-Mallows-Stuck Method for Simulating
 * Skewed Stable Random Variables", 1996.
 */

import { atan, cos, exp, expm1, log, log1p, sin, tan } from "../../../core/math.ts";
import type { Provider } from "../../../core/provider.ts";
import type { ObjectSampler } from "../../interfaces.ts";
import { clamp, nextSignedUnit } from "../../methods/reals.ts";
import { Exponential } from "./ziggurat.ts";

const HALF_PI = Math.PI / 2, QUARTER_PI = Math.PI / 4;

const P0 = -5712939549.476837, P1 = 494685597.75425065, P2 = -9429037.070546336;
const P3 = 52827.25819868892, P4 = -69.83913274721552;
const Q0 = -7273940551.075394, Q1 = 2125497341.8582485, Q2 = -80007912.17568675;
const Q3 = 823285.5955751828, Q4 = -2396.5768102610937;

/** Half of an angle that is uniform in (-π/2, π/2). */
function nextHalfAngle(rng: Provider): number {
  for (;;) {
    const u = nextSignedUnit(rng);
    if (u !== -1) return u * QUARTER_PI;
  }
}

/** tan(x) / x, for |x| up to π/4: approximation 4288 of Hart et al., "Computer Approximations". */
function tanRatio(x: number): number {
  const y = x * (4 / Math.PI), y2 = y * y, y4 = y2 * y2, y6 = y4 * y2, y8 = y4 * y4;
  const p = y8 * P4 + y6 * P3 + y4 * P2 + y2 * P1 + P0;
  const q = y8 * y2 + y8 * Q4 + y6 * Q3 + y4 * Q2 + y2 * Q1 + Q0;
  return p / (QUARTER_PI * q);
}

/** (e^x - 1) / x. */
function expm1Ratio(x: number): number {
  if (x === 0) return 1;
  return (Math.abs(x) < 0.5 ? expm1(x) : exp(x) - 1) / x;
}

export class Cauchy implements ObjectSampler<number> {
  readonly #rng: Provider;

  constructor(rng: Provider) {
    this.#rng = rng;
  }

  sample(): number {
    const half = nextHalfAngle(this.#rng), a = half * tanRatio(half);
    return 2 * a / (1 - a * a);
  }
}

export class ChambersMallowsStuck implements ObjectSampler<number> {
  readonly #rng: Provider;
  readonly #exponential: Exponential;
  readonly #alpha: number = 0;
  readonly #beta: number = 0;
  readonly #epsilon: number = 0;
  /** -β tan(απ/2), where the support ends if it has an end. */
  readonly #zeta: number = 0;
  /** -εζ, which stays finite as α nears 1. */
  readonly #tau: number = 0;
  readonly #min: number = 0;
  readonly #max: number = 0;
  readonly #triesRational: boolean;

  constructor(rng: Provider, alpha: number, beta: number) {
    this.#rng = rng;
    this.#exponential = Exponential.of(rng);
    // The rational form loses its accuracy as α nears 0.
    this.#triesRational = alpha > 0.02;
    const epsilon = this.#epsilon = 1 - alpha;
    // Rounded so that α + ε is exactly 1.
    alpha = this.#alpha = 1 - epsilon;
    this.#beta = beta;
    // The tangent is odd about α = 2, and more accurate near 0.
    const reduced = alpha > 1 ? alpha - 2 : alpha;
    this.#zeta = -beta * tan(reduced * HALF_PI);
    this.#tau = Math.abs(epsilon) < 0.5
      ? beta / (tanRatio(epsilon * HALF_PI) * HALF_PI)
      : beta * HALF_PI * epsilon * reduced * tanRatio(reduced * HALF_PI);
    this.#min = alpha < 1 && beta === 1 ? this.#zeta : -Infinity;
    this.#max = alpha < 1 && beta === -1 ? this.#zeta : Infinity;
  }

  sample(): number {
    const half = nextHalfAngle(this.#rng), w = this.#exponential.sample();
    if (this.#triesRational) {
      const x = this.#rational(half, w);
      // It can fail at the ends of either input.
      if (x > this.#min && x < this.#max) return x;
    }
    const x = this.#alpha === 1 ? this.#logarithmic(2 * half, w) : this.#power(2 * half, w);
    return clamp(x, this.#min, this.#max);
  }

  /** The paper's form in tangents of half angles, which is continuous through α = 1. */
  #rational(half: number, w: number): number {
    const epsilon = this.#epsilon, tau = this.#tau, inverseAlpha = 1 / this.#alpha;
    const ratio = tanRatio(epsilon * half), a = half * tanRatio(half), b = epsilon * half * ratio;
    const aMinus = 1 - a * a, aPlus = 1 + a * a, bMinus = 1 - b * b, bPlus = 1 + b * b;
    const logZ = log(aPlus * (bMinus + 2 * half * ratio * tau) / (w * aMinus * bPlus));
    const d = expm1Ratio((inverseAlpha - 1) * logZ) * (logZ * inverseAlpha);
    const skew = half * tau * ratio * (b * aMinus - 2 * a);
    const f = 2 * ((a - b) * (1 + a * b) - skew) / (aMinus * bPlus);
    return (1 + epsilon * d) * f + tau * d;
  }

  /** Weron's form for α ≠ 1, in logarithms, since a factor can overflow where the product does not. */
  #power(phi: number, w: number): number {
    const alpha = this.#alpha, zeta = this.#zeta, shift = atan(-zeta), cosine = cos(phi);
    const sine = sin(alpha * phi + shift);
    if (sine === 0) return zeta;
    // This cosine is positive but for rounding.
    const z = Math.abs(cos(this.#epsilon * phi - shift)) / (w * cosine);
    const logPowers = (this.#epsilon * log(z) + 0.5 * log1p(zeta * zeta)) / alpha;
    return Math.sign(sine) * exp(log(Math.abs(sine) / cosine) + logPowers) + zeta;
  }

  /** Weron's form for α = 1. */
  #logarithmic(phi: number, w: number): number {
    const lever = 1 + this.#beta * phi / HALF_PI;
    return lever * tan(phi) - this.#beta / HALF_PI * log(w * cos(phi) / lever);
  }
}
