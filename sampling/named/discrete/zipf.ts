import { requireInteger, requireNonNegative } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { pow } from "../../../core/math.ts";
import { INT_MAX } from "../../../core/numbers.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import { GuideTableDiscreteSampler } from "../../commons/discrete/guide_table.ts";
import { RejectionInversionZipfSampler } from "../../commons/discrete/zipf.ts";
import type { DiscreteSampler } from "../../interfaces.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";
import { integerBetween } from "./integer.ts";

/** The ranks from one power of two up to the next. */
interface Octave {
  readonly first: number;
  readonly last: number;
}

/**
 * For more ranks than one uniform deviate can tell apart. Rejects from a hat that is flat in each
 * octave, so that a rank's low bits are drawn as an integer. Over two in three are accepted.
 */
export class WideZipfSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #exponent: number = 0;
  readonly #octaves: readonly Octave[];
  readonly #octaveIndex: DiscreteSampler;

  constructor(
    rng: UniformRandomProvider,
    exponent: number,
    octaves: readonly Octave[],
    octaveIndex: DiscreteSampler,
  ) {
    super(rng, exponent, octaves, octaveIndex);
    this.#rng = asProvider(rng);
    this.#exponent = exponent;
    this.#octaves = octaves;
    this.#octaveIndex = octaveIndex;
  }

  static of(rng: UniformRandomProvider, n: number, exponent: number): WideZipfSampler {
    const octaves: Octave[] = [];
    for (let first = 1; first <= n; first *= 2) {
      octaves.push({ first, last: Math.min(2 * first - 1, n) });
    }
    const areas = octaves.map(({ first, last }) => (last - first + 1) * pow(first, -exponent));
    return new WideZipfSampler(rng, exponent, octaves, GuideTableDiscreteSampler.of(rng, areas));
  }

  sample(): number {
    for (;;) {
      const { first, last } = this.#octaves[this.#octaveIndex.sample()];
      const k = integerBetween(this.#rng, first, last);
      if (this.#rng.nextDouble() < pow(first / k, this.#exponent)) return k;
    }
  }

  protected support(): Support {
    return [1, this.#octaves[this.#octaves.length - 1].last];
  }
}

/**
 * Ranks from 1 to `n`: the chance of k is proportional to 1 / k^`exponent` (default 1).
 *
 * Support: 1 to `n`. Limits: `n` is any safe integer from 1, and `exponent` is finite and at least
 * 0. SciPy: `zipfian(exponent, n)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const wordRank = distributions.zipf(createRng(42), { n: 50_000, exponent: 1.07 });
 * console.log(wordRank.sample());
 * ```
 */
export function zipf(
  rng: UniformRandomProvider,
  options: { n: number; exponent?: number },
): DiscreteSampler {
  const { n, exponent = 1 } = requireOptions("zipf", options, ["n", "exponent"]);
  const method = requireInteger("n", n, 1) <= INT_MAX
    ? RejectionInversionZipfSampler
    : WideZipfSampler;
  return method.of(rng, n, requireNonNegative("exponent", exponent));
}
