/** The worker's side of an estimate. */

import type { QuasiRandomSequence } from "../../sampling/quasi/sequence.ts";
import type { SharedContext } from "../interfaces.ts";
import type { ChunkSpec } from "../plan.ts";
import type { TrialDesign } from "./design.ts";
import { BATCH, Feed } from "./feed.ts";
import type { Moments } from "./moments.ts";
import { Recorder } from "./recorder.ts";
import { buildScrambles } from "./scrambles.ts";
import { statisticsOf } from "./statistics.ts";
import { isPowerOfTwo, type StepWatch, watched } from "./steps.ts";
import { pack, type Packed } from "./tally.ts";

type Call = (trial: object) => unknown;

/**
 * Trials are dealt to the scrambles in turn: of R, trial t is point ⌊t / R⌋ of scramble t mod R.
 * Wherever an estimate stops, each scramble has therefore covered a prefix of its sequence.
 */
export function trialRunner(
  call: Call,
  design: TrialDesign,
): (context: SharedContext<unknown, unknown, unknown>, chunk: ChunkSpec) => Packed {
  const { quasi, inputs } = design, feed = new Feed(design), fed = quasi || inputs ? feed : null;
  const sequences: (QuasiRandomSequence | null)[] = quasi ? buildScrambles(quasi) : [null];
  const stride = sequences.length;

  return (context, { offset, count }) => {
    const recorder = new Recorder(design, count), end = offset + count;
    const trial = { ...context, index: offset, point: feed.point, inputs: feed.inputs };
    // The first chunk looks after 1, 2, 4... points itself, as no look of the caller's comes earlier.
    const looks: Moments[][] | null = design.watchesSteps && offset === 0 ? [] : null;
    feed.startChunk(context.rng);

    const groups = sequences.map((sequence, group) => {
      const first = offset + (group - offset % stride + stride) % stride;
      const trials = Math.ceil((end - first) / stride);
      sequence?.skipTo(Math.floor(first / stride));
      recorder.startGroup();
      for (let done = 0, look = 0; done < trials;) {
        const rows = Math.min(BATCH, trials - done, looks ? done || 1 : BATCH);
        fed?.draw(sequence, rows);
        runBatch(call, trial, fed, recorder, first + done * stride, stride, rows);
        done += rows;
        if (looks && isPowerOfTwo(done)) (looks[look++] ??= []).push(recorder.moments()!);
      }
      return recorder.moments();
    });

    const watch = looks?.filter((look) => look.length === stride).map(statisticsOf)
      .reduce<StepWatch | undefined>(watched, undefined);
    return pack({ ...recorder.tally(groups), ...watch && { watch } });
  };
}

/** The hot loop, in a function of its own so that the engine compiles it with the trial inside. */
function runBatch(
  call: Call,
  trial: { index: number },
  feed: Feed | null,
  recorder: Recorder,
  index: number,
  stride: number,
  rows: number,
): void {
  for (let row = 0; row < rows; row++, index += stride) {
    feed?.load(row);
    trial.index = index;
    recorder.record(call(trial), index);
  }
}
