import type { ContinuousSampler, Trial, TrialContext } from "../../mod.ts";

export interface Contract {
  spot: number;
  strike: number;
  /** The number of evenly spaced dates whose prices are averaged. The last is at maturity. */
  fixings: number;
  /** What one unit paid at maturity is worth today. */
  discount: number;
}

/** Follows one path of the price, from each fixing to the next. */
export default function stepwise(
  { samplers, args }: Trial<Contract, { logReturn: ContinuousSampler }>,
): number[] {
  const path = [0];
  for (let i = 0; i < args.fixings; i++) path.push(path[i] + samplers.logReturn.sample());
  return payoffs(path, args);
}

/**
 * Builds the path by a Brownian bridge, from a standard normal input for each fixing: first its end,
 * then its middle, and so on. The first inputs, where Sobol points are most even, then decide most.
 */
export function bridged(
  { inputs, args }: TrialContext<string, Contract & { drift: number; spread: number }>,
): number[] {
  const { fixings, drift, spread } = args, normals = Object.values(inputs);
  const path = new Array<number>(fixings + 1).fill(0), gaps = [[0, fixings]];
  let used = 0;
  path[fixings] = drift * fixings + spread * Math.sqrt(fixings) * normals[used++];
  for (const [from, to] of gaps) {
    if (to - from < 2) continue;
    const at = (from + to) >> 1, share = (at - from) / (to - from);
    const deviation = spread * Math.sqrt(share * (to - at));
    path[at] = path[from] + share * (path[to] - path[from]) + deviation * normals[used++];
    gaps.push([from, at], [at, to]);
  }
  return payoffs(path, args);
}

/**
 * What a call pays on the arithmetic average of the price, what one pays on its geometric average,
 * and their difference. `path` is the logarithm of the price's growth, today and at each fixing.
 *
 * `Math.exp` differs between runtimes in its last bit, and so may these prices.
 */
function payoffs(path: number[], { spot, strike, fixings, discount }: Contract): number[] {
  let sum = 0, sumOfLogs = 0;
  for (let i = 1; i <= fixings; i++) {
    sum += Math.exp(path[i]);
    sumOfLogs += path[i];
  }
  const arithmetic = discount * Math.max(spot * sum / fixings - strike, 0);
  const geometric = discount * Math.max(spot * Math.exp(sumOfLogs / fixings) - strike, 0);
  return [arithmetic, geometric, arithmetic - geometric];
}
