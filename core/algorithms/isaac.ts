import type { Algorithm, Kernel } from "../algorithm.ts";
import { ISAAC_WASM } from "../kernels/embedded.ts";
import { lazyKernel, transform } from "../kernels/scratch.ts";
import { checkIndex, extendByRecurrence, resize } from "./seeding.ts";

const wasm = /* @__PURE__ */ lazyKernel<{ isaac: Kernel; seed(): void }>(ISAAC_WASM);

const SIZE = 256;

export const ISAAC: Algorithm = {
  name: "ISAAC",
  wordSize: 32,
  seed: { type: "int[]", length: SIZE },
  generate: (at, end) => wasm().isaac(at, end),
  initialize: (seed) =>
    transform(resize(extendByRecurrence(seed, SIZE), 2 * SIZE + 4), wasm().seed),
  check: (state) => checkIndex(state, 2 * SIZE, 32, SIZE - 1, -1),
};
