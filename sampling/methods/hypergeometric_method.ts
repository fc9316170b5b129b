import { exp } from "../../core/math.ts";
import type { Support } from "../numeric.ts";
import { Bell } from "./bell.ts";
import type { Bits } from "./bits.ts";
import { Inversion, SMALL_MEAN } from "./inversion.ts";
import { roughLogFactorial } from "./log_factorial.ts";
import { poissonProbability, probabilityAtMean, supportAround } from "./probability.ts";
import { reach } from "./tail.ts";

// The hat's width is SLOPE sqrt(variance + 1/2) + INTERCEPT: 2 sqrt(2 / e), and 3 - 2 sqrt(3 / e).
const SLOPE = 1.7155277699214135;
const INTERCEPT = 0.8989161620588986;

/** Up to this many items, log-factorials give a probability to within `total * ROUGHNESS`. */
const ROUGH_UP_TO = 1e8;
const ROUGHNESS = 1e-11;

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
  isInverted = false;
  // The good items drawn are offset + sign * cell.
  offset = 0;
  sign = 1;
  /** The mean of the cell, and the most that it can hold. */
  mean = 0;
  most = 0;

  readonly #rejectFrom: number = 0;
  readonly #inversion = new Inversion();
  #good = 0;
  #draws = 0;
  #total = 0;
  #row = 0;
  #column = 0;
  /** What the opposite cell holds beyond the one that is drawn. */
  #surplus = 0;

  #hatWidth = 0;
  #mode = 0;
  readonly #bell = new Bell();

  /** `rejectFrom` is the least mean that goes by rejection. */
  constructor(rejectFrom: number) {
    this.#rejectFrom = rejectFrom;
  }

  set(good: number, bad: number, draws: number): this {
    const total = good + bad, left = total - draws;
    const row = good < bad ? good : bad, column = draws < left ? draws : left;
    this.#good = good;
    this.#draws = draws;
    this.#total = total;
    this.#row = row;
    this.#column = column;
    this.#surplus = total - row - column;
    if (good === row) this.offset = draws === column ? 0 : good;
    else this.offset = draws === column ? draws : draws - bad;
    this.sign = (good === row) === (draws === column) ? 1 : -1;

    const mean = total === 0 ? 0 : row * column / total;
    this.mean = mean;
    this.most = row < column ? row : column;
    this.isInverted = mean < this.#rejectFrom;
    if (this.isInverted) {
      this.#inversion.setQuadraticRatio(row, column, this.#surplus);
    } else {
      const variance = mean * (1 - row / total) * (total - column) / (total - 1);
      this.#hatWidth = SLOPE * Math.sqrt(variance + 0.5) + INTERCEPT;
      this.#mode = Math.floor((row + 1) * (column + 1) / (total + 2));
      this.#bell.set(mean, this.#surplus + mean, row - mean, column - mean, this.#mode - mean);
    }
    return this;
  }

  draw(rng: Bits): number {
    return this.drawKnowing(rng, this.isInverted ? this.roughStart() : 0);
  }

  /** `draw`, for a caller who has kept `roughStart()`. */
  drawKnowing(rng: Bits, roughStart: number): number {
    const cell = this.isInverted ? this.#invert(rng, roughStart) : this.#reject(rng);
    return this.offset + this.sign * cell;
  }

  /** The search for the cell, from the exact probability of its start. */
  inversion(): Inversion {
    const good = this.#good, draws = this.#draws, total = this.#total, start = this.#start();
    const margins = probabilityAtMean(good) * probabilityAtMean(total - good) *
      probabilityAtMean(draws) * probabilityAtMean(total - draws) / probabilityAtMean(total);
    this.#inversion.setStart(start, this.mean === 0 ? 1 : this.#weight(start) / margins);
    return this.#inversion;
  }

  #start(): number {
    return this.mean < SMALL_MEAN ? 0 : Math.floor(this.mean);
  }

  /** The probability of the start of the search, to within `total * ROUGHNESS`. */
  roughStart(): number {
    const row = this.#row, column = this.#column, total = this.#total, k = this.#start();
    const margins = roughLogFactorial(row) + roughLogFactorial(total - row) +
      roughLogFactorial(column) + roughLogFactorial(total - column) - roughLogFactorial(total);
    const cells = roughLogFactorial(k) + roughLogFactorial(row - k) +
      roughLogFactorial(column - k) + roughLogFactorial(this.#surplus + k);
    return exp(margins - cells);
  }

  /** A rough probability is far cheaper, and all but always leads to the same cell. */
  #invert(rng: Bits, roughStart: number): number {
    for (;;) {
      const u = rng.nextDouble();
      if (this.mean === 0) return 0;
      let cell = this.#total < ROUGH_UP_TO ? this.#searchRoughly(u, roughStart) : -1;
      if (cell < 0) cell = this.inversion().search(u, null);
      if (cell >= 0) return cell;
    }
  }

  /** The cell for the deviate `u`, or -1 if that is in doubt. */
  #searchRoughly(u: number, roughStart: number): number {
    const inversion = this.#inversion, slack = this.#total * ROUGHNESS;
    inversion.setStart(this.#start(), roughStart);
    const cell = inversion.search(u - slack, null);
    return u + slack < inversion.lastSum ? cell : -1;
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
      const verdict = this.#bell.compare(u * u, k - mean);
      if (verdict > 0) return k;
      if (verdict === 0 && u * u * this.#weight(this.#mode) <= this.#weight(k)) return k;
    }
  }
}

/** The least and the greatest count that `method` gives. */
export function hypergeometricSupport({ mean, most, offset, sign }: HypergeometricMethod): Support {
  // Drawing without replacement strays no further than drawing with it (Hoeffding, 1963).
  const ends = supportAround(mean, mean, most).map((cell) => offset + sign * cell);
  return [Math.min(...ends), Math.max(...ends)];
}
