// Never run: `deno check` holds the inferred types of an estimate, and the released ways to call one.

import {
  createRng,
  distributions,
  type Estimate,
  type EstimateOptions,
  type EstimateProgress,
  type Histogram,
  type Progress,
  type QuasiOptions,
  type TaskOptions,
  type Trial,
  WorkerPool,
} from "../../mod.ts";
import type { BullMQDriver } from "../../workers/bullmq/mod.ts";

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends (<T>() => T extends B ? 1 : 2) ? true
  : false;

declare function typeOf<Actual>(value: Actual): { is<Wanted>(same: Same<Actual, Wanted>): void };
declare const driver: BullMQDriver;

const pool = new WorkerPool(), rng = createRng(42), plan = { rng, count: 10 };
const named = { ...plan, module: "trial" };

export async function inferred(): Promise<void> {
  const model = await pool.estimate({
    ...plan,
    inputs: {
      labour: { distribution: "pert", min: 8, mode: 10, max: 15 },
      steel: { distribution: "logNormal", mu: 1, sigma: 0.3 },
    },
    correlation: [["labour", "steel", 0.6]],
    args: { limit: 12 },
    samplers: { shares: distributions.dirichlet(rng, { alpha: [1, 2] }) },
    trial: ({ inputs: { labour, steel }, args, samplers }) => ({
      cost: labour + steel * samplers.shares.sample()[0],
      late: labour > args.limit,
      years: Float64Array.of(labour, steel),
    }),
    quantiles: [0.1, 0.5],
    histogram: { bins: 50 },
    quasi: { sequence: "sobol" },
    onProgress: ({ mean }) => typeOf(mean.late).is<number>(true),
  });
  typeOf(model.mean).is<{ cost: number; late: number; years: number[] }>(true);
  typeOf(model.quantiles.cost).is<number[]>(true);
  typeOf(model.quantileIntervals.years[1][0]).is<[number, number]>(true);
  typeOf(model.histogram.cost).is<Histogram>(true);

  const chance = await pool.estimate({ ...plan, trial: ({ rng }) => rng.nextBoolean() });
  typeOf(chance.mean).is<number>(true);
  const mixed = await pool.estimate({ ...plan, trial: ({ index }) => [index, index > 2] });
  typeOf(mixed.confidenceInterval[0]).is<number[]>(true);
  const replayed = await pool.replayEstimate({ ...plan, trial: () => ({ late: true }) }, 0);
  typeOf(replayed).is<{ late: number }>(true);

  typeOf((await pool.estimate({ ...named, quantiles: [0.5] })).quantiles).is<number[]>(true);
  typeOf((await driver.estimate<{ late: boolean }>(named)).mean).is<{ late: number }>(true);
  await pool.estimate({ ...named, onProgress: ({ mean }) => typeOf(mean).is<number>(true) });
}

export async function declaredApart(onProgress: (progress: EstimateProgress<boolean>) => void) {
  const chance = await pool.estimate({ ...plan, onProgress, trial: ({ index }) => index > 2 });
  typeOf(chance.mean).is<number>(true);
  const report = ({ mean }: EstimateProgress<{ x: number }>) => mean.x;
  await pool.estimate({ ...plan, onProgress: report, trial: ({ index }) => ({ x: index }) });
}

export function refused(): void {
  const inputs = { a: { distribution: "normal" }, b: { distribution: "uniform" } } as const;
  // @ts-expect-error There is no such input.
  pool.estimate({ ...plan, inputs, trial: ({ inputs }) => inputs.c });
  // @ts-expect-error Nor is there here.
  pool.estimate({ ...plan, inputs, correlation: [["a", "c", 0.5]], trial: () => 1 });
  // @ts-expect-error A normal has no mode.
  pool.estimate({ ...plan, inputs: { a: { distribution: "normal", mode: 1 } }, trial: () => 1 });
  // @ts-expect-error A cluster takes no function.
  driver.estimate({ ...plan, trial: () => 1 });
}

export async function released<Value extends number | number[]>(
  options: EstimateOptions,
  controls: Pick<TaskOptions, "onProgress">,
): Promise<Estimate<Value>> {
  typeOf(await pool.estimate(options)).is<Estimate>(true);
  typeOf(await pool.estimate<number[]>({ ...named, ...controls })).is<Estimate<number[]>>(true);
  typeOf(await driver.estimate<number[]>(options)).is<Estimate<number[]>>(true);
  typeOf(await pool.replayEstimate<number[]>(options, 0)).is<number[]>(true);
  typeOf(options.quasi!.dimension).is<QuasiOptions["dimension"] & number>(true);
  const vector: Estimate<number[]> = await pool.estimate(named);
  const runner: Pick<WorkerPool, "run" | "estimate"> = driver;
  const same: Parameters<WorkerPool["estimate"]>[0] = options;
  typeOf(same).is<EstimateOptions>(true);
  const trial: Trial = { rng, samplers: {}, args: vector, index: 0, point: new Float64Array(0) };
  await runner.estimate({ ...named, args: trial.args, onProgress: ({ done }: Progress) => done });
  return await pool.estimate<Value>(options);
}
