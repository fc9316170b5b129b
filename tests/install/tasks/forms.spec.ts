// For Vitest and Jest. What runs them judges the report.
import { writeFileSync } from "node:fs";
import { runForms } from "./forms.ts";

it("runs each form", async () => {
  writeFileSync("report.json", JSON.stringify(await Promise.all([0, 2].map(runForms))));
}, 240_000);
