// For the catalog: every file here that defines a sampler.
export * from "./box.ts";
export * from "./dirichlet.ts";
export * from "./round.ts";
export * from "./simplex.ts";
