/**
 * Makes the AssemblyScript program of a fill kernel out of the samplers' own TypeScript: its entry,
 * and of each file that it reaches, only the declarations that it uses.
 */

import { type Entry, entryOf } from "./entry.ts";
import { Printer } from "./print.ts";
import { descendants, type Node, parse, propertyOf, type Source, unwrap } from "./syntax.ts";
import { workbenchEntryOf } from "./workbench_entry.ts";

const PRELUDE = "core/kernels/assembly/shared/prelude.ts";

/** What an entry may call though its file does not import it. */
const IMPLIED = new Map([["scalePower", "sampling/methods/reals.ts"]]);

export interface Program extends Entry {
  /** The constant that the method gives as its `kernel`. */
  readonly name: string;
  /** The files to compile, by path. The first is the entry. */
  readonly files: Map<string, string>;
}

export type ReadFile = (path: string) => string;

/** A program for each object in the file at `path` that has a `kernel` and a `prepare`. */
export function programsIn(path: string, readFile: ReadFile): Program[] {
  const source = parse(path, readFile(path));
  return source.body.flatMap(descendants).filter((node) =>
    node.type === "ObjectExpression" && propertyOf(node, "prepare")
  ).filter((method) => propertyOf(method, "kernel")).map((method) => {
    const entry = entryOf(source, propertyOf(method, "prepare"));
    const files = new Slicer(readFile).slice(path, entry.code);
    return { ...entry, name: propertyOf(method, "kernel").name, files };
  });
}

/** The files of the kernel for the workbench at `path`. The first is the entry. */
export function workbenchProgram(path: string, readFile: ReadFile): Map<string, string> {
  return new Slicer(readFile).slice(path, workbenchEntryOf(parse(path, readFile(path))));
}

/** The part of one file that a kernel needs. */
interface Slice {
  readonly source: Source;
  /** The import lines and declarations, by the name that each brings in. */
  readonly parts: Map<string, string>;
}

class Slicer {
  readonly #slices = new Map<string, Slice>();
  readonly #prelude: Set<string>;

  constructor(readonly readFile: ReadFile) {
    const exports = readFile(PRELUDE).matchAll(/^export (?:declare )?\w+ (\w+)/gm);
    this.#prelude = new Set([...exports].map(([, name]) => name));
  }

  slice(path: string, entry: string): Map<string, string> {
    const entryPath = path.replace(/\.ts$/, "_entry.ts");
    // The entry is a file apart, since all that an entry exports would be exported by the kernel.
    const lines = namesIn(entry).map((name) =>
      this.#include(path, name) ? importLine(entryPath, name, path) : ""
    );
    const files = new Map([[entryPath, lines.join("") + entry]]);
    for (const [file, { parts }] of this.#slices) files.set(file, [...parts.values()].join("\n"));
    return files;
  }

  /** Makes the file at `path` export what `name` means in it, if it means anything. */
  #include(path: string, name: string): boolean {
    if (!this.#slices.has(path)) {
      this.#slices.set(path, { source: parse(path, this.readFile(path)), parts: new Map() });
    }
    const { source, parts } = this.#slices.get(path)!;
    if (parts.has(name)) return true;
    const declaration = !this.#prelude.has(name) && declarationOf(source, name);
    if (declaration) {
      const text = declare(source, declaration);
      parts.set(name, "");
      for (const used of namesIn(text)) this.#include(path, used);
      // A constant must follow those that it is computed from.
      parts.delete(name);
      parts.set(name, text);
      return true;
    }
    const origin = this.#prelude.has(name)
      ? PRELUDE
      : originOf(source, path, name) ?? IMPLIED.get(name);
    if (!origin) return false;
    parts.set(name, `${importLine(path, name, origin)} export { ${name} };`);
    return origin === PRELUDE || this.#include(origin, name);
  }
}

/** The identifiers in `code`, but for those of members, comments, variables and parameters. */
function namesIn(code: string): string[] {
  const bare = code.replace(/\/\/.*|\/\*[^]*?\*\//g, "");
  const locals = new Set(bare.match(/(?<=(?:const |let |[,(]\s*))\w+(?=:| = )/g));
  return [...new Set(bare.match(/(?<![\w.])[A-Za-z]\w*/g)).difference(locals)];
}

function importLine(from: string, name: string, to: string): string {
  return `import { ${name} } from "./${"../".repeat(from.split("/").length - 1)}${to}";\n`;
}

/** The file from which the one at `path` imports `name`. */
function originOf({ body }: Source, path: string, name: string): string | undefined {
  const line = body.find(({ type, specifiers }) =>
    type === "ImportDeclaration" && specifiers.some(({ local }: Node) => local.name === name)
  );
  return line && new URL(line.source.value, `file:///${path}`).pathname.slice(1);
}

function declarationOf({ body }: Source, name: string): Node | undefined {
  return body.map(unwrap).flatMap((node) => node.declarations ?? [node])
    .find(({ id }) => id?.name === name);
}

function declare(source: Source, node: Node): string {
  const text = new Printer(source).print(node);
  switch (node.type) {
    case "VariableDeclarator":
      return `export const ${text};`;
    case "FunctionDeclaration":
      return text.replace(/^(@inline )?/, "$1export ");
    default:
      return `@unmanaged export ${text.replace(/^interface/, "class")}`;
  }
}
