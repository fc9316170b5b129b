import type { Algorithm, Kernel } from "../algorithm.ts";
import { PHILOX_WASM } from "../kernels/embedded.ts";
import { lazyKernel } from "../kernels/scratch.ts";
import { checkIndex, resize } from "./seeding.ts";

const wasm = /* @__PURE__ */ lazyKernel<Record<"philox4x32" | "philox4x64", Kernel>>(PHILOX_WASM);

/** Each value of the counter gives this many words. */
const GROUP = 4;

function generator(wordSize: 32 | 64): Algorithm {
  const counterAt = 2 * wordSize / 32, usedAt = 6 * wordSize / 32;
  const kernel = `philox4x${wordSize}` as const;
  // A jump adds one to the counter's third word, and a long jump to its fourth.
  const jumpLength = 4n << BigInt(2 * wordSize), jumpCapacity = 1n << BigInt(wordSize);

  function skip(state: Int32Array, distance: bigint): void {
    // As in Java, a group that is used up stays current until the next draw.
    const used = state[usedAt] + Number(distance % 4n);
    state[usedAt] = used > GROUP ? used - GROUP : used;
    let carry = distance / 4n + (used > GROUP ? 1n : 0n);
    for (let i = counterAt; i < usedAt; i++, carry >>= 32n) {
      carry += BigInt(state[i] >>> 0);
      state[i] = Number(BigInt.asIntN(32, carry));
    }
  }

  return {
    name: `PHILOX_4X${wordSize}`,
    wordSize,
    seed: { type: wordSize === 64 ? "long[]" : "int[]", length: 6, nonZero: [0, 2] },
    generate: (at, end) => wasm()[kernel](at, end),
    initialize(seed) {
      const state = resize(resize(seed, usedAt), 7 * wordSize / 32);
      state[usedAt] = GROUP;
      return state;
    },
    check: (state) => checkIndex(state, usedAt, wordSize, GROUP),
    jump: (state) => skip(state, jumpLength),
    longJump: (state) => skip(state, jumpLength * jumpCapacity),
    jumpCapacity: Number(jumpCapacity),
    skip: { logPeriod: 4 * wordSize + 2, jumpLength: Number(jumpLength), by: skip },
  };
}

export function philoxFamily(): Algorithm[] {
  return [generator(32), generator(64)];
}
