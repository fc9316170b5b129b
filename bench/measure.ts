/** Times one case in this process, and prints it. Arguments: library URL, table, row, column. */

import process from "node:process";
import { GENERATOR_CASES } from "./own_cases.ts";
import { type TableName, TABLES } from "./tables.ts";
import type { Library } from "./timing.ts";

const [url, table, row, column] = process.argv.slice(2) as [string, TableName, string, string];

const start = performance.now();
const library: Library = await import(url);

if (table === "start") {
  library.createRng(1).nextDouble();
  console.log(String(performance.now() - start));
} else if (table === "generators") {
  console.log(GENERATOR_CASES[column](library).join("\n"));
} else {
  console.log(String(await TABLES[table][row][column](library)));
}
