/** Feeds a generator's raw output to a statistical test suite. See docs/quality.md. */

import { RandomSource } from "../mod.ts";
import {
  main,
  parseChoice,
  parseFlags,
  parseInteger,
  parseSeed,
  parseSource,
  UsageError,
} from "./cli.ts";
import { dieharder } from "./stress/dieharder.ts";
import { NEIGHBOURS, type Neighbours, type Source } from "./stress/neighbours.ts";
import { parseLength, practRand } from "./stress/practrand.ts";
import { addReport, openReports } from "./stress/reports.ts";
import { runProgram, type Summary, type Test } from "./stress/suite.ts";
import { formatRow, HEADING } from "./stress/table.ts";
import { bigCrush, crush, smallCrush } from "./stress/testu01.ts";
import { feed, wordBlocks, type WordOptions, WORDS_PER_NEIGHBOUR } from "./stress/words.ts";

const SUITES = {
  Dieharder: dieharder,
  SmallCrush: smallCrush,
  Crush: crush,
  BigCrush: bigCrush,
  PractRand: practRand,
};

/** The most chunks that the pool allows on every source that can jump. */
const MOST_CHUNKS = 2 ** 16;

/** A block holds this many words of each of a group of neighbours. */
const MOST_WORDS = 2 ** 12;

const HELP = `
Tests generators with Dieharder, TestU01 or PractRand, or writes one generator's raw words.

  npm run stress -- --source JDK
  npm run stress -- --suite SmallCrush --source JDK,MT --seed 1,2,3
  npm run stress -- --suite BigCrush --chunks 256 --tests 1-20 --reports bigcrush.txt
  npm run stress -- --suite PractRand --neighbours cells --length 32GB --verbose
  npm run -s stress -- --source SFC_64 --raw | RNG_test stdin64

The words:
  --source NAMES     a generator, several with commas, or "all" (default: XO_SHI_RO_256_PP)
  --seed N           the seed, or several with commas (default: 42)
  --reverse          reverse the bits of each word
  --half WHICH       take only the "upper" or the "lower" half of each long
  --chunks N         interleave the streams of a pool's first N chunks, up to ${MOST_CHUNKS}
  --neighbours KIND  interleave the first words of ever new streams:
                       forks   fork(i)            nested  fork(i).fork(j)
                       cells   fork(x, y)         splits  split()
                       names   fork("name" + i)   seeds   create(seed + i)
  --words N          how many words each of those gives, up to ${MOST_WORDS} (default: ${WORDS_PER_NEIGHBOUR})

The tests:
  --suite NAME       Dieharder (the default), SmallCrush, Crush, BigCrush or PractRand
  --tests WHICH      "all", or numbers and ranges such as 1-5,8. The default is "all", or for
                     Dieharder "quick". PractRand takes --length instead.
  --length SIZE      how much PractRand reads, unless a test fails first (default: 1GB)
  --reports FILE     add each report to this file, and skip the runs that it holds already
  --verbose          show the reports on standard error as they are written
  --raw              run no test, and write endless 32-bit words to standard output. Give npm
                     its -s, as above, or it writes its own banner in front of them.
`;

const WORD_FLAGS = ["source", "seed", "half", "chunks", "neighbours", "words"] as const;
const TEST_FLAGS = ["suite", "tests", "length", "reports"] as const;

type Flags = ReturnType<typeof readFlags>;

function readFlags() {
  return parseFlags(HELP, [...WORD_FLAGS, ...TEST_FLAGS], ["reverse", "verbose", "raw"]);
}

function keysOf<T extends object>(object: T): (keyof T & string)[] {
  return Object.keys(object) as (keyof T & string)[];
}

