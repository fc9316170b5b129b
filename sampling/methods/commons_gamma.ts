import { exp, log, pow } from "../../core/math.ts";
import type { Bits } from "./bits.ts";
import { MarsagliaTsang } from "./marsaglia_tsang.ts";
import { saturate, scaledExp, showsUnderflow } from "./reals.ts";

/**
 * Gamma values as Commons RNG draws them. From shape 1 on that is Marsaglia and Tsang's method, and
 * below it algorithm GS of Ahrens and Dieter, "Computer Methods for Sampling from Gamma, Beta,
 * Poisson and Binomial Distributions", Computing 12, 1974.
 */
export class CommonsGamma {
  readonly #large = new MarsagliaTsang();
  #shape = 0;
  #scale = 0;
  #inverseShape = 0;
  #b = 0;
  /** The last standard value below 1 was this to the power 1 / shape. */
  #p = 0;

  set(shape: number, scale: number): this {
    this.#shape = shape;
    this.#scale = scale;
    if (shape < 1) {
      this.#inverseShape = 1 / shape;
      this.#b = 1 + shape / Math.E;
    } else {
      this.#large.set(shape, scale);
    }
    return this;
  }

  draw(rng: Bits): number {
    return this.#shape < 1 ? this.#drawSmall(rng) : this.#large.draw(rng);
  }

  /** The logarithm of the last standard value, if that underflowed. */
  logOfUnderflow(): number {
    return log(this.#p) * this.#inverseShape;
  }

  #drawSmall(rng: Bits): number {
    const scale = this.#scale;
    for (;;) {
      const p = this.#b * rng.nextDouble(), u = rng.nextDouble();
      if (p <= 1) {
        const x = pow(p, this.#inverseShape);
        this.#p = p;
        // exp(-x) lies between two partial sums of its series, which decide most draws.
        const above = 1 - x + 0.5 * x * x, below = above - x * x * x * (1 / 6);
        if (u < below - 1e-15 || (u < above + 1e-15 && u <= exp(-x))) {
          return showsUnderflow(x, scale) ? scaledExp(this.logOfUnderflow(), scale) : scale * x;
        }
      } else {
        const x = -log((this.#b - p) * this.#inverseShape);
        if (u <= pow(x, this.#shape - 1)) return saturate(scale * x);
      }
    }
  }
}
