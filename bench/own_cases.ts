/** The cases that have no peer: every generator, and a program that uses much. */

import type { UniformRandomProvider } from "../mod.ts";
import { SEED } from "./peers.ts";
import { type Case, doubles, ints, type Library, sampled, summed } from "./timing.ts";

function create(
  { RandomSource }: Library,
  name: string,
): UniformRandomProvider {
  return RandomSource.named(name).create(
    SEED,
    ...(name === "TWO_CMRES_SELECT" ? [2, 3] : []),
  );
}

/** The columns of the generators' tables, for the source `name`. */
export function generatorCases(name: string): Record<string, Case> {
  const on = (time: (rng: UniformRandomProvider, library: Library) => number): Case => (library) =>
    time(create(library, name), library);
  return {
    "boolean": on((rng) => summed(() => +rng.nextBoolean())),
    "int": on((rng) => summed(() => rng.nextInt() & 0xff)),
    "long": on((rng) => summed(() => +(rng.nextLong() < 0n))),
    "float": on((rng) => summed(() => rng.nextFloat())),
    "double": on((rng) => summed(() => rng.nextDouble())),
    "Box-Muller": on((rng, library) => sampled(library.BoxMullerNormalizedGaussianSampler.of(rng))),
    "Marsaglia": on((rng, library) => sampled(library.MarsagliaNormalizedGaussianSampler.of(rng))),
    "ZigguratNormalizedGaussianSampler": on((rng, library) =>
      sampled(library.ZigguratNormalizedGaussianSampler.of(rng))
    ),
    "ZigguratSampler": on((rng, library) =>
      sampled(library.ZigguratSampler.NormalizedGaussian.of(rng))
    ),
  };
}

/** Puts ten generators through ten samplers, so that the library's call sites have seen them all. */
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
