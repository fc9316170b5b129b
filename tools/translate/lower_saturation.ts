/**
 * Rewrites the conversions that saturate (`trunc_sat`) as calls of functions that test the range.
 * wasm2js fails on the 64-bit ones, and lets the 32-bit ones wrap round.
 */

import { isList, type List, type Node, parse } from "./wat.ts";

const SATURATING = /^i(32|64)\.trunc_sat_(f32|f64)_([su])$/;

function saturating(operation: string): List {
  const [, width, float, sign] = operation.match(SATURATING)!, int = `i${width}`;
  const span = 1n << BigInt(width), min = sign === "s" ? -span / 2n : 0n, bound = min + span;
  const returnIf = (test: string, limit: string, result: bigint): string =>
    `(if (${float}.${test} (local.get $x) ${limit}) (then (return (${int}.const ${result}))))`;
  return parse(`(func $${operation} (param $x ${float}) (result ${int})
    ${returnIf("ne", "(local.get $x)", 0n)}
    ${returnIf("le", `(${float}.const ${min})`, min)}
    ${returnIf("ge", `(${float}.const ${bound})`, bound - 1n)}
    (${int}.trunc_${float}_${sign} (local.get $x)))`);
}

export function lowerSaturation(module: List): List {
  const used = new Set<string>();
  const lower = (node: Node): Node => {
    if (!isList(node)) return node;
    const [head, ...rest] = node;
    if (!SATURATING.test(head)) return [head, ...rest.map(lower)];
    used.add(head);
    return ["call", `$${head}`, ...rest.map(lower)];
  };
  return [...lower(module) as List, ...[...used].map(saturating)];
}
