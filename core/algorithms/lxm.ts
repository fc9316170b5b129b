import type { Algorithm, Kernel } from "../algorithm.ts";
import type { UniformRandomProvider } from "../interfaces.ts";
import { LXM_WASM } from "../kernels/embedded.ts";
import { STATE } from "../kernels/layout.ts";
import { lazyKernel, transform } from "../kernels/scratch.ts";
import { longsToInts } from "../numbers.ts";
import { checkIndex, extend } from "./seeding.ts";

type LcgBits = 32 | 64 | 128;

const wasm = /* @__PURE__ */ lazyKernel<
  & Record<`l${number}X${string}`, Kernel>
  & Record<`jump${LcgBits}`, (lcgAddress: number, isLong: boolean) => void>
  & { lea32(z: number): number; lea64(z: bigint): bigint }
>(LXM_WASM);

/** A seed is the congruential addend, the congruential state, then the linear engine's state. */
function generator(lcgBits: LcgBits, engineBits: number, mixer: "MIX" | "SS"): Algorithm {
  const wordSize = lcgBits === 32 ? 32 : 64;
  const lcgWords = 2 * lcgBits / wordSize, words = lcgWords + engineBits / wordSize;
  const lcgInts = lcgBits / 16, engineInts = engineBits / 32, isRing = engineBits === 1024;
  // Java saves the 32-bit generator in the seed's order, and the others with the engine first.
  const lcgAt = wordSize === 32 ? 0 : engineInts + (isRing ? 2 : 0);
  const kernel = `l${lcgBits}X${engineBits}${mixer === "SS" ? "StarStar" : "Mix"}` as const;
  const jump = (isLong: boolean) => (state: Int32Array): void => {
    transform(state, () => wasm()[`jump${lcgBits}`](STATE + 4 * lcgAt, isLong));
  };
  const split = (addend: bigint, source: UniformRandomProvider): Int32Array =>
    splitSeed(wordSize, lcgWords, words, addend, source);
  return {
    name: `L${lcgBits}_X${engineBits}_${mixer}`,
    wordSize,
    seed: { type: wordSize === 64 ? "long[]" : "int[]", length: words, nonZero: [lcgWords, words] },
    generate: (at, end) => wasm()[kernel](at, end),
    initialize(seed) {
      const full = extend(seed, words, wordSize);
      if (wordSize === 32) return full;
      const state = new Int32Array(lcgAt + lcgInts);
      for (let i = 0; i < full.length; i++) {
        state[i < lcgInts ? lcgAt + i : i - lcgInts] = full[i];
      }
      if (isRing) state[engineInts] = 15;
      return state;
    },
    // An all-zero engine is allowed, as in Java: the congruential part keeps the generator alive.
    check(state) {
      state[lcgAt + (lcgBits === 128 ? 2 : 0)] |= 1;
      if (isRing) return checkIndex(state, engineInts, 64, 15);
    },
    jump: jump(false),
    longJump: jump(true),
    jumpCapacity: Number(1n << BigInt(lcgBits / 2)),
    split: (source) => split(drawWord(source, wordSize), source),
    splitter(source) {
      const nextAddend = distinctAddends(source);
      return () => split(nextAddend(), source);
    },
  };
}

function drawWord(source: UniformRandomProvider, wordSize: 32 | 64): bigint {
  return wordSize === 64 ? source.nextLong() : BigInt(source.nextInt());
}

/** A seed with the given (low word of the) addend, and all else drawn from `source`. */
function splitSeed(
  wordSize: 32 | 64,
  lcgWords: number,
  words: number,
  addend: bigint,
  source: UniformRandomProvider,
): Int32Array {
  // The shift keeps the addend's low bit from being lost when it is made odd.
  const seed = Array.from(
    { length: words },
    (_, i) => i === lcgWords / 2 - 1 ? addend << 1n : drawWord(source, wordSize),
  );
  const toInt = (word: bigint): number => Number(BigInt.asIntN(32, word));
  if (seed.slice(lcgWords).every((word) => word === 0n)) {
    const gamma = 0x9e3779b97f4a7c15n >> BigInt(64 - wordSize);
    for (let i = lcgWords, z = seed[lcgWords - 1]; i < words; i++, z += gamma) {
      seed[i] = wordSize === 64 ? wasm().lea64(z) : BigInt(wasm().lea32(toInt(z)));
    }
  }
  return wordSize === 64 ? longsToInts(seed) : Int32Array.from(seed, toInt);
}

/**
 * Addends that differ for every position in an iterator: the position in the low bits, under a
 * random salt that moves up a hex digit whenever the position reaches it. The salt's lowest digit
 * occurs nowhere else in it, so salts at different shifts cannot coincide (Steele and Vigna, 2021).
 */
function distinctAddends(source: UniformRandomProvider): () => bigint {
  let salt = source.nextLong() | 1n;
  const lowest = salt & 15n;
  for (let shift = 4n; shift < 64n; shift += 4n) {
    if (((salt >> shift) & 15n) !== lowest) continue;
    const other = (lowest + 1n + ((15n * BigInt(source.nextInt() >>> 0)) >> 32n)) & 15n;
    salt ^= (lowest ^ other) << shift;
  }
  let position = 0n;
  return () => {
    const addend = salt | position++;
    if ((position & salt) !== 0n) salt = BigInt.asIntN(64, salt << 4n);
    return addend;
  };
}

export function lxmFamily(): Algorithm[] {
  return [
    generator(32, 64, "MIX"),
    generator(64, 128, "SS"),
    ...[128, 256, 1024].flatMap((
      bits,
    ) => [generator(64, bits, "MIX"), generator(128, bits, "MIX")]),
  ];
}
