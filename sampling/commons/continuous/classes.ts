// For the catalog: every file here that defines a sampler.
export * from "./beta.ts";
export * from "./classic_ziggurat.ts";
export * from "./exponential.ts";
export * from "./gamma.ts";
export * from "./gaussian.ts";
export * from "./inverse_transform.ts";
export * from "./levy.ts";
export * from "./log_normal.ts";
export * from "./normal_pairs.ts";
export * from "./pareto.ts";
export * from "./stable.ts";
export * from "./t.ts";
export * from "./uniform.ts";
export * from "./ziggurat.ts";
