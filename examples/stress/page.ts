/** The parts of docs/quality.md that are made from the reports in docs/quality/. */

import { parseVerdicts } from "./practrand.ts";
import { parseReports } from "./reports.ts";
import type { Anomaly } from "./suite.ts";
import { bigCrush, smallCrush } from "./testu01.ts";

/** The texts of the files of reports, and Commons RNG's three figures for each generator. */
export interface Evidence {
  practRand: string;
  bigCrush: string;
  smallCrush: string;
  quoted: Record<string, (string | number)[]>;
}

interface Run {
  command: string;
  flags: Record<string, string | undefined>;
  report: string;
}

const STREAMS: Record<string, string> = {
  forks: "`fork(i)`",
  cells: "`fork(x, y)`",
  names: '`fork("name" + i)`',
  nested: "`fork(i).fork(j)`",
  splits: "`split()`",
  seeds: "`create(seed + i)`",
};

/** What the page should show. Until a run has a report, it gives the command instead. */
const WANTED_PRACTRAND = [
  "--source XO_SHI_RO_256_PP --seed 42 --chunks 256",
  "--source XO_SHI_RO_256_PP --seed 42 --neighbours forks --words 256",
  "--source L64_X128_MIX --seed 42 --neighbours splits --words 256",
  "--source XO_SHI_RO_256_PP --seed 42 --neighbours seeds --words 256",
].map((words) => `--suite PractRand ${words} --length 64GB`);
const WANTED_SEEDS = 5;

const PART = /^(<!-- generated: (\w+) -->)$[^]*?^(<!-- end -->)$/gm;

/** Rewrites what stands between each pair of marks in the page. */
export function updatePage(page: string, evidence: Evidence): string {
  const parts: Record<string, string> = {
    practrand: practRandPart(runsIn(evidence.practRand)),
    bigcrush: bigCrushPart(runsIn(evidence.bigCrush)),
    smallcrush: smallCrushPart(runsIn(evidence.smallCrush), evidence.quoted),
  };
  const found = [...page.matchAll(PART)].map(([, , name]) => name), names = Object.keys(parts);
  if (found.sort().join() !== names.sort().join()) {
    throw new Error(`the page must mark each of these parts once: ${names.join(", ")}`);
  }
  return page.replace(PART, (_, start, name, end) => `${start}\n\n${parts[name]}\n\n${end}`);
}

function runsIn(text: string): Run[] {
  return [...parseReports(text)].map(([command, report]) => {
    const pairs = [...command.matchAll(/--(\w+)(?: (-?\w+))?/g)];
    const flags = Object.fromEntries(pairs.map(([, name, value = ""]) => [name, value]));
    return { command, flags, report };
  });
}

function practRandPart(runs: Run[]): string {
  const rows = runs.map(({ flags, report }) => {
    const verdicts = parseVerdicts(report), { logBytes, passed, anomalies } = verdicts.at(-1)!;
    const streams = flags.words ? 2 ** logBytes / (4 * +flags.words) : +(flags.chunks ?? 1);
    const earlier = verdicts.slice(0, -1).flatMap(({ anomalies }) => anomalies);
    return [
      describeStreams(flags),
      `\`${flags.source}\``,
      formatCount(streams),
      formatBytes(logBytes),
      passed,
      count(anomalies, "WEAK"),
      count(anomalies, "FAILED"),
      count(earlier, "WEAK"),
    ];
  });
  const results = table(
    ["Streams", "Source", "Number:", "Length:", "Passed:", "Weak:", "Failed:", "Weak earlier:"],
    rows,
  );
  const missing = WANTED_PRACTRAND.filter((wanted) => !runs.some((run) => run.command === wanted));
  if (missing.length === 0) return results;
  return `${results}\n\n**These runs to 64 GiB have no report.** Each command adds its own.\n\n` +
    commands(missing, "practrand.txt");
}

function describeStreams({ neighbours, words, chunks, half, reverse }: Run["flags"]): string {
  return [
    neighbours ? `${STREAMS[neighbours]}, ${words} words each` : chunks ? "Chunks" : "One stream",
    ...(half ? [`${half} halves`] : []),
    ...(reverse === undefined ? [] : ["reversed"]),
  ].join(", ");
}

function bigCrushPart(runs: Run[]): string {
  const subjects = Map.groupBy(runs, ({ command }) => command.replace(/ --tests \w+$/, ""));
  if (subjects.size === 0) return "No test of BigCrush has a report.";
  return [...subjects].map(([command, parts]) => bigCrushResult(command, parts)).join("\n\n");
}

