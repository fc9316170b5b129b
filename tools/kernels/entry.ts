/**
 * Turns the `prepare` of a sampling method into the entry of its kernel. Each arrow function that
 * `prepare` returns becomes a loop over a batch, and any other `return` declines the parameters.
 */

import { Printer } from "./print.ts";
import { enclosing, type Node, type Source, unwrap } from "./syntax.ts";

export interface Entry {
  /** The parameters that `prepare` takes out of its second argument, in the kernel's order. */
  readonly parameters: string[];
  readonly code: string;
}

export function entryOf(source: Source, prepare: Node): Entry {
  const parameters: string[] = prepare.params[1]?.properties.map(({ key }: Node) => key.name) ?? [];
  const isOwnReturn = (node: Node): boolean =>
    node.type === "ReturnStatement" && enclosing(node, /Function/) === prepare;
  const printer: Printer = new Printer(
    source,
    (node) => isOwnReturn(node) ? loopOf(source, node.argument) : undefined,
  );
  const body = prepare.body.type === "BlockStatement"
    ? printer.print(prepare.body)
    : loopOf(source, prepare.body);
  const signature = parameters.map((name) => `, ${name}: ${typeOf(source, printer, name)}`).join(
    "",
  );
  const code = `export function fill(rng: Bits, _width: i32${signature}): i32 {
    heap.reset();
    ${body}
  }`;
  return { parameters, code };
}

/** A parameter is a number, unless an interface in its file declares it as a typed array. */
function typeOf(source: Source, printer: Printer, name: string): string {
  const type = source.body.map(unwrap)
    .flatMap((node) => node.type === "TSInterfaceDeclaration" ? node.body.body : [])
    .filter(({ key }) => key?.name === name)
    .map(({ typeAnnotation }) => typeAnnotation.typeAnnotation)
    .find(({ typeName }) => typeName?.name.endsWith("Array"));
  return type ? printer.print(type) : "number";
}

/** Code that draws a batch and returns the number of values, or -1 if `draw` is no arrow. */
function loopOf(source: Source, draw: Node): string {
  if (draw.type !== "ArrowFunctionExpression") return "return -1;";
  const body = new Printer(source).print(draw.body);
  const loop = draw.params.length === 0
    ? `for (; goesOn(at + 1); at++) out[at] = ${body};`
    : `for (; goesOn(at + _width); at += _width) ${body};`;
  return `{ const out = output(); let at = 0; ${loop} return at; }`;
}
