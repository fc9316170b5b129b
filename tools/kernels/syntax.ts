/** TypeScript's syntax trees, in the ESTree form, with each node's `parent`. */

import { parse as parseWithBabel } from "@babel/parser";

// deno-lint-ignore no-explicit-any
export type Node = any;

export interface Source {
  readonly text: string;
  /** The top-level statements. */
  readonly body: Node[];
}

export function parse(path: string, text: string): Source {
  const { program } = parseWithBabel(text, {
    sourceFilename: path,
    sourceType: "module",
    attachComment: false,
    plugins: [["estree", { classFeatures: true }], "typescript"],
  });
  for (const node of descendants(program)) {
    for (const child of childrenOf(node)) child.parent = node;
  }
  return { text, body: program.body };
}

/** The nodes directly inside `node`, in the order of the text. */
export function childrenOf({ parent: _, ...parts }: Node): Node[] {
  return Object.values<Node>(parts).flat().filter((part) => part?.type)
    .sort((a, b) => a.start - b.start);
}

/** `node` and everything inside it. */
export function descendants(node: Node): Node[] {
  return [node, ...childrenOf(node).flatMap(descendants)];
}

/** The declaration in a statement, whether it is exported or not. */
export function unwrap(statement: Node): Node {
  return statement.type === "ExportNamedDeclaration" && statement.declaration || statement;
}

/** The value of the property `key` of an object literal. */
export function propertyOf(object: Node, key: string): Node | undefined {
  return object.properties.find((property: Node) => property.key?.name === key)?.value;
}

/** The nearest node around `node` whose type matches. */
export function enclosing({ parent }: Node, type: RegExp): Node {
  return type.test(parent.type) ? parent : enclosing(parent, type);
}
