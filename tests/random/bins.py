"""Reads the cases of record.ts. For each set of arguments, writes the edges of its bins and the
probability up to each edge."""

import json
import sys

import numpy as np
from scipy import stats

QUANTILES = [0.02, 0.2, 0.5, 0.8, 0.98]


class Power:
    """A distribution's values, raised to a power."""

    def __init__(self, law, exponent):
        self.ppf = lambda p: law.ppf(p) ** exponent
        self.cdf = lambda x: law.cdf(x ** (1 / exponent))


def Weighted(weights):
    return stats.rv_discrete(values=(range(len(weights)), np.divide(weights, sum(weights))))


def bins(call, args):
    law = eval(call, {**vars(stats), "np": np, "Power": Power, "Weighted": Weighted, **dict(zip("abcd", args))})
    points = law.ppf(QUANTILES)
    edges = sorted({float(x if x == round(x) else f"{x:.9g}") for x in points})
    kept = [(edge, round(float(law.cdf(edge)), 6)) for edge in edges]
    return [x for edge, p in kept if 0.005 < p < 0.995 for x in (edge, p)]


json.dump({name: [bins(call, args) for args in sets] for name, call, sets in json.load(sys.stdin)}, sys.stdout)
