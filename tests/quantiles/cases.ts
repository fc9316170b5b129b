/** The recorded cases, as [input, its quantile at each of `CHANCES`]. record.py writes them. */

import reference from "./reference.json" with { type: "json" };

export const { chances: CHANCES, cases: CASES } = reference;

export const COUNTS = [
  "bernoulli",
  "binomial",
  "categorical",
  "geometric",
  "integer",
  "negativeBinomial",
  "poisson",
];

/** The cases of each distribution, by its name. */
export const FAMILIES = {};
for (const each of CASES) (FAMILIES[each[0].distribution] ??= []).push(each);
