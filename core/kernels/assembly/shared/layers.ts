// The usual case of the ziggurats: a long's low byte picks a layer, and the whole long a point in it.

import { EXPONENTIAL_WIDTHS, NORMAL_WIDTHS } from "../../layout.ts";

export const EXPONENTIAL_LAYERS = 252;
export const NORMAL_LAYERS = 253;

// @inline
export function layerOf(word: i64): i32 {
  return i32(word) & 0xff;
}

// @inline
export function exponentialInLayer(word: i64): f64 {
  return load<f64>(8 * layerOf(word), EXPONENTIAL_WIDTHS) * f64(word >>> 1);
}

// @inline
export function normalInLayer(word: i64): f64 {
  return load<f64>(8 * layerOf(word), NORMAL_WIDTHS) * f64(word);
}
