// The default generator and its two siblings, apart so that its bundles hold no other engine.

import { STATE } from "../layout.ts";
import { Engine, jump } from "./shared/jumps.ts";
import { scramble, Scrambler, xoshiro } from "./shared/linear_engines.ts";
import { pinned, storeFour, toDoubles } from "./shared/words.ts";

export function xoshiro256Plus(at: usize, end: usize): void {
  xoshiro<u64>(STATE, at, end, Scrambler.Plus);
}

export function xoshiro256PlusPlus(at: usize, end: usize): void {
  xoshiro<u64>(STATE, at, end, Scrambler.PlusPlus);
}

export function xoshiro256PlusPlusDoubles(at: usize, end: usize): void {
  xoshiro<u64>(STATE, at, end, Scrambler.PlusPlus, true);
}

/**
 * The same in a seventh less time, since a vector converts two words at once. The two steps of a
 * turn work in place: with new variables for the second, Node 20 runs out of registers.
 */
export function xoshiro256PlusPlusDoublesInPairs(at: usize, end: usize): void {
  const half = pinned(f64x2.splat(0.5)), last = end - 8;
  let s0 = load<u64>(STATE), s1 = load<u64>(STATE, 8);
  let s2 = load<u64>(STATE, 16), s3 = load<u64>(STATE, 24);
  for (; at < last; at += 16) {
    const first = scramble<u64>(Scrambler.PlusPlus, s0, s3, 23), t = s1 << 17;
    s2 ^= s0, s3 ^= s1, s1 ^= s2, s0 ^= s3, s2 ^= t, s3 = rotl<u64>(s3, 45);
    const second = scramble<u64>(Scrambler.PlusPlus, s0, s3, 23), u = s1 << 17;
    s2 ^= s0, s3 ^= s1, s1 ^= s2, s0 ^= s3, s2 ^= u, s3 = rotl<u64>(s3, 45);
    v128.store(at, toDoubles(i64x2(first, second), half));
  }
  storeFour<u64>(STATE, s0, s1, s2, s3);
  xoshiro256PlusPlusDoubles(at, end); // An odd one out.
}

export function xoshiro256StarStar(at: usize, end: usize): void {
  xoshiro<u64>(STATE, at, end, Scrambler.StarStar);
}

export function jumpXoshiro256(): void {
  jump(Engine.Xoshiro256, 32);
}
