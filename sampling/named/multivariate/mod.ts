export { dirichlet } from "./dirichlet.ts";
export { multivariateHypergeometric } from "./hypergeometric.ts";
export { multinomial } from "./multinomial.ts";
export { multivariateNormal } from "./normal.ts";
