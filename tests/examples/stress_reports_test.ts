import { assertEquals, assertMatch, assertStringIncludes, assertThrows } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { dieharder } from "../../examples/stress/dieharder.ts";
import { updatePage } from "../../examples/stress/page.ts";
import { parseLength, practRand } from "../../examples/stress/practrand.ts";
import { parseReports } from "../../examples/stress/reports.ts";
import { formatRow } from "../../examples/stress/table.ts";
import { bigCrush, smallCrush } from "../../examples/stress/testu01.ts";
import { finish, launch } from "./launch.ts";

const DIEHARDER = `
   rng_name    |rands/second|   Seed   |
stdin_input_raw|  4.60e+06  |2175883571|
#=============================================================================#
        test_name   |ntup| tsamples |psamples|  p-value |Assessment
#=============================================================================#
        diehard_opso|   0|   2097152|     100|0.00000000|  FAILED
diehard_count_1s_str|   0|    256000|     100|0.10889467|  PASSED
        diehard_sums|   0|       100|     100|0.00000012|  FAILED
      rgb_lagged_sum|  21|   1000000|     100|0.99934393|   WEAK
Preparing to run test 207.  ntuple = 0
        dab_filltree|  32|  15000000|       1|0.94449366|  PASSED
`;

const PRACTRAND = `
length= 512 megabytes (2^29 bytes), time= 4.1 seconds
  Test Name                         Raw       Processed     Evaluation
  BCFN(2+0,13-1,T)                  R=  +8.2  p =  6.1e-4   unusual
  ...and 177 test result(s) without anomalies

length= 1 gigabyte (2^30 bytes), time= 8.3 seconds
  Test Name                         Raw       Processed     Evaluation
  [Low1/32]Gap-16:A                 R= +4151  p =  1e-3367    FAIL !!!!!!!!
  [Low1/32]BRank(12):256(2)         R=+731.2  p~=  3.7e-221   FAIL !!!!!!
  [Low1/32]FPF-14+6/16:(0,14-8)     R=  -5.5  p =1-3.8e-6   very suspicious
  ...and 68 test result(s) without anomalies
`;

const GAP = "  3  Gap                            1 -  5.6e-6";
const POKER = "  4  SimpPoker                      3.9e-15";

const testU01Report = (...lines) => `
 Number of statistics:  15
 Total CPU time:   00:00:07.23

       Test                          p-value
 ----------------------------------------------
${lines.join("\n")}
 ----------------------------------------------
`;

function assertRow(suite, report, counts, details) {
  const cells = formatRow("JDK", [suite.summarize(report)]).split("|").map((cell) => cell.trim());
  assertEquals(cells, ["", "JDK", ...counts.map(String), details.join(", "), ""]);
}

describe("stress suites", () => {
  it("read Dieharder's report, and ignore Sums", () => {
    assertRow(dieharder, DIEHARDER, [2, 1, 1], [
      "FAILED diehard_opso (0.00000000)",
      "WEAK rgb_lagged_sum/21 (0.99934393)",
    ]);
  });

  it("read PractRand's last verdict", () => {
    assertRow(practRand, PRACTRAND, [68, 1, 2], [
      "FAILED [Low1/32]Gap-16:A (1e-3367)",
      "FAILED [Low1/32]BRank(12):256(2) (3.7e-221)",
      "WEAK [Low1/32]FPF-14+6/16:(0,14-8) (1-3.8e-6)",
    ]);
  });

  it("read each way in which TestU01 writes a test and a p-value", () => {
    const report = testU01Report(
      GAP,
      POKER,
      " 10  RandomWalk1 H                   0.9993 ",
      " 80  LinearComp, r = 0              1 - eps1",
      " 81  LinearComp, r = 29             1 - 2.0e-12",
      " 102  Run of bits, r = 27              eps  ",
    );
    assertRow(bigCrush, report, [9, 2, 4], [
      "WEAK 3 Gap (1 - 5.6e-6)",
      "FAILED 4 SimpPoker (3.9e-15)",
      "WEAK 10 RandomWalk1 H (0.9993)",
      "FAILED 80 LinearComp, r = 0 (1 - eps1)",
      "FAILED 81 LinearComp, r = 29 (1 - 2.0e-12)",
      "FAILED 102 Run of bits, r = 27 (eps)",
    ]);
  });

  it("never take a report that was cut short for a pass", () => {
    const cutBefore = (report, text) => report.slice(0, report.lastIndexOf(text));
    for (const suite of [dieharder, smallCrush, practRand]) {
      assertThrows(() => suite.summarize(""), Error, "report");
    }
    assertThrows(
      () => practRand.summarize(cutBefore(PRACTRAND, "  [Low1/32]Gap")),
      Error,
      "report",
    );
    assertThrows(() => smallCrush.summarize(cutBefore(testU01Report(GAP), GAP)), Error, "report");
  });

  it("take lists and ranges of the tests that they can run alone", () => {
    assertEquals(dieharder.parseTests(undefined), [5, 6, 7, 8, 15, 100, 205]);
    assertEquals(bigCrush.parseTests("104-106,2,105"), [104, 105, 106, 2]);
    assertEquals(bigCrush.parseTests(undefined), ["all"]);
    for (const text of ["", "14", "13-15", "18", "103", "200", "201", "210", "5 ", "6-5"]) {
      assertThrows(() => dieharder.parseTests(text), Error, "--tests");
    }
    for (const text of ["0", "11", "quick", "1-"]) {
      assertThrows(() => smallCrush.parseTests(text), Error, "1-10");
    }
    assertThrows(() => practRand.parseTests("1"), Error, "--length");
    assertThrows(() => parseLength("64"), Error, "64GB");
  });
});

