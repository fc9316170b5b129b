/** Everyday work, in this library and in its JavaScript peers. */

import { d3, load, pureRand, randomJs, SEED, seedrandom, stdlib, thing } from "./peers.ts";
import {
  type Case,
  compared,
  COUNT,
  doubles,
  fastest,
  filled,
  ints,
  OURS,
  sampled,
  stored,
  summed,
  type Table,
} from "./timing.ts";

type Draws = Record<string, () => (() => number) | Promise<() => number>>;

const options = { seed: SEED };
const xoroshiro = () => pureRand("generator/xoroshiro128plus")(SEED);

const DOUBLE: Draws = {
  "Math.random": () => () => Math.random(),
  "pure-rand": () => {
    const rng = xoroshiro(), uniform = pureRand("distribution/uniformFloat64");
    return () => uniform(rng);
  },
  "seedrandom": seedrandom,
  "random-js": () => {
    const { engine, realZeroToOneExclusive } = randomJs();
    return () => realZeroToOneExclusive(engine);
  },
  "d3-random": async () => (await d3("randomUniform"))(),
  "stdlib": () => stdlib("base/mt19937").factory(options).normalized,
  "thi.ng": async () => {
    const { rng } = await thing();
    return () => rng.float();
  },
};

const BELOW_1000: Draws = {
  "Math.random": () => () => Math.floor(Math.random() * 1000),
  "pure-rand": () => {
    const rng = xoroshiro(), uniform = pureRand("distribution/uniformInt");
    return () => uniform(rng, 0, 999);
  },
  "seedrandom": () => {
    const uniform = seedrandom();
    return () => Math.floor(uniform() * 1000);
  },
  "random-js": () => {
    const { engine, integer } = randomJs(), draw = integer(0, 999);
    return () => draw(engine);
  },
  "d3-random": async () => (await d3("randomInt"))(1000),
  "stdlib": () => stdlib("base/discrete-uniform").factory(0, 999, options),
  "thi.ng": async () => {
    const { rng } = await thing();
    return () => rng.minmaxInt(0, 1000);
  },
};

// The normal of @thi.ng/random that counts is its exact one; its `gaussian` is a sum of uniforms.
const NORMAL: Draws = {
  "d3-random": async () => (await d3("randomNormal"))(),
  "stdlib": () => stdlib("base/improved-ziggurat").factory(options),
  "thi.ng": async () => {
    const { rng } = await thing(), { normal } = await load("@thi.ng/random/distributions/normal");
    return normal(rng);
  },
};

const GAMMA: Draws = {
  "d3-random": async () => (await d3("randomGamma"))(2.5),
  "stdlib": () => stdlib("base/gamma").factory(2.5, 1, options),
};

const POISSON: Draws = {
  "d3-random": async () => (await d3("randomPoisson"))(100),
  "stdlib": () => stdlib("base/poisson").factory(100, options),
};

const MERSENNE_TWISTER: Draws = {
  "pure-rand": () => {
    const rng = pureRand("generator/mersenne")(SEED);
    return () => rng.next();
  },
  "random-js": () => {
    const { engine } = randomJs();
    return () => engine.next();
  },
  "stdlib": () => stdlib("base/mt19937").factory(options),
};

const WEIGHTS = Array.from({ length: 1000 }, (_, i) => 1 + (i * 7919) % 100);
const INDEXES = WEIGHTS.map((_, i) => i);

function row(
  ours: Case,
  peers: Draws,
  time: (draw: () => number) => number,
  others: Record<string, Case> = {},
): Record<string, Case> {
  const cases = Object.entries(peers).map(([name, make]) => [name, async () => time(await make())]);
  return { [OURS]: ours, ...Object.fromEntries(cases), ...others };
}

const intoDoubles = (draw: () => number): number => stored(draw, doubles());
const intoInts = (draw: () => number): number => stored(draw, ints());

function doubleRow(time: (draw: () => number) => number): Record<string, Case> {
  const ours: Case = ({ createRng }) => {
    const rng = createRng(SEED);
    return time(() => rng.nextDouble());
  };
  return row(ours, DOUBLE, time);
}

/** numpy-ts returns each fill as a new array in its Wasm memory, which is freed at once. */
function numpyTs(method: string, ...args: number[]): Record<string, Case> {
  return {
    "numpy-ts": async () => {
      const { random } = await load("numpy-ts"), rng = random.default_rng(SEED);
      // What its Generator lacks, its module has.
      const owner = method in rng ? rng : random;
      return fastest(COUNT, () => owner[method](...args, COUNT).dispose());
    },
  };
}

/** Draws from new generators, for longer than usual: an engine has much more to compile. */
const made = (draw: () => number): number => summed(draw, 1000, 600);

function shuffled(shuffle: (items: number[]) => unknown): number {
  return filled(Array.from({ length: 1e6 }, (_, i) => i), shuffle);
}

