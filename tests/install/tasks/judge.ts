import { assertEquals, assertMatch } from "@std/assert";
import { runForms } from "./forms.ts";

const { trials, tasks } = await runForms(0);

/** Every form must give what the arrow does on Deno. A minifier leaves no names for an error. */
export function assertFormsWork(reports, { isMinified = false } = {}) {
  assertEquals(reports.length, 2);
  const all = (keys, value) => Object.fromEntries(Object.keys(keys).map((key) => [key, value]));
  for (const report of reports) {
    assertEquals(report.trials, all(trials, trials.arrow));
    assertEquals(report.tasks, all(tasks, tasks.arrow));
    ["outside", "createRng"].forEach((name, i) =>
      assertMatch(report.errors[i], RegExp(`uses "${isMinified ? ".+" : name}".* in args`))
    );
  }
}
