"""Records reference.json: quantiles worked out by mpmath to 30 digits, and rounded to doubles.

    python3 tests/quantiles/record.py && npm run deno -- fmt tests/quantiles

Needs mpmath and SciPy, which only says where a search starts. It takes half a minute.
"""

import json
import sys
from functools import lru_cache
from pathlib import Path

from mpmath import mp, mpf, exp, expm1, log, log1p, loggamma, pi, sqrt
from scipy import special

mp.dps = 70
CHANCES = [1e-12, 1e-7, 0.003, 0.11, 0.37, 0.499999, 0.62, 0.93, 0.9995, 1 - 1e-8, 1 - 1e-12]


def solve(f, low, high):
    """The root of an increasing function, by bisection."""
    for _ in range(190):
        middle = (low + high) / 2
        low, high = (middle, high) if f(middle) < 0 else (low, middle)
    return low


def normal(p):
    return sqrt(2) * mp.erfinv(2 * p - 1)


def integral_outward(log_density, t, peak, sd):
    """The lower tail at t of a nearly normal density, by quadrature away from its peak."""
    side = -1 if t < peak else 1
    step = sd / max(1, abs(t - peak) / sd)
    top = log_density(t)
    area = mp.quad(lambda s: exp(log_density(t + side * step * s) - top), [0, 4, 14, 40, 100],
                   method="gauss-legendre", maxdegree=3) * step * exp(top)
    return area if side < 0 else 1 - area


def gamma_law(a):
    """The distribution function and log density of the logarithm of a gamma variate."""
    norm = loggamma(a)
    log_density = lambda t: a * t - exp(t) - norm

    def cdf(t):
        if a > 3000:
            return integral_outward(log_density, t, log(a), 1 / sqrt(a))
        return exp(log_density(t)) / a * mp.hyp1f1(1, a + 1, exp(t), maxterms=10**6)

    return cdf, log_density


def beta_law(a, b):
    """Likewise for the log odds of a beta variate."""
    norm = loggamma(a) + loggamma(b) - loggamma(a + b)
    log_density = lambda t: a * t - (a + b) * log1p(exp(t)) - norm

    def series(a, b, x):
        total, term, n = mpf(0), 1 / a, 0
        while term > total * mp.eps:
            total, term, n = total + term, term * (a + b + n) * x / (a + 1 + n), n + 1
        return total

    def cdf(t):
        if min(a, b) > 3000:
            return integral_outward(log_density, t, log(a / b), sqrt(1 / a + 1 / b))
        x, y = 1 / (1 + exp(-t)), 1 / (1 + exp(t))
        if (b * x + 100) / y < (a * y + 100) / x:
            return exp(log_density(t)) * series(a, b, x)
        return 1 - exp(log_density(t)) * series(b, a, y)

    return cdf, log_density


def newton(law, p, t):
    """Where a log-concave law reaches p, by Newton's method on the log of the nearer tail."""
    cdf, log_density = law
    for _ in range(300):
        side, tail = (1, cdf(t)) if p < 0.5 else (-1, 1 - cdf(t))
        miss = log(tail / min(p, 1 - p))
        t -= side * miss * tail / exp(log_density(t))
        if abs(miss) < 1e-22:
            return t
    raise ArithmeticError("no convergence")


@lru_cache(None)
def gamma(a, p):
    guess = special.gammaincinv(float(a), float(p))
    start = log(guess) if guess > 1e-300 else (log(p) + loggamma(a + 1)) / a
    return exp(newton(gamma_law(a), p, start))


@lru_cache(None)
def odds(a, b, p):
    x = special.betaincinv(float(a), float(b), float(p))
    y = special.betaincinv(float(b), float(a), float(1 - p))
    if min(a, b) > 3000:
        start = log(a / b) + normal(p) * sqrt(1 / a + 1 / b)
    elif x > 1e-300 and y > 1e-300:
        start = log(x) - log(y)
    else:
        start = log(p * a * mp.beta(a, b)) / a if x < y else -log((1 - p) * b * mp.beta(a, b)) / b
    return exp(newton(beta_law(a, b), p, start))


def beta(a, b, p):
    return 1 / (1 + 1 / odds(a, b, p))


def student(df, p):
    return mp.sign(p - 0.5) * sqrt(df * odds(mpf(0.5), df / 2, abs(2 * p - 1)))


def truncated_normal(u, mean=0, sd=1, min=-mp.inf, max=mp.inf):
    if max < mean:
        return -truncated_normal(1 - u, -mean, sd, -max, -min)
    above = lambda x: mp.erfc((x - mean) / sd / sqrt(2))
    target = above(min) * (1 - u) + above(max) * u
    low = min if min > -mp.inf else mean - 40 * sd
    high = max if max < mp.inf else abs(low) + abs(mean) + 40 * sd
    return solve(lambda x: target - above(x), low, high)


