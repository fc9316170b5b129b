// Aumasson and Bernstein, "SipHash: a fast short-input PRF", INDOCRYPT 2012: SipHash-1-3 with a key
// of zeros, in its 128-bit mode, whose last step is repeated for as many words as are wanted.

import { BATCH_BYTES, STATE, WORDS } from "../layout.ts";

/** The state between calls. The rounds work on copies, which stay in registers. */
let s0: u64 = 0, s1: u64 = 0, s2: u64 = 0, s3: u64 = 0;

/** Takes in the words at [at, end) with one round each, or gives them out with three. */
// @inline
function exchange(at: usize, end: usize, isOutput: bool): void {
  let v0 = s0, v1 = s1, v2 = s2, v3 = s3;
  for (; at < end; at += 8) {
    // By halves, as the host writes most: a wider load would wait for those stores to finish.
    const word: u64 = isOutput ? 0 : u64(load<u32>(at)) | (u64(load<u32>(at, 4)) << 32);
    v3 ^= word;
    let rounds = 3;
    do {
      const a = v0 + v1, b = rotl<u64>(v1, 13) ^ a;
      const c = v2 + v3, d = rotl<u64>(v3, 16) ^ c;
      const e = c + b;
      v0 = rotl<u64>(a, 32) + d;
      v1 = rotl<u64>(b, 17) ^ e;
      v2 = rotl<u64>(e, 32);
      v3 = rotl<u64>(d, 21) ^ v0;
    } while (isOutput && --rounds > 0);
    v0 ^= word;
    if (isOutput) {
      store<u64>(at, v0 ^ v1 ^ v2 ^ v3);
      v1 ^= 0xdd;
    }
  }
  s0 = v0;
  s1 = v1;
  s2 = v2;
  s3 = v3;
}

/** Returns the end of the batch at STATE, the last of the message's `length` bytes so far. */
// @inline
function openBatch(length: usize): usize {
  if (length <= usize(BATCH_BYTES)) {
    s0 = 0x736f6d6570736575;
    s1 = 0x646f72616e646f6d ^ 0xee;
    s2 = 0x6c7967656e657261;
    s3 = 0x7465646279746573;
  }
  return (length - 8) % BATCH_BYTES + 8 + STATE;
}

/** Takes in a batch that others will follow. */
export function absorb(length: usize): void {
  exchange(STATE, openBatch(length), false);
}

/** Takes in the last batch, and squeezes. */
export function digest(length: usize, end: usize): void {
  const batchEnd = openBatch(length);
  store<u64>(batchEnd, u64(length) << 56);
  exchange(STATE, batchEnd + 8, false);
  s2 ^= 0xee;
  exchange(WORDS, end, true);
}

/** Writes the next words of the hash to [WORDS, end). */
export function squeeze(end: usize): void {
  exchange(WORDS, end, true);
}
