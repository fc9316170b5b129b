/** Fills of typed arrays, a batch at a time, by kernels that work on staged words. */

import type { LongArray, NumberArray } from "./arrays.ts";
import type { BlockReader, Staging } from "./block_reader.ts";
import { CONVERSIONS_WASM } from "./kernels/embedded.ts";
import { BATCH_BYTES, BATCH_INTS, WORDS } from "./kernels/layout.ts";
import { usesWasm } from "./kernels/load.ts";
import { lazyKernel, scratch } from "./kernels/scratch.ts";

/** How a batch of values comes from staged words. */
export interface Batch {
  readonly staging: Staging;
  /** The fewest ints that a value consumes, so that no word is staged in vain. */
  readonly intsPerValue: number;
  /** The view of the scratch memory in which the values appear. */
  readonly values: Exclude<NumberArray | LongArray, unknown[]>;
  /** Consumes the words up to address `end`, and returns the number of values. */
  run(end: number): number;
}

interface Conversions {
  doublesFrom32(end: number): void;
  doublesFrom64(end: number): void;
  doublesOneByOne(end: number, wide: number): void;
  longsFrom32(end: number): void;
  floats(end: number): void;
  boundedInts(end: number, origin: number, size: number): number;
  shrinkingInts(end: number, origin: number, size: number): number;
}

export const conversions: () => Conversions = /* @__PURE__ */ lazyKernel(CONVERSIONS_WASM);

/** Turns the words in [WORDS, end) into doubles. `wide` is 1 for 64-bit words, or else 0. */
export function convertToDoubles(end: number, wide: number): void {
  if (!usesWasm()) conversions().doublesOneByOne(end, wide);
  else if (wide) conversions().doublesFrom64(end);
  else conversions().doublesFrom32(end);
}

/** Below this many values, single calls beat the fixed cost of a batch. */
const SHORTEST_BATCH = 48;

/**
 * Fills `out` from index `from` for as long as batches pay, and returns the index reached. The
 * caller finishes with single calls, which are also the way for plain arrays and custom providers.
 */
export function fillInBatches(
  rng: BlockReader,
  out: NumberArray | LongArray,
  batch: Batch,
  from = 0,
): number {
  if (!rng.stage || Array.isArray(out)) return from;
  while (out.length - from >= SHORTEST_BATCH) {
    const ints = Math.min((out.length - from) * batch.intsPerValue, BATCH_INTS) & ~1;
    rng.stage(ints, batch.staging);
    const count = batch.run(WORDS + 4 * ints);
    const { values } = batch;
    out.set((count < values.length ? values.subarray(0, count) : values) as never, from);
    from += count;
  }
  return from;
}

/** A batch whose values replace the words that they came from. */
function inPlace(
  staging: Staging,
  type: {
    BYTES_PER_ELEMENT: number;
    new (buffer: ArrayBuffer, at: number, length: number): Batch["values"];
  },
  convert?: (end: number) => void,
): Batch {
  const size = type.BYTES_PER_ELEMENT;
  const values = new type(scratch as ArrayBuffer, WORDS, BATCH_BYTES / size);
  const run = (end: number): number => {
    convert?.(end);
    return (end - WORDS) / size;
  };
  return { staging, intsPerValue: size / 4, values, run };
}

export const BYTES: Batch = /* @__PURE__ */ inPlace("words", Uint8Array);
export const INTS: Batch = /* @__PURE__ */ inPlace("words", Int32Array);
export const LONGS: Batch = /* @__PURE__ */ inPlace("longs", BigInt64Array);
export const DOUBLES: Batch = /* @__PURE__ */ inPlace("doubles", Float64Array);
export const FLOATS: Batch = /* @__PURE__ */ inPlace(
  "words",
  Float32Array,
  (end) => conversions().floats(end),
);

/** The `size` ints from `origin` up, by Lemire's method. `size` is below 2^32. */
export function boundedInts(origin: number, size: number): Batch {
  const run = (end: number): number => conversions().boundedInts(end, origin, size);
  return { staging: "words", intsPerValue: 1, values: INTS.values, run };
}
