import type { Chunk } from "../../mod.ts";

/** Small enough to stay in the first-level cache between the fill and the count. */
const block = new Float64Array(1024);

/** Counts the points of the unit square that fall inside the quarter circle. */
export default function hits({ rng, count }: Chunk): number {
  let inside = 0;
  // A fill gives the values of as many calls of nextDouble, in a fraction of the time.
  for (let left = 2 * count; left > 0; left -= block.length) {
    // The last block is padded with the point (1, 1), which is outside.
    rng.fillDoubles(left < block.length ? block.fill(1).subarray(0, left) : block);
    inside += countInside();
  }
  return inside;
}

/** Reads `block` itself, since an engine knows the address and length of a constant array. */
function countInside(): number {
  let inside = 0;
  for (let i = 0; i < block.length; i += 2) {
    const x = block[i], y = block[i + 1];
    // Adding the comparison saves a branch that no processor can predict.
    inside += +(x * x + y * y < 1);
  }
  return inside;
}
