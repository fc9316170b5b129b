import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";

/** Probabilities are counts out of this. */
export const TOTAL = 2 ** 30;

/**
 * A table of 2^30 values, condensed. Each count is five digits in base 64, and each place has a
 * section, in which a value appears as often as its digit says.
 */
export interface LookupTable {
  readonly values: Int32Array;
  /** For each section, the first 30-bit number that belongs to a later one. */
  readonly ends: Int32Array;
  /** For each section, what to add to a number's leading digits to find its value. */
  readonly offsets: Int32Array;
  readonly support: Support;
}

const SHIFTS = [24, 18, 12, 6, 0];

/** `counts` sum to at least `TOTAL`. They are of the values `first`, `first + step`, ... */
export function condense(counts: Int32Array, first = 0, step = 1): LookupTable {
  // A certain value has the leading digit 64.
  const digit = (count: number, shift: number) => (count >> shift) & (shift === 24 ? 127 : 63);
  let length = 0;
  for (const shift of SHIFTS) length += counts.reduce((sum, count) => sum + digit(count, shift), 0);

  const values = new Int32Array(length);
  const ends = new Int32Array(SHIFTS.length), offsets = new Int32Array(SHIFTS.length);
  let at = 0, end = 0;
  SHIFTS.forEach((shift, section) => {
    offsets[section] = at - (end >> shift);
    for (let i = 0; i < counts.length; i++) {
      for (let left = digit(counts[i], shift); left > 0; left--) values[at++] = first + step * i;
    }
    ends[section] = end = (at - offsets[section]) << shift;
  });
  const last = first + step * (counts.length - 1);
  return { values, ends, offsets, support: step > 0 ? [first, last] : [last, first] };
}

/** The sampler that each factory of `MarsagliaTsangWangDiscreteSampler` returns. */
export class LookupTableSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #table: LookupTable;

  constructor(rng: UniformRandomProvider, table: LookupTable) {
    super(rng, table);
    this.#rng = asProvider(rng);
    this.#table = table;
  }

  sample(): number {
    const { values, ends, offsets } = this.#table, bits = this.#rng.nextInt() >>> 2;
    let section = 0;
    while (bits >= ends[section]) section++;
    return values[offsets[section] + (bits >> SHIFTS[section])];
  }

  protected support(): Support {
    return this.#table.support;
  }
}
