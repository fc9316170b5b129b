/**
 * The Wasm memory that all kernels work in. Generators keep their state in their own arrays, and
 * only copy it here, so they are garbage-collected like any object.
 */

import { SCRATCH_PAGES, STATE } from "./layout.ts";
import { createMemory, type Imports, lazyWasm } from "./load.ts";

const memory = /* @__PURE__ */ createMemory(SCRATCH_PAGES);

/**
 * The memory never grows, so views of it stay valid. A bundler would keep a bare `memory.buffer`,
 * which might be a getter with effects.
 */
export const scratch: ArrayBufferLike = /* @__PURE__ */ (() => memory.buffer)();

const ints = /* @__PURE__ */ new Int32Array(scratch);
const doubles = /* @__PURE__ */ new Float64Array(scratch);

/** Up to this many ints, a loop beats the fixed cost of `subarray` and `set`. */
const SHORT_COPY = 32;

/** Like `lazyWasm`, for a module that works in the scratch memory. */
export function lazyKernel<Exports>(base64: string, imports?: Imports): () => Exports {
  return lazyWasm(base64, { ...imports, env: { memory } });
}

/** Copies the ints [from, to) of `source` to `address`. */
export function write(address: number, source: Int32Array, from = 0, to = source.length): void {
  const at = address >> 2;
  if (to - from > SHORT_COPY) ints.set(source.subarray(from, to), at);
  else for (let i = from, j = at; i < to; i++, j = (j + 1) | 0) ints[j] = source[i];
}

/** Copies from `address` to the ints [from, to) of `target`, and returns `target`. */
export function read(
  address: number,
  target: Int32Array,
  from = 0,
  to = target.length,
): Int32Array {
  const at = address >> 2;
  if (to - from > SHORT_COPY) {
    target.set(ints.subarray(at, at + to - from), from);
  } else for (let i = from, j = at; i < to; i++, j = (j + 1) | 0) target[i] = ints[j];
  return target;
}

/** Runs a kernel on `state`, in place, and returns `state`. */
export function transform(state: Int32Array, kernel: () => void): Int32Array {
  write(STATE, state);
  kernel();
  return read(STATE, state);
}

export function writeLong(address: number, low: number, high: number): void {
  ints[address >> 2] = low;
  ints[(address >> 2) + 1] = high;
}

export function writeDouble(address: number, x: number): void {
  doubles[address >> 3] = x;
}
