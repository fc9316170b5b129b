/** Follows every relative link in the Markdown files. */

import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { existsSync } from "node:fs";

const ROOT = new URL("../../", import.meta.url);
const GENERATED = ["node_modules", "dist", "api"];

function* pagesIn(folder) {
  for (const { name, isDirectory } of Deno.readDirSync(folder)) {
    if (name.startsWith(".") || GENERATED.includes(name)) continue;
    if (isDirectory) yield* pagesIn(new URL(`${name}/`, folder));
    else if (name.endsWith(".md")) yield new URL(name, folder);
  }
}

const proseOf = (page) => Deno.readTextFileSync(page).replace(/^```[^]*?^```/gm, "");

/** The anchors that GitHub gives to a page's headings. */
function anchorsOf(page) {
  return [...proseOf(page).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
    heading.toLowerCase().replace(/[^\p{L}\p{N} _-]/gu, "").replaceAll(" ", "-")
  );
}

function resolves(link, page) {
  const target = new URL(link, page), anchor = decodeURIComponent(target.hash.slice(1));
  return existsSync(target) && (anchor === "" || anchorsOf(target).includes(anchor));
}

describe("The manual's links", () => {
  it("lead to files and headings that exist", () => {
    const links = [...pagesIn(ROOT)].flatMap((page) =>
      [...proseOf(page).matchAll(/\]\((?!\w+:)([^)\s]+)\)/g)].map(([, link]) => ({ link, page }))
    );
    assert(links.length > 100, `${links.length} links`);
    const broken = links.filter(({ link, page }) => !resolves(link, page));
    assertEquals(
      broken.map(({ link, page }) => `${page.href.slice(ROOT.href.length)}: ${link}`),
      [],
    );
  });
});
