/**
 * Lets the workbench's kernel draw from a generator's block, which lies outside the scratch memory.
 * Some of the unread words are copied to MIRROR, as longs, and the copy serves draw after draw:
 * until it is used up, the block is refilled, or another generator needs the place.
 */

import { BATCH_LONGS, MIRROR, MIRROR_END, MIRROR_WIDE } from "../core/kernels/layout.ts";
import { scratch, writeLong } from "../core/kernels/scratch.ts";
import type { Provider } from "../core/provider.ts";
import { drawByDefaultFrom } from "../sampling/kernels/stream.ts";

// In ints. A copy starts short, so that generators which take turns copy little in vain, and it
// doubles each time that one is used up. A whole block is copied as fast as the longest.
const SHORTEST_COPY = 8;
const LONGEST_COPY = 128;

const ints = /* @__PURE__ */ new Int32Array(scratch);
const wholeBlock = /* @__PURE__ */ new Float64Array(scratch, MIRROR, BATCH_LONGS);

/** This keeps one generator from being collected. A weak reference would cost more than a draw. */
let owner: Provider | undefined;
let copyLength = SHORTEST_COPY;

/** Copies ints of `rng` from index `from` on, if it has any. Each long keeps its index. */
export function mirror(rng: Provider, from: number): void {
  const isUsedUp = rng === owner && from >= rng["mirrored"];
  copyLength = isUsedUp ? Math.min(2 * copyLength, LONGEST_COPY) : SHORTEST_COPY;
  if (owner) owner["mirrored"] = 0;
  drawByDefaultFrom(owner = rng);

  // While a block holds doubles, its limit is 0. Only a full-sized one has that view of it.
  const unread = Math.max(rng["limit"] - from, 0) & ~1, view = rng["readyDoubles"];
  const isWhole = copyLength === LONGEST_COPY && rng.wide === 1 && view.length > 0;
  const to = from + (isWhole ? unread : Math.min(copyLength, unread));
  if (isWhole) wholeBlock.set(view);
  else copyLongs(rng["block"], from, to, rng.wide);
  ints[MIRROR_END >> 2] = rng["mirrored"] = to;
  ints[MIRROR_WIDE >> 2] = rng.wide;
}

/** Of two 32-bit words, the first is the high half of a long. */
function copyLongs(block: Int32Array, from: number, to: number, wide: number): void {
  for (let i = from; i < to; i += 2) {
    writeLong(MIRROR + 4 * i, block[i + 1 - wide], block[i + wide]);
  }
}
