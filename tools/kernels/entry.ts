/**
 * Turns the `prepare` of a sampling method into the entry of its kernel. Each arrow function that
 * `prepare` returns becomes a loop over a batch, and any other `return` declines the parameters.
 */

import { printRoot } from "./objects.ts";
import { Printer } from "./print.ts";
import { descendants, enclosing, type Node, type Source, unwrap } from "./syntax.ts";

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
    (node) => isOwnReturn(node) ? loopOf(source, node.argument) : rootOf(source, node),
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

function rootOf(source: Source, node: Node): string | undefined {
  if (node.type !== "VariableDeclarator") return;
  const creation = descendants(node).find(({ type }) => type === "NewExpression");
  return creation &&
    printRoot(node.id.name, creation.callee.name, new Printer(source).print(node.init));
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

/** For each slow function, the one that does its work for a batch, and what is then left to do. */
const BATCHED: Record<string, [forBatch: string, rest: (...args: string[]) => string]> = {
  exp: ["expOfBatch", () => "batchResults[_i]"],
  log: ["logOfBatch", () => "batchResults[_i]"],
  scaledExp: ["expOfBatch", (_, scale) => `scalePower(batchResults[_i], out[_i], ${scale})`],
};

/**
 * The loops that compute `value`. Where it transforms one draw, each loop goes as far as the
 * argument of the next slow function, which is then computed for the whole batch.
 */
function passesOf(source: Source, value: Node): string {
  const uses = descendants(value).filter(({ name }) => name === "rng");
  const calls = descendants(value).reverse().filter((node) =>
    uses.length === 1 && node.callee?.name in BATCHED && descendants(node).includes(uses[0])
  );
  return [...calls.map((call) => call.arguments[0]), value].map((node, pass) => {
    if (pass === 0) {
      return `for (; hasStaged(); at++) out[at] = ${new Printer(source).print(node)};`;
    }
    const call = calls[pass - 1], [forBatch, rest] = BATCHED[call.callee.name];
    const result = rest(...call.arguments.map((arg: Node) => new Printer(source).print(arg)));
    const code = new Printer(source, (part) => part === call ? result : undefined).print(node);
    return `${forBatch}(at); for (let _i = 0; _i < at; _i++) out[_i] = ${code};`;
  }).join("\n");
}
