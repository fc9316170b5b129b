/** What whole programs must do on a runtime. `run` gives what one of programs/ prints there. */

import { assertEquals, assertMatch } from "@std/assert";
import { it } from "@std/testing/bdd";

export const program = (name: string) => new URL(`programs/${name}`, import.meta.url);

const LINES = Array.from({ length: 20 }, (_, i) => `${i}\n`).join("");

/** Sources as people write them, and as they escape them. */
const SOURCES = {
  "export default () => false ? 55 : 220": 220,
  "export default () => 55 // a comment\n * 4": 220,
  "export default () => 7 % 4 + 103 %99": 7,
  "export default () => 'a#b é'": "a#b é",
  "export default () => 5#again": 5,
  [encodeURIComponent("export default () => 47 %20 + '?#é'")]: "7?#é",
};

export function testPrograms(
  runtime: string,
  run: (script: URL, args: string[]) => Promise<string>,
) {
  it("prints all of a task's lines before its run settles", async () => {
    const logs = (how) => run(program("logs.mjs"), [how]);
    assertEquals(await logs("returns"), `${LINES}resolved\n`);
    assertEquals(await logs("throws"), `${LINES}rejected\n`);
    assertEquals(await logs("fails to load"), `${LINES}rejected\n`);
    assertMatch(await logs("unread"), /resolved\n$/);
  });

  it("gives the result or the cause when a program at size 0 is its own task", async () => {
    const isDeno = runtime === "Deno";
    for (const how of isDeno ? ["idle", "busy"] : ["idle", "busy", "imported"]) {
      const expected = isDeno ? /^0,1\n$/ : /Cannot load the module .* awaits this very run/;
      assertMatch(await run(program("own_task.mjs"), ["0", how]), expected);
    }
  });

  it("refuses a program that would start workers without end", async () => {
    assertMatch(await run(program("own_task.mjs"), ["1"]), /^Chunk 0 failed: .* without end/);
  });

  it("reads a data: module as it was written", async () => {
    const modules = Object.keys(SOURCES).map((source) => `data:text/javascript,${source}`);
    modules.push(`data:text/javascript;base64,${btoa("export default () => 1")}`);
    const expected = [...Object.values(SOURCES), 1].map((value) => `${value}\n${value}\n`);
    assertEquals(await run(program("load.mjs"), modules), expected.join(""));
  });

  if (runtime !== "Node 20") return;

  it("says what works in place of a TypeScript task", async () => {
    const printed = await run(program("load.mjs"), [program("typed.ts").href]);
    assertMatch(printed, /^(.*typed\.ts.* a function .* a \.js file, or use Node 22.*\n){2}$/);
  });

  it("starts no more workers than the container's quota has cores", async () => {
    const v1 = (quota) => ({ "cpu/cpu.cfs_quota_us": quota, "cpu/cpu.cfs_period_us": "100000" });
    const v2 = (quota) => ({ "cpu.max": `${quota} 100000` });
    const cases = [v2(250000), v2(50000), v2("max"), v2(9e6), v1("300000"), v1("-1"), {}];
    const sizes = JSON.parse(await run(program("quota.mjs"), [JSON.stringify(cases)]));
    assertEquals(sizes, [2, 1, 64, 64, 3, 64, 64]);
  });
}
