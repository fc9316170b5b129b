import { rangeError, requireInteger } from "../../core/checks.ts";
import { requireOptions } from "../../core/options.ts";
import { HaltonSequence } from "../../sampling/quasi/halton.ts";
import { type QuasiRandomSequence, SEQUENCE_LENGTH } from "../../sampling/quasi/sequence.ts";
import { SobolSequence } from "../../sampling/quasi/sobol.ts";
import { createRng } from "../../simple/create_rng.ts";
import type { QuasiOptions } from "./interfaces.ts";

const SEQUENCES = { sobol: SobolSequence, halton: HaltonSequence };
const DEFAULT_SCRAMBLES = 16;
const MOST_SCRAMBLES = 256;

/** The scrambled sequences of an estimate, which every worker builds alike. */
export interface Scrambles extends Required<QuasiOptions> {
  readonly seed: string;
}

export function requireQuasi(options: QuasiOptions): Required<QuasiOptions> {
  requireOptions("quasi", options, ["sequence", "dimension", "scrambles"]);
  const { sequence, dimension, scrambles = DEFAULT_SCRAMBLES } = options;
  if (!Object.hasOwn(SEQUENCES, sequence)) {
    throw rangeError("quasi.sequence", '"sobol" or "halton"', sequence);
  }
  return {
    sequence,
    dimension: SEQUENCES[sequence].unscrambled(dimension).dimension,
    scrambles: requireInteger("quasi.scrambles", scrambles, 2, MOST_SCRAMBLES),
  };
}

/** `seed` is a string, and so is hashed: the scrambles share no numbers with the chunks' streams. */
export function planScrambles(options: QuasiOptions, count: number, seed: string): Scrambles {
  const quasi = requireQuasi(options);
  requireInteger("count", count, quasi.scrambles, quasi.scrambles * SEQUENCE_LENGTH);
  return { ...quasi, seed };
}

export function buildScrambles(quasi: Scrambles): QuasiRandomSequence[] {
  const { sequence, dimension, scrambles, seed } = quasi, rng = createRng(seed);
  return Array.from({ length: scrambles }, () => SEQUENCES[sequence].of(rng, dimension));
}
