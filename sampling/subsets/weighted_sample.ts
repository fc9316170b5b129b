import { rangeError, requireInteger } from "../../core/checks.ts";
import { asProvider } from "../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../core/interfaces.ts";
import { requireEntries, requireWeights } from "../methods/weights.ts";

/** A total below this is scaled up, before the weights that are left run out of digits. */
const SMALLEST_TOTAL = 2 ** -512;

/**
 * Weights at the leaves of a binary tree, in which each node is the sum of its two children: Wong
 * and Easton, "An Efficient Method for Weighted Sampling without Replacement", SIAM Journal on
 * Computing 9(1), 1980. Node 1 is the root, and the children of node i are 2i and 2i + 1.
 */
class SumTree {
  readonly #weights: Float64Array;
  readonly #nodes: Float64Array;

  /** Uses up `weights`. */
  constructor(weights: Float64Array) {
    this.#weights = weights;
    this.#nodes = new Float64Array(2 * weights.length);
  }

  /** Removes the item at the fraction `u` of the total weight, and returns its index. */
  take(u: number): number {
    const nodes = this.#nodes, size = this.#weights.length;
    if (nodes[1] < SMALLEST_TOTAL) this.#build();
    let node = 1;
    for (let target = u * nodes[1]; node < size;) {
      node *= 2;
      // Rounding must not lead into a branch without weight.
      if (target >= nodes[node] && nodes[node + 1] > 0) target -= nodes[node++];
    }
    this.#weights[node - size] = nodes[node] = 0;
    // Summed afresh, since subtracting a large weight would leave nothing of the small ones.
    for (let parent = node >> 1; parent > 0; parent >>= 1) this.#sum(parent);
    return node - size;
  }

  /** Scales the largest weight that is left to 1, so that no sum overflows. */
  #build(): void {
    const weights = this.#weights, size = weights.length;
    let largest = 0;
    for (let i = 0; i < size; i++) largest = Math.max(largest, weights[i]);
    for (let i = 0; i < size; i++) this.#nodes[size + i] = weights[i] / largest;
    for (let node = size - 1; node > 0; node--) this.#sum(node);
  }

  #sum(node: number): void {
    this.#nodes[node] = this.#nodes[2 * node] + this.#nodes[2 * node + 1];
  }
}

/**
 * Draws `k` items without replacement. Each draw takes one of the items that are left, with a
 * chance in proportion to its weight.
 *
 * NumPy: `choice(items, k, replace=False, p=weights / sum(weights))`.
 *
 * @param rng The generator to draw from.
 * @param items From 1 to 2^25 items.
 * @param weights A finite weight for each, none below 0. An item whose weight is 0 is never drawn.
 * @param k How many to draw: at most the number of weights above 0.
 * @returns A new array of the items, in the order of drawing.
 * @throws {RangeError} If a parameter is outside its limits, all the weights are 0, or there is not
 * one for each item.
 *
 * @example
 * ```ts
 * import { createRng, weightedSample } from "@jumpstream/rng";
 *
 * const tickets = [10, 1, 4, 5];
 * const [first, second] = weightedSample(createRng(42), ["a", "b", "c", "d"], tickets, 2);
 * ```
 */
export function weightedSample<T>(
  rng: UniformRandomProvider,
  items: ArrayLike<T>,
  weights: ArrayLike<number>,
  k: number,
): T[] {
  const provider = asProvider(rng);
  const size = requireEntries("items", items), copy = requireWeights("weights", weights);
  if (copy.length !== size) {
    throw rangeError("weights.length", `the number of items, ${size}`, copy.length);
  }
  const drawable = copy.reduce((count, weight) => count + Math.sign(weight), 0);
  if (requireInteger("k", k, 0) > drawable) {
    throw rangeError("k", `at most the number of weights above 0, ${drawable}`, k);
  }
  const tree = new SumTree(copy);
  return Array.from({ length: k }, () => items[tree.take(provider.nextDouble())]);
}
