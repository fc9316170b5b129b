/** Brings docs/quality.md up to date with the stored reports. */

import { fileURLToPath } from "node:url";
import { main, parseFlags } from "../cli.ts";
import { updatePage } from "./page.ts";

const HELP = `
Writes the results in docs/quality.md from the reports in docs/quality/.

  --check  change nothing, and fail if the page is out of date
`;

const DOCS = new URL("../../docs/", import.meta.url);

function read(path: string): string {
  return Deno.readTextFileSync(new URL(path, DOCS));
}

async function formatMarkdown(text: string): Promise<string> {
  const formatter = new Deno.Command(Deno.execPath(), {
    args: ["fmt", "--ext=md", "-"],
    cwd: fileURLToPath(DOCS),
    stdin: "piped",
    stdout: "piped",
  }).spawn();
  const [{ success, stdout }] = await Promise.all([
    formatter.output(),
    new Blob([text]).stream().pipeTo(formatter.stdin),
  ]);
  if (!success) throw new Error("deno fmt could not format the page");
  return new TextDecoder().decode(stdout);
}

await main(async () => {
  const { check } = parseFlags(HELP, [], ["check"]), page = read("quality.md");
  const updated = await formatMarkdown(updatePage(page, {
    practRand: read("quality/practrand.txt"),
    bigCrush: read("quality/bigcrush.txt"),
    smallCrush: read("quality/smallcrush.txt"),
    quoted: JSON.parse(read("quality/commons_rng.json")).sources,
  }));
  if (updated === page) return;
  if (check) throw new Error("docs/quality.md differs from its reports: run `npm run quality`");
  Deno.writeTextFileSync(new URL("quality.md", DOCS), updated);
});
