/** Full seeds, drawn from a provider or from the system's entropy. */

import type { NativeSeed } from "../core/algorithm.ts";
import { intsPerElement, isZero } from "../core/algorithms/seeding.ts";
import { splitMix } from "../core/algorithms/split_mix.ts";
import { bytesOf } from "../core/arrays.ts";
import { createProvider } from "../core/custom_provider.ts";
import type { UniformRandomProvider } from "../core/interfaces.ts";
import { longsToInts } from "../core/numbers.ts";

export function createSeed(native: NativeSeed, rng: UniformRandomProvider): Int32Array {
  if (native.create) return native.create(rng);
  const width = intsPerElement(native);
  const seed = new Int32Array(native.length * width);
  rng.nextBytes(bytesOf(seed));
  const [from, to] = (native.nonZero ?? [0, 0]).map((index) => index * width);
  if (from < to && isZero(seed, from, to)) {
    // An even start is never minus the odd gamma, so the first word is not zero.
    const [low, high] = longsToInts([rng.nextLong() << 1n]);
    seed.set(splitMix(low, high, to - from), from);
  }
  return seed;
}

/** A 32-bit provider over the blocks that `nextBlock` returns. */
export function providerOfBlocks(nextBlock: () => Int32Array): UniformRandomProvider {
  let block: Int32Array = new Int32Array(0), used = 0;
  return createProvider({
    nextInt(): number {
      if (used === block.length) [block, used] = [nextBlock(), 0];
      return block[used++];
    },
  });
}

export function entropy(): UniformRandomProvider {
  return providerOfBlocks(() => crypto.getRandomValues(new Int32Array(64)));
}
