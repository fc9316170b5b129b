/**
 * Guards a run's `data`. A worker's chunks share one copy, so a change to it would make results
 * depend on which chunks ran on which worker.
 */

import { bytesOf } from "../core/arrays.ts";
import { forEachObject } from "./walk.ts";

/**
 * Freezes `data` throughout. Typed arrays cannot be frozen, so it returns a function to call after
 * each chunk, which throws if one has changed. To cost next to nothing, that looks only after a
 * worker's 1st, 2nd, 4th, 8th... chunk.
 */
export function makeReadOnly(data: unknown): () => void {
  const watched: Uint8Array[] = [];
  forEachObject(data, (object) => {
    if (object instanceof ArrayBuffer) return void watched.push(new Uint8Array(object));
    if (ArrayBuffer.isView(object)) return void watched.push(bytesOf(object));
    if (object instanceof Map || object instanceof Set) {
      for (const method of ["add", "set", "delete", "clear"]) {
        if (method in object) Object.defineProperty(object, method, { value: refuseChange });
      }
    }
    Object.freeze(object);
  });
  const original = checksum(watched);
  let chunks = 0, nextLook = 1, hasChanged = false;
  return () => {
    if (++chunks === nextLook) {
      nextLook *= 2;
      hasChanged ||= checksum(watched) !== original;
    }
    if (hasChanged) refuseChange();
  };
}

function refuseChange(): never {
  throw new TypeError("data is read-only: change a copy of it, or pass it in args");
}

/** Depends on the order of the words, so that it sees a sort. */
function checksum(arrays: readonly Uint8Array[]): number {
  let sum = 0;
  const add = (sum: number, word: number): number =>
    Math.imul(((sum << 5) | (sum >>> 27)) ^ word, 0x9e3779b9);
  for (const bytes of arrays) {
    const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    let at = 0;
    for (; at + 4 <= bytes.length; at += 4) sum = add(sum, view.getInt32(at, true));
    for (; at < bytes.length; at++) sum = add(sum, bytes[at]);
  }
  return sum;
}
