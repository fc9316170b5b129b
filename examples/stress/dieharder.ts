/** Brown's Dieharder. */

import { UsageError } from "../cli.ts";
import { type Anomaly, parseTestNumbers, type Suite } from "./suite.ts";

/**
 * OPSO, OQSO, DNA, count the 1s, runs, monobit and byte distribution. They keep their default sizes:
 * with fewer samples DNA misses the flaw of JDK, and Dieharder's p-values crowd towards 1.
 */
const QUICK_TESTS = "5-8,15,100,205";

/** Leaves out Sums (14), and the tests that need the `ntuple` that the battery gives them. */
const SINGLE_TESTS = [[0, 13], [15, 17], [100, 102], [202, 209]];

const RESULT = /^ *(\w+)\| *(\d+)\| *\d+\| *\d+\| *([^|]+)\| *(PASSED|WEAK|FAILED)/gm;

function isSingleTest(test: number): boolean {
  return SINGLE_TESTS.some(([first, last]) => test >= first && test <= last);
}

export const dieharder: Suite = {
  parseTests(text = "quick") {
    if (text.toLowerCase() === "all") return ["all"];
    const tests = parseTestNumbers(
      text.toLowerCase() === "quick" ? QUICK_TESTS : text,
      isSingleTest,
    );
    if (tests) return tests;
    const ranges = SINGLE_TESTS.map((range) => range.join("-")).join(", ");
    throw new UsageError(`--tests must be quick, all, or numbers from ${ranges}: got "${text}"`);
  },

  programFor: (test) => ({
    path: "dieharder",
    // Generator 200 is raw words on standard input.
    args: ["-g", "200", ...(test === "all" ? ["-a"] : ["-d", `${test}`])],
    ifMissing: "dieharder is not installed: run `apt-get install dieharder`, or use --raw",
  }),

  summarize(report) {
    // Dieharder marks its Sums test "Do Not Use".
    const results = [...report.matchAll(RESULT)].filter(([, name]) => name !== "diehard_sums");
    if (results.length === 0) throw new Error("Dieharder's report holds no result");
    const anomalies = results
      .filter(([, , , , assessment]) => assessment !== "PASSED")
      .map(([, name, ntuple, p, assessment]) =>
        ({ name: +ntuple ? `${name}/${ntuple}` : name, p, assessment }) as Anomaly
      );
    return { passed: results.length - anomalies.length, anomalies };
  },
};
