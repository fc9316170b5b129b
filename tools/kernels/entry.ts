/**
 * Turns the `prepare` of a sampling method into the entry of its kernel. Each arrow function that
 * `prepare` returns becomes a loop over a batch, and any other `return` declines the parameters.
 */

import { Printer } from "./print.ts";
import { descendants, enclosing, type Node, type Source, unwrap } from "./syntax.ts";

const SLOW = ["exp", "log", "scaledExp"];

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
  const loops = draw.params.length === 0
    ? passesOf(source, expanded(source, draw.body))
    : `for (; goesOn(at + _width); at += _width) ${new Printer(source).print(draw.body)};`;
  return `{ const out = startBatch(); let at = 0; ${loops} endBatch(); return at; }`;
}

/** For a call that only passes its variables on to a function of one expression, that expression. */
function expanded(source: Source, call: Node): Node {
  const callee = source.body.map(unwrap).find(({ id }) => id && id.name === call.callee?.name);
  const namesOf = (nodes: Node[]): string => nodes.map(({ name }) => name).join();
  const isPlain = callee?.body.body?.length === 1 &&
    namesOf(callee.params) === namesOf(call.arguments);
  return isPlain && callee.body.body[0].argument || call;
}

/**
 * The loops that compute `value`. Where it transforms one draw, each slow function gets a pass of
 * its own over the batch: with so little in a loop, the processor overlaps the calls.
 */
function passesOf(source: Source, value: Node): string {
  const uses = descendants(value).filter(({ name }) => name === "rng");
  const cuts = descendants(value).filter((node) =>
    uses.length === 1 && SLOW.includes(node.parent.callee?.name) &&
    descendants(node).includes(uses[0])
  ).reverse();
  return [...cuts, value].map((node, pass, all) => {
    const code = new Printer(source, (part) => part === all[pass - 1] ? "out[_i]" : undefined)
      .print(node);
    return pass === 0
      ? `for (; hasStaged(); at++) out[at] = ${code};`
      : `for (let _i = 0; _i < at; _i++) out[_i] = ${code};`;
  }).join("\n");
}
