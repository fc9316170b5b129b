/** A JSON file as people save it, whose mistakes are told by their line. */

import { UsageError } from "../cli.ts";

const LARGEST_FILE = 2 ** 24;

export interface JsonFile {
  readonly value: unknown;
  /** The mistake of a `message` that begins with a place, such as `inputs.steel` or `costs[2]`. */
  mistake(message: string): UsageError;
}

export function readJsonFile(path: string): JsonFile {
  const mistakeAt = (place: string, message: string) =>
    new UsageError(`${path}${place && `, ${place}`}: ${message}`);
  const text = decode(readBytes(path), mistakeAt), value = parse(text, mistakeAt);
  const offsets = offsetsOfPlaces(text, mistakeAt);
  return {
    value,
    mistake(message) {
      const place = [...offsets.keys()].filter((place) => message.startsWith(place))
        .sort((a, b) => b.length - a.length)[0];
      return mistakeAt(place ? lineAt(text, offsets.get(place)!) : "", message);
    },
  };
}

type MistakeAt = (place: string, message: string) => UsageError;

function readBytes(path: string): Uint8Array {
  try {
    if (Deno.statSync(path).size > LARGEST_FILE) throw new Error("it is larger than 16 MB");
    return Deno.readFileSync(path);
  } catch (error) {
    throw new UsageError(`cannot read ${path}: ${(error as Error).message.split(/ \(os|:/)[0]}`);
  }
}

/** JSON starts with ASCII, so a zero byte shows UTF-16 even without a byte-order mark. */
function decode(bytes: Uint8Array, mistakeAt: MistakeAt): string {
  const isLittle = bytes[0] === 0xff || bytes[1] === 0, isBig = bytes[0] === 0xfe || bytes[0] === 0;
  const encoding = isLittle ? "utf-16le" : isBig ? "utf-16be" : "utf-8";
  const text = new TextDecoder(encoding).decode(bytes).replace(/\r\n?/g, "\n");
  const unreadable = Math.max(text.indexOf("\ufffd"), text.indexOf("\0"));
  if (unreadable < 0) return text;
  throw mistakeAt(lineAt(text, unreadable), "this is neither UTF-8 nor UTF-16: save it as UTF-8");
}

function lineAt(text: string, offset: number): string {
  return `line ${text.slice(0, offset).split("\n").length}`;
}

function parse(text: string, mistakeAt: MistakeAt): unknown {
  try {
    return JSON.parse(text);
  } catch {
    const offset = soundLength(text), found = text[offset];
    const column = offset - text.slice(0, offset).lastIndexOf("\n");
    throw mistakeAt(
      `${lineAt(text, offset)}, column ${column}`,
      advice(text.slice(0, offset), found),
    );
  }
}

/** The length of the longest start of `text` that could go on as JSON. Not every error tells it. */
function soundLength(text: string): number {
  function isSound(length: number): boolean {
    try {
      JSON.parse(text.slice(0, length));
      return true;
    } catch (error) {
      return new RegExp(`end of JSON input|at position ${length}\\b`).test(
        (error as Error).message,
      );
    }
  }
  let low = 0;
  for (let high = text.length; low < high;) {
    const middle = (low + high + 1) >> 1;
    if (isSound(middle)) low = middle;
    else high = middle - 1;
  }
  return low;
}

function advice(before: string, found: string | undefined): string {
  if (found === undefined) return before.trim() ? "the file ends too soon" : "the file is empty";
  if (/[\]}]/.test(found) && /,\s*$/.test(before)) return `remove the comma before this ${found}`;
  if (/[/#]/.test(found)) return "JSON has no comments";
  if (/['‘’“”]/.test(found)) return `JSON needs the straight quote " in place of ${found}`;
  if (/\d/.test(found) && /\d[, ]$/.test(before)) return "write a number as 1234.5";
  if (/["[{]/.test(found) && /[\w"\]}]\s+$/.test(before)) return "a comma or colon is missing here";
  const code = found.charCodeAt(0).toString(16).padStart(4, "0");
  return `JSON cannot have ${/[!-~]/.test(found) ? found : `the character U+${code}`} here`;
}

/** Where each member of valid JSON starts. It refuses a repeated name, which `JSON.parse` drops. */
function offsetsOfPlaces(text: string, mistakeAt: MistakeAt): Map<string, number> {
  const offsets = new Map<string, number>();
  const open: { place: string; index: number; names?: Set<string> }[] = [];
  let place = "", startsMember = false;
  for (const { 0: token, index: offset } of text.matchAll(/"(?:[^"\\]|\\.)*"|[^\s:]/g)) {
    const parent = open.at(-1)!, isEnd = token === "}" || token === "]";
    if (startsMember && !isEnd) {
      if (parent.names) {
        const name = JSON.parse(token);
        place = parent.place ? `${parent.place}.${name}` : name;
        if (parent.names.has(name)) {
          throw mistakeAt(lineAt(text, offset), `${place} is given twice`);
        }
        parent.names.add(name);
      } else place = `${parent.place}[${parent.index++}]`;
      offsets.set(place, offset);
    }
    if (token === "{") open.push({ place, index: 0, names: new Set() });
    if (token === "[") open.push({ place, index: 0 });
    if (isEnd) open.pop();
    startsMember = token === "{" || token === "[" || token === ",";
  }
  return offsets;
}
