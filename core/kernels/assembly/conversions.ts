// Turns the words in [WORDS, end) into the values of a fill, in place.

import { WORDS } from "../layout.ts";
import { pinned } from "./shared/words.ts";

/**
 * Wasm has no vector conversion from 64-bit integers. So each part goes into the significand of a
 * power of two whose last place has the part's weight, and the powers are subtracted, exactly.
 */
// @inline
function toDoubles(end: usize, isWide: bool): void {
  const highPower = f64(1 << (isWide ? 20 : 26)), lowPower = 0.5;
  const highBase = pinned(f64x2.splat(highPower)), lowBase = pinned(f64x2.splat(lowPower));
  const bothBases = pinned(f64x2.splat(highPower + lowPower));
  const lowHalf = pinned(i64x2.splat(0xffffffff));
  for (let at: usize = WORDS; at < end; at += 16) {
    const pairs = v128.load(at), first = v128.and(pairs, lowHalf);
    const high = isWide ? i64x2.shr_u(pairs, 32) : i64x2.shr_u(first, 6);
    const low = isWide ? i64x2.shr_u(first, 11) : i64x2.shr_u(pairs, 37);
    v128.store(at, f64x2.add(f64x2.sub(v128.or(high, highBase), bothBases), v128.or(low, lowBase)));
  }
}

/** The top 53 bits of each 64-bit word. */
export function doublesFrom64(end: usize): void {
  toDoubles(end, true);
}

/** The top 26 bits of one 32-bit word, then the top 27 of the next. */
export function doublesFrom32(end: usize): void {
  toDoubles(end, false);
}

/** Either of those, for a host without Wasm: JavaScript is slow to read bits as a double. */
export function doublesOneByOne(end: usize, isWide: bool): void {
  for (let at: usize = WORDS; at < end; at += 8) {
    const first = load<u32>(at), second = load<u32>(at, 4);
    const high = isWide ? second >> 6 : first >> 6;
    const low = isWide ? (second & 63) << 21 | first >> 11 : second >> 5;
    store<f64>(at, (f64(i32(high)) * f64(1 << 27) + f64(i32(low))) * (1.0 / 9007199254740992.0));
  }
}

/** Of two 32-bit words, the first is the high half of a long. */
export function longsFrom32(end: usize): void {
  for (let at: usize = WORDS; at < end; at += 16) {
    const pairs = v128.load(at);
    v128.store(at, v128.shuffle<u32>(pairs, pairs, 1, 0, 3, 2));
  }
}

export function floats(end: usize): void {
  const unit = pinned(f32x4.splat(1.0 / 16777216.0));
  for (let at: usize = WORDS; at < end; at += 16) {
    const top = f32x4.convert_i32x4_s(i32x4.shr_u(v128.load(at), 8));
    v128.store(at, f32x4.mul(top, unit));
  }
}

/** Lemire's method, as in `nextInt(bound)`. Returns how many words were not rejected. */
export function boundedInts(end: usize, origin: i32, size: u32): i32 {
  const threshold = -size % size;
  let to: usize = WORDS;
  for (let at: usize = WORDS; at < end; at += 4) {
    const product = u64(load<u32>(at)) * size;
    store<i32>(to, origin + i32(product >> 32));
    to += usize(u32(product) >= threshold) << 2;
  }
  return i32(to - WORDS) >> 2;
}

/** The same for the picks of a shuffle: below `size`, then below `size - 1`, and so on. */
export function shrinkingInts(end: usize, origin: i32, size: u32): i32 {
  let to: usize = WORDS;
  for (let at: usize = WORDS; at < end; at += 4) {
    const product = u64(load<u32>(at)) * size;
    if (u32(product) < size && u32(product) < -size % size) continue;
    store<i32>(to, origin + i32(product >> 32));
    to += 4;
    size--;
  }
  return i32(to - WORDS) >> 2;
}
