import type { Chunk } from "../../mod.ts";

const block = new Float64Array(4096);

/** Counts the points of the unit square that fall inside the quarter circle. */
export default function hits({ rng, count }: Chunk): number {
  let inside = 0;
  // A fill gives the values of as many calls of nextDouble, in a fraction of the time.
  for (let left = 2 * count; left > 0; left -= block.length) {
    const length = Math.min(left, block.length);
    rng.fillDoubles(length < block.length ? block.subarray(0, length) : block);
    inside += countInside(length);
  }
  return inside;
}

/** Reads `block` itself, since an engine knows the address of a constant array. */
function countInside(length: number): number {
  let inside = 0;
  for (let i = 0; i < length; i += 2) {
    const x = block[i], y = block[i + 1];
    // Adding the comparison saves a branch that no processor can predict.
    inside += +(x * x + y * y < 1);
  }
  return inside;
}
