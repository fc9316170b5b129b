/** The samplers that `CompositeSampler.of` returns: one for each kind of array to fill. */

import { arrayType, holdsDoubles, type NumberArray, type RealArray } from "../../../core/arrays.ts";
import type { ObjectSampler } from "../../interfaces.ts";
import { confine } from "../../methods/floats.ts";
import {
  ContinuousBase,
  DiscreteBase,
  LongBase,
  type Support,
  supportOf,
  VectorBase,
} from "../../numeric.ts";
import { argumentsOf, Sampler } from "../../sampler.ts";

/** Well within the number of arguments that a call can take. */
const BUNDLE_SIZE = 1024;

/**
 * A sampler is copied, and sent to workers, with the samplers among its constructor's arguments.
 * So the components of a mixture are the arguments of a bundle, or of bundles within one.
 */
export class Bundle<S> extends Sampler<S[]> {
  static of<S>(members: readonly S[]): Bundle<S> {
    if (members.length <= BUNDLE_SIZE) return new Bundle(...members);
    const bundles = [];
    for (let at = 0; at < members.length; at += BUNDLE_SIZE) {
      bundles.push(Bundle.of(members.slice(at, at + BUNDLE_SIZE)));
    }
    return Bundle.of(bundles) as Bundle<S>;
  }

  /** All the members. */
  sample(): S[] {
    return argumentsOf(this).flatMap((arg) => arg instanceof Bundle ? arg.sample() : [arg]);
  }
}

/** A component at random: the sampler that each mixture transforms. */
export class Choice<S> extends Sampler<S> {
  readonly components: readonly S[];
  readonly #index: ObjectSampler<number>;

  constructor(index: ObjectSampler<number>, bundle: Bundle<S>) {
    super(index, bundle);
    this.components = bundle.sample();
    this.#index = index;
  }

  sample(): S {
    return this.components[this.#index.sample()];
  }
}

function union<T>(supports: Support<T>[]): Support<T> {
  return supports.reduce((a, b) => [a[0] < b[0] ? a[0] : b[0], a[1] > b[1] ? a[1] : b[1]]);
}

export class ObjectMixture<T> extends Sampler<T> {
  readonly #choice: Choice<ObjectSampler<T>>;

  constructor(choice: Choice<ObjectSampler<T>>) {
    super(choice);
    this.#choice = choice;
  }

  sample(): T {
    return this.#choice.sample().sample();
  }
}

export class ContinuousMixture extends ContinuousBase {
  readonly #choice: Choice<ContinuousBase | DiscreteBase>;

  constructor(choice: Choice<ContinuousBase | DiscreteBase>) {
    super(choice);
    this.#choice = choice;
  }

  sample(): number {
    return this.#choice.sample().sample();
  }

  /** A float must stay in the support of the component that it came from. */
  protected override fillChecked(out: RealArray): void {
    if (holdsDoubles(out)) return super.fillChecked(out);
    for (let i = 0; i < out.length; i++) {
      const component = this.#choice.sample(), [min, max] = supportOf(component);
      out[i] = component.sample();
      if (!(out[i] > min && out[i] < max)) confine(out.subarray(i, i + 1), min, max);
    }
  }
}

export class DiscreteMixture extends DiscreteBase {
  readonly #choice: Choice<DiscreteBase>;
  #support: Support | undefined;

  constructor(choice: Choice<DiscreteBase>) {
    super(choice);
    this.#choice = choice;
  }

  sample(): number {
    return this.#choice.sample().sample();
  }

  protected support(): Support {
    return this.#support ??= union(this.#choice.components.map(supportOf));
  }
}

// From here on, brackets reach the protected methods of the components.

export class LongMixture extends LongBase {
  readonly #choice: Choice<LongBase>;
  #support: Support<bigint> | undefined;

  constructor(choice: Choice<LongBase>) {
    super(choice);
    this.#choice = choice;
  }

  sample(): bigint {
    return this.#choice.sample().sample();
  }

  protected support(): Support<bigint> {
    return this.#support ??= union(this.#choice.components.map((part) => part["support"]()));
  }
}

export class VectorMixture extends VectorBase {
  readonly #choice: Choice<VectorBase>;
  readonly #support: Support | undefined;
  readonly dimension: number;

  constructor(choice: Choice<VectorBase>) {
    super(choice);
    this.#choice = choice;
    this.dimension = choice.components[0].dimension;
    const supports = choice.components.map((part) => part["support"]());
    if (supports.every((support) => support !== undefined)) this.#support = union(supports);
  }

  protected write(out: NumberArray, at: number): void {
    const component = this.#choice.sample();
    component["write"](out, at);
    if (component["confine"] && arrayType(out) === "Float32Array") {
      component["confine"]((out as Float32Array).subarray(at, at + this.dimension));
    }
  }

  protected override support(): Support | undefined {
    return this.#support;
  }
}
