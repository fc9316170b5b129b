// For the catalog: every file here that defines a sampler.
export * from "./beta.ts";
export * from "./bounded.ts";
export * from "./chi.ts";
export * from "./exponential.ts";
export * from "./extreme_value.ts";
export * from "./gamma.ts";
export * from "./inverse_gaussian.ts";
export * from "./logistic.ts";
export * from "./stable.ts";
export * from "./truncated_normal.ts";
export * from "./uniform_sum.ts";
export * from "./von_mises.ts";
