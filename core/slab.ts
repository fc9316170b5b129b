/**
 * Short runs of ints in an array that many owners share. A typed array of its own would cost a new
 * generator more than all the rest, and even a view costs as much as ten draws.
 */

/** No larger than a generator's full block, since one owner that lives on keeps all of its slab. */
const SLAB_LENGTH = 2048;
const LONGEST_RUN = 64;

let slab: Int32Array | undefined;
let used = SLAB_LENGTH;

/** An array with room for `length` ints. Never hand it to a caller, who could reach the others. */
export function slabFor(length: number): Int32Array {
  if (length > LONGEST_RUN) return new Int32Array(length);
  if (used + length > SLAB_LENGTH) {
    slab = new Int32Array(SLAB_LENGTH);
    used = 0;
  }
  return slab!;
}

/** Takes those ints, which are zeros, and gives the index of the first. It is even. */
export function claim(length: number): number {
  if (length > LONGEST_RUN) return 0;
  const at = used;
  used += length + (length & 1);
  return at;
}

/** The same, as a view. */
export function allocateInts(length: number): Int32Array {
  const { buffer } = slabFor(length);
  return new Int32Array(buffer, 4 * claim(length), length);
}
