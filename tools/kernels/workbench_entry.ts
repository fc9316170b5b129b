/**
 * Makes the entry of the kernel of `createRandom`'s workbench: an export for each of its methods.
 */

import { descendants, type Node, type Source } from "./syntax.ts";

export function workbenchEntryOf({ body }: Source): string {
  const workbench = body.flatMap(descendants).find(({ id }) => id?.name === "Workbench");
  const methods = workbench.body.body.filter(({ kind }: Node) => kind === "method");
  return `new Workbench(changetype<Bits>(0));\n${methods.map(exportOf).join("\n")}`;
}

function exportOf({ key: { name }, value }: Node): string {
  const parameters: string[] = value.params.map((_: Node, i: number) => `_${i}`);
  return `export function ${name}(${parameters.map((parameter) => `${parameter}: f64`)}): f64 {
    const _bench = changetype<Workbench>(BENCH_BLOCK);
    _bench.rng = startDraw();
    return endDraw(_bench.${name}(${parameters}));
  }`;
}
