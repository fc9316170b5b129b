/** L'Ecuyer and Simard's TestU01. It is a C library, which testu01_bridge.c makes a program of. */

import { fileURLToPath } from "node:url";
import { UsageError } from "../cli.ts";
import { type Anomaly, parseTestNumbers, type Suite, type Summary } from "./suite.ts";

const HOW_TO_INSTALL = "TestU01 needs a C compiler and its library: on Debian, with non-free, " +
  "run `apt-get install gcc libtestu01-0-dev`, or see docs/quality.md";

/** Debian renames the libraries and moves the headers. A build from source does neither. */
const LAYOUTS = [
  ["-ltestu01", "-lprobdist", "-lmylib"],
  ["-I/usr/include/testu01", "-ltestu01", "-ltestu01probdist", "-ltestu01mylib"],
];

/** The authors' bound for a clear failure, in "TestU01: A C library...", ACM TOMS 33(4), 2007. */
const CLEAR_FAILURE = 1e-10;

/** It ends by saying that all passed, or with a list of the others between two rules. */
const SUMMARY = /Number of statistics: +(\d+)[^]*?(?:All tests were passed|-{40}\n([^]*?)-{40})/;

/** A line of the summary: a test's number, its name in 30 columns, and the p-value. */
const ANOMALY = /^ +(\d+) {2}(.{30}) *(\S.*?) *$/gm;

export const smallCrush = battery("SmallCrush", 10);
export const crush = battery("Crush", 96);
export const bigCrush = battery("BigCrush", 106);

function battery(name: string, testCount: number): Suite & { testCount: number } {
  return {
    testCount,
    parseTests(text = "all") {
      if (text.toLowerCase() === "all") return ["all"];
      const tests = parseTestNumbers(text, (test) => test >= 1 && test <= testCount);
      if (tests) return tests;
      throw new UsageError(`--tests must be all, or numbers from 1-${testCount}: got "${text}"`);
    },
    programFor: (test) => ({
      path: bridge ??= compileBridge(),
      args: test === "all" ? [name] : [name, `${test}`],
      ifMissing: HOW_TO_INSTALL,
    }),
    summarize,
  };
}

function summarize(report: string): Summary {
  const [, count, list = ""] = SUMMARY.exec(report) ?? [];
  if (count === undefined) throw new Error("TestU01's report holds no whole summary");
  const anomalies = [...list.matchAll(ANOMALY)].map(([, test, name, p]): Anomaly => ({
    name: `${test} ${name.trim().replace(/ +/g, " ")}`,
    p: p.replace(/ +/g, " "),
    assessment: distanceFromEnd(p) < CLEAR_FAILURE ? "FAILED" : "WEAK",
  }));
  return { passed: +count - anomalies.length, anomalies };
}

/** How far a p-value is from 0 or 1. TestU01 writes "eps", "1 - eps1", "1 - 2.3e-5" or "0.9993". */
function distanceFromEnd(p: string): number {
  if (p.includes("eps")) return 0;
  const value = Number(p.replace(/^1 - +/, ""));
  return Math.min(value, 1 - value);
}

let bridge: string | undefined;

/** Compiles the bridge into a folder that lasts as long as this process, and returns its path. */
function compileBridge(): string {
  const source = fileURLToPath(new URL("testu01_bridge.c", import.meta.url));
  const folder = Deno.makeTempDirSync(), path = `${folder}/testu01_bridge`;
  addEventListener("unload", () => Deno.removeSync(folder, { recursive: true }));
  if (LAYOUTS.some((layout) => compiles(["-O2", "-o", path, source, ...layout, "-lm"]))) {
    return path;
  }
  throw new Error(HOW_TO_INSTALL);
}

function compiles(args: string[]): boolean {
  try {
    return new Deno.Command("cc", { args }).outputSync().success;
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return false;
    throw error;
  }
}
