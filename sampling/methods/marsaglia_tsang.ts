import { log } from "../../core/math.ts";
import type { Bits } from "./bits.ts";
import { MIN_NORMAL, saturate } from "./reals.ts";
import { nextNormal } from "./ziggurat.ts";

/** Up to this shape, the exact test is computed to well within `MARGIN`. */
const SHARP_UP_TO = 1e4;
const MARGIN = 1e-9;

/**
 * Gamma values for a shape of at least 1: Marsaglia and Tsang, "A Simple Method for Generating
 * Gamma Variables", ACM TOMS 26(3), 2000. The names are the paper's.
 */
export class MarsagliaTsang {
  #d = 0;
  #c = 0;
  #scale = 0;
  /** The cube that was accepted last. The engine would box a value that the loop returned. */
  #v = 0;

  set(shape: number, scale: number): this {
    const d = shape - 1 / 3;
    this.#d = d;
    this.#c = 1 / 3 / Math.sqrt(d);
    this.#scale = scale;
    return this;
  }

  draw(rng: Bits): number {
    this.#accept(rng);
    const factor = this.#scale * this.#d, x = factor * this.#v;
    return factor >= MIN_NORMAL && x < Infinity ? x : +this.#scaleExtreme(factor);
  }

  #scaleExtreme(factor: number): number {
    const isLost = factor < MIN_NORMAL || factor === Infinity;
    return saturate(isLost ? this.#scale * saturate(this.#d * this.#v) : factor * this.#v);
  }

  #accept(rng: Bits): void {
    const d = this.#d, c = this.#c;
    for (;;) {
      const x = nextNormal(rng), t = c * x, root = 1 + t, v = root * root * root;
      if (v <= 0) continue;
      const u = rng.nextDouble(), tx = t * x;
      this.#v = v;
      // By the series of log(1 + t), the chance of rejection is at most (t x)² / (12 (1 - |t|)).
      // That is tighter than the paper's squeeze, and so spares most of the logarithms.
      if ((1 - u) * (1 - Math.abs(t)) > tx * tx * (1 / 12) + MARGIN && d < SHARP_UP_TO) return;
      const x2 = x * x;
      if (u < 1 - 0.0331 * x2 * x2 || log(u) < 0.5 * x2 + d * (1 - v + log(v))) return;
    }
  }
}
