import { hasMethod } from "../core/checks.ts";
import { asProvider } from "../core/custom_provider.ts";
import type { UniformRandomProvider } from "../core/interfaces.ts";
import { iterate } from "../core/iterate.ts";
import { Described, describeValue } from "./describe.ts";
import type { SharedStateSampler } from "./interfaces.ts";

/** @internal */
export type SamplerClass = new (...args: unknown[]) => Sampler<unknown>;

export function isSampler(value: unknown): value is Partial<SharedStateSampler<unknown>> {
  return hasMethod(value, "sample");
}

/** For a caller in JavaScript, whom no type stops from writing `new` as in Java. */
export function factoryOnly({ name }: { name: string }): TypeError {
  return new TypeError(`${name} is created by its method "of", not by new`);
}

/** The first sampler sets this: a public static would hand live tables to any caller. */
let readArguments: typeof argumentsOf | undefined;

/** The arguments of `sampler`'s constructor. */
export function argumentsOf(sampler: Sampler<unknown>): readonly unknown[] {
  return readArguments!(sampler);
}

/**
 * The base of every sampler. A subclass passes on all its constructor's arguments, and that is all
 * it takes to copy it, or to send it to a worker: the constructor is called again with them.
 *
 * - The first argument is the generator, or the sampler that this one transforms.
 * - An argument that is a sampler is copied onto the new generator. One inside an array is not.
 * - The others are shared, so they are plain data that nothing changes: never the caller's array.
 * - Tables are built by `of` and passed in, so that a copy costs next to nothing.
 *
 * @internal
 */
export abstract class Sampler<T> extends Described implements SharedStateSampler<T> {
  readonly #args: readonly unknown[];

  constructor(...args: unknown[]) {
    super("Sampler");
    if (!hasMethod(this, "sample")) throw factoryOnly(new.target);
    this.#args = args;
    readArguments ??= Sampler.#readArguments;
  }

  static #readArguments(sampler: Sampler<unknown>): readonly unknown[] {
    return sampler.#args;
  }

  /**
   * Draws one value.
   *
   * @returns The value.
   */
  abstract sample(): T;

  /**
   * Iterates over the values of `sample()`, each drawn when it is asked for.
   *
   * @param count How many values to give. Without it, the iterator is endless.
   * @returns The iterator.
   * @throws {RangeError} If `count` is negative or a fraction.
   */
  samples(count?: number): Generator<T, void> {
    return iterate(count, () => this.sample());
  }

  /**
   * Copies the sampler onto another generator.
   *
   * @param rng The generator that the copy draws from.
   * @returns The copy. It shares this sampler's tables, and none of its state.
   * @throws {TypeError} If `rng` is not a generator, or this sampler holds one of your own that
   * lacks this method.
   */
  withUniformRandomProvider(rng: UniformRandomProvider): this {
    asProvider(rng);
    const args = this.#args.map((arg, i) => isSampler(arg) ? copy(arg, rng) : i === 0 ? rng : arg);
    return new (this.constructor as SamplerClass)(...args) as this;
  }

  /**
   * The class and the parameters, as in a call.
   *
   * @internal
   */
  protected describe(): string {
    const parameters = this.#args
      .map((arg, i) => arg instanceof Sampler ? arg.describe() : i > 0 && describeValue(arg))
      .filter(Boolean);
    return `${this.constructor.name}(${parameters.join(", ") || this.outline()})`;
  }

  /**
   * What to say of a sampler whose only parameters are tables.
   *
   * @internal
   */
  protected outline(): string {
    return "";
  }
}

function copy(sampler: Partial<SharedStateSampler<unknown>>, rng: UniformRandomProvider): unknown {
  if (sampler.withUniformRandomProvider) return sampler.withUniformRandomProvider(rng);
  throw new TypeError("Cannot copy a sampler that holds one without withUniformRandomProvider");
}
