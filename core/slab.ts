/** Short arrays as views of a shared buffer: a view costs V8 a tenth of a buffer of its own. */

/** No larger than a generator's full block, since one view that lives on keeps all of its slab. */
const SLAB_BYTES = 4096;
const LONGEST_VIEW = 64;

let slab: ArrayBuffer | undefined;
let used = SLAB_BYTES;

/** `length` ints of zero. Never hand them to a caller, who could reach the others by `buffer`. */
export function allocateInts(length: number): Int32Array {
  if (length > LONGEST_VIEW) return new Int32Array(length);
  if (used + 4 * length > SLAB_BYTES) {
    slab = new ArrayBuffer(SLAB_BYTES);
    used = 0;
  }
  const ints = new Int32Array(slab!, used, length);
  used += 4 * length;
  return ints;
}
