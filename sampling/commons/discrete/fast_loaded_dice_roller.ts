import { requireInteger, requireLong } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { INT_MIN, joinLong, longsToInts } from "../../../core/numbers.ts";
import type { Provider } from "../../../core/provider.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";
import { factoryOnly } from "../../sampler.ts";
import { requireEntries, requireWeights, zeroSumError } from "../../methods/weights.ts";

const MAX_WEIGHTS = 2 ** 22;

/** Each weight exactly, as a significand of 64 bits times a power of two. */
interface ExactWeights {
  /** Two ints for each significand, low half first. */
  readonly halves: Int32Array;
  readonly exponents: Int32Array;
}

/**
 * A binary tree in which each 1 in a weight is a leaf, at the depth of its place. The leaves of a
 * level are its first nodes. Those labelled `REJECT` bring the total up to a power of two.
 */
interface Tree {
  readonly labels: Int32Array;
  /** Where each level's labels start, and where the last level's end. */
  readonly starts: Int32Array;
  readonly last: number;
}

const REJECT = -1;

function fromLongs(frequencies: ArrayLike<bigint>): ExactWeights {
  const longs = Array.from(frequencies, (x, i) => requireLong(`weights[${i}]`, x, 0n));
  if (longs.every((x) => x === 0n)) throw zeroSumError("weights");
  return { halves: longsToInts(longs), exponents: new Int32Array(longs.length) };
}

function fromDoubles(weights: ArrayLike<number>): ExactWeights {
  const halves = new Int32Array(requireWeights("weights", weights).buffer);
  const exponents = new Int32Array(weights.length);
  for (let i = 0; i < exponents.length; i++) {
    const high = halves[2 * i + 1], biased = (high >> 20) & 0x7ff;
    halves[2 * i + 1] = (high & 0xf_ffff) | (biased > 0 ? 0x10_0000 : 0);
    exponents[i] = Math.max(biased, 1);
  }
  return { halves, exponents };
}

/** The indices of the weights above 0, less those that lead more than `alpha` places too low. */
function significant({ halves, exponents }: ExactWeights, alpha: number): Int32Array {
  const leads = exponents.map((exponent, i) => {
    const low = halves[2 * i], high = halves[2 * i + 1];
    if ((low | high) === 0) return -1;
    return exponent + (high === 0 ? 31 - Math.clz32(low) : 63 - Math.clz32(high));
  });
  const least = alpha > 0 ? Math.max(0, leads.reduce((a, b) => Math.max(a, b)) - alpha) : 0;
  return leads.map((_, i) => i).filter((i) => leads[i] >= least);
}

function buildTree({ halves, exponents }: ExactWeights, indices: Int32Array): Tree {
  const last = indices[indices.length - 1];
  if (indices.length === 1) return { labels: indices, starts: Int32Array.of(0), last };

  const unit = indices.reduce((least, i) => Math.min(least, exponents[i]), Infinity);
  let total = 0n;
  for (const i of indices) {
    total += joinLong(halves[2 * i + 1], halves[2 * i]) << BigInt(exponents[i] - unit);
  }
  const depth = (total - 1n).toString(2).length;
  const padding = ((1n << BigInt(depth)) - total).toString(2).padStart(depth, "0");

  const forEachLeaf = (visit: (level: number, label: number) => void): void => {
    for (const i of indices) {
      for (let half = 0; half < 2; half++) {
        const topLevel = depth - (exponents[i] - unit) - 32 * (half + 1);
        for (let bits = halves[2 * i + half]; bits !== 0; bits &= bits - 1) {
          visit(topLevel + Math.clz32(bits & -bits), i);
        }
      }
    }
    for (let level = 0; level < depth; level++) if (padding[level] === "1") visit(level, REJECT);
  };

  // A counting sort of the leaves by level.
  const starts = new Int32Array(depth + 1);
  forEachLeaf((level) => starts[level + 1]++);
  for (let level = 0; level < depth; level++) starts[level + 1] += starts[level];
  const labels = new Int32Array(starts[depth]), next = starts.slice();
  forEachLeaf((level, label) => labels[next[level]++] = label);
  return { labels, starts, last };
}

/**
 * Indices in exact proportion to their weights, from close to the fewest random bits: Saad, Freer,
 * Rinard and Mansinghka, "The Fast Loaded Dice Roller", AISTATS 2020.
 *
 * The sampler takes 32 bits at a time, and keeps those that are left for its next value. A
 * generator's saved state does not hold them.
 *
 * @example
 * ```ts
 * import { createRng, FastLoadedDiceRollerDiscreteSampler } from "@jumpstream/rng";
 *
 * const index = FastLoadedDiceRollerDiscreteSampler.of(createRng(42), [5, 0, 2, 3]);
 * console.log(index.sample());
 * ```
 */
export class FastLoadedDiceRollerDiscreteSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #tree: Tree;
  /** The unused bits of the last int, under a leading 1. */
  #bits = 1;

  private constructor(rng: UniformRandomProvider, tree: Tree) {
    super(rng, tree);
    if ("length" in tree) throw factoryOnly(new.target);
    this.#rng = asProvider(rng);
    this.#tree = tree;
  }

  /**
   * A sampler of indices into `weights`, which builds its tree once.
   *
   * @param rng The generator to draw from.
   * @param weights From 1 to 2^22 weights, none below 0: all finite numbers, or all bigints below
   * 2^63.
   * @param alpha An integer. If it is above 0, the tree is made smaller by ignoring each weight
   * whose binary exponent is more than `alpha` below the largest.
   * @returns The sampler.
   * @throws {RangeError} If a parameter is outside its limits, or all the weights are 0.
   */
  static of(
    rng: UniformRandomProvider,
    weights: ArrayLike<number> | ArrayLike<bigint>,
    alpha = 0,
  ): FastLoadedDiceRollerDiscreteSampler {
    requireEntries("weights", weights, MAX_WEIGHTS);
    requireInteger("alpha", alpha);
    const exact = typeof weights[0] === "bigint"
      ? fromLongs(weights as ArrayLike<bigint>)
      : fromDoubles(weights as ArrayLike<number>);
    const tree = buildTree(exact, significant(exact, alpha));
    return new FastLoadedDiceRollerDiscreteSampler(rng, tree);
  }

  /**
   * Draws one index.
   *
   * @returns An index into the weights, from 0.
   */
  sample(): number {
    const { labels, starts } = this.#tree;
    if (labels.length === 1) return labels[0];
    for (let level = 0, node = 0;;) {
      node = 2 * node + this.#flip();
      const start = starts[level], leaves = starts[++level] - start;
      if (node >= leaves) node -= leaves;
      else if (labels[start + node] !== REJECT) return labels[start + node];
      else level = node = 0;
    }
  }

  #flip(): number {
    const isEmpty = this.#bits === 1, bits = isEmpty ? this.#rng.nextInt() : this.#bits;
    this.#bits = (bits >>> 1) | (isEmpty ? INT_MIN : 0);
    return bits & 1;
  }

  /** @internal */
  protected support(): Support {
    return [0, this.#tree.last];
  }
}