function bigCrushResult(command: string, runs: Run[]): string {
  const all = Array.from({ length: bigCrush.testCount }, (_, i) => i + 1);
  const done = all.filter((n) => runs.some(({ flags }) => [`${n}`, "all"].includes(flags.tests!)));
  const missing = all.filter((test) => !done.includes(test));
  const summaries = runs.map(({ report }) => bigCrush.summarize(report));
  const anomalies = summaries.flatMap(({ anomalies }) => anomalies);
  const passed = summaries.reduce((sum, { passed }) => sum + passed, 0);
  const details = anomalies.map(({ name, p }) => `test ${name} (p = ${p})`).join("; ");
  const coverage = missing.length === 0
    ? `All ${all.length} tests have a report.`
    : `**The battery is not complete: there are reports for ${done.length} of its ${all.length} tests** ` +
      `(by number: ${formatRanges(done).join(", ")}). The command runs the others.`;
  const tests = formatRanges(missing.length === 0 ? all : missing).join();
  return [
    coverage,
    commands([`${command} --tests ${tests}`], "bigcrush.txt"),
    table(
      ["Passed:", "Weak:", "Failed:", "Not passed"],
      [[passed, count(anomalies, "WEAK"), count(anomalies, "FAILED"), details || "none"]],
    ),
  ].join("\n\n");
}

function smallCrushPart(runs: Run[], quoted: Evidence["quoted"]): string {
  const bySource = Map.groupBy(runs, ({ flags }) => flags.source!);
  const sources = [...new Set([...bySource.keys(), ...Object.keys(quoted)])];
  const results = sources.map((source) => {
    const seeds = (bySource.get(source) ?? []).map(({ report }) => smallCrush.summarize(report));
    const anomalies = seeds.flatMap(({ anomalies }) => anomalies);
    const recurring = [...new Set(anomalies.map(({ name }) => name))]
      .filter((name) => seeds.every(({ anomalies }) => anomalies.some((a) => a.name === name)));
    return { source, seeds, anomalies, recurring };
  });

  const tested = results.filter(({ seeds }) => seeds.length > 0);
  const failing = tested.filter(({ anomalies }) => count(anomalies, "FAILED") > 0);
  const others = tested.filter((result) => !failing.includes(result));
  const weak = others.flatMap(({ anomalies }) => anomalies).length;
  const passed = others.flatMap(({ seeds }) => seeds).reduce((sum, { passed }) => sum + passed, 0);
  const unfinished = results.filter(({ seeds }) => seeds.length < WANTED_SEEDS).length;
  const caveat = unfinished === 0 ? "" : `**${unfinished} generators have reports for fewer than ` +
    `${WANTED_SEEDS} seeds.** The command above adds the others.\n\n`;
  const summary = `Of the ${tested.length} generators tested, these fail a test of SmallCrush: ` +
    `${failing.map(({ source }) => `\`${source}\``).join(", ") || "none"}. The other ` +
    `${others.length} have ${formatCount(passed + weak)} results with ${weak} weak, where chance ` +
    `would give about ${Math.round(0.002 * (passed + weak))}.`;

  const rows = results.map(({ source, seeds, anomalies, recurring }) => [
    `\`${source}\``,
    seeds.length,
    count(anomalies, "WEAK"),
    count(anomalies, "FAILED"),
    seeds.length < 2 ? "" : recurring.map((name) => name.replace(/^\d+ /, "")).join(", ") || "none",
    ...(quoted[source] ?? Array(3).fill("not run")),
  ]);
  const ours = ["Source", "Seeds:", "Weak:", "Failed:", "Recurring"];
  const theirs = ["Their Dieharder:", "Their BigCrush:", "Their PractRand"];
  return `${caveat}${summary}\n\n${table([...ours, ...theirs], rows)}`;
}

function commands(flagLists: string[], file: string): string {
  const lines = flagLists.map((flags) =>
    `npm run stress -- --reports docs/quality/${file} \\\n  ${flags}`
  );
  return ["```sh", ...lines, "```"].join("\n");
}

function count(anomalies: Anomaly[], kind: Anomaly["assessment"]): number {
  return anomalies.filter(({ assessment }) => assessment === kind).length;
}

/** A heading that ends in a colon aligns its column to the right. */
function table(headings: string[], rows: (string | number)[][]): string {
  const rules = headings.map((heading) => heading.endsWith(":") ? "--:" : "---");
  return [headings.map((heading) => heading.replace(/:$/, "")), rules, ...rows]
    .map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

function formatCount(value: number): string {
  return value.toLocaleString("en-US");
}

function formatBytes(logBytes: number): string {
  const unit = ["bytes", "KiB", "MiB", "GiB", "TiB"][Math.floor(logBytes / 10)];
  return `${+(2 ** (logBytes % 10)).toFixed(1)} ${unit}`;
}

/** Ascending numbers as "1-3" and "7". */
function formatRanges(numbers: number[]): string[] {
  const firsts = numbers.filter((n) => !numbers.includes(n - 1));
  const lasts = numbers.filter((n) => !numbers.includes(n + 1));
  return firsts.map((first, i) => first === lasts[i] ? `${first}` : `${first}-${lasts[i]}`);
}
