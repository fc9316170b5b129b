/** The Dirichlet distribution for any concentrations, of which the beta is the case of two. */

import { type NumberArray, requireArray } from "../../core/arrays.ts";
import { requireInteger } from "../../core/checks.ts";
import { exp, log } from "../../core/math.ts";
import { SHARES_KERNEL } from "../kernels/embedded.ts";
import { type Method, withoutKernel, type Write } from "../kernels/method.ts";
import { type Bits, nextOpenUnit } from "./bits.ts";
import { CommonsGamma } from "./commons_gamma.ts";
import { MarsagliaTsang, spreadOfRoot } from "./marsaglia_tsang.ts";
import { MIN_NORMAL, scaledExp, showsUnderflow } from "./reals.ts";
import { nextExponential } from "./ziggurat.ts";

export interface Concentrations {
  /** One for each share. They are at least 0, and not all 0. */
  readonly alpha: Float64Array;
  readonly total: number;
}

export function concentrations(alpha: Float64Array): Concentrations {
  return { alpha, total: alpha.reduce((a, b) => a + b) };
}

export const MAX_SHARES = 2 ** 20;

/** Requires an array of concentrations that each pass `check`, and returns a copy of it. */
export function requireConcentrations(
  alpha: ArrayLike<number>,
  check: (name: string, value: unknown) => number,
): Float64Array {
  requireInteger("alpha.length", requireArray("alpha", alpha).length, 2, MAX_SHARES);
  return Float64Array.from(alpha, (x, i) => check(`alpha[${i}]`, x));
}

export const SHARES: Method<Concentrations, Write> = {
  kernel: SHARES_KERNEL,
  prepare(rng, { alpha, total }) {
    // Gammas sum to a usable double about once in 1 / (709 total) tries. This bounds the waste.
    if (total < 1e-6 * Math.min(alpha.length, 1000)) return withoutKernel(johnkShares(rng, alpha));
    const shares = new GammaShares(alpha, total);
    return (out, at) => shares.write(rng, out, at);
  },
};

/** Independent gammas, over their sum. */
class GammaShares {
  readonly #small = new CommonsGamma();
  readonly #large = new MarsagliaTsang();
  readonly #alpha: Float64Array;
  /** The costly part of the set-up, for each concentration above 1. */
  readonly #spreads: Float64Array;
  readonly #scale: number = 0;
  readonly #gammas: Float64Array;
  /** The logarithms of the gammas that underflowed. */
  readonly #logs: Float64Array;

  constructor(alpha: Float64Array, total: number) {
    this.#alpha = alpha;
    // A power of two keeps the sum finite, and changes no share.
    this.#scale = total > 1e300 ? 2 ** -64 : 1;
    this.#gammas = new Float64Array(alpha.length);
    this.#logs = new Float64Array(alpha.length);
    this.#spreads = new Float64Array(alpha.length);
    for (let i = 0; i < alpha.length; i++) this.#spreads[i] = spreadOfRoot(alpha[i]);
  }

  write(rng: Bits, out: NumberArray, at: number): void {
    const gammas = this.#gammas;
    let factor: number;
    // The shares are independent of the sum, so trying again after an underflow adds no bias.
    do factor = 1 / this.#drawGammas(rng); while (factor === Infinity);
    for (let i = 0; i < gammas.length; i++) {
      const x = gammas[i];
      out[at + i] = !showsUnderflow(x, factor) ? x * factor : +scaledExp(this.#logs[i], factor);
    }
  }

  #drawGammas(rng: Bits): number {
    const alpha = this.#alpha, scale = this.#scale;
    let sum = 0;
    for (let i = 0; i < alpha.length; i++) {
      const shape = alpha[i];
      let x = 0;
      if (shape > 1) {
        x = this.#large.setKnowing(shape, scale, this.#spreads[i]).draw(rng);
      } else {
        if (shape === 1) x = scale * nextExponential(rng);
        else if (shape > 0) x = this.#small.set(shape, scale).draw(rng);
        if (x < MIN_NORMAL) {
          this.#logs[i] = shape > 0 && shape < 1 ? this.#small.logOfUnderflow() : -Infinity;
        }
      }
      this.#gammas[i] = x;
      sum += x;
    }
    return sum;
  }
}

/**
 * For concentrations so small that gammas underflow, Jöhnk's method: the powers U^(1 / alpha) over
 * their sum, given that it is at most 1. Even their logarithms can overflow, so these are kept
 * multiplied by the largest alpha.
 */
function johnkShares(rng: Bits, alpha: Float64Array): Write {
  const unit = alpha.reduce((a, b) => Math.max(a, b)), powers = new Float64Array(alpha.length);
  return (out, at) => {
    let top: number, sum: number;
    do {
      top = -Infinity;
      sum = 0;
      for (let i = 0; i < alpha.length; i++) {
        powers[i] = alpha[i] > 0 ? log(nextOpenUnit(rng)) * (unit / alpha[i]) : -Infinity;
        top = Math.max(top, powers[i]);
      }
      for (let i = 0; i < alpha.length; i++) sum += powers[i] = exp((powers[i] - top) / unit);
    } while (top / unit + log(sum) > 0);
    for (let i = 0; i < alpha.length; i++) out[at + i] = powers[i] * (1 / sum);
  };
}
