import type { Case, Projection } from "../contract/case.ts";
import { casesOf, huge } from "./by_name.ts";

/** The distribution of each element. */
function marginals(...laws: string[]): Projection[] {
  return laws.map((law, i) => [law, (vector) => vector[i]]);
}

function ofFirst(projections: Projection[]): Projection[] {
  return projections.map(([law, project]) => [law, ([first]) => project(first)]);
}

function sumsTo(total: number, tolerance = 0): Case["holds"] {
  return (vector: number[]) => Math.abs(vector.reduce((a, b) => a + b) - total) <= tolerance;
}

export const cases: Case[] = [
  ...casesOf(
    "multinomial",
    [
      { n: 12, weights: [0, 1, 6, 3, 0] },
      marginals("randint(0, 1)", "binom(12, 0.1)", "binom(12, 0.6)", "binom(12, 0.3)"),
      sumsTo(12),
    ],
    [{ n: 60, weights: [2, 5, 2, 1] }, [...marginals("binom(60, 0.2)", "binom(60, 0.5)"), [
      "binom(60, 0.4)",
      (x) => x[0] + x[2],
    ]], sumsTo(60)],
    [{ n: 9e15, weights: [1, 1e-17] }, [["poisson(0.09)", (x) => x[1]]], sumsTo(9e15)],
  ),
  ...casesOf(
    "multivariateHypergeometric",
    [
      { counts: [5, 0, 12, 3], draws: 9 },
      marginals(
        "hypergeom(20, 5, 9)",
        "randint(0, 1)",
        "hypergeom(20, 12, 9)",
        "hypergeom(20, 3, 9)",
      ),
      sumsTo(9),
    ],
    [
      { counts: [1000, 100, 900], draws: 600 },
      marginals("hypergeom(2000, 1000, 600)", "hypergeom(2000, 100, 600)"),
      sumsTo(600),
    ],
    [{ counts: [4e15, 4e15], draws: 6e15 }, ofFirst(huge(3e15, 6e15 / 16)), sumsTo(6e15)],
  ),
  ...casesOf(
    "dirichlet",
    [
      { alpha: [0.5, 1, 7] },
      marginals("beta(0.5, 8)", "beta(1, 7.5)", "beta(7, 1.5)"),
      sumsTo(1, 1e-15),
    ],
    // Near 0, the distribution function of a share is x^alpha / 2, to within 0.001%.
    [{ alpha: [1e-3, 1e-3] }, [["bernoulli(2 ** -1.075 / 2)", ([x]) => Number(x === 0)]]],
    [{ alpha: [1e-9, 3e-9] }, [["bernoulli(0.25)", ([x]) => Math.round(x)]], sumsTo(1, 1e-15)],
  ),
  ...casesOf(
    "multivariateNormal",
    [{ mean: [1, -2, 3], covariance: [[4, 5, -1], [5, 9, 0], [-1, 0, 1]] }, [
      ...marginals("norm(1, 2)", "norm(-2, 3)", "norm(3, 1)"),
      ["norm(3, 3**0.5)", ([x, y]) => x - y],
      ["norm(4, 3**0.5)", ([x, , z]) => x + z],
      ["norm(1, 10**0.5)", ([, y, z]) => y + z],
    ]],
    [
      { covariance: [[1, 0, 1, 0], [0, 4, 4, 0], [1, 4, 5, 0], [0, 0, 0, 0]] },
      marginals("norm(0, 1)", "norm(0, 2)", "norm(0, 5**0.5)"),
      ([x, y, sum, fixed]) => Math.abs(x + y - sum) < 1e-14 && fixed === 0,
    ],
    [
      { covariance: [[1e-200, 0.5], [0.5, 1e200]] },
      [["norm()", ([x]) => x * 1e100], ["norm()", ([x, y]) => x * 1e100 - y / 1e100]],
    ],
  ),
];
