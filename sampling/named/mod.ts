/**
 * Distributions by name. Each function takes a generator and options, picks the algorithm, and
 * returns a sampler.
 *
 * @module
 */

export * from "./continuous/mod.ts";
export * from "./discrete/mod.ts";
export * from "./multivariate/mod.ts";
