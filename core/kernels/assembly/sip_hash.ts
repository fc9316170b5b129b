// Aumasson and Bernstein, "SipHash: a fast short-input PRF", INDOCRYPT 2012: SipHash-1-3 with a key
// of zeros, in its 128-bit mode, whose last step is repeated for as many words as are wanted.

import { BATCH_BYTES, STATE, WORDS } from "../layout.ts";

let v0: u64 = 0, v1: u64 = 0, v2: u64 = 0, v3: u64 = 0;

// @inline
function round(): void {
  const a = v0 + v1, b = rotl<u64>(v1, 13) ^ a;
  const c = v2 + v3, d = rotl<u64>(v3, 16) ^ c;
  const e = c + b;
  v0 = rotl<u64>(a, 32) + d;
  v1 = rotl<u64>(b, 17) ^ e;
  v2 = rotl<u64>(e, 32);
  v3 = rotl<u64>(d, 21) ^ v0;
}

// @inline
function compress(word: u64): void {
  v3 ^= word;
  round();
  v0 ^= word;
}

/** Takes in the batch at STATE, which is the last of the `length` bytes of the message so far. */
export function absorb(length: usize): void {
  if (length <= usize(BATCH_BYTES)) {
    v0 = 0x736f6d6570736575;
    v1 = 0x646f72616e646f6d ^ 0xee;
    v2 = 0x6c7967656e657261;
    v3 = 0x7465646279746573;
  }
  const last: usize = (length - 8) % BATCH_BYTES + STATE;
  for (let at: usize = STATE; at <= last; at += 8) compress(load<u64>(at));
}

/** Absorbs the last batch of the message, and squeezes. */
export function digest(length: usize, end: usize): void {
  absorb(length);
  compress(u64(length) << 56);
  v2 ^= 0xee;
  squeeze(end);
}

/** Writes the next words of the hash to [WORDS, end). */
export function squeeze(end: usize): void {
  for (let at: usize = WORDS; at < end; at += 8) {
    round();
    round();
    round();
    store<u64>(at, v0 ^ v1 ^ v2 ^ v3);
    v1 ^= 0xdd;
  }
}
