/** The worker's side of an estimate. */

import type { QuasiRandomSequence } from "../../sampling/quasi/sequence.ts";
import type { TaskContext } from "../interfaces.ts";
import type { ChunkSpec } from "../transport.ts";
import type { Trial } from "./interfaces.ts";
import { addTrial, firstMoments, type Moments } from "./moments.ts";
import { buildScrambles, type Scrambles } from "./scrambles.ts";
import type { Groups } from "./statistics.ts";

/** Points are drawn this many at a time, as a fill checks its array only once. */
const BATCH = 256;

/**
 * Trials are dealt to the scrambles in turn: of R, trial t is point ⌊t / R⌋ of scramble t mod R.
 * Wherever an estimate stops, each scramble has therefore covered a prefix of its sequence.
 */
export function trialRunner(
  call: (trial: Trial<unknown, unknown>) => unknown,
  quasi: Scrambles | undefined,
): (context: TaskContext<unknown, unknown>, chunk: ChunkSpec) => Groups {
  const sequences: (QuasiRandomSequence | null)[] = quasi ? buildScrambles(quasi) : [null];
  const stride = sequences.length, dimension = quasi?.dimension ?? 0;
  const point = new Float64Array(dimension), points = new Float64Array(BATCH * dimension);
  return (context, { offset, count }) =>
    sequences.map((sequence, group) => {
      const end = offset + count;
      let index = offset + (group - offset % stride + stride) % stride;
      let moments: Moments | null = null;
      const trial = { ...context, index, point };
      sequence?.skipTo(Math.floor(index / stride));
      while (index < end) {
        const batch = Math.min(BATCH, Math.ceil((end - index) / stride));
        sequence?.fill(points.subarray(0, batch * dimension));
        for (let row = 0; row < batch; row++, index += stride) {
          for (let i = 0; i < dimension; i++) point[i] = points[row * dimension + i];
          trial.index = index;
          const value = call(trial);
          if (moments) addTrial(moments, value, index);
          else moments = firstMoments(value, index);
        }
      }
      return moments;
    });
}
