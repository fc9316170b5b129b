/**
 * The one form in which a way of sampling is written. Its `prepare` runs as it stands for single
 * draws, and `npm run build:wasm` compiles the same lines to the kernel that fills arrays.
 */

import type { NumberArray } from "../../core/arrays.ts";
import type { Bits } from "../methods/bits.ts";

/** Draws one number. */
export type Draw = () => number;

/** Draws one vector into `out` from index `at`. Must not read back: `out` may round. */
export type Write = (out: NumberArray, at: number) => void;

/** A way to draw that the method's kernel does not serve, perhaps with a fill of its own. */
export interface WithoutKernel<D> {
  readonly draw: D;
  /** Fills the start of `out`, and returns the index from which single draws must go on. */
  fill?(out: NumberArray): number;
}

/** A Wasm module that was compiled from sampling methods. */
export interface Kernel {
  readonly wasm: string;
  /** The math module, if the kernel calls it. A bundle of one that does not can leave it out. */
  math?(): object;
}

export interface FillKernel extends Kernel {
  /** The names of the parameters that it takes. */
  readonly parameters: readonly string[];
}

export interface Method<P, D = Draw> {
  readonly kernel?: FillKernel;
  /**
   * Does the set-up, and returns the function that draws. With a kernel, each arrow function that
   * is returned directly is compiled. It must take whole longs, and at least one for each sample.
   * docs/architecture.md says what such code may use.
   */
  prepare(rng: Bits, parameters: P): D | WithoutKernel<D>;
}

export function withoutKernel<D>(draw: D, fill?: (out: NumberArray) => number): WithoutKernel<D> {
  return { draw, fill };
}

/** The function that draws, out of what `prepare` returns. */
export function drawOf<D extends Draw | Write>(prepared: D | WithoutKernel<D>): D {
  return typeof prepared === "function" ? prepared : prepared.draw;
}