def triangular(u, min, mode, max):
    if u < (mode - min) / (max - min):
        return min + sqrt(u * (max - min) * (mode - min))
    return max - sqrt((1 - u) * (max - min) * (max - mode))


def pert(u, min, mode, max):
    width = max - min
    return min + width * beta(1 + 4 * (mode - min) / width, 1 + 4 * (max - mode) / width, u)


def count(cdf, u, mean, variance, most=mp.inf):
    """The least count whose distribution function reaches u."""
    reaches = lru_cache(None)(lambda k: k >= 0 and (k >= most or cdf(mpf(k)) >= u))
    low = high = int(max(0, min(most, mean + sqrt(variance) * normal(u))))
    stride = 1
    while reaches(low):
        low, high, stride = low - stride, low, 2 * stride
    while not reaches(high):
        low, high, stride = high, high + stride, 2 * stride
    while high - low > 1:
        middle = (low + high) // 2
        low, high = (low, middle) if reaches(middle) else (middle, high)
    return high


def poisson(u, mean):
    return count(lambda k: 1 - gamma_law(k + 1)[0](log(mean)), u, mean, mean)


def binomial(u, n, p):
    cdf = lambda k: beta_law(n - k, k + 1)[0](log((1 - p) / p))
    return count(cdf, u, n * p, n * p * (1 - p), n)


def negative_binomial(u, n, p):
    cdf = lambda k: beta_law(n, k + 1)[0](log(p / (1 - p)))
    return count(cdf, u, n * (1 - p) / p, n * (1 - p) / p**2)


def located(standard):
    return lambda u, location=0, scale=1: location + scale * standard(u)


def each(names, *rows):
    """The options that give these names each row of values."""
    return [dict(zip(names.split(), row if type(row) is tuple else (row,))) for row in rows]


B = beta
LOCATED = [{}] + each("location scale", (-3, 0.25), (1e308, 1e308), (2, 2))
SHAPED = each("shape scale", (1.5, 2), (0.3, 1e-5), (0.005, 1e100), (0.005, 1e-100), (1e6, 7))
BOUNDED = [{}] + each("min max", (2, 9), (-4, 0), (-1.7e308, 1.2e308))
PEAKED = each("min mode max", (8, 10, 15), (0, 0, 1), (-3, 0, 0), (0, 1e-9, 5), (-1e308, 0, 1.5e308))
SHAPES = each("alpha beta", (2, 5), (0.5, 0.5), (1, 1), (0.01, 3), (40, 0.2), (0.001, 0.002),
              (1e-9, 4), (999, 1200), (1000, 1000), (3, 1e12), (1e9, 0.7), (1e10, 3e14), (0.9, 1e18))
DF = each("df", 1, 2, 3, 4.5, 30, 0.05, 0.002, 1999, 1e5, 1e14)
GAMMAS = SHAPED + each("shape", 1, 0.999, 2, 15.5, 100, 999, 1000, 1e-5, 1e-11, 1e10, 1e20)

