/** Holds the JSDoc, from which `npm run docs` builds the reference, to being complete. */

import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { fileURLToPath } from "node:url";
import { output } from "../package/command.ts";

const pathOf = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));

// `deno doc` shows neither a namespace of re-exports nor the methods of a base class that is not
// exported, so the script names those files beside the package's entries.
const { scripts } = JSON.parse(Deno.readTextFileSync(pathOf("package.json")));
const ENTRIES = scripts.docs.match(/\S+\.ts\b/g).map(pathOf);

const tagsOf = ({ jsDoc }, kind) => jsDoc?.tags?.filter((tag) => tag.kind === kind) ?? [];
const signatureOf = (node) => node.functionDef ?? node.def ?? node;

/** Those that the reference shows: neither hidden, nor the implementation behind overloads. */
function shown(nodes) {
  const isHidden = (node) =>
    ["private", "protected"].includes(node.accessibility) || tagsOf(node, "internal").length > 0;
  const isOverloaded = ({ name, kind }) =>
    nodes.some((node) => node.name === name && node.kind === kind && !signatureOf(node).hasBody);
  return nodes.filter((node) =>
    !isHidden(node) && !(signatureOf(node).hasBody && isOverloaded(node))
  );
}

function* gapsOfSummary(name, node) {
  if (!node.jsDoc?.doc?.trim()) yield `${name} has no summary`;
}

function* gapsOfCall(name, node) {
  const { params = [], returnType } = signatureOf(node);
  if (tagsOf(node, "param").length < params.length) yield `${name} lacks a @param`;
  const returns = returnType && !["void", "never"].includes(returnType.repr);
  if (returns && tagsOf(node, "return").length === 0) yield `${name} has no @returns`;
}

function* gapsOfExport({ name, declarations }) {
  for (const node of shown(declarations)) {
    const { elements = [], constructors = [], methods = [], properties = [] } = node.def ?? {};
    for (const inner of elements) yield* gapsOfExport({ ...inner, name: `${name}.${inner.name}` });
    if (node.kind === "namespace" || node.kind === "reference") continue;
    yield* gapsOfSummary(name, node);
    if (node.kind === "function") yield* gapsOfCall(name, node);
    if (tagsOf(node, "example").length === 0) yield `${name} has no @example`;
    for (const member of shown([...constructors, ...methods, ...properties])) {
      yield* gapsOfSummary(`${name}.${member.name}`, member);
      if (member.kind !== "getter") yield* gapsOfCall(`${name}.${member.name}`, member);
    }
  }
}

describe("The reference", () => {
  it("gives every export a summary and an example, and every call its tags", async () => {
    const json = await output([Deno.execPath(), "doc", "--json", "--no-config", ...ENTRIES]);
    const symbols = Object.values(JSON.parse(json).nodes).flatMap((module) => module.symbols);
    assert(symbols.length > 200, `${symbols.length} symbols`);
    assertEquals(symbols.flatMap((symbol) => [...gapsOfExport(symbol)]), []);
  });
});
