/** What a file of sampling/named says of its distribution, and the samplers that are made of it. */

import type { NumberArray, RealArray } from "../../../core/arrays.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import type { Provider } from "../../../core/provider.ts";
import { describeValue } from "../../describe.ts";
import type { ContinuousSampler, DiscreteSampler, VectorSampler } from "../../interfaces.ts";
import { fillByKernel } from "../../kernels/fill.ts";
import {
  type Draw,
  drawOf,
  type Method,
  type WithoutKernel,
  type Write,
} from "../../kernels/method.ts";
import { confine } from "../../methods/floats.ts";
import { ContinuousBase, DiscreteBase, type Support, VectorBase } from "../../numeric.ts";

/** A distribution whose checked options are `O`, and whose tables are `T`. */
export interface Law<O, T = unknown, D = Draw> extends Method<O & T, D> {
  /** The name of its function in mod.ts. */
  readonly name: string;
  /** Checks the caller's options, and fills in the defaults. */
  read(options: never): O;
  /** What a log shows of the checked options, if not all. */
  readonly shown?: readonly string[];
  /** Builds the plain data that all copies of a sampler share, on any thread. */
  tabulate?(options: O): T;
  /** For reals, only an end other than 0 or 1 matters. For a vector, that of every element. */
  support?(parameters: O & T): Support;
}

export interface VectorLaw<O, T = unknown> extends Law<O, T, Write> {
  dimension(options: O): number;
  readonly isDiscrete: boolean;
}

/** All that a sampler is made of, besides its law and its generator. */
export interface Settings {
  readonly name: string;
  /** The names of the parameters that a log shows. */
  readonly keys: readonly string[];
  /** The checked options, and the tables. */
  readonly parameters: object;
}

/** In place of the options, this makes a distribution's function rebuild a sampler. */
export class Rebuild {
  readonly settings: Settings;

  constructor(settings: Settings) {
    this.settings = settings;
  }
}

/** A law, bound to its parameters and a generator. */
class Binding<D extends Draw | Write> {
  readonly law: Law<object, unknown, D>;
  readonly settings: Settings;
  readonly rng: Provider;
  readonly prepared: D | WithoutKernel<D>;

  constructor(law: Law<object, unknown, D>, rng: UniformRandomProvider, options: object) {
    this.law = law;
    this.rng = asProvider(rng);
    this.settings = options instanceof Rebuild ? options.settings : settle(law, options);
    this.prepared = law.prepare(this.rng, this.settings.parameters);
  }

  on(rng: UniformRandomProvider): Binding<D> {
    return new Binding(this.law, rng, new Rebuild(this.settings));
  }

  support(): Support {
    return this.law.support?.(this.settings.parameters) ?? [-Infinity, Infinity];
  }

  /** Fills the start of `out`, and returns the index from which single draws must go on. */
  fill(out: NumberArray, width: number): number {
    if (typeof this.prepared !== "function") return this.prepared.fill?.(out) ?? 0;
    return fillByKernel(this.law, this.rng, this.settings.parameters, out, width);
  }

  fillNumbers(this: Binding<Draw>, out: NumberArray): void {
    const draw = drawOf(this.prepared);
    for (let i = this.fill(out, 1); i < out.length; i++) out[i] = draw();
  }

  describe(): string {
    const { name, keys, parameters } = this.settings;
    const options = keys.map((key) => `${key}: ${describeValue(Reflect.get(parameters, key))}`);
    return `${name}(${options.join(", ")})`;
  }
}

function settle(law: Law<object, unknown, unknown>, options: object): Settings {
  const checked = law.read(options as never), keys = law.shown ?? Object.keys(checked);
  return { name: law.name, keys, parameters: Object.assign(checked, law.tabulate?.(checked)) };
}

// One class serves many distributions, so a call from its `sample` could never be inlined. Each
// sampler therefore takes its law's own function as `sample`.

export class NamedReals extends ContinuousBase {
  readonly #binding: Binding<Draw>;

  constructor(binding: Binding<Draw>) {
    super(binding.rng, binding.settings);
    this.#binding = binding;
    this.sample = drawOf(binding.prepared);
  }

  sample(): number {
    return drawOf(this.#binding.prepared)();
  }

  override withUniformRandomProvider(rng: UniformRandomProvider): this {
    return new NamedReals(this.#binding.on(rng)) as this;
  }

  protected override support(): Support {
    return this.#binding.support();
  }

  protected override fillChecked(out: RealArray): void {
    this.#binding.fillNumbers(out);
  }

  protected override describe(): string {
    return this.#binding.describe();
  }
}

export class NamedIntegers extends DiscreteBase {
  readonly #binding: Binding<Draw>;
  #support: Support | undefined;

  constructor(binding: Binding<Draw>) {
    super(binding.rng, binding.settings);
    this.#binding = binding;
    this.sample = drawOf(binding.prepared);
  }

  sample(): number {
    return drawOf(this.#binding.prepared)();
  }

  override withUniformRandomProvider(rng: UniformRandomProvider): this {
    return new NamedIntegers(this.#binding.on(rng)) as this;
  }

  protected support(): Support {
    return this.#support ??= this.#binding.support();
  }

  protected override fillChecked(out: NumberArray): void {
    this.#binding.fillNumbers(out);
  }

  protected override describe(): string {
    return this.#binding.describe();
  }
}

export class NamedVectors extends VectorBase {
  readonly dimension: number;
  readonly #binding: Binding<Write>;
  readonly #write: Write;
  readonly #support: Support | undefined;

  constructor(binding: Binding<Write>) {
    super(binding.rng, binding.settings);
    const law = binding.law as VectorLaw<object>;
    this.dimension = law.dimension(binding.settings.parameters);
    this.#binding = binding;
    this.#write = drawOf(binding.prepared);
    if (law.isDiscrete) this.#support = binding.support();
  }

  override withUniformRandomProvider(rng: UniformRandomProvider): this {
    return new NamedVectors(this.#binding.on(rng)) as this;
  }

  protected write(out: NumberArray, at: number): void {
    this.#write(out, at);
  }

  protected override support(): Support | undefined {
    return this.#support;
  }

  protected override confine(out: Float32Array): void {
    confine(out, -Infinity, Infinity);
  }

  protected override fillChecked(out: NumberArray): void {
    const width = this.dimension;
    for (let at = this.#binding.fill(out, width); at < out.length; at += width) {
      this.#write(out, at);
    }
  }

  protected override describe(): string {
    return this.#binding.describe();
  }
}

export function realSampler<O extends object, T>(
  law: Law<O, T>,
  rng: UniformRandomProvider,
  options: object,
): ContinuousSampler {
  return new NamedReals(new Binding(law, rng, options));
}

export function integerSampler<O extends object, T>(
  law: Law<O, T>,
  rng: UniformRandomProvider,
  options: object,
): DiscreteSampler {
  return new NamedIntegers(new Binding(law, rng, options));
}

export function vectorSampler<O extends object, T>(
  law: VectorLaw<O, T>,
  rng: UniformRandomProvider,
  options: object,
): VectorSampler {
  return new NamedVectors(new Binding(law, rng, options));
}
