import type { Algorithm, Kernel } from "../algorithm.ts";
import { WELL_WASM } from "../kernels/embedded.ts";
import { lazyKernel } from "../kernels/scratch.ts";
import { ALL_ZERO, checkIndex, extendByRecurrence, resize } from "./seeding.ts";

const wasm = /* @__PURE__ */ lazyKernel<Record<string, Kernel>>(WELL_WASM);

function generator(bits: number, variant: "a" | "b" | "c"): Algorithm {
  const r = Math.ceil(bits / 32), unusedBits = 32 * r - bits;
  const kernel = `well${bits}${variant}`;
  return {
    name: `WELL_${bits}_${variant.toUpperCase()}`,
    wordSize: 32,
    seed: { type: "int[]", length: r, nonZero: [0, Math.floor(bits / 32)] },
    generate: (at, end) => wasm()[kernel](at, end),
    initialize: (seed) => resize(extendByRecurrence(seed, r), r + 1),
    check(state) {
      const oldest = (state[r] + r - 1) % r;
      const isLive = (word: number, i: number): boolean =>
        i < r && (i === oldest ? word >>> unusedBits : word) !== 0;
      return checkIndex(state, r, 32, r - 1) ?? (state.some(isLive) ? undefined : ALL_ZERO);
    },
  };
}

export function wellFamily(): Algorithm[] {
  return [
    generator(512, "a"),
    generator(1024, "a"),
    generator(19937, "a"),
    generator(19937, "c"),
    generator(44497, "a"),
    generator(44497, "b"),
  ];
}
