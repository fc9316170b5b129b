import type { Algorithm, Kernel } from "../algorithm.ts";
import { SPLIT_MIX_WASM } from "../kernels/embedded.ts";
import { STATE, WORDS } from "../kernels/layout.ts";
import { lazyKernel, read, writeLong } from "../kernels/scratch.ts";
import { allocateInts } from "../slab.ts";

const wasm = /* @__PURE__ */ lazyKernel<{ splitMix64: Kernel }>(SPLIT_MIX_WASM);

export const SPLIT_MIX_64: Algorithm = {
  name: "SPLIT_MIX_64",
  wordSize: 64,
  seed: { type: "long", length: 1 },
  generate: (at, end) => wasm().splitMix64(at, end),
  initialize: (seed) => seed,
};

/** The first `count` ints of the stream that starts from a long: how a small seed is spread. */
export function splitMix(low: number, high: number, count: number): Int32Array {
  writeLong(STATE, low, high);
  wasm().splitMix64(WORDS, WORDS + 4 * count);
  return read(WORDS, allocateInts(count));
}
