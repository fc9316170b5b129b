export { ChengBetaSampler } from "./beta.ts";
export { ZigguratNormalizedGaussianSampler } from "./classic_ziggurat.ts";
export { AhrensDieterExponentialSampler } from "./exponential.ts";
export { AhrensDieterMarsagliaTsangGammaSampler } from "./gamma.ts";
export { GaussianSampler } from "./gaussian.ts";
export { InverseTransformContinuousSampler } from "./inverse_transform.ts";
export { LevySampler } from "./levy.ts";
export { LogNormalSampler } from "./log_normal.ts";
export {
  BoxMullerNormalizedGaussianSampler,
  MarsagliaNormalizedGaussianSampler,
} from "./normal_pairs.ts";
export { InverseTransformParetoSampler } from "./pareto.ts";
export { StableSampler } from "./stable.ts";
export { TSampler } from "./t.ts";
export { ContinuousUniformSampler } from "./uniform.ts";
export * as ZigguratSampler from "./ziggurat.ts";
