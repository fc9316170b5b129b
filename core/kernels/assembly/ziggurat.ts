// The ziggurats' tables and rare cases, which single draws and all fill kernels share.

import { EXPONENTIAL_WIDTHS, NORMAL_WIDTHS, RESULT, WORDS } from "../layout.ts";
import { EXPONENTIAL_LAYERS, NORMAL_LAYERS } from "./shared/layers.ts";
import { resume, seek, suspend } from "./shared/stream.ts";
import { EXPONENTIAL_X, NORMAL_X } from "./shared/ziggurat_tables.ts";
import { exponentialFrom, normalFrom } from "./shared/ziggurat.ts";

for (let i = 0; i < NORMAL_LAYERS; i++) {
  store<f64>(NORMAL_WIDTHS + 8 * i, load<f64>(NORMAL_X + 8 * i));
}
for (let i = 0; i < EXPONENTIAL_LAYERS; i++) {
  store<f64>(EXPONENTIAL_WIDTHS + 8 * i, load<f64>(EXPONENTIAL_X + 8 * i));
}

/** Finishes the draw that starts with `word`. */
export function zigguratEdge(isNormal: bool, word: i64): f64 {
  resume();
  const x = isNormal ? normalFrom(word) : exponentialFrom(word);
  suspend();
  return x;
}

/**
 * The same for TypeScript, which gives the long in halves, has staged `staged` more longs at WORDS,
 * and finds the value at RESULT.
 */
export function finish(isNormal: bool, low: u32, high: u32, staged: usize): void {
  const word = i64((u64(high) << 32) | low);
  seek(WORDS, WORDS + 8 * staged);
  store<f64>(RESULT, isNormal ? normalFrom(word) : exponentialFrom(word));
}