export const PEER_CASES: Table = {
  "nextDouble() summed": doubleRow(summed),
  "nextDouble() stored": doubleRow(intoDoubles),
  "nextDouble() compared": doubleRow(compared),

  "fillDoubles": row(
    ({ createRng }) => {
      const rng = createRng(SEED);
      return filled(doubles(), (out) => rng.fillDoubles(out));
    },
    DOUBLE,
    intoDoubles,
    numpyTs("random"),
  ),

  "nextInt(1000)": row(
    ({ createRng }) => {
      const rng = createRng(SEED);
      return summed(() => rng.nextInt(1000));
    },
    BELOW_1000,
    summed,
  ),

  "fillInts(out, 1000)": row(
    ({ createRng }) => {
      const rng = createRng(SEED);
      return filled(ints(), (out) => rng.fillInts(out, 1000));
    },
    BELOW_1000,
    intoInts,
    numpyTs("integers", 0, 1000),
  ),

  "normal sample()": row(
    ({ createRng, distributions }) => sampled(distributions.normal(createRng(SEED))),
    NORMAL,
    summed,
  ),

  "normal fill": row(
    ({ createRng, distributions }) => {
      const sampler = distributions.normal(createRng(SEED));
      return filled(doubles(), (out) => sampler.fill(out));
    },
    NORMAL,
    intoDoubles,
    numpyTs("standard_normal"),
  ),

  "gamma(2.5) fill": row(
    ({ createRng, distributions }) => {
      const sampler = distributions.gamma(createRng(SEED), { shape: 2.5 });
      return filled(doubles(), (out) => sampler.fill(out));
    },
    GAMMA,
    intoDoubles,
    numpyTs("standard_gamma", 2.5),
  ),

  "Poisson(100) fill": row(
    ({ createRng, distributions }) => {
      const sampler = distributions.poisson(createRng(SEED), { mean: 100 });
      return filled(ints(), (out) => sampler.fill(out));
    },
    POISSON,
    intoInts,
    numpyTs("poisson", 100),
  ),

  "PoissonSampler(100) fill": row(
    ({ createRng, PoissonSampler }) => {
      const sampler = PoissonSampler.of(createRng(SEED), 100);
      return filled(ints(), (out) => sampler.fill(out));
    },
    POISSON,
    intoInts,
  ),

  "MT fillInts": row(
    ({ RandomSource }) => {
      const rng = RandomSource.MT.create(SEED);
      return filled(ints(), (out) => rng.fillInts(out));
    },
    MERSENNE_TWISTER,
    intoInts,
  ),

  "shuffle of 1e6": {
    [OURS]: ({ ArraySampler, createRng }) => {
      const rng = createRng(SEED);
      return shuffled((items) => ArraySampler.shuffle(rng, items));
    },
    "random-js": () => {
      const { engine, shuffle } = randomJs();
      return shuffled((items) => shuffle(engine, items));
    },
    "d3-random": async () => {
      const { shuffler } = await load("d3-array"), { randomLcg } = await load("d3-random");
      return shuffled(shuffler(randomLcg(SEED)));
    },
    "stdlib": () => shuffled(stdlib("shuffle").factory({ ...options, copy: "none" })),
    "thi.ng": async () => {
      const { rng } = await thing(), { shuffle } = await load("@thi.ng/arrays");
      return shuffled((items) => shuffle(items, items.length, rng));
    },
  },

  "weighted choice of 1,000": {
    [OURS]: ({ createRng, distributions }) =>
      sampled(distributions.categorical(createRng(SEED), { weights: WEIGHTS })),
    // stdlib builds its table in each call, so it gets a long call.
    "stdlib": () => {
      const total = WEIGHTS.reduce((sum, weight) => sum + weight), size = 2 ** 17;
      const sample = stdlib("sample").factory(options), probs = WEIGHTS.map((w) => w / total);
      return fastest(size, () => sample(INDEXES, { probs, size }));
    },
    "thi.ng": async () => {
      const { rng, weightedRandom } = await thing();
      return summed(weightedRandom(INDEXES, WEIGHTS, rng));
    },
  },

  "create and draw": {
    [OURS]: ({ createRng }) => {
      let seed = 0;
      return made(() => createRng(seed++).nextDouble());
    },
    "pure-rand": () => {
      const create = pureRand("generator/xoroshiro128plus"),
        uniform = pureRand("distribution/uniformFloat64");
      let seed = 0;
      return made(() => uniform(create(seed++)));
    },
  },

  "fork(i) and draw": {
    [OURS]: ({ createRng }) => {
      const rng = createRng(SEED);
      let key = 0;
      return made(() => rng.fork(key++).nextDouble());
    },
  },

  "fork(i, j, k) and draw": {
    [OURS]: ({ createRng }) => {
      const rng = createRng(SEED);
      let key = 0;
      return made(() => rng.fork(7, key >> 8, key++ & 255).nextDouble());
    },
  },

  "jump and draw": {
    [OURS]: ({ createRng }) => {
      const rng = createRng(SEED);
      return made(() => rng.jump().nextDouble());
    },
    "pure-rand": () => {
      const rng = xoroshiro(), uniform = pureRand("distribution/uniformFloat64");
      return made(() => (rng.jump(), uniform(rng.clone())));
    },
  },
};
