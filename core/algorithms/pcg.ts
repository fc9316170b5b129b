import type { Algorithm, Kernel } from "../algorithm.ts";
import { PCG_WASM } from "../kernels/embedded.ts";
import { lazyKernel, transform } from "../kernels/scratch.ts";
import { longsToInts } from "../numbers.ts";
import { extend } from "./seeding.ts";

type KernelName = "xshRr" | "xshRs" | "rxsMXs" | "mcgXshRr" | "mcgXshRs";

const wasm = /* @__PURE__ */ lazyKernel<Record<KernelName, Kernel> & { seed(): void }>(PCG_WASM);

/** The increment of the reference code's single-stream generators, without its low bit. */
const DEFAULT_STREAM = /* @__PURE__ */ (() => longsToInts([1442695040888963407n >> 1n]))();

/** The generator whose seed also picks the stream, and its one-stream form. */
function pair(name: string, kernel: KernelName, wordSize: 32 | 64): Algorithm[] {
  const generate: Kernel = (at, end) => wasm()[kernel](at, end);
  return [{
    name,
    wordSize,
    seed: { type: "long[]", length: 2 },
    generate,
    initialize: (seed) => transform(extend(seed, 2, 64), wasm().seed),
    check: dropUnusedBit,
  }, {
    name: `${name}_OS`,
    wordSize,
    seed: { type: "long", length: 1 },
    generate,
    initialize: (seed) => transform(Int32Array.of(...seed, ...DEFAULT_STREAM), wasm().seed),
    check: dropUnusedBit,
  }];
}

/** The stream's top bit is shifted out of the increment, so Java saves it as 0. */
function dropUnusedBit(state: Int32Array): undefined {
  state[3] &= 0x7fff_ffff;
}

function multiplicative(name: string, kernel: KernelName): Algorithm {
  return {
    name,
    wordSize: 32,
    seed: { type: "long", length: 1 },
    generate: (at, end) => wasm()[kernel](at, end),
    initialize: (seed) => seed,
    // Only an odd state has the full period, and the reference code sets the next bit as well.
    check: (state) => void (state[0] |= 3),
  };
}

export function pcgFamily(): Algorithm[] {
  return [
    ...pair("PCG_XSH_RR_32", "xshRr", 32),
    ...pair("PCG_XSH_RS_32", "xshRs", 32),
    ...pair("PCG_RXS_M_XS_64", "rxsMXs", 64),
    multiplicative("PCG_MCG_XSH_RR_32", "mcgXshRr"),
    multiplicative("PCG_MCG_XSH_RS_32", "mcgXshRs"),
  ];
}
