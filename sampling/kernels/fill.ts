/** Fills by the kernels of sampling methods. Each kernel is compiled when it is first needed. */

import { bytesOf, type NumberArray } from "../../core/arrays.ts";
import {
  BATCH_LONGS,
  CURSOR,
  OUTPUT,
  STAGED_END,
  TABLES,
  WORDS,
} from "../../core/kernels/layout.ts";
import { usesWasm } from "../../core/kernels/load.ts";
import { scratch } from "../../core/kernels/scratch.ts";
import type { Provider } from "../../core/provider.ts";
import { type FillKernel, type Method, type WithoutKernel, withoutKernel } from "./method.ts";
import { drawFrom, samplerKernel } from "./stream.ts";

/** Draws from the staged longs to OUTPUT. Returns the number of values, or -1 to decline. */
type Fill = (wide: number, width: number, ...parameters: number[]) => number;

/** Below this many values, single draws beat the fixed cost of a kernel. */
const SHORTEST_FILL = 48;

/** The longest vector that leaves a kernel's heap room for three arrays of its length. */
const WIDEST_SAMPLE = 256;

/** Copying this many bytes of a table takes about as long as a kernel saves on one value. */
const TABLE_BYTES_PER_VALUE = 64;

const fills = /* @__PURE__ */ new Map<FillKernel, Fill>();
const words = /* @__PURE__ */ new Int32Array(scratch);
const values = /* @__PURE__ */ new Float64Array(scratch, OUTPUT);

/**
 * Fills the start of `out` with samples of `width` values each, as the method's single draws would,
 * and returns the index from which those must go on.
 */
export function fillByKernel<P extends object>(
  { kernel }: Method<P, unknown>,
  rng: Provider,
  parameters: P,
  out: NumberArray,
  width = 1,
): number {
  if (!kernel || !rng.stage || out.length < SHORTEST_FILL || width > WIDEST_SAMPLE) return 0;
  const args = usesWasm() && argumentsFor(kernel, parameters, out.length);
  if (!args) return 0;
  const fill = load(kernel), run = fill.bind(null, rng.wide, width, ...args);
  // With nothing staged, the kernel only says whether it serves these parameters.
  if (run() < 0) return 0;
  drawFrom(rng);
  try {
    return fillInRounds(rng, out, width, run);
  } finally {
    words[STAGED_END >> 2] = 0;
    drawFrom();
  }
}

/** Draws and fills by a method that Java's samplers have too, and so by its kernel. */
export function byMethod<P extends object, D>(
  method: Method<P, D>,
  rng: Provider,
  parameters: P,
  width = 1,
): WithoutKernel<D> {
  const prepared = method.prepare(rng, parameters);
  if (typeof prepared !== "function") return prepared as WithoutKernel<D>;
  return withoutKernel(prepared as D, (out) => fillByKernel(method, rng, parameters, out, width));
}

/** Stages one long for each sample that is wanted: none takes less, so none is staged in vain. */
function fillInRounds(rng: Provider, out: NumberArray, width: number, run: () => number): number {
  let at = 0;
  while (out.length - at >= SHORTEST_FILL) {
    const longs = Math.min((out.length - at) / width, BATCH_LONGS);
    rng.stage!(2 * longs, "longs");
    words[CURSOR >> 2] = WORDS;
    words[STAGED_END >> 2] = WORDS + 8 * longs;
    while (words[CURSOR >> 2] < words[STAGED_END >> 2]) {
      const count = run();
      copyOut(out, at, count);
      at += count;
    }
  }
  return at;
}

/** Each loop meets one type of array. For ints, a loop converts twice as fast as `set`. */
function copyOut(out: NumberArray, at: number, count: number): void {
  if (out instanceof Int32Array) { for (let i = 0; i < count; i++) out[at + i] = values[i]; }
  else if (Array.isArray(out)) { for (let i = 0; i < count; i++) out[at + i] = values[i]; }
  else out.set(values.subarray(0, count), at);
}

function load(kernel: FillKernel): Fill {
  if (!fills.has(kernel)) fills.set(kernel, samplerKernel<{ fill: Fill }>(kernel)().fill);
  return fills.get(kernel)!;
}

/**
 * The kernel's arguments, with each table copied to the scratch memory and given by its address.
 * Gives nothing if the tables do not fit, or are too large to pay for a fill of `length` values.
 */
function argumentsFor(
  kernel: FillKernel,
  parameters: object,
  length: number,
): number[] | undefined {
  const end = Math.min(TABLES + TABLE_BYTES_PER_VALUE * length, scratch.byteLength), args = [];
  let at = TABLES;
  for (const name of kernel.parameters) {
    const value: number | Float64Array | Int32Array = Reflect.get(parameters, name);
    if (typeof value === "number") {
      args.push(value);
      continue;
    }
    if (at + 8 + value.byteLength > end) return undefined;
    words[at >> 2] = value.length;
    args.push(at += 8);
    bytesOf(words).set(bytesOf(value), at);
    at += 8 * Math.ceil(value.byteLength / 8);
  }
  return args;
}
