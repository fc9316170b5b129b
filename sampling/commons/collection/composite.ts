import { rangeError, requireFunction, typeError } from "../../../core/checks.ts";
import type { UniformRandomProvider } from "../../../core/interfaces.ts";
import { GuideTableDiscreteSampler } from "../discrete/guide_table.ts";
import { DiscreteUniformSampler } from "../discrete/uniform.ts";
import { requireEntries, requireWeights, rescale } from "../../methods/weights.ts";
import type {
  ContinuousSampler,
  DiscreteSampler,
  LongSampler,
  ObjectSampler,
  SharedStateSampler,
  VectorSampler,
} from "../../interfaces.ts";
import { ContinuousBase, DiscreteBase, LongBase, VectorBase } from "../../numeric.ts";
import { factoryOnly, isSampler } from "../../sampler.ts";
import {
  Bundle,
  Choice,
  ContinuousMixture,
  DiscreteMixture,
  LongMixture,
  ObjectMixture,
  VectorMixture,
} from "./mixture.ts";

/**
 * Creates a sampler of indices from their probabilities, like `AliasMethodDiscreteSampler.of`.
 *
 * @example
 * ```ts
 * import { AliasMethodDiscreteSampler } from "@jumpstream/rng";
 * import type { DiscreteProbabilitySamplerFactory } from "@jumpstream/rng";
 *
 * const unpadded: DiscreteProbabilitySamplerFactory = (rng, probabilities) =>
 *   AliasMethodDiscreteSampler.of(rng, probabilities, -1);
 * ```
 */
export type DiscreteProbabilitySamplerFactory = (
  rng: UniformRandomProvider,
  probabilities: Float64Array,
) => ObjectSampler<number>;

/**
 * The type of a mixture of samplers of type `S`.
 *
 * @example
 * ```ts
 * import type { Composite, DiscreteSampler } from "@jumpstream/rng";
 *
 * const week = (calls: Composite<DiscreteSampler>) => calls.fill(new Int32Array(7));
 * ```
 */
export type Composite<S extends ObjectSampler<unknown>> = [S] extends [VectorSampler]
  ? VectorSampler
  : [S] extends [LongSampler] ? LongSampler
  : [S] extends [DiscreteSampler] ? DiscreteSampler
  : [S] extends [ContinuousSampler] ? ContinuousSampler
  : SharedStateSampler<ReturnType<S["sample"]>>;

function indexSampler(
  rng: UniformRandomProvider,
  weights: Float64Array,
  factory: DiscreteProbabilitySamplerFactory,
): ObjectSampler<number> {
  if (weights.every((weight) => weight === weights[0])) {
    return DiscreteUniformSampler.of(rng, 0, weights.length - 1);
  }
  const sum = rescale(weights), index = factory(rng, weights.map((weight) => weight / sum));
  if (!isSampler(index)) throw typeError("the result of factory", "a sampler", index);
  return index;
}

/** The class of mixture that can fill the arrays that all the components can. */
function mixtureClass(
  components: readonly unknown[],
): new (choice: never) => SharedStateSampler<unknown> {
  const all = (test: (component: unknown) => boolean): boolean => components.every(test);
  const { dimension } = components[0] as VectorBase;
  if (all((c) => c instanceof DiscreteBase)) return DiscreteMixture;
  if (all((c) => c instanceof DiscreteBase || c instanceof ContinuousBase)) {
    return ContinuousMixture;
  }
  if (all((c) => c instanceof LongBase)) return LongMixture;
  if (all((c) => c instanceof VectorBase && c.dimension === dimension)) return VectorMixture;
  return ObjectMixture;
}

/**
 * A mixture: each value comes from one of several samplers, chosen in proportion to its weight.
 *
 * It has `fill` if the samplers are this library's, and all give numbers, or all 64-bit integers,
 * or all vectors of one length. A copy puts every one of them on the new generator.
 *
 * @example
 * ```ts
 * import { CompositeSampler, createRng, PoissonSampler } from "@jumpstream/rng";
 *
 * const rng = createRng(42);
 * const quiet = PoissonSampler.of(rng, 3), busy = PoissonSampler.of(rng, 50);
 * const calls = CompositeSampler.of(rng, [quiet, busy], [5, 2]);
 * console.log(calls.fill(new Int32Array(7)));
 * ```
 */
export class CompositeSampler {
  private constructor() {
    throw factoryOnly(new.target);
  }

  /**
   * A sampler that first chooses one of `samplers`, and then draws from it.
   *
   * @param rng The generator that makes the choice.
   * @param samplers From 1 to 2^25 samplers.
   * @param weights A finite weight for each, none below 0. They need not sum to 1, and a sampler
   * whose weight is 0 is never used.
   * @param factory Creates what makes the choice; by default, a guide table. It is not called if
   * the weights above 0 are all equal.
   * @returns The mixture.
   * @throws {TypeError} If an element of `samplers` is not a sampler.
   * @throws {RangeError} If a weight is outside its limits, all are 0, or there is not one for each
   * sampler.
   */
  static of<S extends ObjectSampler<unknown>>(
    rng: UniformRandomProvider,
    samplers: readonly S[],
    weights: ArrayLike<number>,
    factory: DiscreteProbabilitySamplerFactory = GuideTableDiscreteSampler.of,
  ): Composite<S> {
    const count = requireEntries("samplers", samplers), all = requireWeights("weights", weights);
    if (all.length !== count) {
      throw rangeError("weights.length", `the number of samplers, ${count}`, all.length);
    }
    const stray = samplers.findIndex((sampler) => !isSampler(sampler));
    if (stray >= 0) throw typeError(`samplers[${stray}]`, "a sampler", samplers[stray]);
    requireFunction("factory", factory);

    const index = indexSampler(rng, all.filter((weight) => weight > 0), factory);
    const choice = new Choice(index, Bundle.of(samplers.filter((_, i) => all[i] > 0)));
    return new (mixtureClass(samplers))(choice as never) as Composite<S>;
  }
}
