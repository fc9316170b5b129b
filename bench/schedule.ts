/** Runs the cases, each in a fresh process, in rounds. */

import { RandomSource } from "../mod.ts";
import { generatorCases } from "./own_cases.ts";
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
const REPEATED = /^\w+ \/ (start|peers|pi|estimates|fills|pool) \//;

function* keysOf(engine: Engine): Generator<Key> {
  yield [engine, "start", "import", OURS];
  for (const [table, rows] of Object.entries(TABLES)) {
    for (const row in rows) {
      for (const column in rows[row]) yield [engine, table as TableName, row, column];
    }
  }
  if (engine !== "Deno") return;
  for (const { name } of RandomSource.values()) {
    for (const column in generatorCases(name)) yield [engine, "generators", name, column];
  }
}

function jobsOf(natives: NativePeer[], isWanted: (name: string) => boolean): Job[] {
  const nativeJobs = natives.map(({ name, cases, time }) => {
    const keys = [...keysOf("Deno")]
      .filter(([, table, row, column]) => column === OURS && cases.test(`${table} / ${row}`))
      .map(([engine, table, row]): Key => [engine, table, row, name])
      .filter((key) => isWanted(caseName(...key)));
    const rows = keys.map(([, , row]) => row);
    return { names: keys.map((key) => caseName(...key)), measure: () => time(rows) };
  });
  const jobs = ENGINE_NAMES.flatMap((engine) => [...keysOf(engine)]).map((key) => ({
    names: [caseName(...key)],
    measure: () => [Number(run(caseCommand(...key)))],
  }));
  return [...nativeJobs, ...jobs].filter(({ names }) => names.some(isWanted));
}

/** The rounds are whole passes over the cases, so that a slow spell spoils one time of each at most. */
export function measureAll(
  natives: NativePeer[],
  { only, rounds, deadline }: Schedule,
): Record<string, number> {
  const figures: Record<string, number> = {};
  const all = jobsOf(natives, (name) => only.test(name));
  const repeated = all.filter(({ names }) => REPEATED.test(names[0]));
  for (let round = 1; round <= rounds; round++) {
    for (const { names, measure } of round > 1 && repeated.length > 0 ? repeated : all) {
      if (round > 1 && performance.now() > deadline) return figures;
      measure().forEach((figure, i) => {
        console.error(`${round}/${rounds} ${names[i]}: ${figure.toFixed(2)}`);
        figures[names[i]] = Math.min(Number(figure.toPrecision(4)), figures[names[i]] ?? Infinity);
      });
    }
  }
  return figures;
}
