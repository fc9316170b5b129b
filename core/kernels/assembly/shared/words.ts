import { PINNED } from "../../layout.ts";

/** The top 53 bits of a word, as a double in [0, 1). */
// @inline
export function toDouble(word: u64): f64 {
  // The signed conversion is one instruction; the unsigned one is several.
  return f64(i64(word >> 11)) * (1.0 / 9007199254740992.0);
}

/**
 * `toDouble` in both lanes, though Wasm has no vector conversion from 64-bit integers. Under the
 * exponent of `half`, which is 0.5, the bits of u read as u + 0.5 if u is below 0.5, and else as
 * 2u.
 */
// @inline
export function toDoubles(words: v128, half: v128): v128 {
  const x = v128.or(i64x2.shr_u(words, 11), half);
  return f64x2.pmin(f64x2.sub(x, half), f64x2.mul(x, half));
}

/** The high half of a 128-bit product, which Wasm has no instruction for. */
// @inline
export function multiplyHigh(x: u64, y: u64): u64 {
  const x0 = x & 0xffffffff, x1 = x >> 32;
  const y0 = y & 0xffffffff, y1 = y >> 32;
  const middle = x1 * y0 + ((x0 * y0) >> 32);
  return x1 * y1 + (middle >> 32) + ((x0 * y1 + (middle & 0xffffffff)) >> 32);
}

// @inline
export function storeFour<T>(to: usize, a: T, b: T, c: T, d: T): void {
  store<T>(to, a);
  store<T>(to, b, sizeof<T>());
  store<T>(to, c, 2 * sizeof<T>());
  store<T>(to, d, 3 * sizeof<T>());
}

/** The first constant for 32-bit words, the second for 64-bit ones. */
// @inline
export function bySize<T>(narrow: u64, wide: u64): T {
  return (sizeof<T>() == 4 ? narrow : wide) as T;
}

/**
 * Passes a vector constant through memory, so that V8 keeps it in a register: it builds a literal
 * anew at each use, which can take longer than the rest of a loop.
 */
// @inline
export function pinned(constant: v128): v128 {
  v128.store(PINNED, constant);
  return v128.load(PINNED);
}
