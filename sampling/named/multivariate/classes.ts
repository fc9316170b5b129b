// For the catalog: every file here that defines a sampler.
export * from "./hypergeometric.ts";
export * from "./multinomial.ts";
export * from "./normal.ts";
