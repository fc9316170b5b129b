import { XO_SHI_RO_256_PP } from "../core/algorithms/xoshiro.ts";
import type { Forkable, LongJumpableUniformRandomProvider } from "../core/interfaces.ts";
import { createGenerator, type Seed } from "./seed.ts";

/**
 * Creates the default generator, which is `XO_SHI_RO_256_PP` in this and every later release. Like
 * all the generators here, it is not for secrets.
 *
 * @param seed An integer, a string or an array of random bits. Without one, it starts at random.
 * @returns A generator that can fork, jump, and be saved.
 * @throws {TypeError} If `seed` is of another type.
 * @throws {RangeError} If `seed` is a fraction or too large, or would leave the generator constant.
 *
 * @example
 * ```ts
 * import { createRng } from "@jumpstream/rng";
 *
 * const rng = createRng(42);
 * console.log(rng.nextDouble(), rng.nextInt(1, 7));
 * ```
 */
export function createRng(seed?: Seed): LongJumpableUniformRandomProvider & Forkable {
  return createGenerator(XO_SHI_RO_256_PP, seed);
}
