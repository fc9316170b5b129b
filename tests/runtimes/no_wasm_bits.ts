// Fails unless there is no Wasm, and all Java's cases pass. Prints the samplers' hashes.

import { GENERATOR_CASES, replayGeneratorCase } from "../core/replay.ts";
import { replaySamplerCase, SAMPLER_CASES } from "../sampling/replay.ts";
import { computeHashes } from "./hashes.ts";

if (typeof WebAssembly !== "undefined") {
  throw new Error("This host has WebAssembly");
}
GENERATOR_CASES.forEach(replayGeneratorCase);
SAMPLER_CASES.forEach(replaySamplerCase);
const replayed = [GENERATOR_CASES.length, SAMPLER_CASES.length];
console.log(JSON.stringify({ replayed, hashes: computeHashes() }));
