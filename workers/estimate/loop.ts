/** The hot loop over a batch of trials. */

import type { Feed } from "./feed.ts";
import type { Recorder } from "./recorder.ts";

export interface Trials {
  readonly call: (trial: object) => unknown;
  readonly trial: { index: number };
  readonly feed: Feed;
  readonly recorder: Recorder;
  /** From the index of one trial of a batch to that of the next. */
  readonly stride: number;
}

/** Makes the trials of the batch from `row`, which has this `index`, up to `end`. */
export type Loop = (trials: Trials, index: number, row: number, end: number) => void;

export const plainLoop: Loop = ({ call, trial, feed, recorder, stride }, index, row, end) => {
  for (; row < end; row++, index += stride) {
    feed.load(row);
    trial.index = index;
    recorder.record(call(trial), index);
  }
};
