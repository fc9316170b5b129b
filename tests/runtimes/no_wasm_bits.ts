// Fails unless there is no Wasm, all Java's cases pass, and fills equal single draws. Prints the
// samplers' hashes.

import { RandomSource } from "../../mod.ts";
import { GENERATOR_CASES, replayGeneratorCase } from "../core/replay.ts";
import { create } from "../core/sources.ts";
import { replaySamplerCase, SAMPLER_CASES } from "../sampling/replay.ts";
import { computeHashes } from "./hashes.ts";

if (typeof WebAssembly !== "undefined") {
  throw new Error("This host has WebAssembly");
}
GENERATOR_CASES.forEach(replayGeneratorCase);
SAMPLER_CASES.forEach(replaySamplerCase);
for (const source of RandomSource.values()) {
  const rng = create(source, 1), single = rng.copy(), doubles = new Float64Array(101);
  rng.fillDoubles(doubles);
  if (doubles.some((x) => x !== single.nextDouble())) {
    throw new Error(`The fill of ${source.name} differs from its single draws`);
  }
}
const replayed = [GENERATOR_CASES.length, SAMPLER_CASES.length];
console.log(JSON.stringify({ replayed, hashes: computeHashes() }));
