/** The command line of each case: on a JavaScript runtime, or in a native peer. */

import { fileURLToPath } from "node:url";
import { BUN, RUNTIMES } from "../tests/runtimes/runtimes.ts";
import type { TableName } from "./tables.ts";

const url = (file: string): URL => new URL(file, import.meta.url);
const path = (file: string): string => fileURLToPath(url(file));

const MEASURE = path("measure.built.js");

/** Each runtime imports what its users do: Deno the sources, and the others the npm package. */
const ENGINES = {
  Deno: [Deno.execPath(), "run", "-A", "--node-modules-dir=manual", MEASURE, `${url("../mod.ts")}`],
  Node: [...RUNTIMES["Node 20"], MEASURE, `${url("../dist/mod.mjs")}`],
  Bun: [BUN, "--no-install", MEASURE, `${url("../dist/mod.mjs")}`],
};

export type Engine = keyof typeof ENGINES;

export const ENGINE_NAMES = Object.keys(ENGINES) as Engine[];

export function caseCommand(
  engine: Engine,
  table: TableName,
  row: string,
  column: string,
): string[] {
  return [...ENGINES[engine], table, row, column];
}

/** The standard output of a command, which must succeed. */
export function run([program, ...args]: string[]): string {
  const { success, stdout, stderr } = new Deno.Command(program, { args }).outputSync();
  if (!success) {
    throw new Error(`${program} ${args.join(" ")}: ${new TextDecoder().decode(stderr)}`);
  }
  return new TextDecoder().decode(stdout).trim();
}

/** The first version number that a command prints, or nothing if the program is missing. */
function versionOf(...command: string[]): string | undefined {
  try {
    return run(command).match(/\d+(\.\d+)+/)?.[0];
  } catch {
    return undefined;
  }
}

export function engineVersion(engine: Engine): string | undefined {
  return versionOf(ENGINES[engine][0], "--version");
}

export interface NativePeer {
  readonly name: string;
  readonly version: string | undefined;
  /** Whether it has a case, given as "table / row". */
  readonly cases: RegExp;
  /** The time of each row. */
  time(rows: string[]): number[];
}

/** Those that are installed. */
export function nativePeers(): NativePeer[] {
  const peers: NativePeer[] = [
    {
      name: "NumPy",
      version: versionOf("python3", "-c", "import numpy; print(numpy.__version__)"),
      cases: /^fills|^peers.*(fill|shuffle)/,
      time: (rows) =>
        run(["python3", path("native/numpy_peer.py"), ...rows]).split("\n").map(Number),
    },
    {
      name: "JDK",
      version: versionOf("javac", "--version"),
      cases: /^peers . (nextDouble.*summed|nextInt|fill|normal)/,
      time: (rows) => rows.map((row) => Number(run(["java", path("native/JdkPeer.java"), row]))),
    },
    {
      name: "C",
      version: versionOf("cc", "--version"),
      cases: /^peers . fillDoubles|^pi.*nextDouble/,
      time(rows) {
        run(["cc", "-O2", path("native/loop.c"), "-o", path("loop.built")]);
        return rows.map((row) => Number(run([path("loop.built"), row])));
      },
    },
  ];
  return peers.filter(({ version }) => version);
}
