import type { Provider } from "../../../core/provider.ts";
import { reach } from "../../methods/tail.ts";
import type { Support } from "../../numeric.ts";
import { Inversion, SMALL_MEAN } from "./inversion.ts";
import { poissonProbability, probabilityAtMean, supportAround } from "./probability.ts";

/** The hat's width is SLOPE sqrt(variance + 1/2) + INTERCEPT. */
const SLOPE = 2 * Math.sqrt(2 / Math.E);
const INTERCEPT = 3 - 2 * Math.sqrt(3 / Math.E);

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
  readonly #rejectFrom: number = 0;
  #row = 0;
  #column = 0;
  /** What the opposite cell holds beyond the one that is drawn. */
  #surplus = 0;
  #mean = 0;

  // The good items drawn are offset + sign * cell.
  #offset = 0;
  #sign = 1;

  readonly #inversion = new Inversion((k) =>
    (this.#row - k) * (this.#column - k) / ((k + 1) * (this.#surplus + k + 1))
  );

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
    if (good === row) this.#offset = draws === column ? 0 : good;
    else this.#offset = draws === column ? draws : draws - bad;
    this.#sign = (good === row) === (draws === column) ? 1 : -1;

    const mean = this.#mean = total === 0 ? 0 : row * column / total;
    if (mean === 0) {
      this.#inversion.reset(0, 1);
    } else if (mean < this.#rejectFrom) {
      const start = mean < SMALL_MEAN ? 0 : Math.floor(mean);
      const margins = probabilityAtMean(good) * probabilityAtMean(bad) *
        probabilityAtMean(draws) * probabilityAtMean(left) / probabilityAtMean(total);
      this.#inversion.reset(start, this.#weight(start) / margins);
    } else {
      const variance = mean * (1 - row / total) * (total - column) / (total - 1);
      this.#hatWidth = SLOPE * Math.sqrt(variance + 0.5) + INTERCEPT;
      this.#modeWeight = this.#weight(Math.floor((row + 1) * (column + 1) / (total + 2)));
    }
    return this;
  }

  /** The least and the greatest count that `draw` gives. */
  support(): Support {
    // Drawing without replacement strays no further than drawing with it (Hoeffding, 1963).
    const cells = supportAround(this.#mean, this.#mean, Math.min(this.#row, this.#column));
    const ends = cells.map((cell) => this.#offset + this.#sign * cell);
    return [Math.min(...ends), Math.max(...ends)];
  }

  draw(rng: Provider): number {
    const cell = this.#mean < this.#rejectFrom ? this.#inversion.draw(rng) : this.#reject(rng);
    return this.#offset + this.#sign * cell;
  }

  /** The four cells are Poisson counts, given the sums of the rows and columns. */
  #weight(k: number): number {
    const excess = k - this.#mean;
    return poissonProbability(k, excess) * poissonProbability(this.#row - k, -excess) *
      poissonProbability(this.#column - k, -excess) * poissonProbability(this.#surplus + k, excess);
  }

  #reject(rng: Provider): number {
    // The centre is split, so that a huge mean rounds nothing away.
    const mean = this.#mean, whole = Math.floor(mean), rest = mean - whole + 0.5;
    const most = Math.min(this.#row, this.#column), distance = reach(mean);
    for (;;) {
      const u = 1 - rng.nextDouble();
      const k = whole + Math.floor(rest + this.#hatWidth * (rng.nextDouble() - 0.5) / u);
      if (k < 0 || k > most || Math.abs(k - mean) > distance) continue;
      if (u * u * this.#modeWeight <= this.#weight(k)) return k;
    }
  }
}
