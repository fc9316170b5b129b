/**
 * `plainLoop`, written out for one trial, its inputs and the shape of its result. A test holds the
 * two to the same bits. In a loop that serves every estimate, an engine can assume nothing. Into
 * this one it compiles the trial, keeps the sums in registers, and allocates no vector.
 */

import { BATCH, type Feed } from "./feed.ts";
import { type Loop, plainLoop, type Trials } from "./loop.ts";
import { HITS, LENS, MAGNIFIED, OFFSET, ORIGIN, SQUARES, SUMS } from "./moments.ts";
import type { Recorder } from "./recorder.ts";
import { isList, type Shape } from "./shape.ts";

/**
 * Longer code would not be optimized. Beyond this many inputs or columns, it calls the plain code.
 */
const MOST_UNROLLED = 64;

/** Code that goes before the loop, into it, and after it. */
interface Piece {
  readonly before?: string;
  readonly each: string;
  readonly after?: string;
}

/**
 * For the trials that follow a recorded one, while the moments stay as faint as they are. Where a
 * host forbids making code, it gives the plain loop.
 */
export function unrolledLoop(trials: Trials): Loop {
  const source = sourceOf(trials);
  try {
    return new Function("trials", "index", "row", "end", source) as Loop;
  } catch {
    return plainLoop;
  }
}

/** All text of the user's goes through here, and so becomes a string literal. */
const quote = (text: string | number): string => JSON.stringify(text);

function sourceOf({ call, feed, recorder }: Trials): string {
  const pieces: Piece[] = [loading(feed), {
    each: "trial.index = index; const result = call(trial);",
  }, ...recording(recorder)];
  const all = (part: keyof Piece): string => pieces.map((piece) => piece[part] ?? "").join("\n");
  // An engine shares what it learns between equal texts, so the trial's own text sets this apart.
  // Each `| 0` lets it keep a counter as a plain int.
  return `"use strict"; ${quote(Function.prototype.toString.call(call))};
    const { call, trial, feed, recorder, stride } = trials;
    ${all("before")}
    for (row |= 0, end |= 0; row < end; row = row + 1 | 0, index += stride) { ${all("each")} }
    ${all("after")}`;
}

/** `Feed.load`. */
function loading({ names, point, dimension }: Feed): Piece {
  if (names.length + point.length > MOST_UNROLLED) return { each: "feed.load(row);" };
  const input = (name: string, i: number) => `inputs[${quote(name)}] = drawn[${i * BATCH} + row];`;
  const coordinate = (i: number) =>
    `point[${i}] = points[row * ${dimension} + ${names.length + i}];`;
  return {
    before: "const { inputs, point, drawn, points } = feed;",
    each: [...names.map(input), ...Array.from(point.keys(), coordinate)].join("\n"),
  };
}

/** `Recorder.record`. */
function recording({ shape, moments: { kinds, isFaint }, columns }: Recorder): Piece[] {
  const numbers = [...kinds.keys()];
  if (numbers.length > MOST_UNROLLED) return [{ each: "recorder.record(result, index);" }];
  return [
    { each: reading(shape!, "result", numbers.values()) },
    {
      before: "const { moments } = recorder, { sums } = moments; let { count } = moments;",
      each: "const weight = 1 / ++count;",
      after: "moments.count = count;",
    },
    ...kinds.map((kind, i) => kind === "number" ? summing(i, isFaint) : counting(i)),
    ...columns ? [gathering(numbers)] : [],
  ];
}

/** `Reader.read`: puts the columns of the variable `value` into x0, x1 and so on. */
function reading(shape: Shape, value: string, numbers: Iterator<number>): string {
  const check = (condition: string) => `if (!(${condition})) recorder.refuse(result, index);\n`;
  if (typeof shape === "string") {
    // For `typeof`, Node 20 would branch on a boolean's value, which no processor can predict.
    const isValid = shape === "number"
      ? `typeof ${value} === "number" && ${value} - ${value} === 0`
      : `+(${value} === true) + +(${value} === false) === 1`;
    return check(isValid) + `const x${numbers.next().value} = +${value};`;
  }
  const keys = isList(shape) ? [...shape.keys()] : Object.keys(shape).sort();
  // To count the names by a loop spares V8 the array of `Object.keys`.
  const measure = isList(shape) ? `const ${value}_size = ${value}.length;` : `let ${value}_size = 0;
    for (const name in ${value}) {
      if (Object.prototype.hasOwnProperty.call(${value}, name)) ${value}_size++;
    }`;
  const parts = keys.map((key, i) =>
    `const ${value}_${i} = ${value}[${quote(key)}];\n` +
    reading(shape[key as never], `${value}_${i}`, numbers)
  );
  return check(`typeof ${value} === "object" && ${value} !== null`) + measure +
    check(`${value}_size === ${keys.length}`) + parts.join("\n");
}

const sumOf = (i: number, place: number): string => `sums[${SUMS * i + place}]`;

/** `RunningMoments.add`, for the number in column `i`. */
function summing(i: number, isFaint: boolean): Piece {
  const magnify = `${sumOf(i, MAGNIFIED)} += (before * ${LENS}) * (after * ${LENS});`;
  return {
    before: `const origin${i} = ${sumOf(i, ORIGIN)};
      let offset${i} = ${sumOf(i, OFFSET)}, squares${i} = ${sumOf(i, SQUARES)};`,
    each: `{
      const shifted = x${i} - origin${i}, before = shifted - offset${i};
      const after = shifted - (offset${i} += before * weight);
      squares${i} += before * after;
      ${isFaint ? magnify : ""}
    }`,
    after: `${sumOf(i, OFFSET)} = offset${i}; ${sumOf(i, SQUARES)} = squares${i};`,
  };
}

/** The same for a boolean. */
function counting(i: number): Piece {
  return {
    before: `let hits${i} = 0;`,
    each: `hits${i} += x${i};`,
    after: `${sumOf(i, HITS)} += hits${i};`,
  };
}

/** `Columns.add`. */
function gathering(numbers: number[]): Piece {
  return {
    before: "const { columns } = recorder, { blocks, size } = columns; let { filled } = columns;",
    each: numbers.map((i) => `blocks[${i} * size + filled] = x${i};`).join("\n") + "filled++;",
    after: "columns.filled = filled;",
  };
}
