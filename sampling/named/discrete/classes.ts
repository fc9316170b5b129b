// For the catalog: every file here that defines a sampler.
export * from "./bernoulli.ts";
export * from "./binomial.ts";
export * from "./geometric.ts";
export * from "./hypergeometric.ts";
export * from "./integer.ts";
export * from "./negative_binomial.ts";
export * from "./zipf.ts";
