/** The one line that a sampler, or the like, logs as. */

import { arrayType } from "../core/arrays.ts";
import { show } from "../core/checks.ts";
import { INSPECT } from "../core/inspect.ts";
import { Tagged } from "../core/tagged.ts";

/**
 * An object that logs as its tag and a description. Like `Tagged`, it is a base class so that a
 * bundler can drop the classes that extend it.
 *
 * @internal
 */
export abstract class Described extends Tagged {
  /** @internal */
  protected abstract describe(): string;

  /** @internal */
  [INSPECT](): string {
    return `[${this[Symbol.toStringTag]} ${this.describe()}]`;
  }
}

const SHOWN_ELEMENTS = 4;

/** A parameter in short, or nothing for a table that would tell the reader nothing. */
export function describeValue(value: unknown): string | undefined {
  if (typeof value !== "object") return show(value);
  if (!arrayType(value)) return undefined;
  const array = value as unknown[];
  const shown = Array.from(array.slice(0, SHOWN_ELEMENTS), (item) => show(item));
  if (array.length > SHOWN_ELEMENTS) shown.push(`... ${array.length - SHOWN_ELEMENTS} more`);
  return `[${shown.join(", ")}]`;
}
