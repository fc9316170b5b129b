/**
 * The seed of a fork: a hash of the parent's state bytes and the keys. It is fixed for ever, and
 * docs/stability.md defines it.
 */

import type { NativeSeed } from "./algorithm.ts";
import { isZero } from "./algorithms/seeding.ts";
import { rangeError, typeError } from "./checks.ts";
import { createProvider } from "./custom_provider.ts";
import type { Forkable } from "./interfaces.ts";
import { SIP_HASH_WASM } from "./kernels/embedded.ts";
import { BATCH_BYTES, WORDS } from "./kernels/layout.ts";
import { lazyKernel, read, writeLong } from "./kernels/scratch.ts";
import { doubleToInts } from "./numbers.ts";

const hash = /* @__PURE__ */ lazyKernel<{
  begin(): void;
  absorb(at: number, end: number): void;
  finish(): void;
  squeeze(at: number, end: number): void;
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

/** `state` and `spares` are the two parts of the parent's state bytes. */
export function forkSeed(
  native: NativeSeed,
  state: Int32Array,
  spares: readonly number[],
  keys: readonly unknown[],
): Int32Array {
  if (keys.length === 0) throw new TypeError('fork needs a key or more, such as fork("cell", 3)');
  hash().begin();
  messageEnd = WORDS;
  putState(state, spares);
  for (let i = 0; i < keys.length; i++) putKey(keys[i], i);
  flush();
  hash().finish();
  return squeezeSeed(native);
}

function squeezeSeed({ type, length, nonZero, create }: NativeSeed): Int32Array {
  if (create) return create(createProvider({ nextLong: squeezeLong }));
  const width = type === "int" || type === "int[]" ? 1 : 2;
  for (;;) {
    const seed = squeeze(length * width);
    if (!nonZero || !isZero(seed, nonZero[0] * width, nonZero[1] * width)) return seed;
  }
}

function squeeze(ints: number): Int32Array {
  hash().squeeze(WORDS, WORDS + 4 * ints);
  return read(WORDS, new Int32Array(ints));
}

function squeezeLong(): bigint {
  return new BigInt64Array(squeeze(2).buffer)[0];
}

/** The message is gathered from WORDS up to here, and absorbed a batch at a time. */
let messageEnd = 0;

function put(low: number, high: number): void {
  if (messageEnd === WORDS + BATCH_BYTES) flush();
  writeLong(messageEnd, low, high);
  messageEnd += 8;
}

function flush(): void {
  hash().absorb(WORDS, messageEnd);
  messageEnd = WORDS;
}

function putState(state: Int32Array, spares: readonly number[]): void {
  const own = state.length, length = own + spares.length;
  const intAt = (i: number): number => i < own ? state[i] : i < length ? spares[i - own] : 0;
  for (let i = 0; i < length; i += 2) put(intAt(i), intAt(i + 1));
}

function putKey(key: unknown, index: number): void {
  if (typeof key === "number") {
    if (!Number.isFinite(key)) throw rangeError(`keys[${index}]`, "finite", key);
    const bits = doubleToInts(key + 0); // Adding 0 turns -0 into 0.
    put(NUMBER, 0);
    put(bits[0], bits[1]);
  } else if (typeof key === "string") {
    putText(STRING, key);
  } else if (typeof key === "bigint") {
    const nearest = Number(key);
    if (Number.isFinite(nearest) && BigInt(nearest) === key) putKey(nearest, index);
    else putText(BIGINT, `${key}`);
  } else if (key instanceof ReservedKey) {
    putText(RESERVED, key.purpose);
  } else {
    const advice = Array.isArray(key) ? " (to pass several, write fork(...keys))" : "";
    throw typeError(`keys[${index}]`, `a string, a number or a bigint${advice}`, key);
  }
}

/** As UTF-16, since UTF-8 would merge the strings that are not well formed. */
function putText(type: number, text: string): void {
  // Past the end, charCodeAt gives NaN, which becomes the padding of zeros.
  const pairAt = (i: number): number => text.charCodeAt(i) | (text.charCodeAt(i + 1) << 16);
  put(type, text.length);
  for (let i = 0; i < text.length; i += 4) put(pairAt(i), pairAt(i + 2));
}
