/** Every table of cases that each runtime runs, by its name. */

import { DISTRIBUTION_CASES, FILL_CASES } from "./distribution_cases.ts";
import { MODEL_CASES } from "./model_cases.ts";
import { useMuch } from "./own_cases.ts";
import { PEER_CASES } from "./peer_cases.ts";
import { PI_CASES, POOL_CASES } from "./pool_cases.ts";
import { RANDOM_CASES } from "./random_cases.ts";
import { type Case, OURS, type Table } from "./timing.ts";

const MIXED_CASES: Table = Object.fromEntries(
  Object.entries(PEER_CASES).map(([row, cases]) => {
    const afterMuch: Case = (
      library,
    ) => (useMuch(library), cases[OURS](library));
    return [row, { [OURS]: afterMuch }];
  }),
);

export const TABLES = {
  peers: PEER_CASES,
  pi: PI_CASES,
  estimates: MODEL_CASES,
  fills: FILL_CASES,
  pool: POOL_CASES,
  random: RANDOM_CASES,
  distributions: DISTRIBUTION_CASES,
  mixed: MIXED_CASES,
};

/** The generators' rows come from the library, and "start" is timed before any case can be. */
export type TableName = keyof typeof TABLES | "generators" | "start";
