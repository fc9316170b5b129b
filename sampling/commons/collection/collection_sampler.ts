/** Samplers of the items of a collection, with replacement. */

import { arrayType } from "../../../core/arrays.ts";
import { rangeError, typeError } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { GuideTableDiscreteSampler } from "../discrete/guide_table.ts";
import { MAX_ENTRIES, requireEntries } from "../../methods/weights.ts";
import { Sampler } from "../../sampler.ts";

/**
 * A sampler's own copy of the items. The constructors are public, and this wrapper tells them that
 * they are making a copy, which shares it. Being plain data, it does so in a worker too.
 */
interface Snapshot<T> {
  readonly snapshotItems: ArrayLike<T>;
}

function isSnapshot<T>(value: unknown): value is Snapshot<T> {
  return (value as Partial<Snapshot<T>> | null | undefined)?.snapshotItems !== undefined;
}

function takeSnapshot<T>(items: Iterable<T>): Snapshot<T> {
  const snapshotItems = arrayType(items) ? copyArray(items as T[]) : collect(items);
  return { snapshotItems };
}

function copyArray<T>(items: ArrayLike<T>): ArrayLike<T> {
  requireEntries("items", items);
  // A typed array stays one. Its own `slice` may not copy: that of Node's Buffer does not.
  return Array.isArray(items) ? [...items] : Int8Array.prototype.slice.call(items) as never;
}

function collect<T>(items: Iterable<T>): T[] {
  if (typeof items?.[Symbol.iterator] !== "function") throw typeError("items", "iterable", items);
  const list: T[] = [];
  // Stops one past the limit, since the iterable may be endless.
  for (const item of items) if (list.push(item) > MAX_ENTRIES) break;
  requireEntries("items", list);
  return list;
}

/**
 * Equally likely items of a collection. Later changes to the collection have no effect. A worker
 * gets structured clones of the items, so there they should be plain data.
 *
 * @example
 * ```ts
 * import { CollectionSampler, createRng } from "@jumpstream/rng";
 *
 * const suit = CollectionSampler.of(createRng(42), new Set(["clubs", "hearts", "spades"]));
 * console.log(suit.sample());
 * ```
 */
export class CollectionSampler<T> extends Sampler<T> {
  readonly #rng: Provider;
  readonly #items: ArrayLike<T>;

  /**
   * A sampler of a copy of `items`.
   *
   * @param rng The generator to draw from.
   * @param items Any iterable of 1 to 2^25 items.
   * @throws {RangeError} If there are no items, or too many.
   */
  constructor(rng: UniformRandomProvider, items: Iterable<T>) {
    const provider = asProvider(rng), snapshot = isSnapshot<T>(items) ? items : takeSnapshot(items);
    super(rng, snapshot);
    this.#rng = provider;
    this.#items = snapshot.snapshotItems;
  }

  /**
   * The same as `new CollectionSampler(rng, items)`.
   *
   * @param rng The generator to draw from.
   * @param items Any iterable of 1 to 2^25 items.
   * @returns The sampler.
   * @throws {RangeError} If there are no items, or too many.
   */
  static of<T>(rng: UniformRandomProvider, items: Iterable<T>): CollectionSampler<T> {
    return new CollectionSampler(rng, items);
  }

  /**
   * Draws one item.
   *
   * @returns The item itself, which may come again in later draws.
   */
  sample(): T {
    return this.#items[this.#rng.intBelow(this.#items.length)];
  }
}

type Weighted<T> = [index: GuideTableDiscreteSampler, snapshot: Snapshot<T>];

function weigh<T>(
  rng: UniformRandomProvider,
  items: Iterable<T>,
  weights: ArrayLike<number> | undefined,
): Weighted<T> {
  if (weights === undefined && Object.prototype.toString.call(items) === "[object Map]") {
    const map = items as Iterable<unknown> as Map<T, number>;
    return weigh(rng, map.keys(), [...map.values()]);
  }
  const index = GuideTableDiscreteSampler.of(rng, weights!), snapshot = takeSnapshot(items);
  const { length } = snapshot.snapshotItems;
  if (weights!.length === length) return [index, snapshot];
  throw rangeError("weights.length", `the number of items, ${length}`, weights!.length);
}

