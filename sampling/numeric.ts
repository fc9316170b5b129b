/** The bases of the samplers that can fill an array. */

import {
  arrayType,
  type LongArray,
  type NumberArray,
  type RealArray,
  requireIntegerArray,
  requireLongArray,
  requireRealArray,
} from "../core/arrays.ts";
import { rangeError } from "../core/checks.ts";
import { INT_MAX, INT_MIN } from "../core/numbers.ts";
import type {
  ContinuousSampler,
  DiscreteSampler,
  LongSampler,
  VectorSampler,
} from "./interfaces.ts";
import { confine, requireFloats } from "./methods/floats.ts";
import { Sampler } from "./sampler.ts";

/**
 * The least and the greatest value that a sampler gives. An endless tail of integers ends where the
 * chance of going further is below 2^-100, so that no array is refused for what is never drawn.
 *
 * @internal
 */
export type Support<T = number> = readonly [min: T, max: T];

/**
 * The typed array that holds a sampler's values, and how many elements each sample takes.
 *
 * @internal
 */
export interface Layout {
  readonly type: Float64ArrayConstructor | Int32ArrayConstructor | BigInt64ArrayConstructor;
  readonly width: number;
}

/** The layout of `sampler`'s values. */
export function layoutOf(sampler: NumericSampler<unknown, unknown>): Layout {
  return sampler["layout"]();
}

/** The support of `sampler`. */
export function supportOf(sampler: DiscreteBase | ContinuousBase): Support {
  return (sampler as DiscreteBase)["support"]();
}

function arrayFor(support: Support | undefined): Int32ArrayConstructor | Float64ArrayConstructor {
  return support && support[0] >= INT_MIN && support[1] <= INT_MAX ? Int32Array : Float64Array;
}

/** @internal */
export abstract class NumericSampler<T, Out> extends Sampler<T> {
  /**
   * Fills an array with the values that as many calls of `sample()` would give. Vectors are written
   * row by row.
   *
   * @param out A plain or typed array.
   * @returns `out`.
   * @throws {TypeError} If `out` is not an array for this kind of value.
   * @throws {RangeError} If its type is too narrow for the values, or it does not hold a whole
   * number of vectors.
   */
  fill<A extends Out>(out: A): A {
    this.checkArray(out);
    this.fillChecked(out);
    if (arrayType(out) === "Float32Array") this.confine?.(out as Float32Array);
    return out;
  }

  /**
   * Moves back inside the support the values that rounding to floats has carried out of it.
   *
   * @internal
   */
  protected confine?(out: Float32Array): void;

  /** @internal */
  protected abstract layout(): Layout;

  /** @internal */
  protected abstract checkArray(out: Out): void;

  /**
   * This loop serves all samplers, so the engine cannot inline `sample`. The hottest have their own.
   *
   * @internal
   */
  protected fillChecked(out: Out): void {
    const values = out as T[];
    for (let i = 0; i < values.length; i++) values[i] = this.sample();
  }
}

/** @internal */
export abstract class ContinuousBase extends NumericSampler<number, RealArray>
  implements ContinuousSampler {
  protected layout(): Layout {
    return { type: Float64Array, width: 1 };
  }

  protected checkArray(out: RealArray): void {
    requireRealArray(out);
    if (arrayType(out) === "Float32Array") requireFloats(...this.support());
  }

  /** It need not name an end at 0 or 1, which no rounding crosses. */
  protected support(): Support {
    return [-Infinity, Infinity];
  }

  protected override confine(out: Float32Array): void {
    confine(out, ...this.support());
  }
}

/** @internal */
export abstract class DiscreteBase extends NumericSampler<number, NumberArray>
  implements DiscreteSampler {
  protected abstract support(): Support;

  protected layout(): Layout {
    return { type: arrayFor(this.support()), width: 1 };
  }

  protected checkArray(out: NumberArray): void {
    requireIntegerArray(out, ...this.support());
  }

  protected override outline(): string {
    return this.support().join(" to ");
  }
}

/** @internal */
export abstract class LongBase extends NumericSampler<bigint, LongArray> implements LongSampler {
  protected abstract support(): Support<bigint>;

  protected layout(): Layout {
    return { type: BigInt64Array, width: 1 };
  }

  protected checkArray(out: LongArray): void {
    requireLongArray(out, ...this.support());
  }
}

/** @internal */
export abstract class VectorBase extends NumericSampler<number[], NumberArray>
  implements VectorSampler {
  /** The length of each vector. */
  abstract readonly dimension: number;

  /** Draws one vector into `out` from index `at`. Must not read back: `out` may round. */
  protected abstract write(out: NumberArray, at: number): void;

  /** The support of each element, for vectors of integers. */
  protected support(): Support | undefined {
    return undefined;
  }

  /**
   * Draws one vector.
   *
   * @returns A new array of its coordinates.
   */
  sample(): number[];
  /**
   * Draws one vector into an array of your own.
   *
   * @param out An array whose length is the dimension.
   * @returns `out`.
   * @throws {RangeError} If its length is wrong, or its type is too narrow for the values.
   */
  sample<A extends NumberArray>(out: A): A;
  sample(out?: NumberArray): NumberArray {
    if (out === undefined) out = new Array<number>(this.dimension);
    else this.#checkElements(out);
    if (out.length !== this.dimension) {
      throw rangeError("out.length", `the dimension, ${this.dimension}`, out.length);
    }
    this.write(out, 0);
    if (this.confine && arrayType(out) === "Float32Array") this.confine(out as Float32Array);
    return out;
  }

  protected override outline(): string {
    return `${this.dimension} dimensions`;
  }

  protected layout(): Layout {
    return { type: arrayFor(this.support()), width: this.dimension };
  }

  protected checkArray(out: NumberArray): void {
    this.#checkElements(out);
    if (out.length > 0 && out.length % this.dimension !== 0) {
      throw rangeError("out.length", `a multiple of the dimension, ${this.dimension}`, out.length);
    }
  }

  #checkElements(out: NumberArray): void {
    const support = this.support();
    if (support) requireIntegerArray(out, support[0], support[1]);
    else requireRealArray(out);
  }

  protected override fillChecked(out: NumberArray): void {
    for (let at = 0; at < out.length; at += this.dimension) this.write(out, at);
  }
}
