/** Reads a seed of any type, and converts it to a generator's own type as Commons RNG does. */

import { type Algorithm, type NativeSeed, seedState, type SeedType } from "../core/algorithm.ts";
import { intsPerElement, resize } from "../core/algorithms/seeding.ts";
import { SPLIT_MIX_64, splitMix } from "../core/algorithms/split_mix.ts";
import { arrayType, bytesOf, bytesToInts } from "../core/arrays.ts";
import { require32Bits, require64Bits, requireInteger, typeError } from "../core/checks.ts";
import { BlockGenerator } from "../core/generator.ts";
import { isInt, longsToInts } from "../core/numbers.ts";
import type { Stretch } from "../core/stretch.ts";
import { createSeed, entropy } from "./create_seed.ts";
import { hashStream } from "./hash_stream.ts";

/**
 * What a generator can be seeded with.
 *
 * | Seed | Read as Java's |
 * | --- | --- |
 * | `number` within 32 bits | `int` |
 * | other safe integer, `bigint` | `long` |
 * | `Int32Array`, `Uint32Array`, `number[]` | `int[]` |
 * | `BigInt64Array`, `BigUint64Array`, `bigint[]` | `long[]` |
 * | `Uint8Array`, `Int8Array` | `byte[]` |
 * | `string` | a full seed, hashed from it with SHA-256 |
 * | `undefined`, `null` | a full seed from `crypto.getRandomValues` |
 *
 * @example
 * ```ts
 * import { createRng, type Seed } from "@jumpstream/rng";
 *
 * const seeds: Seed[] = [42, 2n ** 60n, "my world"];
 * console.log(seeds.map((seed) => createRng(seed).nextDouble()));
 * ```
 */
export type Seed =
  | number
  | bigint
  | string
  | readonly number[]
  | readonly bigint[]
  | Int32Array
  | Uint32Array
  | BigInt64Array
  | BigUint64Array
  | Uint8Array
  | Int8Array
  | null
  | undefined;

/** A seed's Java type, and a copy of its bits. */
export type JavaSeed = [type: SeedType | "byte[]", ints: Int32Array];

const TYPED_ARRAYS: Record<string, JavaSeed[0] | undefined> = {
  Int32Array: "int[]",
  Uint32Array: "int[]",
  BigInt64Array: "long[]",
  BigUint64Array: "long[]",
  Uint8Array: "byte[]",
  Int8Array: "byte[]",
};

export function readSeed(seed: unknown): JavaSeed {
  if (isInt(seed)) return ["int", Int32Array.of(seed)];
  if (typeof seed === "number") return readSeed(BigInt(requireInteger("seed", seed)));
  if (typeof seed === "bigint") return ["long", longsToInts([require64Bits("seed", seed)])];
  if (Array.isArray(seed)) {
    return typeof seed[0] === "bigint"
      ? ["long[]", longsToInts(Array.from(seed, (x, i) => require64Bits(`seed[${i}]`, x)))]
      : ["int[]", Int32Array.from(seed, (x, i) => require32Bits(`seed[${i}]`, x))];
  }
  const type = TYPED_ARRAYS[arrayType(seed)];
  if (!type) throw typeError("seed", "an integer, a string, or an array of integers", seed);
  return [type, bytesToInts(bytesOf(seed as ArrayBufferView))];
}

/** Exclusive-ors all the ints into `width` of them. */
function fold(ints: Int32Array, width: number): Int32Array {
  const folded = new Int32Array(width);
  for (let i = 0; i < ints.length; i++) folded[i % width] ^= ints[i];
  return folded;
}

function convertArray(ints: Int32Array, native: NativeSeed): Int32Array {
  const width = intsPerElement(native);
  if (native.type === "int" || native.type === "long") return fold(ints, width);
  return resize(ints, width * Math.min(native.length, Math.ceil(ints.length / width)));
}

function convertNumber(isLong: boolean, low: number, high: number, native: NativeSeed): Int32Array {
  if (native.type === "int") return Int32Array.of(isLong ? low ^ high : low);
  if (native.type === "long" && isLong) return Int32Array.of(low, high);
  if (native.create) {
    return native.create(new BlockGenerator(SPLIT_MIX_64, Int32Array.of(low, high)));
  }
  // From minus its gamma SplitMix starts with 0, which would be the whole of a two-int seed.
  const flip = native.type === "int[]" && high === 0x61c88646 && low === (0x80b583eb | 0) ? -1 : 0;
  return splitMix(low ^ flip, high ^ flip, native.length * intsPerElement(native));
}

function toNative(seed: Seed, native: NativeSeed): Int32Array {
  if (seed === undefined || seed === null) return createSeed(native, entropy());
  if (typeof seed === "string") return createSeed(native, hashStream(seed));
  // The usual seed goes by its halves, since an array would cost as much as all the rest.
  if (typeof seed === "number") {
    const high = Math.floor(requireInteger("seed", seed) / 2 ** 32) | 0;
    return convertNumber(!isInt(seed), seed | 0, high, native);
  }
  const [type, ints] = readSeed(seed);
  if (type === native.type) return ints;
  if (type === "long") return convertNumber(true, ints[0], ints[1], native);
  return convertArray(ints, native);
}

export function createGenerator(
  algorithm: Algorithm,
  seed: Seed,
  stretch?: Stretch,
): BlockGenerator {
  const state = seedState(algorithm, toNative(seed, algorithm.seed));
  return new BlockGenerator(algorithm, state, stretch);
}
