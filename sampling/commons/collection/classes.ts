// For the catalog: every file here that defines a sampler.
export * from "./collection_sampler.ts";
export * from "./mixture.ts";
export * from "./permutation.ts";
