/** What the gallery shows of each distribution. The exact densities are those of ranjs. */

import ran from "ranjs";
import { distributions, type UniformRandomProvider } from "../../mod.ts";

type Name = keyof typeof distributions;

interface Law {
  /** The density at `x`, or the probability of `x` if the distribution is discrete. */
  pdf(x: number): number;
}

export interface Exhibit {
  readonly name: Name;
  readonly options: object;
  readonly isDiscrete: boolean;
  /** The part of the support that is drawn. */
  readonly window: readonly [number, number];
  readonly law: Law;
  create(rng: UniformRandomProvider): { sample(): unknown };
}

function exhibitOf(isDiscrete: boolean) {
  return <N extends Name>(
    name: N,
    options: Parameters<typeof distributions[N]>[1] & object,
    window: Exhibit["window"],
    law: Law,
  ): Exhibit => {
    const create: Exhibit["create"] = (rng) => distributions[name](rng, options as never);
    return { name, options, isDiscrete, window, law, create };
  };
}

const continuous = exhibitOf(false), discrete = exhibitOf(true);

/** ranjs has no stable density, so this inverts the characteristic function, for `alpha` above 1. */
function stableLaw(alpha: number, beta: number): Law {
  const step = 0.005, skew = beta * Math.tan(Math.PI * alpha / 2);
  return {
    pdf(x) {
      let sum = 0;
      for (let t = step / 2; t < 30; t += step) {
        sum += Math.exp(-(t ** alpha)) * Math.cos(x * t - skew * t ** alpha);
      }
      return sum * step / Math.PI;
    },
  };
}

// ranjs comes without types.
const { dist } = ran as unknown as { dist: Record<string, new (...parameters: unknown[]) => Law> };
const WEIGHTS = [3, 1, 0, 4, 2];

export const EXHIBITS: readonly Exhibit[] = [
  continuous("uniform", { min: -1, max: 3 }, [-1, 3], new dist.Uniform(-1, 3)),
  continuous("arcsine", { min: -1, max: 1 }, [-1, 1], new dist.Arcsine(-1, 1)),
  continuous("triangular", { min: 2, mode: 4, max: 10 }, [2, 10], new dist.Triangular(2, 10, 4)),
  continuous("pert", { min: 2, mode: 4, max: 10 }, [2, 10], new dist.PERT(2, 4, 10)),
  continuous("raisedCosine", { location: 1, scale: 2 }, [-1, 3], new dist.RaisedCosine(1, 2)),
  continuous("irwinHall", { n: 3 }, [0, 3], new dist.IrwinHall(3)),
  continuous("bates", { n: 5 }, [0, 1], new dist.Bates(5, 0, 1)),
  continuous("normal", { mean: 170, sd: 10 }, [130, 210], new dist.Normal(170, 10)),
  continuous(
    "truncatedNormal",
    { min: -0.5, max: 2 },
    [-1, 3],
    new dist.TruncatedNormal(0, 1, -0.5, 2),
  ),
  continuous("logNormal", { mu: 0, sigma: 0.5 }, [0, 4], new dist.LogNormal(0, 0.5)),
  continuous("exponential", { mean: 2 }, [0, 10], new dist.Exponential(1 / 2)),
  continuous("laplace", { location: 1, scale: 2 }, [-9, 11], new dist.Laplace(1, 2)),
  continuous("logistic", { location: 1, scale: 2 }, [-11, 13], new dist.Logistic(1, 2)),
  continuous("gumbel", { location: 1, scale: 2 }, [-4, 12], new dist.Gumbel(1, 2)),
  continuous("weibull", { shape: 1.5, scale: 2 }, [0, 7], new dist.Weibull(2, 1.5)),
  continuous("frechet", { shape: 3, scale: 2 }, [0, 8], new dist.Frechet(3, 2, 0)),
  continuous("rayleigh", { scale: 2 }, [0, 8], new dist.Rayleigh(2)),
  continuous("pareto", { shape: 3, scale: 2 }, [0, 8], new dist.Pareto(2, 3)),
  continuous("gamma", { shape: 2.5, scale: 2 }, [0, 20], new dist.Gamma(2.5, 1 / 2)),
  continuous("inverseGamma", { shape: 3, scale: 2 }, [0, 4], new dist.InverseGamma(3, 2)),
  continuous("beta", { alpha: 2, beta: 5 }, [0, 1], new dist.Beta(2, 5)),
  continuous("betaPrime", { alpha: 3, beta: 4 }, [0, 4], new dist.BetaPrime(3, 4)),
  continuous("kumaraswamy", { alpha: 5, beta: 2 }, [0, 1], new dist.Kumaraswamy(5, 2)),
  continuous("chi", { df: 3 }, [0, 5], new dist.Chi(3)),
  continuous("chiSquared", { df: 4, noncentrality: 3 }, [0, 25], new dist.NoncentralChi2(4, 3)),
  continuous("studentT", { df: 3 }, [-6, 6], new dist.StudentT(3)),
  continuous("f", { df1: 5, df2: 12 }, [0, 5], new dist.F(5, 12)),
  continuous("cauchy", { location: 1, scale: 2 }, [-14, 16], new dist.Cauchy(1, 2)),
  continuous("levy", { location: 0, scale: 2 }, [0, 10], new dist.Levy(0, 2)),
  continuous("stable", { alpha: 1.3, beta: 0.8 }, [-6, 8], stableLaw(1.3, 0.8)),
  continuous("inverseGaussian", { mean: 1, shape: 3 }, [0, 4], new dist.InverseGaussian(1, 3)),
  continuous("vonMises", { kappa: 2 }, [-Math.PI, Math.PI], new dist.VonMises(2)),

  discrete("integer", { min: 1, max: 6 }, [0, 7], new dist.DiscreteUniform(1, 6)),
  discrete("bernoulli", { p: 0.3 }, [0, 1], new dist.Bernoulli(0.3)),
  discrete("categorical", { weights: WEIGHTS }, [0, 4], new dist.Categorical(WEIGHTS, 0)),
  discrete("binomial", { n: 40, p: 0.3 }, [0, 25], new dist.Binomial(40, 0.3)),
  discrete("poisson", { mean: 4 }, [0, 14], new dist.Poisson(4)),
  discrete("geometric", { p: 0.25 }, [0, 18], new dist.Geometric(0.25)),
  discrete("negativeBinomial", { n: 5, p: 0.4 }, [0, 25], new dist.NegativeBinomial(5, 1 - 0.4)),
  discrete(
    "hypergeometric",
    { good: 20, bad: 30, draws: 12 },
    [0, 12],
    new dist.Hypergeometric(50, 20, 12),
  ),
  discrete("logSeries", { p: 0.8 }, [1, 15], new dist.LogSeries(0.8)),
  discrete("zipf", { n: 20, exponent: 1.1 }, [1, 20], new dist.Zipf(1.1, 20)),
];
