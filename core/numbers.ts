/** Java's number types, and exact operations on them. */

export const INT_MIN = -0x8000_0000;
export const INT_MAX = 0x7fff_ffff;
export const LONG_MIN: bigint = -0x8000_0000_0000_0000n;
export const LONG_MAX: bigint = 0x7fff_ffff_ffff_ffffn;

// One 64-bit cell, seen four ways. Like Wasm, the library takes the machine to be little-endian.
const bits = /* @__PURE__ */ new ArrayBuffer(8);
const halves = /* @__PURE__ */ new Int32Array(bits);
const long = /* @__PURE__ */ new BigInt64Array(bits);
const double = /* @__PURE__ */ new Float64Array(bits);
const float = /* @__PURE__ */ new Float32Array(bits);

export function isInt(value: unknown): value is number {
  return typeof value === "number" && (value | 0) === value;
}

/** Java's `(int) x`: rounds toward zero and saturates, where `x | 0` would wrap. */
export function toInt(x: number): number {
  return x >= INT_MAX ? INT_MAX : x <= INT_MIN ? INT_MIN : x | 0;
}

/** Joins two halves with one allocation, where shifts would take several. */
export function joinLong(high: number, low: number): bigint {
  halves[0] = low;
  halves[1] = high;
  return long[0];
}

/** Writes the halves of `value` at `at`, low half first. */
export function splitLong(value: bigint, ints: Int32Array, at: number): void {
  long[0] = value;
  ints[at] = halves[0];
  ints[at + 1] = halves[1];
}

export function longsToInts(longs: readonly bigint[]): Int32Array {
  const ints = new Int32Array(2 * longs.length);
  longs.forEach((value, i) => splitLong(value, ints, 2 * i));
  return ints;
}

/** The largest double below a finite `x`. */
export function nextDown(x: number): number {
  if (x === 0) return -Number.MIN_VALUE;
  double[0] = x;
  long[0] += x > 0 ? -1n : 1n;
  return double[0];
}

/** The largest float below a finite float `x`. */
export function nextDownFloat(x: number): number {
  float[0] = x === 0 ? -0 : x;
  halves[0] += x > 0 ? -1 : 1;
  return float[0];
}
