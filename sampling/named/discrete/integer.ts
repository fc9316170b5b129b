import type { NumberArray } from "../../../core/arrays.ts";
import { requireInteger } from "../../../core/checks.ts";
import { asProvider } from "../../../core/custom_provider.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { isInt } from "../../../core/numbers.ts";
import { requireOptions } from "../../../core/options.ts";
import type { Provider } from "../../../core/provider.ts";
import { DiscreteUniformSampler } from "../../commons/discrete/uniform.ts";
import type { DiscreteSampler } from "../../interfaces.ts";
import { DiscreteBase, type Support } from "../../numeric.ts";

/** A wide range is cut into blocks of this many integers: at most 2^30 of them. */
const BLOCK = 2 ** 24;

/** An integer from `min` to `max`, any safe integers, without the BigInt that `nextInt` takes. */
export function integerBetween(rng: Provider, min: number, max: number): number {
  if (max - min < 2 ** 30) return min + rng.intBelow(max - min + 1);
  const blocks = ((max - min) / BLOCK | 0) + 1;
  for (;;) {
    // Summed in this order, every value up to `max` is exact.
    const x = min + rng.intBelow(blocks) * BLOCK + (rng.nextInt() >>> 8);
    if (x <= max) return x;
  }
}

export class WideIntegerSampler extends DiscreteBase {
  readonly #rng: Provider;
  readonly #min: number = 0;
  readonly #max: number = 0;

  constructor(rng: UniformRandomProvider, min: number, max: number) {
    super(rng, min, max);
    this.#rng = asProvider(rng);
    this.#min = min;
    this.#max = max;
  }

  sample(): number {
    return integerBetween(this.#rng, this.#min, this.#max);
  }

  protected support(): Support {
    return [this.#min, this.#max];
  }

  protected override fillChecked(out: NumberArray): void {
    for (let i = 0; i < out.length; i++) out[i] = this.sample();
  }
}

/**
 * Equally likely integers from `min` (default 0) to `max`, both included.
 *
 * Support: `min` to `max`. Limits: any safe integers. NumPy: `integers(min, max, endpoint=True)`.
 * SciPy: `randint(min, max + 1)`.
 *
 * @example
 * ```ts
 * import { createRng, distributions } from "@jumpstream/rng";
 *
 * const die = distributions.integer(createRng(42), { min: 1, max: 6 });
 * console.log(die.sample(), die.fill(new Uint8Array(10)));
 * ```
 */
export function integer(
  rng: UniformRandomProvider,
  options: { min?: number; max: number },
): DiscreteSampler {
  const { min = 0, max } = requireOptions("integer", options, ["min", "max"]);
  const lower = requireInteger("min", min), upper = requireInteger("max", max, lower);
  return isInt(lower) && isInt(upper)
    ? DiscreteUniformSampler.of(rng, lower, upper)
    : new WideIntegerSampler(rng, lower, upper);
}
