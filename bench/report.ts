/** A run as Markdown, by the name of each part's place in docs/performance.md or the README. */

import { RandomSource } from "../mod.ts";
import { boldWinners, format, label, NARROW, table } from "./markdown.ts";
import { GENERATOR_CASES } from "./own_cases.ts";
import { type Engine, ENGINE_NAMES } from "./processes.ts";
import { NATIVE, type Results, resultsOf, type Run } from "./results.ts";
import { TABLES } from "./tables.ts";
import { behindDeno, targetsTable } from "./targets.ts";
import { OURS } from "./timing.ts";

const JAVASCRIPT = [OURS, "Math.random", "pure-rand", "random-js", "stdlib", "numpy-ts", ...NARROW];
const TYPES = ["boolean", "int", "long", "float", "double"];

/** The README's name for a row of the peers' table. */
const HEADLINES = {
  "nextDouble() stored": "One double",
  "fillDoubles": "An array of doubles",
  "normal sample()": "One normal",
  "normal fill": "An array of normals",
  "gamma(2.5) fill": "An array of gammas",
  "Poisson(100) fill": "An array of Poissons",
};

const PROVISIONAL =
  "**These figures are provisional:** they are not from one whole run on an idle machine.";

/** Of the 32-bit peers, each row shows the fastest. */
function headlines(results: Results): string {
  const columns = ["pure-rand", "stdlib", "numpy-ts", "NumPy"];
  const rows = Object.entries(HEADLINES).map(([row, work]) => {
    const time = (column: string): number => results("Deno", "peers", row, column);
    const [narrow] = NARROW.filter(time).sort((a, b) => time(a) - time(b));
    const cells = boldWinners([OURS, ...columns, narrow].map(time));
    return [work, ...cells.slice(0, -1), narrow ? `${cells.at(-1)} (${narrow})` : ""];
  });
  return table(["ns a value", "This library", ...columns, "Fastest 32-bit peer†"], rows);
}

function peers(results: Results, engine: Engine): string {
  const columns = engine === "Deno" ? [...JAVASCRIPT, ...NATIVE] : JAVASCRIPT;
  const rows = Object.keys(TABLES.peers).map((row) => [
    row,
    ...boldWinners(
      columns.map((column) => results(engine, "peers", row, column)),
    ),
  ]);
  return table([`${engine}, ns`, ...columns.map(label)], rows);
}

/** A column for each runtime, each followed by those of any `rivals` on that runtime. */
function byEngine(
  results: Results,
  name: keyof typeof TABLES,
  unit: string,
): string {
  const rivals = [...new Set(Object.values(TABLES[name]).flatMap(Object.keys))]
    .filter((column) => column !== OURS);
  const rows = Object.keys(TABLES[name]).map((row) => [
    row,
    ...ENGINE_NAMES.flatMap((engine) =>
      boldWinners(
        [OURS, ...rivals].map((column) => results(engine, name, row, column)),
      )
    ),
  ]);
  return table([
    unit,
    ...ENGINE_NAMES.flatMap((engine) => [engine, ...rivals.map(label)]),
  ], rows);
}

function onEach(figure: (engine: Engine) => number): string[] {
  return ENGINE_NAMES.map((engine) => format(figure(engine)));
}

function pi(results: Results): string {
  const rows = Object.keys(TABLES.pi);
  const inC = format(results("Deno", "pi", rows[0], "C"));
  return table(
    ["ns a point", ...ENGINE_NAMES, "C"],
    [...rows.map((row) => [row, ...onEach((engine) => results(engine, "pi", row)), inC]), [
      "π by estimate",
      ...onEach((engine) => results(engine, "estimates", "π by estimate")),
      inC,
    ]],
  );
}

function fills(results: Results): string {
  const rows = Object.keys(TABLES.fills).map((row) => {
    const numpy = results("Deno", "fills", row, "NumPy");
    const times = onEach((engine) => results(engine, "fills", row));
    return [row, ...times, format(numpy), format(numpy / results("Deno", "fills", row))];
  });
  return table(["ns", ...ENGINE_NAMES, "NumPy", "NumPy ÷ Deno"], rows);
}

function mixed(results: Results): string {
  const rows = Object.keys(TABLES.mixed).map((row) => [
    row,
    ...onEach((engine) => results(engine, "mixed", row) / results(engine, "peers", row)),
  ]);
  return table(["Time, relative to a fresh program", ...ENGINE_NAMES], rows);
}

function generators(results: Results): Record<string, string> {
  const sources = RandomSource.values().map(String);
  const normals = Object.keys(GENERATOR_CASES).filter((column) => !TYPES.includes(column));
  const time = (source: string, column: string) => results("Deno", "generators", source, column);
  return {
    generators: table(["Time, relative to JDK", ...TYPES], [
      ["JDK, in ns", ...TYPES.map((type) => format(time("JDK", type)))],
      ...sources.map((
        s,
      ) => [
        s,
        ...TYPES.map((type) => format(time(s, type) / time("JDK", type))),
      ]),
    ]),
    normals: table(
      ["ns", ...normals],
      sources.map((
        source,
      ) => [source, ...normals.map((column) => format(time(source, column)))]),
    ),
  };
}

export function report(run: Run): Record<string, string> {
  const results = resultsOf(run);
  const withWarning = (text: string): string =>
    text && run.provisional ? `${PROVISIONAL}\n\n${text}` : text;
  return {
    speed: withWarning(headlines(results)),
    setting: run.setting,
    targets: withWarning(targetsTable(results)),
    behind: behindDeno(results),
    ...Object.fromEntries(ENGINE_NAMES.map((engine) => [engine, peers(results, engine)])),
    pi: pi(results),
    estimates: byEngine(results, "estimates", "ns"),
    pool: byEngine(results, "pool", "Pool"),
    start: table(
      ["Start", ...ENGINE_NAMES],
      [["Import and first draw, ms", ...onEach((engine) => results(engine, "start", "import"))]],
    ),
    fills: fills(results),
    random: byEngine(results, "random", "ns"),
    distributions: byEngine(results, "distributions", "ns"),
    mixed: mixed(results),
    ...generators(results),
  };
}
