// The exponential and the logarithm of a whole batch, two values at a time. Each lane takes the very
// steps of the scalar function, on its tables, and so gives the same bits. A pair with a value that
// the scalar function treats as a special case is left to it.

import { EXP_DATA_TAB, LOG_DATA_TAB1, LOG_DATA_TAB2 } from "util/math";
import { OUTPUT, WORDS } from "../../layout.ts";
import { pinned } from "./words.ts";

// @inline
function both(bits: u64): v128 {
  return pinned(i64x2.splat(bits));
}

/** a + b c, with two roundings. */
// @inline
function plusProduct(a: v128, b: v128, c: v128): v128 {
  return f64x2.add(a, f64x2.mul(b, c));
}

/** The two doubles in row `rows[lane]` of a table: `column` 0 for the first, and 1 for the second. */
// @inline
function gather(table: usize, rows: v128, column: i32): v128 {
  const a = v128.load(table + (i32x4.extract_lane(rows, 0) << 4));
  const b = v128.load(table + (i32x4.extract_lane(rows, 2) << 4));
  return column == 0 ? v128.shuffle<u64>(a, b, 0, 2) : v128.shuffle<u64>(a, b, 1, 3);
}

/** Writes to WORDS the exponentials of the `count` values at OUTPUT. */
export function expOfBatch(count: i32): void {
  const limit = pinned(f64x2.splat(512)), rowMask = both(127), shift = both(0x4338000000000000);
  const stepsPerUnit = both(0x40671547652b82fe);
  const stepHigh = both(0xbf762e42fefa0000), stepLow = both(0xbd0cf79abc9e3b3a);
  const c2 = both(0x3fdffffffffffdbd), c3 = both(0x3fc555555555543c);
  const c4 = both(0x3fa55555cf172b91), c5 = both(0x3f81111167a4d017);
  for (let at = 0; at < 8 * count; at += 16) {
    const x = v128.load(at, OUTPUT);
    if (!i64x2.all_true(f64x2.lt(f64x2.abs(x), limit))) {
      for (let i = at; i < at + 16; i += 8) store<f64>(i, Math.exp(load<f64>(i, OUTPUT)), WORDS);
      continue;
    }
    // x is k steps of ln 2 / 128, and a rest r.
    const kBits = plusProduct(shift, stepsPerUnit, x), k = f64x2.sub(kBits, shift);
    const r = plusProduct(plusProduct(x, k, stepHigh), k, stepLow), r2 = f64x2.mul(r, r);
    const rows = v128.and(kBits, rowMask);
    const scale = i64x2.add(gather(EXP_DATA_TAB, rows, 1), i64x2.shl(kBits, 45));
    const low = plusProduct(
      f64x2.add(gather(EXP_DATA_TAB, rows, 0), r),
      r2,
      plusProduct(c2, r, c3),
    );
    const series = plusProduct(low, f64x2.mul(r2, r2), plusProduct(c4, r, c5));
    v128.store(at, plusProduct(scale, scale, series), WORDS);
  }
}

/** Writes to WORDS the logarithms of the `count` values at OUTPUT. */
export function logOfBatch(count: i32): void {
  const least = both(0x0010000000000000), infinity = both(0x7ff0000000000000);
  const nearOneFrom = both(0x3fee000000000000), nearOneTo = both(0x3ff1090000000000);
  const origin = both(0x3fe6000000000000), rowMask = both(127), topMask = both(0xfff0000000000000);
  const ln2High = both(0x3fe62e42fefa3800), ln2Low = both(0x3d2ef35793c76730);
  const a0 = both(0xbfe0000000000001), a1 = both(0x3fd555555551305b), a2 = both(0xbfcfffffffeb4590);
  const a3 = both(0x3fc999b324f10111), a4 = both(0xbfc55575e506c89f);
  // An exponent of 12 bits, offset by 2048, becomes a double as the low bits of 2^52.
  const offsetPower = both(0x4330000000000800);
  for (let at = 0; at < 8 * count; at += 16) {
    // x is 2^k z, and z is near the centre c of one of 128 intervals.
    const x = v128.load(at, OUTPUT), fromOrigin = i64x2.sub(x, origin);
    const k = f64x2.sub(v128.xor(i64x2.shr_u(fromOrigin, 52), offsetPower), offsetPower);
    const z = i64x2.sub(x, v128.and(fromOrigin, topMask));
    const rows = v128.and(i64x2.shr_u(fromOrigin, 45), rowMask);
    const fromCentre = f64x2.sub(
      f64x2.sub(z, gather(LOG_DATA_TAB2, rows, 0)),
      gather(LOG_DATA_TAB2, rows, 1),
    );
    const r = f64x2.mul(fromCentre, gather(LOG_DATA_TAB1, rows, 0)), r2 = f64x2.mul(r, r);
    const w = plusProduct(gather(LOG_DATA_TAB1, rows, 1), k, ln2High), high = f64x2.add(w, r);
    const low = plusProduct(f64x2.add(f64x2.sub(w, high), r), k, ln2Low);
    const series = plusProduct(plusProduct(a1, r, a2), r2, plusProduct(a3, r, a4));
    const rest = plusProduct(plusProduct(low, r2, a0), f64x2.mul(r, r2), series);
    v128.store(at, f64x2.add(rest, high), WORDS);

    const isNormal = v128.and(f64x2.ge(x, least), f64x2.lt(x, infinity));
    const isNearOne = v128.and(f64x2.ge(x, nearOneFrom), f64x2.lt(x, nearOneTo));
    if (!i64x2.all_true(v128.andnot(isNormal, isNearOne))) {
      for (let i = at; i < at + 16; i += 8) store<f64>(i, Math.log(load<f64>(i, OUTPUT)), WORDS);
    }
  }
}
