/**
 * Standard normal and exponential values: McFarland, "A Modified Ziggurat Algorithm for Generating
 * Exponentially and Normally Distributed Pseudorandom Numbers", 2016.
 *
 * A long's low byte picks a layer, and the whole long a point in it. The one draw in 80 that picks
 * no layer needs 64-bit arithmetic, and is finished in Wasm.
 */

import { EXPONENTIAL_WIDTHS, NORMAL_WIDTHS, RESULT, WORDS } from "../../core/kernels/layout.ts";
import { scratch, writeLong } from "../../core/kernels/scratch.ts";
import { drawFrom, ziggurat } from "../kernels/stream.ts";
import type { Bits } from "./bits.ts";

// The width of each layer, times 2^-63. It is 0 past the last layer, and for all layers until the
// first draw has started the Wasm.
const NORMAL = /* @__PURE__ */ new Float64Array(scratch, NORMAL_WIDTHS, 256);
const EXPONENTIAL = /* @__PURE__ */ new Float64Array(scratch, EXPONENTIAL_WIDTHS, 256);

/** A finished value comes through memory, since the engine would box one that a call returned. */
const finished = /* @__PURE__ */ new Float64Array(scratch, RESULT, 1);

function finish(rng: Bits, isNormal: boolean, low: number): void {
  const high = rng.high, kernel = ziggurat();
  // An edge takes two more longs at least, and to stage those is cheaper than to be asked for them.
  const isEdge = (isNormal ? NORMAL : EXPONENTIAL)[low & 0xff] === 0;
  if (isEdge) {
    const secondLow = rng.nextLow(), secondHigh = rng.high, thirdLow = rng.nextLow();
    writeLong(WORDS, secondLow, secondHigh);
    writeLong(WORDS + 8, thirdLow, rng.high);
  }
  drawFrom(rng);
  kernel.finish(isNormal, low, high, isEdge ? 2 : 0);
  drawFrom();
}

export function nextNormal(rng: Bits): number {
  const low = rng.nextLow(), width = NORMAL[low & 0xff];
  if (width > 0) return width * (rng.high * 2 ** 32 + (low >>> 0));
  finish(rng, true, low);
  return finished[0];
}

export function nextExponential(rng: Bits): number {
  const low = rng.nextLow(), width = EXPONENTIAL[low & 0xff];
  if (width > 0) return width * ((rng.high >>> 0) * 2 ** 31 + (low >>> 1));
  finish(rng, false, low);
  return finished[0];
}
