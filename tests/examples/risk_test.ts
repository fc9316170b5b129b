import {
  assert,
  assertAlmostEquals,
  assertEquals,
  assertMatch,
  assertStringIncludes,
  assertThrows,
} from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Buffer } from "node:buffer";
import { UsageError } from "../../examples/cli.ts";
import { readJsonFile } from "../../examples/risk/json_file.ts";
import { requireProject } from "../../examples/risk/project.ts";
import { finish, inTempDir, launch } from "./launch.ts";

/** The cost is 10 + 2a + b: normal, with the mean 260 and the variance 36 + 16 + 24. */
const PROJECT = `{
  "title": "R&D <café>",
  "budget": 270,
  "inputs": {
    "a": { "distribution": "normal", "mean": 100, "sd": 3 },
    "b": { "distribution": "normal", "mean": 50, "sd": 4 }
  },
  "correlation": [["a", "b", ${6 / Math.PI * Math.asin(0.25)}]],
  "costs": [10, [2, "a"], "b"]
}`;

function withFile(content, body) {
  return inTempDir(async (dir) => {
    const path = `${dir}/project.json`;
    await Deno.writeFile(path, Buffer.from(content));
    await body(path, `${dir}/chart.svg`);
  });
}

const run = (...args) => finish(launch("examples/risk.ts", ["--seed=1", "--workers=0", ...args]));

describe("The risk example", () => {
  it("prints the figures of a project whose cost is normal, and draws them", async () => {
    await withFile(PROJECT, async (path, out) => {
      const { stdout } = await run(path, "--trials=1e5", "--method=sobol", "--out", out);
      const sd = Math.sqrt(76);
      const truths = { mean: 260, P10: 260 - 1.28155 * sd, P99: 260 + 2.32635 * sd, over: 12.567 };
      for (const [name, truth] of Object.entries(truths)) {
        const line = stdout.split("\n").find((line) => line.startsWith(`${name} `));
        const [estimate, low, high] = line.match(/[\d.]+/g).slice(-3).map(Number);
        assert(low < estimate && estimate < high && high - low < 0.5, line);
        assertAlmostEquals(estimate, truth, high - low);
      }
      const svg = await Deno.readTextFile(out);
      assertStringIncludes(svg, "R&#38;D &#60;café&#62;");
      assertMatch(svg, /P90: 271\.\d+/);
      assert(!/NaN|undefined|Infinity/.test(svg));
    });
  });

  it("runs its sample", async () => {
    await withFile("", async (_, out) => {
      assertMatch((await run("--trials=1e4", "--out", out)).stdout, /^P50 +2,1\d\d,\d\d\d /m);
    });
  });

  it("gives the line of what the library refuses", async () => {
    await withFile(PROJECT.replace('"sd": 4', '"sd": -4'), async (path, out) => {
      const { code, stderr } = await run(path, "--out", out);
      assertEquals(code, 2);
      assertStringIncludes(stderr, "project.json, line 6: inputs.b: sd must be");
    });
  });

  it("reads a file however it was saved", async () => {
    const utf16 = (text) => Buffer.from(text, "utf16le"), marked = `\ufeff${PROJECT}`;
    const forms = [marked, PROJECT.replaceAll("\n", "\r\n"), utf16(marked), utf16(PROJECT)];
    for (const form of [...forms, utf16(marked).swap16(), utf16(PROJECT).swap16()]) {
      await withFile(form, (path) => assertEquals(readJsonFile(path).value, JSON.parse(PROJECT)));
    }
  });

  it("minds neither the order of the inputs, nor the case of a distribution", () => {
    const file = JSON.parse(PROJECT), { a, b } = file.inputs;
    const retyped = { ...file, inputs: { b, a: { ...a, distribution: " Normal" } } };
    assertEquals(JSON.stringify(requireProject(retyped)), JSON.stringify(requireProject(file)));
  });

  it("names the place of a mistake in a file", async () => {
    const changed = (from, to) => PROJECT.replace(from, to);
    const mistakes = [
      ["", "line 1, column 1: the file is empty"],
      [PROJECT.slice(0, -1), "line 10, column 1: the file ends too soon"],
      [Buffer.from(PROJECT, "latin1"), "line 2: this is neither UTF-8 nor UTF-16"],
      [changed('"b"]\n', '"b",]\n'), "line 9, column 31: remove the comma before this ]"],
      [changed("3 },", "3 }"), "line 6, column 5: a comma or colon is missing"],
      [changed("270,", "270, // net"), "line 3, column 18: JSON has no comments"],
      [changed("270", "270,5"), "line 3, column 17: write a number as 1234.5"],
      [changed('"budget"', "“budget”"), "line 3, column 3: JSON needs the straight quote"],
      [changed('"b": {', '"a": {'), "line 6: inputs.a is given twice"],
      [changed("budget", "budgte"), "line 3: budgte is not one of title"],
      [changed("270", '"270"'), 'line 3: budget must be a number: got "270"'],
      [
        changed('[2, "a"]', '[2, "A"]'),
        "line 9: costs[1] must be made of numbers and inputs (a, b)",
      ],
      [changed(', "b"]\n', "]\n"), "line 6: inputs.b is in none of the costs"],
      ["[]", "the file must be an object"],
    ];
    function open(path) {
      const file = readJsonFile(path);
      try {
        requireProject(file.value);
      } catch (error) {
        throw file.mistake(error.message);
      }
    }
    for (const [content, text] of mistakes) {
      await withFile(content, (path) => assertThrows(() => open(path), UsageError, text));
    }
  });
});
