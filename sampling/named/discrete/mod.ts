export { bernoulli } from "./bernoulli.ts";
export { binomial, poisson } from "./binomial.ts";
export { categorical } from "./categorical.ts";
export { geometric, logSeries } from "./geometric.ts";
export { hypergeometric } from "./hypergeometric.ts";
export { integer } from "./integer.ts";
export { negativeBinomial } from "./negative_binomial.ts";
export { zipf } from "./zipf.ts";
