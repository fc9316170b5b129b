import { exp, log } from "../../core/math.ts";
import type { Bits } from "./bits.ts";
import { MIN_NORMAL, nonZero, saturate, scaledExp, showsUnderflow } from "./reals.ts";
import { nextExponential, nextNormal } from "./ziggurat.ts";

/** Up to this shape, the exact test is computed to well within `MARGIN`. */
const SHARP_UP_TO = 1e4;
const MARGIN = 1e-9;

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
  #value = 0;
  // The two factors of the last standard value, for a small shape. The second can underflow.
  #body = 0;
  #exponent = 0;

  set(shape: number, scale: number): this {
    const d = (shape < 1 ? shape + 1 : shape) - 1 / 3;
    this.#shape = shape;
    this.#scale = scale;
    this.#d = d;
    this.#c = 1 / 3 / Math.sqrt(d);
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
    const shape = this.#shape, scale = this.#scale, d = this.#d, c = this.#c;
    for (;;) {
      const x = nextNormal(rng);
      if (shape === 0.5) {
        this.#value = saturate(scale * (0.5 * nonZero(x) * nonZero(x)));
        return;
      }
      const t = c * x, root = 1 + t, v = root * root * root;
      if (v <= 0) continue;
      // By the series of log(1 + t), the chance of rejection is at most (t x)² / (12 (1 - |t|)).
      // That is tighter than the paper's squeeze, and so spares most of the logarithms.
      const u = rng.nextDouble(), tx = t * x;
      const isSure = (1 - u) * (1 - Math.abs(t)) > tx * tx * (1 / 12) + MARGIN && d < SHARP_UP_TO;
      const x2 = x * x;
      if (!isSure && !(u < 1 - 0.0331 * x2 * x2 || log(u) < 0.5 * x2 + d * (1 - v + log(v)))) {
        continue;
      }
      if (shape >= 1) {
        const factor = scale * d, y = factor * v;
        this.#value = factor >= MIN_NORMAL && y < Infinity ? y : +scaleExtreme(scale, d, v);
        return;
      }
      this.#body = d * v;
      this.#exponent = -nextExponential(rng) / shape;
      const y = d * v * exp(this.#exponent);
      this.#value = !showsUnderflow(y, scale)
        ? saturate(scale * y)
        : +scaledExp(this.logOfUnderflow(), scale);
      return;
    }
  }
}

/** `scale * d * v`, where the first product or the whole is out of range. */
function scaleExtreme(scale: number, d: number, v: number): number {
  const factor = scale * d, isLost = factor < MIN_NORMAL || factor === Infinity;
  return saturate(isLost ? scale * saturate(d * v) : factor * v);
}
