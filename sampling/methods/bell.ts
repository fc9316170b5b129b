import { log } from "../../core/math.ts";

/**
 * Settles nearly every test of a rejection method without a probability being computed, and always
 * as the exact test would.
 *
 * A binomial or hypergeometric probability is a product of Poisson probabilities, one for each cell
 * of a table, and the cells rise or fall with the count. By Stirling's series, its logarithm is
 * nearly a polynomial in the count's excess over its mean, and what that leaves out has a bound.
 */
export class Bell {
  // The polynomial, by its powers.
  #c1 = 0;
  #c2 = 0;
  #c3 = 0;
  #c4 = 0;
  #atMode = 0;
  /** 1 over the mean of the count, whose cell is the smallest. */
  #r = 0;

  /** The means of the two cells that rise and the two that fall. One that is absent is infinite. */
  set(mean: number, rising: number, falling1: number, falling2: number, modeExcess: number): void {
    const a = 1 / mean, b = 1 / rising, c = 1 / falling1, d = 1 / falling2;
    const up = a * a + b * b, down = c * c + d * d;
    this.#c1 = (a + b - c - d) * 0.5 - (up - down) * (1 / 12);
    this.#c2 = (a + b + c + d) * 0.5 - (up + down) * 0.25;
    this.#c3 = (down - up) * (1 / 6);
    this.#c4 = (a * a * a + b * b * b + c * c * c + d * d * d) * (1 / 12);
    this.#r = a;
    this.#atMode = this.#fallTo(modeExcess);
  }

  /** Above 0 if `height` is below P(count) / P(mode), below 0 if it is above, and 0 if in doubt. */
  compare(height: number, excess: number): number {
    const size = Math.abs(excess), y = size * this.#r;
    const error = this.#c4 * (12 + size * size * (2 + size * (4 + 1.2 * size * y))) + 1e-9;
    const gap = this.#atMode - this.#fallTo(excess) - log(height);
    return y <= 0.5 && Math.abs(gap) > error ? gap : 0;
  }

  #fallTo(excess: number): number {
    return excess * (this.#c1 + excess * (this.#c2 + excess * (this.#c3 + excess * this.#c4)));
  }
}