FAMILIES = {
    "arcsine": (BOUNDED, lambda u, min=0, max=1: min + (max - min) * mp.sin(pi * u / 2) ** 2),
    "beta": (SHAPES, lambda u, alpha, beta: B(alpha, beta, u)),
    "betaPrime": (SHAPES, lambda u, alpha, beta: odds(alpha, beta, u)),
    "cauchy": (LOCATED, located(lambda u: mp.tan(pi * (u - 0.5)))),
    "chi": (DF, lambda u, df: sqrt(2 * gamma(df / 2, u))),
    "chiSquared": (DF, lambda u, df: 2 * gamma(df / 2, u)),
    "exponential": ([{}] + each("mean", 1e-200, 1e308), lambda u, mean=1: -mean * log1p(-u)),
    "f": (each("df1 df2", (1, 1), (4, 10), (0.02, 6), (7, 1e9), (1e7, 1e8)),
          lambda u, df1, df2: odds(df1 / 2, df2 / 2, u) * df2 / df1),
    "frechet": (SHAPED, lambda u, shape, scale: scale * (-log(u)) ** (-1 / shape)),
    "gamma": (GAMMAS + each("shape scale", (1.5, 1.7e308)),
              lambda u, shape, scale=1: scale * gamma(shape, u)),
    "gumbel": (LOCATED, located(lambda u: -log(-log(u)))),
    "inverseGamma": (SHAPED, lambda u, shape, scale: scale / gamma(shape, 1 - u)),
    "kumaraswamy": (SHAPES, lambda u, alpha, beta: (-expm1(log1p(-u) / beta)) ** (1 / alpha)),
    "laplace": (LOCATED, located(lambda u: log(2 * u) if u < 0.5 else -log(2 - 2 * u))),
    "levy": (LOCATED, located(lambda u: normal(u / 2) ** -2)),
    "logistic": (LOCATED, located(lambda u: log(u / (1 - u)))),
    "logNormal": ([{}] + each("mu sigma", (1, 0.3), (-600, 150), (3, 1e-9)),
                  lambda u, mu=0, sigma=1: exp(mu + sigma * normal(u))),
    "normal": ([{}] + each("mean sd", (170, 10), (1e308, 1e308), (0, 1e-300)),
               lambda u, mean=0, sd=1: mean + sd * normal(u)),
    "pareto": (SHAPED, lambda u, shape, scale: scale * (1 - u) ** (-1 / shape)),
    "pert": (PEAKED, pert),
    "raisedCosine": (LOCATED, located(
        lambda u: solve(lambda x: (1 + x + mp.sin(pi * x) / pi) / 2 - u, mpf(-1), mpf(1)))),
    "rayleigh": ([{}, {"scale": 1e308}], lambda u, scale=1: scale * sqrt(-2 * log1p(-u))),
    "studentT": (DF, lambda u, df: student(df, u)),
    "triangular": (PEAKED, triangular),
    "truncatedNormal": (
        [{}, {"min": 0}, {"max": 0}, {"mean": 70, "sd": 15, "max": 100}]
        + each("mean min", (-2.9, 0), (-3.1, 0), (-50, 0), (-1e6, 0), (6, 0), (8.5, 0))
        + each("min max", (-1, 2), (0, 1e-9), (100.1, 101), (-41, -40), (-1e-5, 3e-5), (-9, 1e-3))
        + each("mean min max", (-5, -1, 0), (-30, -0.5, 0), (1e4, 0, 1e-4), (-4, 0, 0.05)),
        truncated_normal),
    "uniform": (BOUNDED, lambda u, min=0, max=1: min + (max - min) * u),
    "weibull": (SHAPED, lambda u, shape, scale: scale * (-log1p(-u)) ** (1 / shape)),
    "bernoulli": ([{}] + each("p", 0.3, 1e-10, 1 - 1e-10), lambda u, p=0.5: int(u > 1 - p)),
    "binomial": (each("n p", (1, 0.3), (20, 0.3), (2000, 0.5), (10**6, 0.999), (10**12, 1e-11),
                      (10**9, 0.3), (2**53 - 1, 0.7), (2**53 - 1, 1 - 2**-50)), binomial),
    "categorical": ([{"weights": [5, 2, 3]}, {"weights": [0, 1e-9, 0, 1, 1e308, 1e308, 1e298, 0]}],
                    lambda u, weights: next(k for k in range(len(weights))
                                            if sum(weights[:k + 1]) >= u * sum(weights))),
    "geometric": (each("p", 1 / 6, 0.999, 1e-4, 1e-9, 1e-14),
                  lambda u, p: int(mp.ceil(log1p(-u) / log1p(-p))) - 1),
    "integer": (each("min max", (1, 6), (-3, 3), (0, 10**13 + 6), (1 - 2**53, 2**53 - 1)),
                lambda u, min, max: int(min + mp.ceil(u * (max - min + 1))) - 1),
    "negativeBinomial": (each("n p", (2.5, 0.4), (1, 0.01), (1e-6, 1e-5), (0.3, 1e-9), (5000.5, 0.3),
                              (1e13, 0.01), (1e18, 1 - 1e-15)), negative_binomial),
    "poisson": (each("mean", 1, 1e-9, 0.3, 17.5, 990, 1e4, 1e9, 1e15), poisson),
}


def exact(value):
    return [mpf(x) for x in value] if type(value) is list else mpf(value)


def to_double(x):
    return x if type(x) is int else float(max(-sys.float_info.max, min(x, sys.float_info.max)))


rows = []
for distribution, (cases, quantile) in FAMILIES.items():
    for options in cases:
        arguments = {name: exact(value) for name, value in options.items()}
        values = [to_double(quantile(mpf(u), **arguments)) for u in CHANCES]
        rows.append(json.dumps([{"distribution": distribution, **options}, values]))
text = '{"chances": %s,\n"cases": [\n%s\n]}\n' % (json.dumps(CHANCES), ",\n".join(rows))
Path(__file__).with_name("reference.json").write_text(text)
