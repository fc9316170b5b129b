import type { Support } from "../numeric.ts";
import type { Bits } from "./bits.ts";
import { Inversion, SMALL_MEAN } from "./inversion.ts";
import { poissonProbability, probabilityAtMean, supportAround } from "./probability.ts";
import { reach } from "./tail.ts";

// The hat's width is SLOPE sqrt(variance + 1/2) + INTERCEPT: 2 sqrt(2 / e), and 3 - 2 sqrt(3 / e).
const SLOPE = 1.7155277699214135;
const INTERCEPT = 0.8989161620588986;

/** The mean from which rejection beats a search, when each draw has new parameters. */
export const SINGLE_USE_MEAN = 256;

/**
 * Draws hypergeometric counts. Lesser means go by inversion, and the rest by HRUA: Stadlober, "The
 * Ratio of Uniforms Approach for Generating Discrete Random Variates", Journal of Computational and
 * Applied Mathematics 31, 1990.
 *
 * The items form a table of two rows (good, bad) and two columns (drawn, left), which any one cell
 * settles. The method draws the cell in the smaller row and the smaller column.
 *
 * The parameters are unchecked, and cheap enough to set before every draw.
 */
export class HypergeometricMethod {
  readonly inversion: Inversion = new Inversion();
  isInverted = false;
  // The good items drawn are offset + sign * cell.
  offset = 0;
  sign = 1;
  /** The mean of the cell, and the most that it can hold. */
  mean = 0;
  most = 0;

  readonly #rejectFrom: number = 0;
  #row = 0;
  #column = 0;
  /** What the opposite cell holds beyond the one that is drawn. */
  #surplus = 0;

  #hatWidth = 0;
  #modeWeight = 0;

  /** `rejectFrom` is the least mean that goes by rejection. */
  constructor(rejectFrom: number) {
    this.#rejectFrom = rejectFrom;
  }

  set(good: number, bad: number, draws: number): this {
    const total = good + bad, left = total - draws;
    const row = Math.min(good, bad), column = Math.min(draws, left);
    this.#row = row;
    this.#column = column;
    this.#surplus = total - row - column;
    if (good === row) this.offset = draws === column ? 0 : good;
    else this.offset = draws === column ? draws : draws - bad;
    this.sign = (good === row) === (draws === column) ? 1 : -1;

    const mean = total === 0 ? 0 : row * column / total;
    this.mean = mean;
    this.most = Math.min(row, column);
    this.isInverted = mean < this.#rejectFrom;
    this.inversion.setQuadraticRatio(row, column, this.#surplus);
    if (mean === 0) {
      this.inversion.setStart(0, 1);
    } else if (this.isInverted) {
      const start = mean < SMALL_MEAN ? 0 : Math.floor(mean);
      const margins = probabilityAtMean(good) * probabilityAtMean(bad) *
        probabilityAtMean(draws) * probabilityAtMean(left) / probabilityAtMean(total);
      this.inversion.setStart(start, this.#weight(start) / margins);
    } else {
      const variance = mean * (1 - row / total) * (total - column) / (total - 1);
      this.#hatWidth = SLOPE * Math.sqrt(variance + 0.5) + INTERCEPT;
      this.#modeWeight = this.#weight(Math.floor((row + 1) * (column + 1) / (total + 2)));
    }
    return this;
  }

  draw(rng: Bits): number {
    const cell = this.isInverted ? this.inversion.draw(rng) : this.#reject(rng);
    return this.offset + this.sign * cell;
  }

  /** The four cells are Poisson counts, given the sums of the rows and columns. */
  #weight(k: number): number {
    const excess = k - this.mean;
    return poissonProbability(k, excess) * poissonProbability(this.#row - k, -excess) *
      poissonProbability(this.#column - k, -excess) * poissonProbability(this.#surplus + k, excess);
  }

  #reject(rng: Bits): number {
    // The centre is split, so that a huge mean rounds nothing away.
    const mean = this.mean, whole = Math.floor(mean), rest = mean - whole + 0.5;
    const most = this.most, distance = reach(mean);
    for (;;) {
      const u = 1 - rng.nextDouble();
      const k = whole + Math.floor(rest + this.#hatWidth * (rng.nextDouble() - 0.5) / u);
      if (k < 0 || k > most || Math.abs(k - mean) > distance) continue;
      if (u * u * this.#modeWeight <= this.#weight(k)) return k;
    }
  }
}

/** The least and the greatest count that `method` gives. */
export function hypergeometricSupport({ mean, most, offset, sign }: HypergeometricMethod): Support {
  // Drawing without replacement strays no further than drawing with it (Hoeffding, 1963).
  const ends = supportAround(mean, mean, most).map((cell) => offset + sign * cell);
  return [Math.min(...ends), Math.max(...ends)];
}
