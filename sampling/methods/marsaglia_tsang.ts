import { exp, log } from "../../core/math.ts";
import type { Bits } from "./bits.ts";
import { MIN_NORMAL, nonZero, saturate, scaledExp, showsUnderflow } from "./reals.ts";
import { nextExponential, nextNormal } from "./ziggurat.ts";

/** The paper's c, for a shape of at least 1. */
export function spreadOfRoot(shape: number): number {
  return 1 / 3 / Math.sqrt(shape - 1 / 3);
}

/**
 * Gamma values: Marsaglia and Tsang, "A Simple Method for Generating Gamma Variables", ACM TOMS
 * 26(3), 2000. The names are the paper's. Below shape 1, a value is one of shape + 1 times
 * exp(-E / shape), for an exponential E.
 */
export class MarsagliaTsang {
  #shape = 0;
  #scale = 0;
  #d = 0;
  #c = 0;
  /** Whether the shape is at least 1, and `scale * d` far from the ends of the range. */
  #isPlain = false;
  /** What the first test allows for the rounding of the exact one. */
  #margin = 0;
  #value = 0;
  // The two factors of the last standard value, for a small shape. The second can underflow.
  #body = 0;
  #exponent = 0;

  set(shape: number, scale: number): this {
    return this.setKnowing(shape, scale, spreadOfRoot(shape < 1 ? shape + 1 : shape));
  }

  /** `set`, for a caller who has kept `spreadOfRoot` of the shape. */
  setKnowing(shape: number, scale: number, c: number): this {
    const d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
    this.#shape = shape;
    this.#scale = scale;
    this.#d = d;
    this.#c = c;
    this.#isPlain = shape >= 1 && scale * d > 1e-300 && scale * d < 1e300;
    this.#margin = d < 1e4 ? 1e-9 : Infinity;
    return this;
  }

  draw(rng: Bits): number {
    this.#drawValue(rng);
    return this.#value;
  }

  /** The logarithm of the last standard value, if that underflowed. */
  logOfUnderflow(): number {
    return log(this.#body) + this.#exponent;
  }

  /**
   * This stays one function, which V8 finds too long to inline, and so its callers stay short
   * enough to be. It leaves its result in a field, since V8 would box one that it returned.
   */
  #drawValue(rng: Bits): void {
    for (;;) {
      const x = nextNormal(rng);
      if (!this.#isPlain && this.#shape === 0.5) {
        this.#value = saturate(this.#scale * (0.5 * nonZero(x) * nonZero(x)));
        return;
      }
      const t = this.#c * x, root = 1 + t;
      if (root <= 0) continue;
      // By the series of log(1 + t), the chance of rejection is at most (t x)² / (12 (1 - |t|)).
      // That is tighter than the paper's squeeze, and so spares most of the logarithms.
      const u = rng.nextDouble(), tx = t * x, v = root * root * root, d = this.#d;
      if ((1 - u) * (1 - Math.abs(t)) - this.#margin <= tx * tx * (1 / 12)) {
        const x2 = x * x;
        if (!(u < 1 - 0.0331 * x2 * x2 || log(u) < 0.5 * x2 + d * (1 - v + log(v)))) continue;
      }
      const scale = this.#scale;
      if (this.#isPlain) {
        this.#value = scale * d * v;
      } else if (this.#shape >= 1) {
        const isLost = scale * d < MIN_NORMAL || scale * d === Infinity;
        this.#value = saturate(isLost ? scale * saturate(d * v) : scale * d * v);
      } else {
        this.#body = d * v;
        this.#exponent = -nextExponential(rng) / this.#shape;
        const y = d * v * exp(this.#exponent), isLost = showsUnderflow(y, scale);
        this.#value = !isLost ? saturate(scale * y) : +scaledExp(this.logOfUnderflow(), scale);
      }
      return;
    }
  }
}
