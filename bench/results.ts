/** What a run of the benchmark found, and the file that keeps it. */

import type { Engine } from "./processes.ts";
import type { TableName } from "./tables.ts";
import { OURS } from "./timing.ts";

export interface Run {
  /** The hardware and the versions. */
  setting: string;
  /** True unless every figure is from one whole run on an idle machine. */
  provisional: boolean;
  /** The least figure of each case, by its name. Most are nanoseconds a value. */
  figures: Record<string, number>;
}

/** The figure of a case, or NaN for one that was not run. */
export type Results = (engine: Engine, table: TableName, row: string, column?: string) => number;

export const NATIVE = ["NumPy", "JDK", "C"];

/** The native peers are listed under Deno, and serve for every runtime. */
export function caseName(engine: Engine, table: TableName, row: string, column = OURS): string {
  return [NATIVE.includes(column) ? "Deno" : engine, table, row, column].join(" / ");
}

export function resultsOf({ figures }: Run): Results {
  return (...key) => figures[caseName(...key)] ?? NaN;
}

const FILE = new URL("results.json", import.meta.url);

export function readRun(): Run {
  return JSON.parse(Deno.readTextFileSync(FILE));
}

export function writeRun(run: Run): void {
  Deno.writeTextFileSync(FILE, `${JSON.stringify(run, null, 2)}\n`);
}
