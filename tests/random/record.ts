/**
 * Adds the SciPy bins and the hashes that record.json lacks. It never changes a hash: the numbers
 * that a seed gives are a promise to users.
 *
 * Usage: npm run deno -- run -A tests/random/record.ts
 */

import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { argumentsOf, computeRandomHashes, ROWS } from "./cases.ts";
import record from "./record.json" with { type: "json" };

const pathOf = (relative: string) => fileURLToPath(new URL(relative, import.meta.url));

const lacking = Object.entries(ROWS).filter(([name]) => !(name in record.bins));
const input = JSON.stringify(lacking.map(([name, row]) => [name, row[2], argumentsOf(row)]));
const added = JSON.parse(`${execFileSync("python3", [pathOf("bins.py")], { input })}`);
const hashes = { ...computeRandomHashes(), ...record.hashes };

Deno.writeTextFileSync(
  pathOf("record.json"),
  JSON.stringify({ hashes, bins: { ...record.bins, ...added } }),
);
execFileSync(Deno.execPath(), ["fmt", "--quiet", pathOf("record.json")]);
