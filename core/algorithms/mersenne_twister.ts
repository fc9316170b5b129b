import type { Algorithm, Kernel } from "../algorithm.ts";
import { MERSENNE_TWISTER_WASM } from "../kernels/embedded.ts";
import { BATCH_BYTES, STATE, WORDS } from "../kernels/layout.ts";
import { lazyKernel, read, write } from "../kernels/scratch.ts";
import { ALL_ZERO, checkIndex, isZero } from "./seeding.ts";

const wasm = /* @__PURE__ */ lazyKernel<
  & Record<"mt32" | "mt64", Kernel>
  & Record<"seed32" | "seed64", (from: number, to: number, keyLength: number) => void>
>(MERSENNE_TWISTER_WASM);

/** Both versions have this many ints of state before the index. */
const INTS = 624;

function generator(name: string, wordSize: 32 | 64): Algorithm {
  const width = wordSize / 32, n = INTS / width;
  const kernel = `mt${wordSize}` as const;
  return {
    name,
    wordSize,
    seed: { type: wordSize === 64 ? "long[]" : "int[]", length: n },
    generate: (at, end) => wasm()[kernel](at, end),
    initialize(seed) {
      const key = seed.length > 0 ? seed : new Int32Array(width);
      const total = Math.max(INTS, key.length);
      for (let from = 0; from < total; from += BATCH_BYTES / 4) {
        const part = new Int32Array(Math.min(total - from, BATCH_BYTES / 4));
        for (let i = 0; i < part.length; i++) {
          part[i] = key[(from + i) % key.length];
        }
        write(WORDS, part);
        wasm()[`seed${wordSize}`](from / width, (from + part.length) / width, key.length / width);
      }
      return read(STATE, new Int32Array(INTS + width));
    },
    check(state) {
      // The low 31 bits of the first word never reach the next twist.
      if (state[0] >= 0 && isZero(state, 1, INTS)) return ALL_ZERO;
      return checkIndex(state, INTS, wordSize, n);
    },
  };
}

export function mersenneTwisterFamily(): Algorithm[] {
  return [generator("MT", 32), generator("MT_64", 64)];
}
