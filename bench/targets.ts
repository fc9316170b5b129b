/** The project's targets for speed, each beside what was measured. */

import { format, table } from "./markdown.ts";
import { type Engine, ENGINE_NAMES } from "./processes.ts";
import type { Results } from "./results.ts";
import { type TableName, TABLES } from "./tables.ts";
import { OURS } from "./timing.ts";

/** The results on one runtime. */
type Time = (table: TableName, row: string, column?: string) => number;

type Goal = [bound: "≥" | "≤", value: number, on?: Engine];
type Target = [work: string, measure: string, goal: Goal, figure: (time: Time) => number];

const MOST_BEHIND_DENO = 1.5;

const speedOver = (peer: string, row: string) => (time: Time): number =>
  time("peers", row, peer) / time("peers", row);

const overC = (table: TableName, row: string) => (time: Time): number =>
  time(table, row) / time("pi", "π by run, with nextDouble()", "C");

const over = (table: TableName, row: string, other: string) => (time: Time): number =>
  time(table, row) / time(table, other);

const inDraws = (row: string) => over("peers", row, "nextDouble() summed");

function fillSpeeds(time: Time): number[] {
  return Object.keys(TABLES.fills).map((row) => time("fills", row, "NumPy") / time("fills", row));
}

function geometricMean(values: number[]): number {
  return Math.exp(values.reduce((sum, x) => sum + Math.log(x), 0) / values.length);
}

function shuffleSpeed(time: Time): number {
  const row = "shuffle of 1e6", peers = Object.keys(TABLES.peers[row]).filter((x) => x !== OURS);
  return Math.min(...peers.map((peer) => speedOver(peer, row)(time)));
}

/** The greatest cost of changing parameters, among the rows of one distribution. */
const overFixed = (name: string) => (time: Time): number =>
  Math.max(
    ...rowsOfRandom(name).map((row) => time("random", row) / time("random", row, "fixed sampler")),
  );

/** The least lead over any peer, among the same rows. */
const overBestPeer = (name: string) => (time: Time): number =>
  Math.min(
    ...rowsOfRandom(name).flatMap((row) =>
      Object.keys(TABLES.random[row]).filter((column) =>
        column !== OURS && column !== "fixed sampler"
      )
        .map((peer) => time("random", row, peer) / time("random", row))
    ),
  );

function rowsOfRandom(name: string): string[] {
  return Object.keys(TABLES.random).filter((row) => row.startsWith(name));
}

// deno-fmt-ignore
const TARGETS: Target[] = [
  ["Fills, geometric mean", "speed ÷ NumPy's", ["≥", 2.2], (time) => geometricMean(fillSpeeds(time))],
  ["Fills, the slowest against NumPy", "speed ÷ NumPy's", ["≥", 1.1], (time) => Math.min(...fillSpeeds(time))],
  ["π by `estimate`", "time ÷ C's", ["≤", 4], overC("estimates", "π by estimate")],
  ["π by `run`, with `nextDouble()`", "time ÷ C's", ["≤", 2.8], overC("pi", "π by run, with nextDouble()")],
  ["π by `run`, with fills", "time ÷ C's", ["≤", 1.3], overC("pi", "π by run, with fills")],
  ["`nextDouble()` stored", "speed ÷ pure-rand's", ["≥", 1.7], speedOver("pure-rand", "nextDouble() stored")],
  ["`nextDouble()` compared", "speed ÷ pure-rand's", ["≥", 1.7], speedOver("pure-rand", "nextDouble() compared")],
  ["Normal `sample()`", "speed ÷ stdlib's", ["≥", 3.5], speedOver("stdlib", "normal sample()")],
  ["gamma(2.5) fill", "speed ÷ d3-random's", ["≥", 3.5], speedOver("d3-random", "gamma(2.5) fill")],
  ...["normal", "gamma", "beta"].map((name): Target =>
    [`\`random.${name}\`, its worst row`, "time ÷ a fixed sampler's", ["≤", 1.5], overFixed(name)]),
  ...["normal", "gamma", "beta", "poisson", "binomial"].map((name): Target =>
    [`\`random.${name}\`, its worst row`, "speed ÷ the best peer's", ["≥", 2], overBestPeer(name)]),
  ["`estimate` of a vector of three", "time ÷ a scalar's", ["≤", 2], over("estimates", "vector of three", "scalar trial")],
  ["`createRng(n)` and a draw", "summed draws", ["≤", 50], inDraws("create and draw")],
  ["`fork(i)` and a draw", "summed draws", ["≤", 50], inDraws("fork(i) and draw")],
  ["`fork(i)` and a draw", "time ÷ `createRng`'s", ["≤", 1.5], over("peers", "fork(i) and draw", "create and draw")],
  ["`fork(i, j, k)` and a draw", "time ÷ `createRng`'s", ["≤", 1.5], over("peers", "fork(i, j, k) and draw", "create and draw")],
  ["Shuffle of 1e6", "speed ÷ the best peer's", ["≥", 1, "Node"], shuffleSpeed],
  ["Import and first draw", "ms", ["≤", 30, "Node"], (time) => time("start", "import")],
];

export function targetsTable(results: Results): string {
  const rows = TARGETS.map(([work, measure, [bound, value, on], figureOf]) => {
    const figureOn = (engine: Engine): number => figureOf((...key) => results(engine, ...key));
    const judged = figureOn(on ?? "Deno"),
      isMet = bound === "≥" ? judged >= value : judged <= value;
    return [
      work,
      measure,
      `${bound} ${value}${on ? ` on ${on}` : ""}`,
      ...ENGINE_NAMES.map((engine) => format(figureOn(engine))),
      Number.isNaN(judged) ? "" : isMet ? "met" : "**missed**",
    ];
  });
  return table(["Work", "Measure", "Target", ...ENGINE_NAMES, "Result"], rows, 3);
}

/** A sentence for each other runtime, which names the work on which it is far behind Deno. */
export function behindDeno(results: Results): string {
  const tables = ["peers", "pi", "estimates", "fills"] as const;
  return ENGINE_NAMES.filter((engine) => engine !== "Deno").map((engine) => {
    const ratios = tables.flatMap((name) =>
      Object.keys(TABLES[name]).map((row) => ({
        work: row,
        ratio: results(engine, name, row) / results("Deno", name, row),
      }))
    ).filter(({ ratio }) => ratio > 0);
    if (ratios.length === 0) return "";
    const slow = ratios.filter(({ ratio }) => ratio > MOST_BEHIND_DENO);
    const list = slow.map(({ work, ratio }) => `${work} (${format(ratio)})`).join("; ");
    return `- ${engine} is within ${MOST_BEHIND_DENO} times Deno's time on ` +
      `${ratios.length - slow.length} of ${ratios.length} rows.${list && ` The others: ${list}.`}`;
  }).filter(Boolean).join("\n");
}
