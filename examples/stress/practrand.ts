/** Doty-Humphrey's PractRand. It judges all that it has read each time the length doubles. */

import { UsageError } from "../cli.ts";
import type { Anomaly, Suite, Summary } from "./suite.ts";

/** The results at one length. */
export interface Verdict extends Summary {
  /** The base-2 logarithm of the number of bytes. */
  logBytes: number;
}

const ANOMALY = /^ +(\S+) +R= *\S+ +p *[=~]+ *(\S+) +(\S.*?) *$/gm;

export const practRand: Suite = {
  parseTests(text) {
    if (text === undefined) return ["all"];
    throw new UsageError("PractRand runs all its tests at once: give --length in place of --tests");
  },

  programFor: (_test, length) => ({
    path: "RNG_test",
    // Without -tlmin, the first verdict comes after a second, at a length that varies by machine.
    args: ["stdin32", "-tlmin", "1MB", "-tlmax", length],
    ifMissing: "PractRand's RNG_test is not on the path: build it from " +
      "https://pracrand.sourceforge.net, as docs/quality.md shows",
  }),

  summarize: (report) => parseVerdicts(report).at(-1)!,
};

/** Every verdict of a report, shortest first. PractRand stops at the first with a failure. */
export function parseVerdicts(report: string): Verdict[] {
  const verdicts = report.split(/^length= /m).slice(1).map((text): Verdict => ({
    logBytes: Number(/\(2\^([\d.]+) bytes\)/.exec(text)?.[1]),
    passed: Number(/(\d+) test result/.exec(text)?.[1] ?? 0),
    anomalies: [...text.matchAll(ANOMALY)].map(([, name, p, evaluation]): Anomaly => (
      { name, p, assessment: evaluation.startsWith("FAIL") ? "FAILED" : "WEAK" }
    )),
  }));
  const last = verdicts.at(-1);
  if (last && last.passed + last.anomalies.length > 0) return verdicts;
  throw new Error("PractRand's report ends without a result");
}

/** A length as PractRand takes it, whose units are powers of 1,024. */
export function parseLength(text = "1GB"): string {
  if (/^[1-9]\d{0,3}[MGT]B$/i.test(text)) return text.toUpperCase();
  throw new UsageError(`--length must be a size such as 512MB, 64GB or 1TB: got "${text}"`);
}
