import type { NumberArray } from "../../../core/arrays.ts";
import type { Provider } from "../../../core/provider.ts";
import { swap } from "./shuffle.ts";

const NO_CELLS = /* @__PURE__ */ new Int32Array(0);

/** A deck of up to this many cards is made whole at once, since a hash table would cost more. */
const SMALL_DECK = 256;

/**
 * The cards 0 to n - 1, in an order that lasts from one shuffle to the next.
 *
 * A large deck starts as a hash table of only the positions that have been touched, so that its
 * memory grows with the draws. It becomes a plain table of n cards once that is the smaller.
 * A `Map` would not do: it holds no more than 2^24 entries.
 */
export class Deck {
  readonly #size: number = 0;
  /** The cards by position; or, while the deck is sparse, pairs of a position + 1 and its card. */
  #cells = NO_CELLS;
  #isSparse = true;
  #pairsUsed = 0;

  constructor(size: number) {
    this.#size = size;
  }

  /** Brings `count` random cards to the top: the first steps of a Fisher-Yates shuffle. */
  shuffleTop(rng: Provider, count: number): void {
    const size = this.#size, bottom = Math.max(size - count, 1);
    if (this.#isSparse) this.#reserve(2 * count);
    for (let i = size - 1; i >= bottom; i--) {
      swap(this.#cells, this.#cellOf(i), this.#cellOf(rng.intBelow(i + 1)));
    }
  }

  /** Writes to `out`, from index `at`, the `count` cards from position `from`. */
  read(from: number, count: number, out: NumberArray, at: number): void {
    if (this.#isSparse) this.#reserve(count);
    for (let i = 0; i < count; i++) out[at + i] = this.#cells[this.#cellOf(from + i)];
  }

  /** The index of the cell that holds the card at `position`. */
  #cellOf(position: number): number {
    return this.#isSparse ? this.#findOrAdd(position) : position;
  }

  /** Fibonacci hashing, with linear probing. */
  #findOrAdd(position: number): number {
    const cells = this.#cells, mask = cells.length - 1, key = position + 1;
    let at = (Math.imul(key, 0x9e37_79b9) >>> Math.clz32(mask)) & ~1;
    while (cells[at] !== key && cells[at] !== 0) at = (at + 2) & mask;
    if (cells[at] === 0) {
      cells[at] = key;
      cells[at + 1] = position;
      this.#pairsUsed++;
    }
    return at + 1;
  }

  /** Makes room for `count` more positions, with the hash table at most half full. */
  #reserve(count: number): void {
    const old = this.#cells, needed = 4 * (this.#pairsUsed + count);
    if (needed <= old.length) return;
    let length = 16;
    while (length < needed) length *= 2;
    this.#isSparse = this.#size > Math.max(length, SMALL_DECK);
    this.#cells = this.#isSparse
      ? new Int32Array(length)
      : fillWithIndices(new Int32Array(this.#size));
    this.#pairsUsed = 0;
    for (let at = 0; at < old.length; at += 2) {
      if (old[at] !== 0) this.#cells[this.#cellOf(old[at] - 1)] = old[at + 1];
    }
  }
}

export function fillWithIndices<A extends NumberArray>(out: A): A {
  for (let i = 0; i < out.length; i++) out[i] = i;
  return out;
}
