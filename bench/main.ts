import { cpus, loadavg } from "node:os";
import { fileURLToPath } from "node:url";
import { main, parseFlags, parseInteger, UsageError } from "../examples/cli.ts";
import { build } from "../tests/runtimes/runtimes.ts";
import { chart } from "./chart.ts";
import manifest from "./package.json" with { type: "json" };
import { ENGINE_NAMES, engineVersion, type NativePeer, nativePeers, run } from "./processes.ts";
import { report } from "./report.ts";
import { readRun, resultsOf, type Run, writeRun } from "./results.ts";
import { measureAll, type Schedule } from "./schedule.ts";

const HELP = `
Times this library and its peers, each case in a fresh process. Run nothing else meanwhile.

  --only PATTERN  the cases whose name matches, such as "Deno / peers / normal"
  --rounds N      how often the cases that bear on a target are run; the least counts (default: 1)
  --minutes N     repeat no case after this long; the first round is always whole
  --write         store the results in bench/results.json, and put them into docs/performance.md,
                  its chart and the README; with --only, the other cases keep their figures
  --more          count the rounds as more of the stored run, whose code and machine must be the
                  same: each case keeps the lesser figure
  --stored        time nothing, and use the stored results
`;

const PAGES = ["../docs/performance.md", "../README.md"].map((x) => new URL(x, import.meta.url));
const CHART = new URL("../docs/performance.svg", import.meta.url);
const PEERS = [
  "pure-rand",
  "seedrandom",
  "random-js",
  "d3-random",
  "@stdlib/random",
  "@thi.ng/random",
  "numpy-ts",
  "jstat",
] as const;

/** The benchmark alone keeps the load average near 1. */
const BUSY_LOAD = 2;

function setting(natives: NativePeer[]): string {
  const versions = [
    ...ENGINE_NAMES.map((engine) => `${engine} ${engineVersion(engine)}`),
    ...PEERS.map((name) => `${name} ${manifest.devDependencies[name]}`),
    ...natives.map(({ name, version }) => `${name === "C" ? "cc -O2" : name} ${version}`),
  ];
  const machine = `${cpus().length} cores of an ${cpus()[0].model}, ${Deno.build.os}`;
  return `Hardware: ${machine}. Versions: ${versions.join(", ")}.`;
}

function parsePattern(text: string): RegExp {
  try {
    return new RegExp(text, "i");
  } catch {
    throw new UsageError(`--only must be a regular expression: got ${JSON.stringify(text)}`);
  }
}

async function measure(schedule: Schedule): Promise<Run> {
  await build();
  const natives = nativePeers();
  const { figures, failed } = measureAll(natives, schedule);
  if (failed.size > 0) {
    console.error(`error: these cases failed:\n${[...failed].join("\n")}`);
    Deno.exitCode = 1;
  } else if (Object.keys(figures).length === 0) {
    throw new UsageError("--only matches no case");
  }
  const provisional = failed.size > 0 || loadavg()[0] > BUSY_LOAD;
  return { setting: setting(natives), provisional, figures };
}

/** Replaces what stands between `<!-- name -->` and `<!-- end -->` with the part of that name. */
async function writePages(results: Run): Promise<void> {
  const parts = report(results);
  for (const page of PAGES) {
    const text = Deno.readTextFileSync(page).replace(
      /<!-- (\w+) -->[^]*?<!-- end -->/g,
      (old, name) => parts[name] ? `<!-- ${name} -->\n\n${parts[name]}\n\n<!-- end -->` : old,
    );
    Deno.writeTextFileSync(page, text);
  }
  Deno.writeTextFileSync(CHART, await chart(resultsOf(results)));
  run([Deno.execPath(), "fmt", ...[...PAGES, CHART].map((url) => fileURLToPath(url))]);
}

function lesserOf(stored: Run["figures"], more: Run["figures"]): Run["figures"] {
  const lesser = Object.entries(more).map(([name, x]) => [name, Math.min(x, stored[name] ?? x)]);
  return { ...stored, ...Object.fromEntries(lesser) };
}

await main(async () => {
  const flags = parseFlags(HELP, ["only", "rounds", "minutes"], ["write", "more", "stored"]);
  const schedule = {
    only: parsePattern(flags.only ?? ""),
    rounds: parseInteger("rounds", flags.rounds ?? "1", 1),
    deadline: flags.minutes ? 60_000 * parseInteger("minutes", flags.minutes, 1) : Infinity,
  };
  const results = flags.stored ? readRun() : await measure(schedule);
  if (flags.more) results.figures = lesserOf(readRun().figures, results.figures);
  console.log(Object.values(report(results)).filter(Boolean).join("\n\n"));
  if (!flags.write) return;
  if (flags.only && !flags.more) {
    results.figures = { ...readRun().figures, ...results.figures };
    results.provisional = true;
  }
  writeRun(results);
  await writePages(results);
});
