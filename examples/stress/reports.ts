/** A file of reports: each as its suite wrote it, under the command that repeats it. */

const PROMPT = "$ npm run stress -- ";

/** The reports in a file's text, by the flags of their commands. */
export function parseReports(text: string): Map<string, string> {
  const lines = text.trimStart().replaceAll("\r\n", "\n");
  const [before, ...entries] = `\n${lines}`.split(`\n${PROMPT}`);
  if (before.trim()) throw new Error(`it does not start with "${PROMPT.trim()}"`);
  const reports = new Map<string, string>();
  for (const entry of entries) {
    const [line] = entry.split("\n", 1), flags = line.trim();
    // Two processes may have run the same command. A later run never replaces a result.
    if (!reports.has(flags)) reports.set(flags, entry.slice(line.length + 1));
  }
  return reports;
}

/** Reads a file of reports, after creating it if need be: a bad path shows before a long run. */
export function openReports(path: string): Map<string, string> {
  try {
    Deno.writeTextFileSync(path, "", { append: true });
    return parseReports(Deno.readTextFileSync(path));
  } catch (error) {
    throw new Error(`cannot keep reports in ${path}: ${(error as Error).message}`);
  }
}

/** Appends in one write, so that several processes can share a file. */
export function addReport(path: string, flags: string, report: string): void {
  Deno.writeTextFileSync(path, `\n${PROMPT}${flags}\n${report}`, { append: true });
}
