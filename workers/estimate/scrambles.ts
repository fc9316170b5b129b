import { rangeError, requireInteger } from "../../core/checks.ts";
import { requireOptions } from "../../core/options.ts";
import { HaltonSequence } from "../../sampling/quasi/halton.ts";
import type { QuasiRandomSequence } from "../../sampling/quasi/sequence.ts";
import { SobolSequence } from "../../sampling/quasi/sobol.ts";
import { createRng } from "../../simple/create_rng.ts";
import type { ModelOptions, QuasiOptions } from "./interfaces.ts";

const SEQUENCES = { sobol: SobolSequence, halton: HaltonSequence };
const DEFAULT_SCRAMBLES = 16;
const MOST_SCRAMBLES = 256;

type Options = NonNullable<ModelOptions["quasi"]>;

/** The scrambled sequences of an estimate, which every worker builds alike. */
export interface Scrambles extends Required<QuasiOptions> {
  /** A string is hashed, so the scrambles share no numbers with the chunks' streams. */
  readonly seed: string;
}

/** The dimension that it returns counts the `inputs` too. */
export function requireQuasi(options: Options, inputs = 0): Required<QuasiOptions> {
  requireOptions("quasi", options, ["sequence", "dimension", "scrambles"]);
  const { sequence, dimension: own = 0, scrambles = DEFAULT_SCRAMBLES } = options;
  if (!Object.hasOwn(SEQUENCES, sequence)) {
    throw rangeError("quasi.sequence", '"sobol" or "halton"', sequence);
  }
  if (inputs === 0 && options.dimension === undefined) {
    throw new TypeError("quasi needs a dimension, or inputs to take it from");
  }
  const dimension = inputs + requireInteger("quasi.dimension", own, inputs === 0 ? 1 : 0);
  try {
    SEQUENCES[sequence].unscrambled(dimension);
  } catch (cause) {
    const counted = inputs === 0 ? "" : `, which counts the ${inputs} inputs`;
    throw new RangeError(`quasi.${(cause as Error).message}${counted}`, { cause });
  }
  return {
    sequence,
    dimension,
    scrambles: requireInteger("quasi.scrambles", scrambles, 2, MOST_SCRAMBLES),
  };
}

export function buildScrambles(quasi: Scrambles): QuasiRandomSequence[] {
  const { sequence, dimension, scrambles, seed } = quasi, rng = createRng(seed);
  return Array.from({ length: scrambles }, () => SEQUENCES[sequence].of(rng, dimension));
}
