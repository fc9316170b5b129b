/**
 * Stable values in Nolan's S0: Chambers, Mallows and Stuck, "A Method for Simulating
 * Stable Random Variables", 1976, and Weron, "On the Chambers-Mallows-Stuck Method for Simulating
 * Skewed Stable Random Variables", 1996.
 */

import { requireNumber } from "../../core/checks.ts";
import { atan, cos, exp, expm1, log, log1p, sin, tan } from "../../core/math.ts";
import type { Draw } from "../kernels/method.ts";
import { type Bits, nextSignedUnit } from "./bits.ts";
import { drawLevy } from "./levy.ts";
import { clamp, locate, locateExp } from "./reals.ts";
import { nextExponential, nextNormal } from "./ziggurat.ts";

export const HALF_PI = 1.5707963267948966;
const QUARTER_PI = 0.7853981633974483;

const P0 = -5712939549.476837, P1 = 494685597.75425065, P2 = -9429037.070546336;
const P3 = 52827.25819868892, P4 = -69.83913274721552;
const Q0 = -7273940551.075394, Q1 = 2125497341.8582485, Q2 = -80007912.17568675;
const Q3 = 823285.5955751828, Q4 = -2396.5768102610937;

/** Half of an angle that is uniform in (-π/2, π/2). */
function nextHalfAngle(rng: Bits): number {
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

/** Checks `alpha`. The formulas take 1 - alpha, which must differ from 1. */
export function requireIndex(alpha: number): void {
  requireNumber("alpha", alpha, "above 2^-54 and at most 2", isIndex);
}

function isIndex(alpha: number): boolean {
  return alpha > 2 ** -54 && alpha <= 2;
}

/** Chooses the method for checked parameters, and does its set-up. */
export function prepareStable(
  rng: Bits,
  alpha: number,
  beta: number,
  scale: number,
  location: number,
): Draw {
  if (alpha === 2) {
    const sd = Math.SQRT2 * scale;
    if (sd < Infinity) return () => locate(nextNormal(rng), location, sd);
    return () => locate(Math.SQRT2 * nextNormal(rng), location, scale);
  }
  if (alpha === 1 && beta === 0) return () => locate(nextCauchy(rng), location, scale);
  if (alpha === 0.5 && Math.abs(beta) === 1) {
    return () => locate(beta * drawLevy(rng, -1, 1), location, scale);
  }
  const method = new ChambersMallowsStuck(rng, alpha, beta);
  return () => method.draw(location, scale);
}

function nextCauchy(rng: Bits): number {
  const half = nextHalfAngle(rng), a = half * tanRatio(half);
  return 2 * a / (1 - a * a);
}

class ChambersMallowsStuck {
  readonly #rng: Bits;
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
  /** The logarithm of the last value in the power form, for when that overflows. */
  #logSize = Infinity;

  constructor(rng: Bits, alpha: number, beta: number) {
    this.#rng = rng;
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

  draw(location: number, scale: number): number {
    const half = nextHalfAngle(this.#rng), w = nextExponential(this.#rng);
    if (this.#triesRational) {
      const x = this.#rational(half, w);
      // It can fail at the ends of either input.
      if (x > this.#min && x < this.#max) return locate(x, location, scale);
    }
    const x = this.#alpha === 1 ? stableAtOne(2 * half, w, this.#beta) : this.#power(2 * half, w);
    if (Math.abs(x) < Infinity || scale >= 1) {
      return locate(clamp(x, this.#min, this.#max), location, scale);
    }
    return locateExp(Math.sign(x), this.#logSize, location, scale);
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
    this.#logSize = log(Math.abs(sine) / cosine) + logPowers;
    return Math.sign(sine) * exp(this.#logSize) + zeta;
  }
}

/** Weron's form for α = 1, of an angle `phi` and an exponential `w`. */
export function stableAtOne(phi: number, w: number, beta: number): number {
  const lever = 1 + beta * phi / HALF_PI;
  return lever * tan(phi) - beta / HALF_PI * log(w * cos(phi) / lever);
}
