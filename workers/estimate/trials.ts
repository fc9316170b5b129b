/** The worker's side of an estimate. */

import type { QuasiRandomSequence } from "../../sampling/quasi/sequence.ts";
import type { SharedContext } from "../interfaces.ts";
import type { ChunkSpec } from "../plan.ts";
import type { TrialDesign } from "./design.ts";
import { BATCH, Feed } from "./feed.ts";
import { type Loop, plainLoop, type Trials } from "./loop.ts";
import type { Moments } from "./moments.ts";
import { Recorder } from "./recorder.ts";
import { buildScrambles } from "./scrambles.ts";
import type { Shape } from "./shape.ts";
import { statisticsOf } from "./statistics.ts";
import { isPowerOfTwo, type StepWatch, watched } from "./steps.ts";
import { pack, type Packed } from "./tally.ts";
import { unrolledLoop } from "./unrolled_loop.ts";

/**
 * Trials are dealt to the scrambles in turn: of R, trial t is point ⌊t / R⌋ of scramble t mod R.
 * Wherever an estimate stops, each scramble has therefore covered a prefix of its sequence.
 */
export function trialRunner(
  call: Trials["call"],
  design: TrialDesign,
): (context: SharedContext<unknown, unknown, unknown>, chunk: ChunkSpec) => Packed {
  const { quasi, watchesSteps } = design, feed = new Feed(design), loopFor = loopCache();
  const sequences: (QuasiRandomSequence | null)[] = quasi ? buildScrambles(quasi) : [null];
  const stride = sequences.length;

  return ({ rng, random, samplers, args, data }, { offset, count }) => {
    const recorder = new Recorder(design, count), end = offset + count;
    // Written out, since Node 20 gives each spread a shape of its own, which slows the loop.
    const { point, inputs } = feed;
    const trial = { rng, random, samplers, args, data, index: offset, point, inputs };
    const trials = { call, trial, feed, recorder, stride };
    // The first chunk looks after 1, 2, 4... points itself, as no look of the caller's comes earlier.
    const looks: Moments[][] | null = watchesSteps && offset === 0 ? [] : null;

    function runBatch(index: number, rows: number): void {
      recorder.columns?.makeRoom(rows);
      // A group's first trial sets the origin of its moments, and a chunk's first sets the shape.
      const row = recorder.moments.count === 0 ? 1 : 0;
      plainLoop(trials, index, 0, row);
      if (row < rows) loopFor(trials)(trials, index + row * stride, row, rows);
    }

    function runGroup(sequence: QuasiRandomSequence | null, group: number): Moments | null {
      const first = offset + (group - offset % stride + stride) % stride;
      if (first >= end) return null;
      sequence?.skipTo(Math.floor(first / stride));
      recorder.startGroup();
      for (let done = 0, look = 0, all = Math.ceil((end - first) / stride); done < all;) {
        const rows = Math.min(BATCH, all - done, looks ? done || 1 : BATCH);
        feed.draw(sequence, rows);
        runBatch(first + done * stride, rows);
        done += rows;
        if (looks && isPowerOfTwo(done)) (looks[look++] ??= []).push(recorder.moments.copy());
      }
      return recorder.moments.copy();
    }

    feed.startChunk(rng);
    const groups = sequences.map(runGroup);
    const watch = looks?.filter((look) => look.length === stride).map(statisticsOf)
      .reduce<StepWatch | undefined>(watched, undefined);
    const { shape, columns } = recorder;
    return pack({ shape: shape!, groups, ...columns?.finish(), ...watch && { watch } });
  };
}

/** The chunks of a task share their loops, unless their results differ in shape. */
function loopCache(): (trials: Trials) => Loop {
  let shape: Shape | undefined, loops: Loop[] = [];
  return (trials) => {
    const { recorder } = trials;
    if (recorder.shape !== shape) {
      if (JSON.stringify(recorder.shape) !== JSON.stringify(shape)) loops = [];
      shape = recorder.shape;
    }
    return loops[+recorder.moments.isFaint] ??= unrolledLoop(trials);
  };
}
