/**
 * The shape of a trial's result. Its numbers and booleans are its columns, which are counted in
 * order through an array, and by sorted name through an object.
 */

import { arrayType } from "../../core/arrays.ts";
import { requireFinite, typeError } from "../../core/checks.ts";

export type Kind = "number" | "boolean";
export type Shape = Kind | readonly Shape[] | NamedShape;
export type NamedShape = { readonly [name: string]: Shape };

/** A result that is nested further than this most likely contains itself. */
const DEEPEST = 8;

const RULE = "a number, a boolean, or an array or object of at least one of them";

export function isList(shape: Shape): shape is readonly Shape[] {
  return Array.isArray(shape);
}

/** `trial` is what errors call the whole result, and `path` leads from there to `value`. */
export function shapeOf(trial: string, value: unknown, path = "", depth = 0): Shape {
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "number") {
    if (!Number.isFinite(value)) requireFinite(placeOf(trial, path), value);
    return "number";
  }
  if (depth === DEEPEST) throw new RangeError(`${trial} must be nested at most ${DEEPEST} deep`);
  const partAt = (step: string, part: unknown) => shapeOf(trial, part, path + step, depth + 1);
  if (arrayType(value) && (value as unknown[]).length > 0) {
    return Array.from(value as unknown[], (part, i) => partAt(`[${i}]`, part));
  }
  const entries = isNamed(value) ? Object.entries(value) : [];
  if (entries.length === 0) throw typeError(placeOf(trial, path), RULE, value);
  return Object.fromEntries(entries.map(([name, part]) => [name, partAt(`.${name}`, part)]));
}

export function isNamed(value: unknown): value is object {
  return Object.prototype.toString.call(value) === "[object Object]";
}

function placeOf(trial: string, path: string): string {
  return path ? `result${path} of ${trial}` : trial;
}

/** Names the first place where `shape` is not like `first`. The order of names does not count. */
export function requireShape(trial: string, shape: Shape, first: Shape, path = ""): void {
  if (shape === first) return;
  const [got, wanted] = [shape, first].map(describe);
  if (got !== wanted) {
    const type = typeof first === "string" ? TypeError : RangeError;
    throw new type(`${placeOf(trial, path)} must be ${wanted}, like the first: got ${got}`);
  }
  for (const [key, part] of Object.entries(first)) {
    const step = isList(first) ? `[${key}]` : `.${key}`;
    requireShape(trial, (shape as NamedShape)[key], part, path + step);
  }
}

function describe(shape: Shape): string {
  if (typeof shape === "string") return `a ${shape}`;
  if (isList(shape)) return `an array of length ${shape.length}`;
  return `an object with ${JSON.stringify(Object.keys(shape).sort())}`;
}

/** A value of this shape, with `figure(column, kind)` in the place of each column. */
export function inShape(shape: Shape, figure: (column: number, kind: Kind) => unknown): unknown {
  let column = 0;
  function build(part: Shape): unknown {
    if (typeof part === "string") return figure(column++, part);
    if (isList(part)) return part.map(build);
    const built = new Map(Object.keys(part).sort().map((name) => [name, build(part[name])]));
    return Object.fromEntries(Object.keys(part).map((name) => [name, built.get(name)]));
  }
  return build(shape);
}

/** The kind of each column. */
export function kindsOf(shape: Shape): Kind[] {
  const kinds: Kind[] = [];
  inShape(shape, (_, kind) => kinds.push(kind));
  return kinds;
}