/**
 * Items of a collection, in proportion to their weights, which need not sum to 1. The items are
 * kept as by {@linkcode CollectionSampler}.
 *
 * @example
 * ```ts
 * import { createRng, DiscreteProbabilityCollectionSampler } from "@jumpstream/rng";
 *
 * const rng = createRng(42);
 * const loot = DiscreteProbabilityCollectionSampler.of(rng, ["coin", "gem"], [9, 1]);
 * const sky = DiscreteProbabilityCollectionSampler.of(rng, new Map([["sun", 0.7], ["rain", 0.3]]));
 * console.log(loot.sample(), sky.sample());
 * ```
 */
export class DiscreteProbabilityCollectionSampler<T> extends Sampler<T> {
  readonly #index: GuideTableDiscreteSampler;
  readonly #items: ArrayLike<T>;

  /**
   * A sampler of a copy of `items`, with a weight for each.
   *
   * @param rng The generator to draw from.
   * @param items Any iterable of 1 to 2^25 items.
   * @param weights A finite weight for each item, none below 0.
   * @throws {RangeError} If a weight is outside its limits, all are 0, or there is not one for each
   * item.
   */
  constructor(rng: UniformRandomProvider, items: Iterable<T>, weights: ArrayLike<number>);
  /**
   * A sampler of a map's keys, whose values are their weights.
   *
   * @param rng The generator to draw from.
   * @param weightedItems From 1 to 2^25 items, each with a finite weight of at least 0.
   * @throws {RangeError} If a weight is outside its limits, or all are 0.
   */
  constructor(rng: UniformRandomProvider, weightedItems: ReadonlyMap<T, number>);
  constructor(first: unknown, items: unknown, weights?: ArrayLike<number>) {
    const [index, snapshot]: Weighted<T> = isSnapshot<T>(items)
      ? [first as GuideTableDiscreteSampler, items]
      : weigh(first as UniformRandomProvider, items as Iterable<T>, weights);
    super(index, snapshot);
    this.#index = index;
    this.#items = snapshot.snapshotItems;
  }

  /**
   * The same as `new DiscreteProbabilityCollectionSampler(rng, items, weights)`.
   *
   * @param rng The generator to draw from.
   * @param items Any iterable of 1 to 2^25 items.
   * @param weights A finite weight for each item, none below 0.
   * @returns The sampler.
   * @throws {RangeError} If a weight is outside its limits, all are 0, or there is not one for each
   * item.
   */
  static of<T>(
    rng: UniformRandomProvider,
    items: Iterable<T>,
    weights: ArrayLike<number>,
  ): DiscreteProbabilityCollectionSampler<T>;
  /**
   * The same as `new DiscreteProbabilityCollectionSampler(rng, weightedItems)`.
   *
   * @param rng The generator to draw from.
   * @param weightedItems From 1 to 2^25 items, each with a finite weight of at least 0.
   * @returns The sampler.
   * @throws {RangeError} If a weight is outside its limits, or all are 0.
   */
  static of<T>(
    rng: UniformRandomProvider,
    weightedItems: ReadonlyMap<T, number>,
  ): DiscreteProbabilityCollectionSampler<T>;
  static of<T>(
    rng: UniformRandomProvider,
    items: Iterable<T>,
    weights?: ArrayLike<number>,
  ): DiscreteProbabilityCollectionSampler<T> {
    return new DiscreteProbabilityCollectionSampler(rng, items, weights!);
  }

  /**
   * Draws one item.
   *
   * @returns The item itself, which may come again in later draws.
   */
  sample(): T {
    return this.#items[this.#index.sample()];
  }
}
