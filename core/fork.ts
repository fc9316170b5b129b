/**
 * The seed of a fork: a hash of the parent's state bytes and the keys. It is fixed for ever, and
 * docs/stability.md defines it.
 */

import type { NativeSeed } from "./algorithm.ts";
import { intsPerElement, isZero } from "./algorithms/seeding.ts";
import { rangeError, typeError } from "./checks.ts";
import { createProvider } from "./custom_provider.ts";
import type { Forkable } from "./interfaces.ts";
import { SIP_HASH_WASM } from "./kernels/embedded.ts";
import { BATCH_BYTES, STATE, WORDS } from "./kernels/layout.ts";
import { lazyKernel, read, writeDouble, writeLong } from "./kernels/scratch.ts";
import { joinLong } from "./numbers.ts";
import { allocateInts } from "./slab.ts";

const hash = /* @__PURE__ */ lazyKernel<{
  absorb(length: number): void;
  digest(length: number, end: number): void;
  squeeze(end: number): void;
}>(SIP_HASH_WASM);

/** A key that only the library can make. */
class ReservedKey {
  readonly purpose: string;

  constructor(purpose: string) {
    this.purpose = purpose;
  }
}

/** A fork for the library's own use, which no keys of a user's can give. */
export function reservedFork<R extends Forkable>(rng: R, purpose: string): R {
  return rng.fork(new ReservedKey(purpose) as never);
}

// The type of a key, which goes into the message before it.
const NUMBER = 1;
const STRING = 2;
const BIGINT = 3;
const RESERVED = 4;

let lastSeed: Int32Array | undefined;

function reusedSeed(length: number): Int32Array {
  return lastSeed?.length === length ? lastSeed : lastSeed = new Int32Array(length);
}

/**
 * The parent's state bytes are the `stateLength` ints at STATE, and then its `spares`. The next
 * call may overwrite the result, which spares each fork an array.
 */
export function forkSeed(
  native: NativeSeed,
  stateLength: number,
  spares: readonly number[],
  keys: readonly unknown[],
): Int32Array {
  if (keys.length === 0) throw new TypeError('fork needs a key or more, such as fork("cell", 3)');
  let length = putSpares(4 * stateLength, spares);
  for (let i = 0; i < keys.length; i++) length = putKey(length, keys[i], i);
  if (native.create) {
    hash().digest(length, WORDS);
    return native.create(createProvider({ nextLong: squeezeLong }));
  }
  const width = intsPerElement(native), seed = reusedSeed(native.length * width);
  const end = WORDS + 4 * seed.length, { nonZero } = native;
  hash().digest(length, end);
  read(WORDS, seed);
  while (nonZero && isZero(seed, nonZero[0] * width, nonZero[1] * width)) {
    hash().squeeze(end);
    read(WORDS, seed);
  }
  return seed;
}

function squeezeLong(): bigint {
  hash().squeeze(WORDS + 8);
  const [low, high] = read(WORDS, allocateInts(2));
  return joinLong(high, low);
}

/** The message is gathered at STATE, and each full batch is absorbed to make room. */
function nextAddress(length: number): number {
  const offset = length & (BATCH_BYTES - 1);
  if (offset === 0) hash().absorb(length);
  return STATE + offset;
}

// Each of these takes the length of the message so far, in bytes, and returns the new length.

function put(length: number, low: number, high: number): number {
  writeLong(nextAddress(length), low, high);
  return length + 8;
}

/** A 32-bit generator has one spare int, and may need padding. A 64-bit one has two whole words. */
function putSpares(length: number, spares: readonly number[]): number {
  if (spares.length === 1) {
    writeLong(STATE + length, spares[0], 0);
    return (length + 8) & ~7;
  }
  writeLong(STATE + length, spares[0], spares[1]);
  writeLong(STATE + length + 8, spares[2], spares[3]);
  return length + 16;
}

function putKey(length: number, key: unknown, index: number): number {
  if (typeof key === "number") {
    if (!Number.isFinite(key)) throw rangeError(`keys[${index}]`, "finite", key);
    length = put(length, NUMBER, 0);
    writeDouble(nextAddress(length), key + 0); // Adding 0 turns -0 into 0.
    return length + 8;
  }
  return typeof key === "string" ? putText(length, STRING, key) : putRareKey(length, key, index);
}

function putRareKey(length: number, key: unknown, index: number): number {
  if (typeof key === "bigint") {
    const nearest = Number(key), isExact = Number.isFinite(nearest) && BigInt(nearest) === key;
    return isExact ? putKey(length, nearest, index) : putText(length, BIGINT, `${key}`);
  }
  if (key instanceof ReservedKey) return putText(length, RESERVED, key.purpose);
  const advice = Array.isArray(key) ? " (to pass several, write fork(...keys))" : "";
  throw typeError(`keys[${index}]`, `a string, a number or a bigint${advice}`, key);
}

/** As UTF-16, since UTF-8 would merge the strings that are not well formed. */
function putText(length: number, type: number, text: string): number {
  length = put(length, type, text.length);
  for (let i = 0; i < text.length; i += 4) {
    length = put(length, pairAt(text, i), pairAt(text, i + 2));
  }
  return length;
}

/** Past the end, charCodeAt gives NaN, which becomes the padding of zeros. */
function pairAt(text: string, i: number): number {
  return text.charCodeAt(i) | (text.charCodeAt(i + 1) << 16);
}
