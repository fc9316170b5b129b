/**
 * Prints the TypeScript of a sampling method as AssemblyScript with the same meaning.
 *
 * The languages differ in their numbers: to AssemblyScript `1 / 3` is 0, and `let sum = 0` an int.
 * So literals and arithmetic become doubles. Ints remain only in an index, a parameter named `at`,
 * the counter of a loop over an array, a count of conditions, and the result of a bit operation,
 * whose operands must be within 32 bits.
 */

import { isPart, printPart, printSize } from "./objects.ts";
import { childrenOf, descendants, enclosing, type Node, type Source } from "./syntax.ts";

const ARITHMETIC = ["+", "-", "*", "/", "%"];
const BITWISE = ["&", "|", "^", "<<", ">>"];
const TABLES: Record<string, string> = { Float64Array: "f64", Int32Array: "i32" };

/** Gives the text of a node that a caller treats in its own way. */
export type Override = (node: Node) => string | undefined;

/** A plus marks the call for a rare case. */
function hasRareCase({ alternate }: Node): boolean {
  return alternate?.type === "UnaryExpression" && alternate.operator === "+";
}

/**
 * A method is inlined so that its object's address is known (see objects.ts), and a function that
 * draws so that the stream's position stays in a register. A guard of one value, such as
 * `saturate`, takes less time than the call that Node 20 would make.
 */
function isInlined(node: Node): boolean {
  return node.kind === "method" || node.params?.[0]?.name === "rng" ||
    node.params?.length === 1 && descendants(node).some(hasRareCase);
}

export class Printer {
  constructor(readonly source: Source, readonly override?: Override) {}

  print(node: Node, isIndex = false): string {
    return this.override?.(node) ?? this.#special(node, isIndex) ?? this.#splice(node, isIndex);
  }

  /** The node's own text, with each child printed in its place. */
  #splice(node: Node, isIndex = false): string {
    let text = "", at = node.start;
    for (const child of childrenOf(node)) {
      // A shorthand property has its name twice.
      if (child.start < at) continue;
      text += this.source.text.slice(at, child.start) + this.print(child, isIndex);
      at = child.end;
    }
    return text + this.source.text.slice(at, node.end);
  }

  #special(node: Node, isIndex: boolean): string | undefined {
    switch (node.type) {
      case "Literal":
        if (typeof node.value !== "number") return;
        return isIndex || countsElements(node.parent) ? `${node.value}` : double(node.value);
      case "BinaryExpression":
        return this.#binary(node, isIndex);
      case "MemberExpression":
        if (this.print(node.property) === "_value") return "handedValue";
        if (!node.computed) return;
        return `${this.print(node.object)}[asIndex(${this.print(node.property, true)})]`;
      case "CallExpression":
        return isCount(node) ? `i32(${this.print(node.arguments[0])})` : undefined;
      case "NewExpression":
        if (!(node.callee.name in TABLES)) return;
        return `Table.create<${TABLES[node.callee.name]}>(i32(${this.print(node.arguments[0])}))`;
      case "VariableDeclarator":
        if (node.id.type !== "ObjectPattern") return;
        return node.id.properties
          .map(({ key }: Node) => `${key.name} = ${this.print(node.init)}.${key.name}`).join(", ");
      case "FunctionDeclaration":
      case "MethodDefinition":
        return isInlined(node) ? `@inline ${this.#splice(node)}` : undefined;
      case "ConditionalExpression":
        if (!hasRareCase(node)) return;
        return `(isUsual(${this.print(node.test)}) ? ${this.print(node.consequent)} : ${
          this.print(node.alternate)
        })`;
      case "ForStatement":
        // The compiler does not see by itself that such a loop can only end in a `return`.
        if (node.test || descendants(node).some(({ type }) => type === "BreakStatement")) return;
        return `{ ${this.#splice(node)} while (true) unreachable(); }`;
      case "ClassBody":
        return this.#splice(node).replace("{", `{ ${printSize(node)}`);
      case "TSThisType":
        return enclosing(node, /ClassDeclaration/).id.name;
      case "Identifier":
        return node.name === "at" && node.typeAnnotation ? "at: i32" : undefined;
      case "PrivateIdentifier":
        return `_${node.name}`;
      case "PropertyDefinition":
        if (isPart(node)) return printPart(node, (part) => this.print(part));
        if (node.typeAnnotation) return this.#splice(node).replace(/^readonly /, "");
        return `${this.print(node.key)}: ${typeOf(node.value)} = ${this.print(node.value)};`;
      case "TSTypeReference":
        if (node.typeName.name === "NumberArray") return "Table<f64>";
        return node.typeName.name in TABLES ? `Table<${TABLES[node.typeName.name]}>` : undefined;
      case "TSArrayType":
        return "Table<f64>";
    }
  }

  #binary({ left, operator, right }: Node, isIndex: boolean): string | undefined {
    const as = (cast: string): string =>
      `(${cast}(${this.print(left)}) ${operator} ${cast}(${this.print(right)}))`;
    if (isCount(left.parent)) return;
    if (operator === "**") return double(constant(left) ** constant(right));
    if (operator === ">>>") return `u32${as("asInt").replace("(", "(<u32>")}`;
    if (BITWISE.includes(operator)) return as("asInt");
    if (ARITHMETIC.includes(operator) && !(isIndex && operator !== "/")) return as("f64");
  }
}

/** Whether `node` counts conditions, as `Number(a < b) + Number(a < c)` does. */
function isCount({ callee, operator, left, right }: Node): boolean {
  return callee?.name === "Number" || operator === "+" && !!left && isCount(left) && isCount(right);
}

function double(value: number): string {
  return value.toExponential().replace(/^(\d)e/, "$1.0e");
}

function constant(node: Node): number {
  return node.type === "UnaryExpression" ? -constant(node.argument) : node.value;
}

/** Whether `node` declares a counter of `for (let i = 0; i < array.length; ...)`, or `< length`. */
function countsElements(node: Node): boolean {
  if (node.type !== "VariableDeclarator") return false;
  const { type, test } = node.parent.parent;
  return type === "ForStatement" && (test?.right?.property ?? test?.right)?.name === "length";
}

/** The type of a field, which AssemblyScript does not infer. */
function typeOf(value: Node): string {
  return typeof value.value === "boolean" ? "boolean" : "number";
}
