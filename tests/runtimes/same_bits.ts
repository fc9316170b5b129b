// Fails unless the generators give Java's values. Prints the samplers' hashes.

import { GENERATOR_CASES, replayGeneratorCase } from "../core/replay.ts";
import { computeHashes } from "./hashes.ts";

GENERATOR_CASES.forEach(replayGeneratorCase);
console.log(JSON.stringify({ replayed: GENERATOR_CASES.length, hashes: computeHashes() }));
