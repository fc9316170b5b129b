/** Single draws whose parameters change at every call, as in a Gibbs sampler or a game. */

import { d3, load, SEED, stdlib } from "./peers.ts";
import { type Case, type Library, OURS, sampled, summed, type Table } from "./timing.ts";

type Random = ReturnType<Library["createRandom"]>;
/** One draw, whose parameters follow from `t`, which is from 0 to 1. */
type Draw = (t: number) => number;
/** A peer's function, which the type check does not know. */
type Peer = (...args: number[]) => number;

interface Row {
  ours(random: Random): Draw;
  /** Our sampler, at the middle of the parameters' range. */
  fixed: [name: keyof Library["distributions"], options: object];
  d3: [name: string, use: (peer: (...args: number[]) => Peer) => Draw];
  stdlib: [name: string, use: (peer: Peer) => Draw];
  jStat?: [name: string, use: (peer: { sample: Peer }) => Draw];
}

function poisson(least: number, most: number): Row {
  const width = most - least;
  return {
    ours: (random) => (t) => random.poisson(least + width * t),
    fixed: ["poisson", { mean: least + width / 2 }],
    d3: ["randomPoisson", (peer) => (t) => peer(least + width * t)()],
    stdlib: ["poisson", (peer) => (t) => peer(least + width * t)],
    jStat: ["poisson", (peer) => (t) => peer.sample(least + width * t)],
  };
}

function binomial(n: number): Row {
  return {
    ours: (random) => (t) => random.binomial(n, 0.1 + 0.8 * t),
    fixed: ["binomial", { n, p: 0.5 }],
    d3: ["randomBinomial", (peer) => (t) => peer(n, 0.1 + 0.8 * t)()],
    stdlib: ["binomial", (peer) => (t) => peer(n, 0.1 + 0.8 * t)],
  };
}

function gamma(least: number, most: number): Row {
  const width = most - least;
  return {
    ours: (random) => (t) => random.gamma(least + width * t, 2),
    fixed: ["gamma", { shape: least + 0.4 * width, scale: 2 }],
    d3: ["randomGamma", (peer) => (t) => peer(least + width * t, 2)()],
    stdlib: ["gamma", (peer) => (t) => peer(least + width * t, 2)],
    jStat: ["gamma", (peer) => (t) => peer.sample(least + width * t, 2)],
  };
}

const ROWS: Record<string, Row> = {
  "normal": {
    ours: (random) => (t) => random.normal(t, 1 + t),
    fixed: ["normal", { mean: 0.5, sd: 1.5 }],
    d3: ["randomNormal", (peer) => (t) => peer(t, 1 + t)()],
    stdlib: ["normal", (peer) => (t) => peer(t, 1 + t)],
    jStat: ["normal", (peer) => (t) => peer.sample(t, 1 + t)],
  },
  "gamma(1.5 to 10)": gamma(1.5, 10),
  "gamma(0.1 to 0.9)": gamma(0.1, 0.9),
  "beta": {
    ours: (random) => (t) => random.beta(2 + 5 * t, 9 - 5 * t),
    fixed: ["beta", { alpha: 4.5, beta: 6.5 }],
    d3: ["randomBeta", (peer) => (t) => peer(2 + 5 * t, 9 - 5 * t)()],
    stdlib: ["beta", (peer) => (t) => peer(2 + 5 * t, 9 - 5 * t)],
    jStat: ["beta", (peer) => (t) => peer.sample(2 + 5 * t, 9 - 5 * t)],
  },
  "poisson(0.1 to 2)": poisson(0.1, 2),
  "poisson(1 to 10)": poisson(1, 10),
  "poisson(10 to 50)": poisson(10, 50),
  "poisson(100 to 1000)": poisson(100, 1000),
  "binomial(20)": binomial(20),
  "binomial(100)": binomial(100),
  "binomial(10000)": binomial(10_000),
};

/** Times `draw` at values of `t` that step by the golden ratio, and so never repeat. */
function varied(draw: Draw): number {
  const steps = Float64Array.from({ length: 4096 }, (_, i) => i * 0.6180339887498949 % 1);
  const at = new Int32Array(1);
  return summed(() => draw(steps[at[0]++ & 4095]));
}

function casesOf(row: Row): Record<string, Case> {
  const cases: Record<string, Case> = {
    [OURS]: ({ createRandom }) => varied(row.ours(createRandom(SEED))),
    "fixed sampler": ({ createRng, distributions }) => {
      const sampler = distributions[row.fixed[0]](createRng(SEED), row.fixed[1] as never);
      return sampled(sampler as { sample(): number });
    },
    "d3-random": async () => varied(row.d3[1](await d3(row.d3[0]))),
    stdlib: () => varied(row.stdlib[1](stdlib(`base/${row.stdlib[0]}`).factory({ seed: SEED }))),
  };
  const { jStat } = row;
  // It draws from Math.random, which is faster than any seeded source that it could be given.
  if (jStat) {
    cases.jStat = async () => varied(jStat[1]((await load("jstat")).default[jStat[0]]));
  }
  return cases;
}

export const RANDOM_CASES: Table = Object.fromEntries(
  Object.entries(ROWS).map(([name, row]) => [`${name}, changing`, casesOf(row)]),
);
