/** The table of counts, in Markdown. Its widths are fixed, so a row is printed when it is known. */

import type { Summary } from "./suite.ts";

const SOURCE_WIDTH = 21;
const COUNT_WIDTH = 6;

function row(source: string, counts: (string | number)[], details: string): string {
  const cells = counts.map((count) => `${count}`.padStart(COUNT_WIDTH));
  return `| ${[source.padEnd(SOURCE_WIDTH), ...cells, details].join(" | ")} |`;
}

export const HEADING = [
  row("Source", ["Passed", "Weak", "Failed"], "Not passed (p-value)"),
  row("-".repeat(SOURCE_WIDTH), Array(3).fill("-----:"), "-".repeat(20)),
].join("\n");

export function formatRow(source: string, summaries: Summary[]): string {
  const anomalies = summaries.flatMap(({ anomalies }) => anomalies);
  const passed = summaries.reduce((sum, { passed }) => sum + passed, 0);
  const failed = anomalies.filter(({ assessment }) => assessment === "FAILED").length;
  const details = anomalies.map(({ name, p, assessment }) => `${assessment} ${name} (${p})`);
  return row(source, [passed, anomalies.length - failed, failed], details.join(", "));
}
