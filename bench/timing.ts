/** How a case is timed. A process runs one case, so each loop here sees one function. */

import process from "node:process";

export type Library = typeof import("../mod.ts");

/** Sets up and times one case, in nanoseconds a value. */
export type Case = (library: Library) => number | Promise<number>;

/** Cases by row and column. */
export type Table = Record<string, Record<string, Case>>;

/** The column of this library. */
export const OURS = "jumpstream";

/** Values in a pass: enough to hide the clock, and few enough to stay in the second-level cache. */
export const COUNT = 2 ** 15;

/** Of the clock and of the processor, since on a busy machine an engine is slow to optimise. */
const MILLISECONDS = 150;
const FEWEST_PASSES = 6;

/** Keeps results alive, so that no engine drops the work. */
export let sink: unknown;

/** The fastest pass is the one least disturbed, and comes after the engine has optimised. */
export function fastest(count: number, pass: () => unknown, milliseconds = MILLISECONDS): number {
  let best = Infinity;
  const end = performance.now() + milliseconds, usage = process.cpuUsage();
  const isOver = () => performance.now() > end && process.cpuUsage(usage).user > milliseconds * 1e3;
  for (let passes = 0; passes < FEWEST_PASSES || !isOver(); passes++) {
    const start = performance.now();
    sink = pass();
    best = Math.min(best, performance.now() - start);
  }
  return best * 1e6 / count;
}

/** Single draws, added up. */
export function summed(draw: () => number, count = COUNT, milliseconds?: number): number {
  return fastest(count, () => {
    let sum = 0;
    for (let i = 0; i < count; i++) sum += draw();
    return sum;
  }, milliseconds);
}

/** Single draws into an array: the fill of a library that has none. */
export function stored(draw: () => number, out: Float64Array | Int32Array): number {
  return fastest(out.length, () => {
    for (let i = 0; i < out.length; i++) out[i] = draw();
  });
}

/** Single draws in pairs, tested as the points of π are. */
export function compared(draw: () => number): number {
  return fastest(COUNT, () => {
    let hits = 0;
    for (let i = 0; i < COUNT; i += 2) {
      const x = draw(), y = draw();
      hits += +(x * x + y * y < 1);
    }
    return hits;
  });
}

export function sampled(sampler: { sample(): number }): number {
  return summed(() => sampler.sample());
}

export function filled<A extends ArrayLike<number>>(out: A, fill: (out: A) => unknown): number {
  return fastest(out.length, () => fill(out));
}

export const doubles = (): Float64Array => new Float64Array(COUNT);
export const ints = (): Int32Array => new Int32Array(COUNT);
