/**
 * The cases that have no peer: every generator, and a program with many generators and samplers.
 */

import type { UniformRandomProvider } from "../mod.ts";
import { SEED } from "./peers.ts";
import { COUNT, doubles, fastest, ints, type Library } from "./timing.ts";

function create({ RandomSource }: Library, name: string): UniformRandomProvider {
  return RandomSource.named(name).create(SEED, ...(name === "TWO_CMRES_SELECT" ? [2, 3] : []));
}

/** The generators take turns in one process, since they are one class and their code is shared. */
const MILLISECONDS_A_TURN = 5;
const TURNS = 6;

/** The time of `draw` for each source, in the order of `RandomSource.values()`. */
function onEachSource<T>(
  prepare: (rng: UniformRandomProvider, library: Library) => T,
  draw: (subject: T) => number,
): (library: Library) => number[] {
  return (library) => {
    const subjects = library.RandomSource.values()
      .map(({ name }) => prepare(create(library, name), library));
    const times = subjects.map(() => Infinity);
    // One function for all turns, since the engine gives up on code that it has to discard too
    // often.
    const sum = (subject: T): number => {
      let total = 0.5;
      for (let i = 0; i < COUNT; i++) total += draw(subject);
      return total;
    };
    subjects.forEach(sum);
    for (let turn = 0; turn < TURNS * subjects.length; turn++) {
      const i = turn % subjects.length;
      times[i] = Math.min(times[i], fastest(COUNT, () => sum(subjects[i]), MILLISECONDS_A_TURN));
    }
    return times;
  };
}

const value = (draw: (rng: UniformRandomProvider) => number) => onEachSource((rng) => rng, draw);

type Sampling = { of(rng: UniformRandomProvider): { sample(): number } };

const normal = (choose: (library: Library) => Sampling) =>
  onEachSource((rng, library) => choose(library).of(rng), (sampler) => sampler.sample());

/** The columns of the generators' tables. */
export const GENERATOR_CASES: Record<string, (library: Library) => number[]> = {
  "boolean": value((rng) => +rng.nextBoolean()),
  "int": value((rng) => rng.nextInt() & 0xff),
  "long": value((rng) => +(rng.nextLong() < 0n)),
  "float": value((rng) => rng.nextFloat()),
  "double": value((rng) => rng.nextDouble()),
  "Box-Muller": normal((x) => x.BoxMullerNormalizedGaussianSampler),
  "Marsaglia": normal((x) => x.MarsagliaNormalizedGaussianSampler),
  "ZigguratNormalizedGaussianSampler": normal((x) => x.ZigguratNormalizedGaussianSampler),
  "ZigguratSampler": normal((x) => x.ZigguratSampler.NormalizedGaussian),
};

/**
 * Puts ten generators through ten samplers, so that the library's call sites have seen them all.
 */
export function useMuch(library: Library): void {
  const d = library.distributions;
  // deno-fmt-ignore
  const names = [
    "JDK", "MT", "WELL_19937_C", "SPLIT_MIX_64", "PCG_XSH_RR_32",
    "SFC_64", "XO_SHI_RO_128_PP", "L64_X128_MIX", "PHILOX_4X64", "XO_SHI_RO_256_PP",
  ];
  for (const rng of names.map((name) => create(library, name))) {
    const continuous = [
      d.normal(rng, { mean: 1, sd: 2 }),
      d.exponential(rng),
      d.gamma(rng, { shape: 3 }),
      d.beta(rng, { alpha: 2, beta: 3 }),
      d.logNormal(rng),
      d.studentT(rng, { df: 4 }),
    ];
    const discrete = [
      d.poisson(rng, { mean: 50 }),
      d.binomial(rng, { n: 100, p: 0.3 }),
      d.integer(rng, { min: 1, max: 6 }),
      d.categorical(rng, { weights: [1, 2, 3] }),
    ];
    for (const sampler of continuous) sampler.fill(doubles());
    for (const sampler of discrete) sampler.fill(ints());
    for (const sampler of [...continuous, ...discrete]) {
      for (let i = 0; i < 9999; i++) {
        sampler.sample();
      }
    }
    for (let i = 0; i < 9999; i++) {
      rng.nextDouble(), rng.nextInt(10), rng.nextBoolean();
    }
    rng.fillDoubles(doubles());
    rng.fillInts(ints(), 10);
  }
}
