import type { Algorithm, Kernel } from "../algorithm.ts";
import { CONGRUENTIAL_WASM } from "../kernels/embedded.ts";
import { lazyKernel } from "../kernels/scratch.ts";
import { ALL_ZERO, checkIndex, extend, FIXED_POINT, isZero } from "./seeding.ts";

const wasm = /* @__PURE__ */ lazyKernel<Record<"jdk" | "mwc256" | "kiss", Kernel>>(
  CONGRUENTIAL_WASM,
);

/** Java saves a serialised object. Here the state is the 48 bits themselves, as one long. */
const JDK: Algorithm = {
  name: "JDK",
  wordSize: 32,
  seed: { type: "long", length: 1 },
  generate: (at, end) => wasm().jdk(at, end),
  initialize: ([low, high]) => Int32Array.of(low ^ 0xdeece66d, (high ^ 0x5) & 0xffff),
  check: (state) => state[1] >>> 16 === 0 ? undefined : "it has more than 48 bits",
};

const LAG = 256;
/** The carry, then the lagged words. */
const SEED_INTS = 257;
const MWC_MULTIPLIER = 809430660;

const MWC_256: Algorithm = {
  name: "MWC_256",
  wordSize: 32,
  seed: { type: "int[]", length: SEED_INTS, nonZero: [0, SEED_INTS] },
  generate: (at, end) => wasm().mwc256(at, end),
  initialize(seed) {
    const full = extend(seed, SEED_INTS, 32), state = new Int32Array(LAG + 2);
    state.set(full.subarray(1));
    // Java's abs leaves the smallest int negative.
    state[LAG] = (Math.abs(full[0]) | 0) % MWC_MULTIPLIER;
    state[LAG + 1] = LAG;
    return state;
  },
  check(state) {
    if (isZero(state, 0, LAG + 1)) return ALL_ZERO;
    const isAllOnes = state.subarray(0, LAG).every((word) => word === -1);
    if (isAllOnes && state[LAG] === MWC_MULTIPLIER - 1) return FIXED_POINT;
    return checkIndex(state, LAG + 1, 32, LAG);
  },
};

const KISS: Algorithm = {
  name: "KISS",
  wordSize: 32,
  seed: { type: "int[]", length: 4, nonZero: [0, 3] },
  generate: (at, end) => wasm().kiss(at, end),
  initialize: (seed) => extend(seed, 4, 32),
};

export function congruentialFamily(): Algorithm[] {
  return [JDK, MWC_256, KISS];
}
