import { hasMethod, require32Bits, require64Bits, typeError } from "./checks.ts";
import type { UniformRandomProvider } from "./interfaces.ts";
import { splitLong } from "./numbers.ts";
import { Provider } from "./provider.ts";

/**
 * A caller's own source of random words: 64 or 32 bits a call, signed or unsigned.
 *
 * @example
 * ```ts
 * import { type BitSource, createProvider } from "@jumpstream/rng";
 *
 * const source: BitSource = { nextLong: () => crypto.getRandomValues(new BigInt64Array(1))[0] };
 * console.log(createProvider(source).nextDouble());
 * ```
 */
export type BitSource = { nextLong(): bigint } | { nextInt(): number };

/** Its block is one value long, so the source is never read ahead. */
class CustomProvider extends Provider {
  readonly #source: BitSource;

  constructor(source: BitSource) {
    super(hasMethod(source, "nextLong") ? 64 : 32, 4);
    this.#source = source;
  }

  protected refill(count: number): void {
    const source = this.#source as { nextLong(): bigint; nextInt(): number };
    const { block, origin } = this, carried = this.limit - this.position;
    if (this.wide) {
      const word = require64Bits("nextLong()", source.nextLong());
      if (carried) block[origin + 1] = block[this.position];
      splitLong(word, block, origin + 2 * carried);
    } else {
      for (let i = 0; i < count; i++) {
        block[origin + i] = require32Bits("nextInt()", source.nextInt());
      }
    }
    this.position = origin + carried;
    this.limit = origin + (this.wide ? 2 + 2 * carried : count);
  }
}

/** Another implementation of the whole interface, which keeps its own way to each value. */
class ForeignProvider extends CustomProvider {
  readonly #rng: UniformRandomProvider;

  constructor(rng: UniformRandomProvider) {
    super(rng);
    this.#rng = rng;
  }

  protected override readInt(): number {
    return this.#rng.nextInt();
  }

  protected override readDouble(): number {
    return this.#rng.nextDouble();
  }

  override nextBoolean(): boolean {
    return this.#rng.nextBoolean();
  }
}

/**
 * A full provider over the caller's own source of bits. Words become values just as they do in the
 * built-in generators of the same word size. If `source` has both methods, `nextLong` is used.
 *
 * @param source An object whose `nextLong` or `nextInt` gives random bits.
 * @returns A provider that asks for a word only when it needs one. It cannot be saved or forked.
 * @throws {TypeError} If `source` has neither method.
 *
 * @example
 * ```ts
 * import { createProvider } from "@jumpstream/rng";
 *
 * const word = new Int32Array(1);
 * const rng = createProvider({ nextInt: () => crypto.getRandomValues(word)[0] });
 * console.log(rng.nextInt(1, 7));
 * ```
 */
export function createProvider(source: BitSource): UniformRandomProvider {
  if (!hasMethod(source, "nextLong") && !hasMethod(source, "nextInt")) {
    throw typeError("source", "an object with a nextLong or a nextInt method", source);
  }
  return new CustomProvider(source);
}

/** Checks a provider argument, and gives it the internal methods that samplers draw with. */
export function asProvider(rng: UniformRandomProvider, name = "rng"): Provider {
  if (rng instanceof Provider) return rng;
  if (["nextInt", "nextLong", "nextDouble", "nextBoolean"].every((key) => hasMethod(rng, key))) {
    return new ForeignProvider(rng);
  }
  if (isRandom(rng)) throw typeError(name, "a generator, so write random.rng", rng);
  throw typeError(name, "a generator, such as createRng() or createProvider() returns", rng);
}

/** Whether this is what `createRandom` returns, which people pass in place of its generator. */
export function isRandom(value: unknown): boolean {
  return hasMethod(value, "chance");
}
