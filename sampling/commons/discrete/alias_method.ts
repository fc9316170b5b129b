import type { NumberArray } from "../../../core/arrays.ts";
import { requireInteger } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { INT_MIN } from "../../../core/numbers.ts";
import type { Provider } from "../../../core/provider.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";
import { factoryOnly } from "../../sampler.ts";
import { MAX_ENTRIES, requireWeights, rescale } from "../../methods/weights.ts";

/** Equally likely columns, each shared by its own index and one other. */
interface AliasTable {
  /** Each column's own share, out of 2^53. The columns past its end have none. */
  readonly shares: Float64Array;
  readonly aliases: Int32Array;
}

const WHOLE = 2 ** 53;

function columnsFor(count: number, alpha: number): number {
  const bits = 32 - Math.clz32(count - 1), spare = Math.clz32(1 << bits) - Math.clz32(MAX_ENTRIES);
  return requireInteger("alpha", alpha, INT_MIN, spare) < 0 ? count : 1 << (bits + alpha);
}

/** Vose's method: tops up each light column from a heavy one. Uses up `weights`. */
function buildTable(weights: Float64Array, columns: number): AliasTable {
  const mean = rescale(weights) / columns;
  let last = weights.length - 1;
  while (weights[last] === 0) last--;

  // A column that is left over at the end is full, but for rounding, unless it never had a weight.
  const shares = weights.subarray(0, last + 1).map((weight) => weight > 0 ? WHOLE : 0);
  const aliases = new Int32Array(columns).fill(last);

  // Two stacks in one array: the light columns from its start, and the heavy ones from its end.
  const stacks = new Int32Array(columns);
  let light = 0, heavy = columns;
  const push = (column: number): void => {
    stacks[column <= last && weights[column] >= mean ? --heavy : light++] = column;
  };
  for (let column = 0; column < columns; column++) push(column);
  while (light > 0 && heavy < columns) {
    const column = stacks[--light], donor = stacks[heavy++];
    const weight = column <= last ? weights[column] : 0;
    if (column <= last) shares[column] = Math.ceil(WHOLE * (weight / mean));
    aliases[column] = donor;
    weights[donor] += weight - mean;
    push(donor);
  }
  return { shares, aliases };
}

/**
 * Indices in proportion to their weights, in constant time: Vose, "A Linear Algorithm for
 * Generating Random Numbers with a Given Distribution", IEEE TSE 17(9), 1991.
 *
 * @example
 * ```ts
 * import { AliasMethodDiscreteSampler, createRng } from "@jumpstream/rng";
 *
 * const index = AliasMethodDiscreteSampler.of(createRng(42), [5, 0, 2, 3]);
 * console.log(index.sample());
 * ```
 */
export class AliasMethodDiscreteSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #shares: Float64Array;
  readonly #aliases: Int32Array;
  /** Whether the 11 bits of a long that the share's 53 leave over can pick the column. */
  readonly #isCompact: boolean;

  private constructor(rng: UniformRandomProvider, table: AliasTable) {
    super(rng, table);
    if ("length" in table) throw factoryOnly(new.target);
    this.#rng = asProvider(rng);
    this.#shares = table.shares;
    this.#aliases = table.aliases;
    this.#isCompact = 2 ** 11 % table.aliases.length === 0;
  }

  /**
   * A sampler of indices into `weights`, which builds its alias table once.
   *
   * @param rng The generator to draw from.
   * @param weights From 1 to 2^25 finite weights, none below 0. They need not sum to 1.
   * @param alpha How often the table is doubled after it is padded to a power of two. It may not
   * pass 2^25 entries. A draw that lands in the padding takes fewer bits. A negative integer means
   * no padding.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits, or all the weights are 0.
   */
  static of(
    rng: UniformRandomProvider,
    weights: ArrayLike<number>,
    alpha = 0,
  ): AliasMethodDiscreteSampler {
    const copy = requireWeights("weights", weights);
    return new AliasMethodDiscreteSampler(rng, buildTable(copy, columnsFor(copy.length, alpha)));
  }

  /**
   * Draws one index.
   *
   * @returns An index into the weights, from 0.
   */
  sample(): number {
    const rng = this.#rng, shares = this.#shares, aliases = this.#aliases;
    let column: number, low: number, high: number;
    if (this.#isCompact) {
      low = rng.nextInt();
      column = low & (aliases.length - 1);
      if (column >= shares.length) return aliases[column];
      high = rng.nextInt();
    } else {
      column = rng.intBelow(aliases.length);
      if (column >= shares.length) return aliases[column];
      low = rng.nextLow();
      high = rng.high;
    }
    // A mask makes the choice, since a branch would often be mispredicted.
    const isOwn = (high >>> 0) * 2 ** 21 + (low >>> 11) < shares[column], alias = aliases[column];
    return alias ^ ((alias ^ column) & -Number(isOwn));
  }

  /** @internal */
  protected support(): Support {
    return [0, this.#shares.length - 1];
  }

  /** @internal */
  protected override fillChecked(out: NumberArray): void {
    for (let i = 0; i < out.length; i++) out[i] = this.sample();
  }
}
