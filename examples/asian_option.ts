/** Prices Asian calls under Black and Scholes's model, and checks one against its closed form. */

import {
  createRng,
  GaussianSampler,
  type Input,
  type UniformRandomProvider,
  WorkerPool,
  ZigguratSampler,
} from "../mod.ts";
import {
  main,
  parseChoice,
  parseFlags,
  parseInteger,
  parseNumber,
  parseSeed,
  parseWorkers,
} from "./cli.ts";
import { withProgressBar } from "./progress_bar.ts";
import type { Contract } from "./tasks/asian_payoffs.ts";

const HELP = `
Prices a one-year Asian call: spot 100, rate 5%, volatility 20%, monthly fixings.

Usage: npm run option -- [options]

  --strike X     the strike price (default: 100)
  --error X      stop once the 95% intervals reach no further than this (default: 0.01)
  --paths N      the most paths (default: 1e8)
  --method NAME  random (the default), or sobol for Sobol points through a Brownian bridge
  --workers N    the number of threads: one a core by default, 0 for the calling thread
  --seed N       a whole number (default: a random one, which is printed)
  --help         print this
`;

const SPOT = 100, RATE = 0.05, VOLATILITY = 0.2, YEARS = 1, FIXINGS = 12;
const SCRAMBLES = 16;

/** The mean and standard deviation of the logarithm of the return from one fixing to the next. */
const DRIFT = (RATE - VOLATILITY ** 2 / 2) * YEARS / FIXINGS;
const SPREAD = VOLATILITY * Math.sqrt(YEARS / FIXINGS);

/** Marsaglia's series ("Evaluating the normal distribution", J. Stat. Softw. 11, 2004). */
function normalCdf(x: number): number {
  if (Math.abs(x) > 8) return x < 0 ? 0 : 1;
  let sum = 0;
  for (let term = x, k = 3; sum + term !== sum; term *= x * x / k, k += 2) sum += term;
  return 0.5 + sum * Math.exp(-x * x / 2) / Math.sqrt(2 * Math.PI);
}

/** A geometric average of lognormal prices is lognormal, so Black's formula prices its call. */
function geometricPrice({ spot, strike, fixings: n, discount }: Contract): number {
  const mean = Math.log(spot) + DRIFT * (n + 1) / 2;
  const deviation = SPREAD * Math.sqrt((n + 1) * (2 * n + 1) / (6 * n));
  const d = (mean - Math.log(strike)) / deviation, forward = Math.exp(mean + deviation ** 2 / 2);
  return discount * (forward * normalCdf(d + deviation) - strike * normalCdf(d));
}

function randomPaths(contract: Contract, rng: UniformRandomProvider) {
  const logReturn = GaussianSampler.of(ZigguratSampler.NormalizedGaussian.of(rng), DRIFT, SPREAD);
  return { samplers: { logReturn }, args: contract };
}

function sobolPaths(contract: Contract) {
  const normal: Input = { distribution: "normal" };
  return {
    export: "bridged",
    inputs: Object.fromEntries(Array.from({ length: FIXINGS }, (_, i) => [`z${i}`, normal])),
    args: { ...contract, drift: DRIFT, spread: SPREAD },
    quasi: { sequence: "sobol", scrambles: SCRAMBLES },
    // The error is looked at after 1, 2, 4... chunks, so each look is at a power of two of points.
    chunkSize: 2 ** 14,
  } as const;
}

await main(async () => {
  const flags = parseFlags(HELP, ["strike", "error", "paths", "method", "workers", "seed"]);
  const isSobol = parseChoice("method", flags.method ?? "random", ["random", "sobol"]) === "sobol";
  const positive = (flag: string, text: string) => parseNumber(flag, text, "above 0", (x) => x > 0);
  const contract: Contract = {
    spot: SPOT,
    strike: positive("strike", flags.strike ?? "100"),
    fixings: FIXINGS,
    discount: Math.exp(-RATE * YEARS),
  };
  const seed = parseSeed(flags.seed), rng = createRng(seed);

  await using pool = new WorkerPool({ size: parseWorkers(flags.workers) });
  const { mean, confidenceInterval: [, high], count, converged } = await withProgressBar(
    (onProgress) =>
      pool.estimate<number[]>({
        module: new URL("./tasks/asian_payoffs.ts", import.meta.url),
        rng,
        count: parseInteger("paths", flags.paths ?? "1e8", isSobol ? SCRAMBLES : 2),
        absoluteError: positive("error", flags.error ?? "0.01"),
        ...isSobol ? sobolPaths(contract) : randomPaths(contract, rng),
        onProgress,
      }),
  );

  const exact = geometricPrice(contract);
  const price = (i: number, base = 0) =>
    `${(base + mean[i]).toFixed(5)} ± ${(high[i] - mean[i]).toFixed(5)}`;
  console.log(`geometric, closed form   ${exact.toFixed(5)}`);
  console.log(`geometric, simulated     ${price(1)}`);
  console.log(`arithmetic, simulated    ${price(0)}`);
  // The two payoffs move together, so their difference is known far better than either.
  console.log(`arithmetic, by control   ${price(2, exact)}`);
  const remark = converged ? "" : " (too few for the requested error)";
  console.log(`paths                    ${count.toLocaleString("en")}${remark}`);
  console.log(`seed                     ${seed}`);
});
