/**
 * Rewrites SIMD as scalar code, since wasm2js has none. A vector becomes two i64s. The module must
 * be in Binaryen's flat form, where an operand is a variable or a constant and so may be repeated.
 */

import { isList, type List, type Node, print } from "./wat.ts";

type Halves = Node[];

/** The variable that holds each half of the vector `name`. */
const halvesOf = (name: Node): string[] => [`${name}.0`, `${name}.1`];

/** Where a function that returns a vector leaves its second half. */
const SECOND_HALF = "$secondHalf";

const i32 = (value: number): List => ["i32.const", `${value}`];
const i64 = (value: number): List => ["i64.const", `${value}`];

const SHAPE = /^([if](32|64))x[24]$/;

function unpack(type: string, halves: Halves): Node[] {
  const width = type.slice(1);
  const bits = width === "64" ? halves : halves.flatMap((half): Node[] => [
    ["i32.wrap_i64", half],
    ["i32.wrap_i64", ["i64.shr_u", half, i64(32)]],
  ]);
  return type[0] === "i" ? bits : bits.map((lane) => [`${type}.reinterpret_i${width}`, lane]);
}

function pack(type: string, lanes: Node[]): Halves {
  const width = type.slice(1);
  const bits = type[0] === "i"
    ? lanes
    : lanes.map((lane): Node => [`i${width}.reinterpret_${type}`, lane]);
  if (width === "64") return bits;
  const [a, b, c, d] = bits.map((lane): Node => ["i64.extend_i32_u", lane]);
  return [["i64.or", a, ["i64.shl", b, i64(32)]], ["i64.or", c, ["i64.shl", d, i64(32)]]];
}

/** What an instruction does to one lane, where that is not the scalar one of the same name. */
function onLane(type: string, name: string, a: Node, b?: Node): Node {
  const zero: Node = [`${type}.const`, "0"], isInteger = type[0] === "i";
  if (name === "pmin") return ["select", b!, a, [`${type}.lt`, b!, a]];
  if (name === "pmax") return ["select", b!, a, [`${type}.lt`, a, b!]];
  if (isInteger && name === "neg") return [`${type}.sub`, zero, a];
  if (isInteger && name === "abs") {
    return ["select", [`${type}.sub`, zero, a], a, [`${type}.lt_s`, a, zero]];
  }
  return b ? [`${type}.${name}`, a, b] : [`${type}.${name}`, a];
}

const LANE_BY_LANE = /^(add|sub|mul|div|sqrt|neg|abs|p?min|p?max|ceil|floor|trunc|nearest)$/;
const COMPARISON = /^(eq|ne|[lg][te](_[su])?)$/;

/** The parts of a load or store. `at(bytes)` gives the operands that address so many bytes on. */
function access([, ...rest]: List): { at(bytes: number): Node[]; lane: number; vector: Node } {
  const [address, vector] = rest.filter((node) => isList(node));
  const immediates = rest.filter((node) => typeof node === "string");
  const offset = Number(immediates.find((text) => text.startsWith("offset="))?.slice(7) ?? 0);
  const at = (bytes: number): Node[] => [`offset=${offset + bytes}`, "align=4", address];
  return { at, lane: Number(immediates.at(-1)), vector };
}

function unsupported(node: Node): Error {
  return new Error(`tools/translate/lower_simd.ts cannot lower ${print(node)}`);
}

/** The halves of an expression that gives a vector. */
function split(node: Node): Halves {
  const [operation, ...operands] = node as List, [prefix, name] = operation.split(".");
  if (name === "get") return halvesOf(operands[0]).map((half) => [operation, half]);
  if (operation === "call") return [lower(node)[0], ["global.get", SECOND_HALF]];
  if (operation === "select") {
    const [a, b, condition] = operands.slice(-3);
    return [0, 1].map((i) => ["select", split(a)[i], split(b)[i], condition]);
  }
  if (operation === "i8x16.shuffle") return shuffle(node as List);
  if (prefix === "v128") return splitUntyped(name, node as List);
  const type = prefix.match(SHAPE)?.[1];
  if (!type) throw unsupported(node);
  return splitTyped(type, name, node as List);
}

function shuffle(node: List): Halves {
  const bytes = node.slice(1, 17).map(Number), starts = bytes.filter((_, i) => i % 4 === 0);
  if (bytes.some((byte, i) => byte !== (starts[i >> 2] & ~3) + i % 4)) throw unsupported(node);
  const lanes = unpack("i32", node.slice(17).flatMap(split));
  return pack("i32", starts.map((byte) => lanes[byte / 4]));
}

function splitUntyped(name: string, node: List): Halves {
  if (name === "const") return pack("i32", node.slice(2).map((lane) => ["i32.const", lane]));
  if (name.startsWith("load")) return load(name, node);
  const [a, b, c] = node.slice(1).map(split);
  const not = (x: Node): Node => ["i64.xor", x, i64(-1)];
  return [0, 1].map((i): Node => {
    if (/^(and|or|xor)$/.test(name)) return [`i64.${name}`, a[i], b[i]];
    if (name === "not") return not(a[i]);
    if (name === "andnot") return ["i64.and", a[i], not(b[i])];
    if (name !== "bitselect") throw unsupported(node);
    return ["i64.or", ["i64.and", a[i], c[i]], ["i64.and", b[i], not(c[i])]];
  });
}

