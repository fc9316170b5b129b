/**
 * Spells out the two operations that generators live on and wasm2js makes slow: it rotates by a
 * call, and carries by a branch, which random words mispredict. The module must be in flat form.
 */

import { isList, type List, type Node } from "./wat.ts";

const THIRTY_TWO: Node = ["i64.const", "32"];

const low = (x: Node): Node => ["i32.wrap_i64", x];
const high = (x: Node): Node => low(["i64.shr_u", x, THIRTY_TWO]);

/** The carry is that of Warren, "Hacker's Delight", section 2-16. */
function add(a: Node, b: Node): Node {
  const x = low(a), y = low(b), sum: Node = ["i32.add", x, y];
  const notSum: Node = ["i32.xor", sum, ["i32.const", "-1"]];
  const carries: Node = ["i32.or", ["i32.and", x, y], ["i32.and", ["i32.or", x, y], notSum]];
  const carry: Node = ["i32.shr_u", carries, ["i32.const", "31"]];
  const upper: Node = ["i64.extend_i32_u", ["i32.add", ["i32.add", high(a), high(b)], carry]];
  return ["i64.or", ["i64.shl", upper, THIRTY_TWO], ["i64.extend_i32_u", sum]];
}

function lower(node: Node): Node {
  if (!isList(node)) return node;
  const [operation, a, b] = node, [type, name] = operation.split(".");
  if (operation === "i64.add") return add(lower(a), lower(b));
  if (name !== "rotl" && name !== "rotr") return node.map(lower) as List;
  const back: Node = [`${type}.sub`, [`${type}.const`, "0"], b];
  const [left, right] = name === "rotl" ? [b, back] : [back, b];
  return [`${type}.or`, [`${type}.shl`, a, left], [`${type}.shr_u`, a, right]];
}

export function lowerForSpeed(module: List): List {
  return lower(module) as List;
}
