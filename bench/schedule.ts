/** Runs the cases, each in a fresh process, in rounds. */

import { RandomSource } from "../mod.ts";
import { GENERATOR_CASES } from "./own_cases.ts";
import { caseCommand, type Engine, ENGINE_NAMES, type NativePeer, run } from "./processes.ts";
import { caseName } from "./results.ts";
import { type TableName, TABLES } from "./tables.ts";
import { OURS } from "./timing.ts";

type Key = [engine: Engine, table: TableName, row: string, column: string];

/** Some cases, and how to get their figures. */
interface Job {
  readonly names: string[];
  measure(): number[];
}

export interface Schedule {
  readonly only: RegExp;
  readonly rounds: number;
  /** The time, by `performance.now()`, after which no case is repeated. */
  readonly deadline: number;
}

/** The tables that hold the targets. The others are long, and run only in the first round. */
const REPEATED = /^\w+ \/ (start|peers|pi|estimates|fills|pool|random) \/(?!.*input)/;

function* keysOf(engine: Engine): Generator<Key> {
  yield [engine, "start", "import", OURS];
  for (const [table, rows] of Object.entries(TABLES)) {
    for (const row in rows) {
      for (const column in rows[row]) {
        yield [engine, table as TableName, row, column];
      }
    }
  }
}

function generatorJob(column: string): Job {
  return {
    names: RandomSource.values().map(({ name }) => caseName("Deno", "generators", name, column)),
    measure: () => run(caseCommand("Deno", "generators", "all", column)).split("\n").map(Number),
  };
}

function jobsOf(natives: NativePeer[], isWanted: (name: string) => boolean): Job[] {
  const nativeJobs = natives.map(({ name, cases, time }) => {
    const keys = [...keysOf("Deno")].filter(([, table, row, column]) =>
      column === OURS && cases.test(`${table} / ${row}`)
    ).map(([engine, table, row]): Key => [engine, table, row, name]).filter((key) =>
      isWanted(caseName(...key))
    );
    const rows = keys.map(([, , row]) => row);
    return { names: keys.map((key) => caseName(...key)), measure: () => time(rows) };
  });
  const jobs = ENGINE_NAMES.flatMap((engine) => [...keysOf(engine)]).map((key) => ({
    names: [caseName(...key)],
    measure: () => [Number(run(caseCommand(...key)))],
  }));
  return [
    ...nativeJobs,
    ...jobs,
    ...Object.keys(GENERATOR_CASES).map(generatorJob),
  ].filter(({ names }) => names.some(isWanted));
}

/** A case that fails is told and left out, so that the others' figures are not lost. */
function attempt({ names, measure }: Job, failed: Set<string>): number[] {
  try {
    return measure();
  } catch (error) {
    console.error(`${error}`);
    for (const name of names) failed.add(name);
    return [];
  }
}

/** The rounds are whole passes over the cases, so that a slow spell spoils one time of each at most. */
export function measureAll(
  natives: NativePeer[],
  { only, rounds, deadline }: Schedule,
): { figures: Record<string, number>; failed: Set<string> } {
  const figures: Record<string, number> = {}, failed = new Set<string>();
  const all = jobsOf(natives, (name) => only.test(name));
  const repeated = all.filter(({ names }) => REPEATED.test(names[0]));
  for (let round = 1; round <= rounds; round++) {
    for (const job of round > 1 && repeated.length > 0 ? repeated : all) {
      if (round > 1 && performance.now() > deadline) return { figures, failed };
      const { names } = job;
      attempt(job, failed).forEach((figure, i) => {
        console.error(`${round}/${rounds} ${names[i]}: ${figure.toFixed(2)}`);
        figures[names[i]] = Math.min(Number(figure.toPrecision(4)), figures[names[i]] ?? Infinity);
      });
    }
  }
  return { figures, failed };
}
