"""Times the rows that it is given on NumPy's default generator. Prints ns a value, a row a line."""

import os
import sys
import time

# Every case has one thread. This must be set before NumPy loads.
os.environ["OPENBLAS_NUM_THREADS"] = "1"

import numpy as np

NANOSECONDS_A_ROW = 1e8
n = 2**15
rng = np.random.default_rng(42)
twister = np.random.Generator(np.random.MT19937(42))
out = np.empty(n)
items = np.arange(10**6)


def equicorrelated(size):
    return (np.eye(size) + 1) / 2


def shuffle():
    rng.shuffle(items)
    return items


# Each gives the array of its values. NumPy's zipf has no n, and its power(a) is beta(a, 1).
ROWS = {
    "fillDoubles": lambda: rng.random(out=out),
    "fillInts(out, 1000)": lambda: rng.integers(1000, size=n, dtype=np.int32),
    "normal fill": lambda: rng.standard_normal(out=out),
    "gamma(2.5) fill": lambda: rng.standard_gamma(2.5, out=out),
    "Poisson(100) fill": lambda: rng.poisson(100, n),
    "MT fillInts": lambda: twister.integers(2**32, size=n, dtype=np.uint32),
    "shuffle of 1e6": shuffle,
    "fill of uniform(2, 5)": lambda: rng.uniform(2, 5, n),
    "fill of normal(2, 3)": lambda: rng.normal(2, 3, n),
    "fill of logNormal(1, 0.5)": lambda: rng.lognormal(1, 0.5, n),
    "fill of exponential(2)": lambda: rng.exponential(2, n),
    "fill of gamma(0.3)": lambda: rng.standard_gamma(0.3, n),
    "fill of gamma(2.5)": lambda: rng.standard_gamma(2.5, n),
    "fill of beta(0.5, 0.4)": lambda: rng.beta(0.5, 0.4, n),
    "fill of beta(2, 5)": lambda: rng.beta(2, 5, n),
    "fill of beta(3, 1)": lambda: rng.power(3, n),
    "fill of chiSquared(5)": lambda: rng.chisquare(5, n),
    "fill of chiSquared(5, 2)": lambda: rng.noncentral_chisquare(5, 2, n),
    "fill of f(5, 9)": lambda: rng.f(5, 9, n),
    "fill of f(5, 9, 2)": lambda: rng.noncentral_f(5, 9, 2, n),
    "fill of studentT(5)": lambda: rng.standard_t(5, n),
    "fill of cauchy(1)": lambda: rng.standard_cauchy(n),
    "fill of gumbel(2)": lambda: rng.gumbel(0, 2, n),
    "fill of laplace(2)": lambda: rng.laplace(0, 2, n),
    "fill of logistic(2)": lambda: rng.logistic(0, 2, n),
    "fill of pareto(2.5)": lambda: rng.pareto(2.5, n),
    "fill of rayleigh(2)": lambda: rng.rayleigh(2, n),
    "fill of triangular(0, 1, 4)": lambda: rng.triangular(0, 1, 4, n),
    "fill of vonMises(4)": lambda: rng.vonmises(0, 4, n),
    "fill of inverseGaussian(1, 2)": lambda: rng.wald(1, 2, n),
    "fill of weibull(1.5)": lambda: rng.weibull(1.5, n),
    "fill of integer(1, 6)": lambda: rng.integers(1, 7, n, dtype=np.int32),
    "fill of categorical(5, 2, 3, 1)": lambda: rng.choice(4, n, p=np.array([5, 2, 3, 1]) / 11),
    "fill of binomial(20, 0.3)": lambda: rng.binomial(20, 0.3, n),
    "fill of binomial(1e6, 0.3)": lambda: rng.binomial(10**6, 0.3, n),
    "fill of poisson(4)": lambda: rng.poisson(4, n),
    "fill of poisson(100)": lambda: rng.poisson(100, n),
    "fill of poisson(1e6)": lambda: rng.poisson(1e6, n),
    "fill of geometric(0.3)": lambda: rng.geometric(0.3, n),
    "fill of logSeries(0.9)": lambda: rng.logseries(0.9, n),
    "fill of negativeBinomial(5, 0.3)": lambda: rng.negative_binomial(5, 0.3, n),
    "fill of negativeBinomial(5, 0.01)": lambda: rng.negative_binomial(5, 0.01, n),
    "fill of hypergeometric(70, 130, 30)": lambda: rng.hypergeometric(70, 130, 30, n),
    "fill of hypergeometric(7e4, 13e4, 3e4)":
        lambda: rng.hypergeometric(70_000, 130_000, 30_000, n),
    "fill of zipf(1e9, 2)": lambda: rng.zipf(2, n),
    "fill of dirichlet(0.5, 1, 2, 7)": lambda: rng.dirichlet([0.5, 1, 2, 7], n // 4),
    "fill of dirichlet(2, 3, 4, 5)": lambda: rng.dirichlet([2, 3, 4, 5], n // 4),
    "fill of multinomial(20, 4, 3, 2, 1)":
        lambda: rng.multinomial(20, [0.4, 0.3, 0.2, 0.1], n // 4),
    "fill of multinomial(1000, 4, 3, 2, 1)":
        lambda: rng.multinomial(1000, [0.4, 0.3, 0.2, 0.1], n // 4),
    "fill of multivariateHypergeometric(13, 13, 13, 13, 5)":
        lambda: rng.multivariate_hypergeometric([13] * 4, 5, n // 4),
    "fill of multivariateHypergeometric(400, 300, 200, 100, 200)":
        lambda: rng.multivariate_hypergeometric([400, 300, 200, 100], 200, n // 4),
    "fill of multivariateNormal(4 dimensions)":
        lambda: rng.multivariate_normal(np.zeros(4), equicorrelated(4), n // 4),
    "fill of multivariateNormal(32 dimensions)":
        lambda: rng.multivariate_normal(np.zeros(32), equicorrelated(32), n // 32),
}


def fastest(work):
    best, end = float("inf"), time.perf_counter_ns() + NANOSECONDS_A_ROW
    while (start := time.perf_counter_ns()) < end:
        count = work().size
        best = min(best, time.perf_counter_ns() - start)
    return best / count


for row in sys.argv[1:]:
    print(fastest(ROWS[row.replace("PoissonSampler", "Poisson")]))
