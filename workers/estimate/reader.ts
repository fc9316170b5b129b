/** Copies a trial's result into a row of numbers. It may run for every trial, so it explains nothing. */

import { inShape, type Kind, type Shape } from "./shape.ts";

const NUMBER = 0;
const BOOLEAN = 1;
const LIST = 2;
const NAMED = 3;

/** One class for every kind of shape, so that the engine sees one kind of object. */
export class Reader {
  readonly #type: number = NUMBER;
  readonly #column: number = 0;
  readonly #names: readonly string[];
  readonly #parts: readonly Reader[];

  private constructor(type: number, column: number, names: string[] = [], parts: Reader[] = []) {
    this.#type = type;
    this.#column = column;
    this.#names = names;
    this.#parts = parts;
  }

  static of(shape: Shape): Reader {
    const leaf = (column: number, kind: Kind) =>
      new Reader(kind === "number" ? NUMBER : BOOLEAN, column);
    const join = (tree: object): Reader =>
      tree instanceof Reader ? tree : new Reader(
        Array.isArray(tree) ? LIST : NAMED,
        0,
        Object.keys(tree),
        Object.values(tree).map(join),
      );
    return join(inShape(shape, leaf) as object);
  }

  /** False if `value` has another shape, or a number that is not finite. */
  read(value: unknown, row: Float64Array): boolean {
    if (typeof value === "number") {
      row[this.#column] = value;
      return this.#type === NUMBER && value - value === 0;
    }
    if (typeof value === "boolean") {
      row[this.#column] = +value;
      return this.#type === BOOLEAN;
    }
    if (typeof value !== "object" || value === null) return false;
    return this.#type === LIST
      ? this.#readList(value as unknown[], row)
      : this.#type === NAMED && this.#readNamed(value as Record<string, unknown>, row);
  }

  #readList(list: unknown[], row: Float64Array): boolean {
    const parts = this.#parts;
    if (list.length !== parts.length) return false;
    for (let i = 0; i < parts.length; i++) if (!parts[i].read(list[i], row)) return false;
    return true;
  }

  #readNamed(named: Record<string, unknown>, row: Float64Array): boolean {
    const names = this.#names;
    let count = 0;
    // Within this loop an engine reads a property by its position, without looking up its name.
    for (const name in named) {
      if (!Object.prototype.hasOwnProperty.call(named, name)) continue;
      const i = name === names[count] ? count : names.indexOf(name);
      if (i < 0 || !this.#parts[i].read(named[name], row)) return false;
      count++;
    }
    return count === names.length;
  }
}
