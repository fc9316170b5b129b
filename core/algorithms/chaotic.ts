import type { Algorithm, Kernel } from "../algorithm.ts";
import { requireInteger } from "../checks.ts";
import { CHAOTIC_WASM } from "../kernels/embedded.ts";
import { WORDS } from "../kernels/layout.ts";
import { lazyKernel, transform } from "../kernels/scratch.ts";
import { longsToInts } from "../numbers.ts";
import { createMswsSeed } from "./msws_seed.ts";
import { checkMoves, extend, resize } from "./seeding.ts";

const wasm = /* @__PURE__ */ lazyKernel<
  Record<`${"sfc" | "jsf"}${32 | 64}` | "msws", Kernel> & {
    advanceCmres(x: bigint, multiplier: bigint, rotation: number, steps: number): bigint;
    twoCmres(at: number, end: number, mX: bigint, rX: number, mY: bigint, rY: number): void;
  }
>(CHAOTIC_WASM);

/** Discards the first words, so that similar seeds have drifted apart. */
function warmUp(state: Int32Array, generate: Kernel, words: number, wordSize: number): Int32Array {
  return transform(state, () => generate(WORDS, WORDS + words * wordSize / 8));
}

function sfc(wordSize: 32 | 64, warmUpWords: number): Algorithm {
  const width = wordSize / 32, kernel = `sfc${wordSize}` as const;
  const generate: Kernel = (at, end) => wasm()[kernel](at, end);
  return {
    name: `SFC_${wordSize}`,
    wordSize,
    seed: { type: wordSize === 64 ? "long[]" : "int[]", length: 3 },
    generate,
    initialize(seed) {
      const state = resize(extend(seed, 3, wordSize), 4 * width);
      state[3 * width] = 1;
      return warmUp(state, generate, warmUpWords, wordSize);
    },
  };
}

function jsf(wordSize: 32 | 64): Algorithm {
  const a = wordSize === 64 ? [0xf1ea5eed, 0] : [0xf1ea5eed], kernel = `jsf${wordSize}` as const;
  const generate: Kernel = (at, end) => wasm()[kernel](at, end);
  return {
    name: `JSF_${wordSize}`,
    wordSize,
    seed: { type: wordSize === 64 ? "long" : "int", length: 1 },
    generate,
    initialize: (b) => warmUp(Int32Array.of(...a, ...b, ...b, ...b), generate, 20, wordSize),
    check: (state) => checkMoves(state, () => generate(WORDS, WORDS + wordSize / 8)),
  };
}

const MSWS: Algorithm = {
  name: "MSWS",
  wordSize: 32,
  seed: { type: "long[]", length: 3, create: createMswsSeed },
  generate: (at, end) => wasm().msws(at, end),
  initialize(seed) {
    // A short seed keeps the rest of one that is known to be good.
    const state = longsToInts([0x012de1babb3c4104n, 0xc8161b4202294965n, 0xb5ad4eceda1ce2a9n]);
    state.set(seed.subarray(0, state.length));
    return state;
  },
  // The Weyl sequence needs an odd increment.
  check: (state) => void (state[4] |= 1),
};

/** Overton's subcycle generators, each with a start on its long cycle. */
const SUBCYCLES: readonly (readonly [multiplier: bigint, rotation: number, start: bigint])[] = [
  [0xedce446814d3b3d9n, 33, 0x13b572e7n],
  [0xc5b3cf786c806df7n, 33, 0x13c8e18an],
  [0xdd91bbb8ab9e0e65n, 31, 0x06dd03a6n],
  [0x7b69342c0790221dn, 31, 0x1646bb8bn],
  [0x0c72c0d18614c32bn, 33, 0x06014a3dn],
  [0xd8d98c13bebe26c9n, 33, 0x014e8475n],
  [0xcb039dc328bbc40fn, 31, 0x008684bdn],
  [0x858c5ef3c021ed2fn, 32, 0x0dc8d622n],
  [0x4c8be96bfc23b127n, 33, 0x0b6b20ccn],
  [0x11eab77f808cf641n, 32, 0x06534421n],
  [0xbc9bd78810fd28fdn, 31, 0x1d9ba40dn],
  [0x0f1505c780688cb5n, 33, 0x0b7b7b67n],
  [0xadc174babc2053afn, 31, 0x267f4197n],
  [0x900b6b82b31686d9n, 31, 0x023c6985n],
];

function twoCmres(name: string, i: number, j: number): Algorithm {
  const [mX, rX, startX] = SUBCYCLES[i], [mY, rY, startY] = SUBCYCLES[j];
  const generate: Kernel = (at, end) => wasm().twoCmres(at, end, mX, rX, mY, rY);
  return {
    name,
    wordSize: 64,
    seed: { type: "int", length: 1 },
    generate,
    // Each half of the seed says how far to walk along a cycle, after nine steps that all take.
    initialize: ([seed]) =>
      longsToInts([
        wasm().advanceCmres(startX, mX, rX, 9 + (seed & 0xffff)),
        wasm().advanceCmres(startY, mY, rY, 9 + (seed >>> 16)),
      ]),
    check: (state) => checkMoves(state, () => generate(WORDS, WORDS + 8)),
  };
}

function twoCmresSelect(i: number, j: number): Algorithm {
  return {
    ...twoCmres("TWO_CMRES_SELECT", i, j),
    args: [i, j],
    withArgs(first, second) {
      const i = requireInteger("the first subcycle", first, 0, SUBCYCLES.length - 1);
      const j = requireInteger("the second subcycle", second, 0, SUBCYCLES.length - 1);
      if (i === j) {
        throw new RangeError(`the two subcycles must differ: got ${i} twice`);
      }
      return twoCmresSelect(i, j);
    },
  };
}

export function chaoticFamily(): Algorithm[] {
  return [
    sfc(32, 15),
    sfc(64, 18),
    jsf(32),
    jsf(64),
    MSWS,
    twoCmres("TWO_CMRES", 0, 1),
    twoCmresSelect(0, 1),
  ];
}
