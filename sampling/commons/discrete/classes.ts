// For the catalog: every file here that defines a sampler.
export * from "./alias_method.ts";
export * from "./fast_loaded_dice_roller.ts";
export * from "./geometric.ts";
export * from "./guide_table.ts";
export * from "./inverse_transform.ts";
export * from "./large_mean_poisson.ts";
export * from "./lookup_table.ts";
export * from "./small_mean_poisson.ts";
export * from "./uniform.ts";
export * from "./zipf.ts";
