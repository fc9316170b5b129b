/** WebAssembly's text format, as nested arrays. */

export type Node = string | List;
export type List = [head: string, ...rest: Node[]];

export function parse(text: string): List {
  const open: Node[][] = [[]];
  for (const [token] of text.matchAll(/"(?:\\.|[^"\\])*"|;;.*|[()]|[^\s()]+/g)) {
    if (token === "(") open.push([]);
    else if (token === ")") open.at(-2)!.push(open.pop() as List);
    else if (!token.startsWith(";;")) open.at(-1)!.push(token);
  }
  return open[0][0] as List;
}

export function print(node: Node): string {
  return isList(node) ? `(${node.map(print).join(" ")})` : node;
}

export function isList(node: Node | undefined): node is List {
  return Array.isArray(node);
}
