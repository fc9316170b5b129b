export * as ArraySampler from "./array_sampler.ts";
export { CollectionSampler, DiscreteProbabilityCollectionSampler } from "./collection_sampler.ts";
export {
  type Composite,
  CompositeSampler,
  type DiscreteProbabilitySamplerFactory,
} from "./composite.ts";
export * as ListSampler from "./list_sampler.ts";
export { CombinationSampler, PermutationSampler } from "./permutation.ts";
export type { MutableArray } from "./shuffle.ts";
