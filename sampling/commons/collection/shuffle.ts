/** The Fisher-Yates shuffle, behind each of Java's ways to name a part of an array. */

import { arrayType, requireArray } from "../../../core/arrays.ts";
import { conversions, INTS } from "../../../core/batches.ts";
import { requireBoolean, requireInteger, typeError } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { INT_MAX } from "../../../core/numbers.ts";
import type { Provider } from "../../../core/provider.ts";

/**
 * A plain or typed array whose elements can be changed.
 *
 * @example
 * ```ts
 * import { ArraySampler, createRng, type MutableArray } from "@jumpstream/rng";
 *
 * const arrays: MutableArray[] = [["a", "b", "c"], Int32Array.of(1, 2, 3)];
 * for (const array of arrays) console.log(ArraySampler.shuffle(createRng(42), array));
 * ```
 */
export interface MutableArray<T = unknown> {
  /** The number of elements. */
  readonly length: number;
  /** The elements. */
  [index: number]: T;
}

/** Up to this many elements, the product of two steps' ranges is an int. */
const PAIRED_LENGTH = 2 ** 15;

const PICKS_AHEAD = 4096;

export function swap(array: MutableArray, i: number, j: number): void {
  const element = array[i];
  array[i] = array[j];
  array[j] = element;
}

/** Requires an array that can be shuffled, and returns its length. */
export function requireShuffleable(name: string, array: MutableArray): number {
  const { length } = requireArray(name, array);
  if (Array.isArray(array) && Object.isFrozen(array)) throw typeError(name, "unfrozen", array);
  return length <= INT_MAX ? length : requireInteger(`${name}.length`, length, 0, INT_MAX);
}

/** Shuffles the `count` elements from index `from`, unchecked. */
export function shuffleRange(
  rng: Provider,
  array: MutableArray,
  from: number,
  count: number,
): void {
  if (count > PAIRED_LENGTH) shuffleTop(rng, array, from, count);
  // One draw serves two steps, as the two digits of a number in mixed radix: Brackett-Rozinsky and
  // Lemire, "Batched Ranged Random Integer Generation", arXiv:2408.06213.
  for (let i = Math.min(count, PAIRED_LENGTH); i > 1; i -= 2) {
    const pair = rng.intBelow(i * (i - 1)), first = (pair / (i - 1)) | 0;
    swap(array, from + i - 1, from + first);
    swap(array, from + i - 2, from + pair - first * (i - 1));
  }
}

/**
 * The single steps, down to `PAIRED_LENGTH`. Drawing ahead leaves loops of nothing but swaps,
 * whose cache misses then overlap.
 */
function shuffleTop(rng: Provider, array: MutableArray, from: number, count: number): void {
  const buffer = new Int32Array(PICKS_AHEAD), words = wordsOf(array);
  let size = count;
  const run = (end: number): number => {
    const drawn = conversions().shrinkingInts(end, from, size);
    size -= drawn;
    return drawn;
  };
  while (size > PAIRED_LENGTH) {
    const top = from + size - 1, picks = buffer.subarray(0, size - PAIRED_LENGTH);
    rng.fillFromInts(picks, { ...INTS, run }, () => from + rng.intBelow(size--));
    if (words) swapWords(words, words.length / array.length, top, picks);
    else swapElements(array, top, picks);
  }
}

/** Four steps at a time: with one, the cache misses take Node 20 up to three times as long. */
function swapElements(array: MutableArray, top: number, picks: Int32Array): void {
  let step = 0;
  for (const end = picks.length & ~3; step < end; step += 4) {
    swap(array, top--, picks[step]);
    swap(array, top--, picks[step + 1]);
    swap(array, top--, picks[step + 2]);
    swap(array, top--, picks[step + 3]);
  }
  for (; step < picks.length; step++) swap(array, top--, picks[step]);
}

/** A typed array of 4 or 8 bytes an element, as ints. Code that has seen many types is slow. */
function wordsOf(array: MutableArray): Int32Array | undefined {
  if (!/32|64/.test(arrayType(array))) return undefined;
  const { buffer, byteOffset, byteLength } = array as Int32Array;
  return new Int32Array(buffer, byteOffset, byteLength / 4);
}

function swapWords(words: Int32Array, width: number, top: number, picks: Int32Array): void {
  for (let step = 0; step < picks.length; step++) {
    for (let part = 0; part < width; part++) {
      const i = (top - step) * width + part, j = picks[step] * width + part, word = words[i];
      words[i] = words[j];
      words[j] = word;
    }
  }
}

/** Shuffles all of `list`, or the part from `start` to its head or to its tail. */
export function shuffleList<A extends MutableArray>(
  rng: UniformRandomProvider,
  list: A,
  start?: number,
  towardHead?: boolean,
): A {
  const provider = asProvider(rng);
  let from = 0, to = requireShuffleable("list", list);
  if (start !== undefined || towardHead !== undefined) {
    if (requireBoolean("towardHead", towardHead)) {
      to = requireInteger("start", start, -1, to - 1) + 1;
    } else from = requireInteger("start", start, 0, to);
  }
  shuffleRange(provider, list, from, to - from);
  return list;
}
