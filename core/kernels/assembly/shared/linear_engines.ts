// Blackman and Vigna, "Scrambled Linear Pseudorandom Number Generators", ACM TOMS 47(4), 2021.
//
// Each engine advances the state at `s` and writes words to [at, end). They are inlined with
// constant arguments, so each generator compiles to one loop with its state in registers.

import { bySize, storeFour, toDouble } from "./words.ts";

export const enum Scrambler {
  /** The first state word as it is, for LXM to mix. */
  None,
  Plus,
  PlusPlus,
  Star,
  StarStar,
}

const STAR_32: u64 = 0x9e3779bb;
const STAR_64: u64 = 0x9e3779b97f4a7c13;

// @inline
export function starStar<T>(x: T): T {
  return rotl<T>(x * 5, 7) * 9;
}

/** `x` and `y` are the state words that the paper gives to the scrambler, `r` its rotation. */
// @inline
export function scramble<T>(scrambler: Scrambler, x: T, y: T, r: T): T {
  if (scrambler == Scrambler.Plus) return x + y;
  if (scrambler == Scrambler.PlusPlus) return rotl<T>(x + y, r) + x;
  if (scrambler == Scrambler.Star) return x * bySize<T>(STAR_32, STAR_64);
  return scrambler == Scrambler.StarStar ? starStar<T>(x) : x;
}

/** xoroshiro64 (`T` is u32) and xoroshiro128 (u64), with the parameters `a`, `b` and `c`. */
// @inline
function xoroshiro<T>(s: usize, at: usize, end: usize, kind: Scrambler, a: T, b: T, c: T): void {
  let s0 = load<T>(s), s1 = load<T>(s, sizeof<T>());
  for (; at < end; at += sizeof<T>()) {
    // xoroshiro64** has multipliers of its own.
    if (sizeof<T>() == 4 && kind == Scrambler.StarStar) {
      store<T>(at, rotl<T>(s0 * (STAR_32 as T), 5) * 5);
    } else {
      store<T>(at, scramble<T>(kind, s0, s1, 17));
    }
    s1 ^= s0;
    s0 = rotl<T>(s0, a) ^ s1 ^ (s1 << b);
    s1 = rotl<T>(s1, c);
  }
  store<T>(s, s0);
  store<T>(s, s1, sizeof<T>());
}

// @inline
export function xoroshiro64(s: usize, at: usize, end: usize, scrambler: Scrambler): void {
  xoroshiro<u32>(s, at, end, scrambler, 26, 9, 13);
}

// @inline
export function xoroshiro128(s: usize, at: usize, end: usize, scrambler: Scrambler): void {
  if (scrambler == Scrambler.PlusPlus) {
    xoroshiro<u64>(s, at, end, scrambler, 49, 21, 28);
  } else xoroshiro<u64>(s, at, end, scrambler, 24, 16, 37);
}

/** xoshiro128 (`T` is u32) and xoshiro256 (u64), which can write doubles in place of words. */
// @inline
export function xoshiro<T>(
  s: usize,
  at: usize,
  end: usize,
  scrambler: Scrambler,
  asDoubles: bool = false,
): void {
  const a = bySize<T>(9, 17), b = bySize<T>(11, 45), r = bySize<T>(7, 23);
  let s0 = load<T>(s), s1 = load<T>(s, sizeof<T>());
  let s2 = load<T>(s, 2 * sizeof<T>()), s3 = load<T>(s, 3 * sizeof<T>());
  for (; at < end; at += sizeof<T>()) {
    // Commons RNG has version 1.0 of xoshiro128**, which scrambles s0 where later ones take s1.
    const x = sizeof<T>() == 8 && scrambler == Scrambler.StarStar ? s1 : s0;
    const word = scramble<T>(scrambler, x, s3, r);
    if (asDoubles) store<f64>(at, toDouble(word));
    else store<T>(at, word);
    const t = s1 << a;
    s2 ^= s0;
    s3 ^= s1;
    s1 ^= s2;
    s0 ^= s3;
    s2 ^= t;
    s3 = rotl<T>(s3, b);
  }
  storeFour<T>(s, s0, s1, s2, s3);
}

// @inline
export function xoshiro512(s: usize, at: usize, end: usize, scrambler: Scrambler): void {
  let s0 = load<u64>(s),
    s1 = load<u64>(s, 8),
    s2 = load<u64>(s, 16),
    s3 = load<u64>(s, 24);
  let s4 = load<u64>(s, 32),
    s5 = load<u64>(s, 40),
    s6 = load<u64>(s, 48),
    s7 = load<u64>(s, 56);
  for (; at < end; at += 8) {
    store<u64>(at, scramble<u64>(scrambler, scrambler == Scrambler.StarStar ? s1 : s2, s0, 17));
    const t = s1 << 11;
    s2 ^= s0;
    s5 ^= s1;
    s1 ^= s2;
    s7 ^= s3;
    s3 ^= s4;
    s4 ^= s5;
    s0 ^= s6;
    s6 ^= s7 ^ t;
    s7 = rotl<u64>(s7, 21);
  }
  storeFour<u64>(s, s0, s1, s2, s3);
  storeFour<u64>(s + 32, s4, s5, s6, s7);
}

/** The 1024-bit engines keep a ring of 16 words, then the index of the newest. */
export const RING_INDEX: usize = 128;

// @inline
export function xoroshiro1024(s: usize, at: usize, end: usize, scrambler: Scrambler): void {
  let p = load<u32>(s, RING_INDEX);
  let s15 = load<u64>(s + p * 8);
  for (; at < end; at += 8) {
    const q = p;
    p = (p + 1) & 15;
    const s0 = load<u64>(s + p * 8);
    store<u64>(at, scramble<u64>(scrambler, scrambler == Scrambler.PlusPlus ? s15 : s0, s0, 23));
    s15 ^= s0;
    store<u64>(s + q * 8, rotl<u64>(s0, 25) ^ s15 ^ (s15 << 27));
    s15 = rotl<u64>(s15, 36);
  }
  store<u64>(s + p * 8, s15);
  store<u32>(s, p, RING_INDEX);
}

/** Vigna, "An Experimental Exploration of Marsaglia's xorshift Generators, Scrambled", 2016. */
// @inline
export function xorshift1024(s: usize, at: usize, end: usize, multiplier: u64): void {
  let p = load<u32>(s, RING_INDEX);
  let s0 = load<u64>(s + p * 8);
  for (; at < end; at += 8) {
    p = (p + 1) & 15;
    let s1 = load<u64>(s + p * 8);
    s1 ^= s1 << 31;
    s0 ^= (s0 >> 30) ^ s1 ^ (s1 >> 11);
    store<u64>(s + p * 8, s0);
    store<u64>(at, s0 * multiplier);
  }
  store<u32>(s, p, RING_INDEX);
}
