/** The one line that a sampler logs as. */

import { arrayType } from "../core/arrays.ts";
import { show } from "../core/checks.ts";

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
