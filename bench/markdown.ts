/** Figures as the cells of Markdown tables. */

/** The libraries whose doubles, and so whose samples, have only 32 random bits. */
export const NARROW = ["seedrandom", "d3-random", "thi.ng"];

export function label(column: string): string {
  return NARROW.includes(column) ? `${column}†` : column;
}

/** Three digits, or nothing for a case that was not run. */
export function format(x: number): string {
  return Number.isFinite(x) ? x.toFixed(x < 9.995 ? 2 : x < 99.95 ? 1 : 0) : "";
}

/** The times of a row, with each that beats the first, this library's, in bold. */
export function boldWinners(times: number[]): string[] {
  return times.map((time) => time < times[0] ? `**${format(time)}**` : format(time));
}

/** The first `labels` columns are text. Leaves out the rows that have no figure. */
export function table(head: string[], rows: string[][], labels = 1): string {
  const body = rows.filter((cells) => cells.slice(labels).some(Boolean));
  if (body.length === 0) return "";
  const rule = head.map((_, i) => i < labels ? "---" : "--:");
  return [head, rule, ...body].map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}
