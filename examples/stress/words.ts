/** The endless streams of 32-bit words that a test suite reads. */

import type { UniformRandomProvider } from "../../mod.ts";
import {
  create,
  GROUP_SIZE,
  NEIGHBOURS,
  type Neighbours,
  type Seed,
  type Source,
} from "./neighbours.ts";

type Half = "upper" | "lower";

export interface WordOptions {
  seed: Seed;
  /** Takes only this half of each `nextLong()`, in place of every `nextInt()`. */
  half?: Half;
  /** Takes a word in turn from each of this many chunks of a pool's run. The source must jump. */
  chunks?: number;
  /** Takes a word in turn from each of a group of these, then goes on to the next group. */
  neighbours?: Neighbours;
  /** How many words each of the `neighbours` gives. */
  words?: number;
  /** Reverses each word, since many tests look mostly at the upper bits. */
  reverse?: boolean;
}

/** Overwrites `words` with the next words of a generator. */
type Fill = (rng: UniformRandomProvider, words: Int32Array) => void;

/** Large enough to hide the cost of a write, and small enough to stay in the cache. */
const BLOCK_WORDS = 2 ** 16;

/** The fewest words to draw from a generator at once, which hides the cost of a fill. */
const SHORTEST_FILL = 256;

/** With fewer, the suite waits for the generators to be made. With more, it sees fewer of them. */
export const WORDS_PER_NEIGHBOUR = 64;

/** Returns a function that gives the stream's next block. Each call overwrites the last block. */
export function wordBlocks(source: Source, options: WordOptions): () => Int32Array {
  const nextBlock = forwardBlocks(source, options);
  return options.reverse ? () => reverseEach(nextBlock()) : nextBlock;
}

/** Writes blocks to `sink`, in the machine's byte order, until its reader closes it. */
export async function feed(sink: WritableStream, nextBlock: () => Int32Array): Promise<void> {
  const writer = sink.getWriter(), { BrokenPipe, ConnectionReset } = Deno.errors;
  try {
    while (true) await writer.write(new Uint8Array(nextBlock().buffer));
  } catch (error) {
    if (!(error instanceof BrokenPipe || error instanceof ConnectionReset)) throw error;
  }
}

function forwardBlocks(source: Source, options: WordOptions): () => Int32Array {
  const { seed, half, chunks, neighbours, words = WORDS_PER_NEIGHBOUR } = options;
  if (neighbours) {
    const family = NEIGHBOURS[neighbours](source, seed);
    return interleave(GROUP_SIZE, words, half, () => family.next().value!);
  }
  // The pool starts with `longJump()`, which returns the generator as it was before that jump.
  const generators = chunks && source.isJumpable()
    ? [...source.create(seed).jumps(chunks)]
    : [create(source, seed)];
  const length = Math.max(Math.floor(BLOCK_WORDS / generators.length), SHORTEST_FILL);
  return interleave(generators.length, length, half, (row) => generators[row]);
}

/** Each block draws a row of `length` words from each of `count` generators, and reads by column. */
function interleave(
  count: number,
  length: number,
  half: Half | undefined,
  generatorOf: (row: number) => UniformRandomProvider,
): () => Int32Array {
  // The gap keeps a column's words from competing for one set of the cache.
  const stride = length + 16, table = new Int32Array(count * stride);
  const block = new Int32Array(count * length), fill = half ? halves(half, length) : fillInts;
  const rows = count === 1 ? [block] : Array.from(
    { length: count },
    (_, row) => table.subarray(row * stride, row * stride + length),
  );
  return () => {
    for (let row = 0; row < count; row++) fill(generatorOf(row), rows[row]);
    if (count > 1) transpose(table, stride, count, block);
    return block;
  };
}

function fillInts(rng: UniformRandomProvider, words: Int32Array): void {
  rng.fillInts(words);
}

function halves(half: Half, length: number): Fill {
  const longs = new BigInt64Array(length), pairs = new Int32Array(longs.buffer);
  const offset = half === "upper" ? 1 : 0;
  return (rng, words) => {
    rng.fillLongs(longs);
    for (let i = 0; i < length; i++) words[i] = pairs[2 * i + offset];
  };
}

function transpose(table: Int32Array, stride: number, count: number, words: Int32Array): void {
  for (let column = 0, i = 0; i < words.length; column++) {
    for (let row = 0; row < count; row++) words[i++] = table[row * stride + column];
  }
}

function reverseEach(words: Int32Array): Int32Array {
  for (let i = 0; i < words.length; i++) words[i] = reverseBits(words[i]);
  return words;
}

/** Warren, Hacker's Delight, section 7-1. */
function reverseBits(x: number): number {
  x = ((x & 0x55555555) << 1) | ((x >>> 1) & 0x55555555);
  x = ((x & 0x33333333) << 2) | ((x >>> 2) & 0x33333333);
  x = ((x & 0x0f0f0f0f) << 4) | ((x >>> 4) & 0x0f0f0f0f);
  return (x << 24) | ((x & 0xff00) << 8) | ((x >>> 8) & 0xff00) | (x >>> 24);
}
