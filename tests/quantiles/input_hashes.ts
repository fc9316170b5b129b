/** The hashes of each distribution's values as an input, by chance and by score. */

import { createRng } from "../../mod.ts";
import { inverseOf, inverseOfScores } from "../../sampling/quantiles/input.ts";
import { toScores } from "../../sampling/quantiles/scores.ts";
import { hashEach } from "./hashes.ts";

export const computeInputHashes = () =>
  hashEach((input) => {
    const chances = Float64Array.of(0, 1e-4, ...createRng(2026).doubles(6), 1);
    const scores = chances.slice();
    inverseOf("input", input)(chances);
    toScores(scores);
    inverseOfScores("input", input)(scores);
    return [...chances, ...scores];
  });
