import { exp, log1p } from "../../core/math.ts";
import { Bell } from "./bell.ts";
import type { Bits } from "./bits.ts";
import { Inversion, SMALL_MEAN } from "./inversion.ts";
import { binomialWeight, probabilityAtMean } from "./probability.ts";
import { isWithinReach } from "./tail.ts";

/** The logarithm of the greater of two chances that add up to 1. */
export function logOfLikelier(p: number, q: number): number {
  return log1p(-Math.min(p, q));
}

/**
 * Draws binomial counts, and Poisson counts as their limit for endless trials. Lesser means go by
 * inversion, and the rest by BTRD: Hörmann, "The Generation of Binomial Random Variates", Journal
 * of Statistical Computation and Simulation 46, 1993.
 *
 * The parameters are unchecked, and cheap enough to set before every draw:
 * `method.setPoisson(mean).draw(rng)`.
 */
export class BinomialMethod {
  readonly inversion: Inversion = new Inversion();
  isInverted = false;
  // The successes are offset + sign * k, where k counts the rarer outcome. All below describes k.
  offset = 0;
  sign = 1;

  readonly #rejectFrom: number = 0;
  #n = 0;
  #mean = 0;
  #variance = 0;

  // The hat, by the paper's names. Its c is split, so that a huge mean rounds nothing away.
  #a = 0;
  #b = 0;
  #cWhole = 0;
  #cRest = 0;
  #alpha = 0;
  #vr = 0;
  #mode = 0;
  #p = 0;
  readonly #bell = new Bell();
  /** Most draws need no test, so alpha, the mode and the bell are set for the first that does. */
  #hasBell = false;

  /** `rejectFrom` is the least mean that goes by rejection. The hat holds from 10 on. */
  constructor(rejectFrom: number) {
    this.#rejectFrom = rejectFrom;
  }

  /** Sets a Poisson distribution, whose support must end below 2^53. */
  setPoisson(mean: number): this {
    this.offset = 0;
    this.sign = 1;
    return this.#set(Infinity, 0, mean, -mean);
  }

  /** Sets a binomial distribution. `q` is 1 - `p`, of which the caller may know more digits. */
  setBinomial(n: number, p: number, q: number): this {
    return this.setTrials(n, p, q, logOfLikelier(p, q));
  }

  /** `setBinomial`, for a caller who has kept `logOfLikelier(p, q)`. */
  setTrials(n: number, p: number, q: number, logOfChance: number): this {
    const rare = q < p ? q : p;
    this.offset = q < p ? n : 0;
    this.sign = q < p ? -1 : 1;
    return this.#set(n, rare, n * rare, n * logOfChance);
  }

  #set(n: number, p: number, mean: number, logOfNone: number): this {
    this.#n = n;
    this.#mean = mean;
    this.#variance = mean * (1 - p);
    this.isInverted = mean < this.#rejectFrom;
    if (this.isInverted) this.#setInversion(p, logOfNone);
    else this.#setHat(p);
    return this;
  }

  #setInversion(p: number, logOfNone: number): void {
    const n = this.#n, mean = this.#mean, isPoisson = n === Infinity;
    const odds = p / (1 - p);
    // In this form, the ratio is exactly 0 at n.
    this.inversion.setLinearRatio(isPoisson ? mean : odds * n, odds, 1);
    if (mean < SMALL_MEAN) {
      this.inversion.setStart(0, exp(logOfNone));
    } else {
      const start = Math.floor(mean);
      this.inversion.setStart(start, this.#weight(start) / (isPoisson ? 1 : probabilityAtMean(n)));
    }
  }

  #setHat(p: number): void {
    const sd = Math.sqrt(this.#variance), b = 1.15 + 2.53 * sd;
    const whole = Math.floor(this.#mean), fraction = this.#mean - whole;
    this.#a = -0.0873 + 0.0248 * b + 0.01 * p;
    this.#b = b;
    this.#cWhole = whole;
    this.#cRest = fraction + 0.5;
    this.#vr = 0.92 - 4.2 / b;
    this.#p = p;
    this.#hasBell = false;
  }

  draw(rng: Bits): number {
    const k = this.isInverted ? this.inversion.draw(rng) : this.#reject(rng);
    return this.offset + this.sign * k;
  }

  #weight(k: number): number {
    return binomialWeight(this.#n, k, k - this.#mean);
  }

  #reject(rng: Bits): number {
    const vr = this.#vr;
    for (;;) {
      let v = rng.nextDouble();
      // Most points fall in a box under the curve, where one uniform is enough.
      if (v <= 0.86 * vr) return this.#transform(v / vr - 0.43);
      let u = rng.nextDouble();
      if (v >= vr) {
        u -= 0.5;
      } else {
        const side = v / vr - 0.93;
        v = u * vr;
        u = (side < 0 ? -0.5 : 0.5) - side;
      }
      const k = this.#transform(u), us = 0.5 - Math.abs(u);
      if (k >= 0 && k <= this.#n && this.#isUnder(k, v, this.#a / (us * us) + this.#b)) return k;
    }
  }

  #setBell(): void {
    const mean = this.#mean;
    this.#alpha = (2.83 + 5.1 / this.#b) * Math.sqrt(this.#variance);
    this.#mode = this.#cWhole + Math.floor(mean - this.#cWhole + this.#p);
    this.#bell.set(mean, Infinity, this.#n - mean, Infinity, this.#mode - mean);
    this.#hasBell = true;
  }

  /** Whether the point a fraction `v` of the way up the hat is under the probability of `k`. */
  #isUnder(k: number, v: number, slope: number): boolean {
    const mean = this.#mean;
    if (!this.#hasBell) this.#setBell();
    if (!isWithinReach(k - mean, this.#variance)) return false;
    const verdict = this.#bell.compare(v * this.#alpha / slope, k - mean);
    if (verdict !== 0) return verdict > 0;
    return v * (this.#weight(this.#mode) * this.#alpha / slope) < this.#weight(k);
  }

  /** Maps `u` in [-0.5, 0.5] to a count that is distributed as the hat. */
  #transform(u: number): number {
    const offset = (2 * this.#a / (0.5 - Math.abs(u)) + this.#b) * u;
    return this.#cWhole + Math.floor(offset + this.#cRest);
  }
}
