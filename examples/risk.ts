/** A project's cost from uncertain, correlated inputs: its percentiles, and a chart. */

import { fileURLToPath } from "node:url";
import { createRng, type ModelEstimate, type TrialContext, WorkerPool } from "../mod.ts";
import {
  main,
  parseChoice,
  parseFlags,
  parseInteger,
  parseSeed,
  parseWorkers,
  UsageError,
} from "./cli.ts";
import { withProgressBar } from "./progress_bar.ts";
import { chartOf } from "./risk/chart.ts";
import { formatTo, percentile } from "./risk/format.ts";
import { readJsonFile } from "./risk/json_file.ts";
import { type Project, requireProject } from "./risk/project.ts";

const HELP = `
Simulates a project's cost, prints its percentiles with their errors, and draws its distribution.

Usage: npm run risk -- [FILE] [options]

  FILE           the project, as in examples/risk/warehouse.json (the default)
  --trials N     the number of trials (default: 1e6)
  --method NAME  random (the default), or the scrambled sequences sobol and halton
  --out FILE     where to write the chart (default: risk.svg)
  --workers N    the number of threads: one a core by default, 0 for the calling thread
  --seed N       a whole number (default: a random one, which is printed)
  --help         print this
`;

const SAMPLE = fileURLToPath(new URL("./risk/warehouse.json", import.meta.url));
const CHANCES = [0.05, 0.1, 0.25, 0.5, 0.75, 0.8, 0.9, 0.95, 0.99];
const MARKED = [0.1, 0.5, 0.9];

type Outcome = ModelEstimate<ReturnType<typeof trial>>;

function trial({ inputs, args }: TrialContext<string, Project, unknown>) {
  let cost = 0;
  for (const factors of args.costs) {
    let product = 1;
    for (const factor of factors) product *= typeof factor === "string" ? inputs[factor] : factor;
    cost += product;
  }
  return { cost, overrun: cost > (args.budget ?? Infinity) };
}

function amountsOf({ mean, confidenceInterval: [, high] }: Outcome): (amount: number) => string {
  return formatTo(high.cost - mean.cost);
}

/** A row for the mean, each percentile and the chance of an overrun, with its 95% interval. */
function tableOf({ budget }: Project, outcome: Outcome): string {
  const { mean, confidenceInterval: [low, high], quantiles, quantileIntervals } = outcome;
  const amount = amountsOf(outcome), points = formatTo(50 * (high.overrun - low.overrun));
  const rows = [
    ["", "estimate", "95% from", "to"],
    ["mean", ...[mean.cost, low.cost, high.cost].map(amount)],
    ...CHANCES.map((chance, i) => [
      percentile(chance),
      ...[quantiles.cost[i], ...quantileIntervals.cost[i]].map(amount),
    ]),
  ];
  if (budget !== undefined) {
    const chances = [mean, low, high].map(({ overrun }) => `${points(100 * overrun)}%`);
    rows.push([`over ${amount(budget)}`, ...chances]);
  }
  const widths = rows[0].map((_, i) => Math.max(...rows.map((row) => row[i].length)));
  const pad = (cell: string, i: number) => i ? cell.padStart(widths[i]) : cell.padEnd(widths[i]);
  return rows.map((row) => row.map(pad).join("   ")).join("\n");
}

function pictureOf({ title, unit, budget }: Project, outcome: Outcome, subtitle: string): string {
  const amount = amountsOf(outcome), overrun = (100 * outcome.mean.overrun).toFixed(1);
  return chartOf({
    title,
    subtitle,
    axis: unit ? `Cost (${unit})` : "Cost",
    histogram: outcome.histogram.cost,
    marks: MARKED.map((chance) => {
      const cost = outcome.quantiles.cost[CHANCES.indexOf(chance)];
      return { label: `${percentile(chance)}: ${amount(cost)}`, cost, chance };
    }),
    budget: budget === undefined
      ? undefined
      : { label: `Budget ${amount(budget)}: ${overrun}% of trials cost more`, cost: budget },
  });
}

await main(async () => {
  const flags = parseFlags(HELP, ["trials", "method", "out", "workers", "seed"], [], "file");
  const method = parseChoice("method", flags.method ?? "random", ["random", "sobol", "halton"]);
  const count = parseInteger("trials", flags.trials ?? "1e6", 100, 2 ** 36);
  const seed = parseSeed(flags.seed), out = flags.out ?? "risk.svg";
  if (!/\.svg$/i.test(out)) throw new UsageError(`--out must end in .svg: got ${out}`);
  const file = readJsonFile(flags.file ?? SAMPLE);

  await using pool = new WorkerPool({ size: parseWorkers(flags.workers) });
  const [project, outcome] = await withProgressBar(async (onProgress) => {
    const project = requireProject(file.value);
    const outcome = await pool.estimate({
      inputs: project.inputs,
      correlation: project.correlation,
      trial,
      args: project,
      quantiles: CHANCES,
      histogram: { bins: 80 },
      quasi: method === "random" ? undefined : { sequence: method },
      rng: createRng(seed),
      count,
      onProgress,
    });
    return [project, outcome] as const;
  }).catch((error) => {
    // The flags have been checked, so what the library refuses is in the file.
    const isRefusal = error instanceof RangeError || error instanceof TypeError;
    throw isRefusal ? file.mistake(error.message) : error;
  });

  const run = `${count.toLocaleString("en")} trials (${method}), seed ${seed}`;
  console.log(`${project.title}${project.unit && ` (${project.unit})`}\n`);
  console.log(`${tableOf(project, outcome)}\n\n${run}`);
  await Deno.writeTextFile(out, pictureOf(project, outcome, run)).catch((error) => {
    throw new UsageError(`cannot write ${out}: ${error.message.split(/ \(os|:/)[0]}`);
  });
  console.log(`The chart is in ${out}`);
});