/** One set of options for each seed. */
function parseWordOptions(flags: Flags): WordOptions[] {
  const { seed = "42", half, chunks, neighbours, words, reverse } = flags;
  if (words && !neighbours) throw new UsageError("--words needs --neighbours");
  if (chunks && neighbours) throw new UsageError("give --chunks or --neighbours, not both");
  const options = {
    half: half ? parseChoice("half", half, ["upper", "lower"] as const) : undefined,
    chunks: chunks ? parseInteger("chunks", chunks, 1, MOST_CHUNKS) : undefined,
    neighbours: neighbours
      ? parseChoice<Neighbours>("neighbours", neighbours, keysOf(NEIGHBOURS))
      : undefined,
    words: neighbours
      ? parseInteger("words", words ?? `${WORDS_PER_NEIGHBOUR}`, 1, MOST_WORDS)
      : undefined,
    reverse,
  };
  return [...new Set(seed.split(",").map(parseSeed))].map((seed) => ({ seed, ...options }));
}

function parseSources(text: string | undefined, { chunks, neighbours }: WordOptions): Source[] {
  const mustSplit = neighbours === "splits";
  const isFit = (source: Source): boolean =>
    mustSplit ? source.isSplittable() : !chunks || source.isJumpable();
  if (text?.toLowerCase() === "all") return RandomSource.values().filter(isFit);
  const sources = text?.split(",").map((name) => parseSource(name)) ?? [parseSource()];
  const unfit = sources.find((source) => !isFit(source));
  if (!unfit) return sources;
  throw new UsageError(
    mustSplit
      ? `--neighbours splits needs a --source that can split, like L64_X128_MIX: got ${unfit}`
      : `--chunks needs a source that can jump, like ${parseSource()}: got ${unfit}`,
  );
}

/** The flags that stand for these values. A switch that is off, or a missing value, has none. */
function formatFlags(values: Record<string, unknown>): string {
  return Object.entries(values)
    .filter(([, value]) => value !== undefined && value !== false)
    .map(([name, value]) => value === true ? `--${name}` : `--${name} ${value}`)
    .join(" ");
}

async function printTable(sources: Source[], seeded: WordOptions[], flags: Flags): Promise<void> {
  const name = parseChoice("suite", flags.suite ?? "Dieharder", keysOf(SUITES));
  const suite = SUITES[name], tests = suite.parseTests(flags.tests);
  if (flags.length && suite !== practRand) throw new UsageError("--length is for PractRand only");
  const length = parseLength(flags.length);
  const stored = flags.reports ? openReports(flags.reports) : undefined;
  const show = (text: string) => Deno.stderr.writeSync(new TextEncoder().encode(text));

  async function run(source: Source, options: WordOptions, test: Test): Promise<Summary> {
    const extent = suite === practRand ? { length } : { tests: test };
    const command = formatFlags({ suite: name, source, ...options, ...extent });
    if (stored?.has(command)) return suite.summarize(stored.get(command)!);
    // Each test starts the stream again, so its result does not depend on which others run.
    const program = suite.programFor(test, length), words = wordBlocks(source, options);
    const report = await runProgram(program, words, flags.verbose ? show : undefined);
    const summary = suite.summarize(report);
    if (flags.reports) addReport(flags.reports, command, report);
    stored?.set(command, report);
    return summary;
  }

  let rows = 0;
  for (const source of sources) {
    for (const options of seeded) {
      const summaries: Summary[] = [];
      for (const test of tests) summaries.push(await run(source, options, test));
      if (rows++ === 0) console.log(HEADING);
      const label = seeded.length > 1 ? `${source}, seed ${options.seed}` : source.name;
      console.log(formatRow(label, summaries));
    }
  }
}

function writeRaw(sources: Source[], seeded: WordOptions[], flags: Flags): Promise<void> {
  if (sources.length > 1) throw new UsageError(`--raw takes one source: got ${sources.length}`);
  if (seeded.length > 1) throw new UsageError(`--raw takes one seed: got ${seeded.length}`);
  const needless = [...TEST_FLAGS, "verbose" as const].find((flag) => flags[flag]);
  if (needless) throw new UsageError(`--raw runs no tests: leave out --${needless}`);
  if (Deno.stdout.isTerminal()) throw new UsageError("--raw writes binary: pipe it to a program");
  return feed(Deno.stdout.writable, wordBlocks(sources[0], seeded[0]));
}

await main(() => {
  const flags = readFlags(), seeded = parseWordOptions(flags);
  const sources = parseSources(flags.source, seeded[0]);
  return (flags.raw ? writeRaw : printTable)(sources, seeded, flags);
});