function load(name: string, node: List): Halves {
  const { at, lane, vector } = access(node);
  if (name === "load") return [0, 8].map((bytes) => ["i64.load", ...at(bytes)]);
  const [, width, kind] = name.match(/^load(32|64)_(splat|zero|lane)$/) ?? [];
  if (!width) throw unsupported(node);
  const type = `i${width}`, value: Node = [`${type}.load`, ...at(0)];
  const lanes = unpack(type, kind === "lane" ? split(vector) : [i64(0), i64(0)]);
  if (kind === "splat") return pack(type, lanes.fill(value));
  return pack(type, lanes.with(kind === "lane" ? lane : 0, value));
}

function splitTyped(type: string, name: string, node: List): Halves {
  const [, first, second, third] = node, count = 128 / Number(type.slice(1));
  const lanes = (vector: Node, as = type): Node[] => unpack(as, split(vector));
  if (name === "splat") return pack(type, Array(count).fill(first));
  if (name === "replace_lane") return pack(type, lanes(second).with(Number(first), third));
  if (/^sh[lr]/.test(name)) {
    const by: Node = type === "i64" ? ["i64.extend_i32_u", second] : second;
    return pack(type, lanes(first).map((lane) => [`${type}.${name}`, lane, by]));
  }
  const [, verb, part, from, sign] =
    name.match(/^(convert|extend|trunc_sat)(_low|_high)?_([if]\d+)x[24]_([su])/) ?? [];
  if (verb) {
    const source = lanes(first, from).slice(part === "_high" ? count : 0).slice(0, count);
    const converted = source.map((lane): Node => [`${type}.${verb}_${from}_${sign}`, lane]);
    return pack(type, [...converted, i32(0), i32(0)].slice(0, count));
  }
  const isComparison = COMPARISON.test(name);
  if (!isComparison && !LANE_BY_LANE.test(name)) throw unsupported(node);
  const results = lanes(first).map((a, i) => onLane(type, name, a, second && lanes(second)[i]));
  if (!isComparison) return pack(type, results);
  const mask = `i${type.slice(1)}`;
  return pack(
    mask,
    results.map((isTrue) => ["select", [`${mask}.const`, "-1"], [`${mask}.const`, "0"], isTrue]),
  );
}

/** An instruction that takes a vector and gives a scalar, or nothing. */
function consume(node: List): Node {
  const [operation, first, second] = node, [prefix, name] = operation.split(".");
  const { at, lane, vector } = access(node);
  if (operation === "v128.store") {
    return ["block", ...split(vector).map((half, i): Node => ["i64.store", ...at(8 * i), half])];
  }
  if (/^store(32|64)_lane$/.test(name)) {
    const type = `i${name.slice(5, 7)}`;
    return [`${type}.store`, ...at(0), unpack(type, split(vector))[lane]];
  }
  if (name === "any_true") return ["i64.ne", ["i64.or", ...split(first)], i64(0)];
  const type = prefix.match(SHAPE)?.[1];
  if (type && name === "extract_lane") return unpack(type, split(second))[Number(first)];
  if (!type || name !== "all_true" && name !== "bitmask") throw unsupported(node);
  const test = name === "all_true" ? "ne" : "lt_s";
  return unpack(type, split(first))
    .map((lane): Node => [`${type}.${test}`, lane, [`${type}.const`, "0"]])
    .reduceRight((rest, bit) =>
      name === "all_true" ? ["i32.and", rest, bit] : ["i32.or", ["i32.shl", rest, i32(1)], bit]
    );
}

/** The vector variables in scope, by name. */
const vectors = new Set<Node>();

const declaresVector = ([, , type]: List): boolean => print(type ?? "").includes("v128");

function isVector(node: Node | undefined): boolean {
  return isList(node) &&
    (node[0] === "v128.const" || /\.get$/.test(node[0]) && vectors.has(node[1]));
}

/** What stands in the place of `node`: nothing, one node, or one for each half of a vector. */
function lower(node: Node): Node[] {
  if (!isList(node)) return [node];
  if (isVector(node)) return split(node);
  const [head, first, second, third] = node;
  // Signatures are spelled out beside their names, which would go stale.
  if (head === "type") return [];
  if (head === "result" && first === "v128") return [["result", "i64"]];
  if (/^(local|param|global)$/.test(head)) {
    if (!declaresVector(node)) {
      vectors.delete(first);
      return [node];
    }
    vectors.add(first);
    return halvesOf(first).map((half, i) =>
      head === "global" ? [head, half, ["mut", "i64"], constantHalf(third, i)] : [head, half, "i64"]
    );
  }
  if (/\.set$/.test(head) && vectors.has(first)) {
    const values = split(second);
    return [["block", ...halvesOf(first).map((half, i): Node => [head, half, values[i]])]];
  }
  if (head === "return" && isVector(first)) {
    const [low, high] = split(first);
    return [["block", ["global.set", SECOND_HALF, high], ["return", low]]];
  }
  if (head === "drop" && isVector(first)) return [["nop"]];
  if (/^(v128|[if]\d+x\d+)\./.test(head)) return [consume(node)];
  return [node.flatMap(lower) as List];
}

/** A global starts from a plain constant. */
function constantHalf([, , ...lanes]: Node, half: number): Node {
  const [low, high] = lanes.slice(2 * half).map((lane) => BigInt(lane as string));
  return ["i64.const", `${high << 32n | low}`];
}

export function lowerSimd(module: List): List {
  vectors.clear();
  return [...lower(module)[0] as List, ["global", SECOND_HALF, ["mut", "i64"], i64(0)]];
}
