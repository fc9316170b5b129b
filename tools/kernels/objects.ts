/**
 * Gives a kernel's objects addresses that the compiler knows. Deno checks the bounds of each access
 * to memory in code, unless its address is a constant.
 *
 * The heap is emptied for each batch, and hands out blocks in order. So the one object that
 * `prepare` creates comes first, and the objects in its fields follow it, each with its own.
 */

import type { Node } from "./syntax.ts";

/** Whether `node` is a field that creates an object. */
export function isPart({ type, value }: Node): boolean {
  return type === "PropertyDefinition" && value?.type === "NewExpression";
}

/** The bytes that an object of the class takes, with its parts up to `end`. */
function bytesUpTo(body: Node, end?: Node): string {
  const parts = body.body.filter((member: Node) => isPart(member) && !(member.start >= end?.start));
  const sizes = parts.map(({ value }: Node) => `${value.callee.name}.bytes()`);
  return [`blockFor(offsetof<${body.parent.id.name}>())`, ...sizes].join(" + ");
}

export function printSize(body: Node): string {
  return `@inline static bytes(): usize { return ${bytesUpTo(body)}; }`;
}

/** The field creates the part, and a getter of the field's name finds it. */
export function printPart(field: Node, print: (node: Node) => string): string {
  const name = print(field.key), type = field.value.callee.name;
  const address = `changetype<usize>(this) + ${bytesUpTo(field.parent, field)}`;
  return `_created${name}: ${type} = ${print(field.value)};
    @inline get ${name}(): ${type} { return changetype<${type}>(${address}); }`;
}

/** A variable of `prepare` that holds the object which its initializer creates. */
export function printRoot(name: string, type: string, initializer: string): string {
  return `_created${name} = ${initializer}, ${name} = changetype<${type}>(FIRST_BLOCK)`;
}