const entry = (flags, report) => `\n$ npm run stress -- ${flags}\n${report}`;

describe("a file of reports", () => {
  it("gives each report back, also after an editor on Windows has saved it", () => {
    const text = entry("--seed 1", "a\n\nb\n") + entry("--seed 2", "c\n");
    const expected = new Map([["--seed 1", "a\n\nb\n"], ["--seed 2", "c\n"]]);
    assertEquals(parseReports(text), expected);
    assertEquals(parseReports(`\uFEFF${text.trimStart().replaceAll("\n", "\r\n")}`), expected);
  });

  it("may hold two runs of a command, and gives the first", () => {
    const text = entry("--seed 1", "a\n") + entry("--seed 1", "b\n");
    assertEquals(parseReports(text), new Map([["--seed 1", "a\n"]]));
  });
});

describe("the quality page", () => {
  const marks = ["practrand", "bigcrush", "smallcrush"]
    .map((name) => `<!-- generated: ${name} -->\nstale\n<!-- end -->\n`).join("prose\n");
  const evidence = {
    practRand: entry("--source MT --neighbours cells --words 64", PRACTRAND),
    bigCrush: [1, 2, 3, 7].map((n) => entry(`--chunks 2 --tests ${n}`, testU01Report(GAP))).join(
      "",
    ),
    smallCrush: entry("--source JDK --seed 1", testU01Report(GAP, POKER)) +
      entry("--source JDK --seed 2", testU01Report(POKER)) +
      entry("--source MT --seed 1", testU01Report(GAP)),
    quoted: { JDK: [4, 48, "1 MiB"] },
  };

  it("counts results, names those that recur, and says which tests are missing", () => {
    const page = updatePage(marks, evidence);
    for (
      const text of [
        "| `fork(x, y)`, 64 words each | `MT` | 4,194,304 | 1 GiB | 68 | 1 | 2 | 1 |",
        "reports for 4 of its 106 tests** (by number: 1-3, 7)",
        "--tests 4-6,8-106\n",
        "--neighbours splits --words 256 --length 64GB\n",
        "2 generators have reports for fewer than 5 seeds",
        "| 56 | 4 | 0 | test 3 Gap",
        "SmallCrush: `JDK`. The other 1 have 15 results with 1 weak",
        "| `JDK` | 2 | 1 | 2 | SimpPoker | 4 | 48 | 1 MiB |",
        "| `MT` | 1 | 1 | 0 |  | not run |",
      ]
    ) assertStringIncludes(page, text);
    assertEquals([page.match(/prose/g).length, page.includes("stale")], [2, false]);
    assertThrows(() => updatePage(marks.replace("bigcrush", "crush"), evidence), Error, "bigcrush");
  });

  it("is up to date with the stored reports, in which the control fails", async () => {
    const { code, stderr } = await finish(
      launch("examples/stress/write_page.ts", ["--check"], ["-A"]),
    );
    assertEquals({ code, stderr }, { code: 0, stderr: "" });
    const page = await Deno.readTextFile(new URL("../../docs/quality.md", import.meta.url));
    assertMatch(page, /fail\sa\stest\sof\sSmallCrush:\s`JDK`/);
  });
});
