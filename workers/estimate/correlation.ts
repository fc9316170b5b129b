/** Rank correlations between inputs, and the factor with which a Gaussian copula gives them. */

import { rangeError, requireBetween, show, typeError } from "../../core/checks.ts";
import { sin } from "../../core/math.ts";
import type { Correlation } from "./interfaces.ts";

/** How far a correlation may be from a possible one, and pass for rounding. */
const TOLERANCE = 1e-7;

/** The correlation of the normal scores of two inputs, by their numbers. */
type Matrix = (i: number, j: number) => number;

/** The weights of the independent scores in an input's: its own, and those of earlier inputs. */
interface Mixture {
  readonly input: number;
  readonly own: number;
  readonly earlier: readonly (readonly [input: number, weight: number])[];
}

/** A checked copy. A pair may be repeated, with the same correlation. */
export function requireCorrelation(pairs: unknown, names: readonly string[]): Correlation[] {
  const form = "[name, name, correlation]";
  if (!Array.isArray(pairs)) throw typeError("correlation", `an array of ${form}`, pairs);
  if (pairs.length > 0 && names.length === 0) throw new TypeError("correlation needs inputs");
  const known = new Set<unknown>(names), seen = new Map<string, number>();
  return Array.from(pairs, (pair, i): Correlation => {
    const place = `correlation[${i}]`;
    if (!Array.isArray(pair) || pair.length !== 3) throw typeError(place, form, pair);
    const [a, b] = [0, 1].map((end) => {
      if (known.has(pair[end])) return pair[end] as string;
      throw rangeError(`${place}[${end}]`, `one of the inputs, ${listOf(names)}`, pair[end]);
    });
    if (a === b) throw new RangeError(`${place} must name two inputs: got ${show(a)} twice`);
    const rho = requireBetween(`${place}[2]`, pair[2], -1, 1), key = JSON.stringify([a, b].sort());
    if ((seen.get(key) ?? rho) !== rho) {
      throw new RangeError(
        `${place} gives ${listOf([a, b])} ${rho}, but they have ${seen.get(key)}`,
      );
    }
    seen.set(key, rho);
    return [a, b, rho];
  });
}

/** The mixtures of the inputs that are correlated with another. Throws if there can be none. */
export function mixturesOf(pairs: readonly Correlation[], names: readonly string[]): Mixture[] {
  const numbers = new Map(names.map((name, i) => [name, i]));
  const rows = names.map((_, i) => new Map([[i, 1]]));
  for (const [a, b, rho] of pairs.filter((pair) => pair[2] !== 0)) {
    const i = numbers.get(a)!, j = numbers.get(b)!;
    // Normals with the correlation r have the rank correlation (6 / π) asin(r / 2): Pearson, 1907.
    const r = Math.abs(rho) === 1 ? rho : 2 * sin(Math.PI / 6 * rho);
    rows[i].set(j, r);
    rows[j].set(i, r);
  }
  const matrix: Matrix = (i, j) => rows[i].get(j) ?? 0;
  const inputs = [...rows.keys()].filter((i) => rows[i].size > 1);
  const factor = choleskyOf(matrix, inputs);
  if (factor.length < inputs.length) throw impossible(matrix, inputs, names);
  return factor.map((row, i) => ({
    input: inputs[i],
    own: row[i],
    earlier: row.flatMap((weight, j) =>
      weight === 0 || j === i ? [] : [[inputs[j], weight] as const]
    ),
  }));
}

/**
 * The rows of Cholesky's factor, up to the first input that is at odds with those before it. It
 * does not pivot, so that an input draws on the same scores whatever the correlations are.
 */
function choleskyOf(matrix: Matrix, inputs: readonly number[]): number[][] {
  const rows: number[][] = [];
  for (const input of inputs) {
    const row: number[] = [];
    let unexplained = 1;
    for (const [j, earlier] of rows.entries()) {
      let residual = matrix(input, inputs[j]);
      for (let k = 0; k < j; k++) residual -= row[k] * earlier[k];
      if (earlier[j] === 0 && Math.abs(residual) > TOLERANCE) return rows;
      row.push(earlier[j] && residual / earlier[j]);
      unexplained -= row[j] * row[j];
    }
    if (unexplained < -TOLERANCE) return rows;
    rows.push([...row, unexplained > TOLERANCE * TOLERANCE ? Math.sqrt(unexplained) : 0]);
  }
  return rows;
}

/** Names as few inputs as conflict: each that fails is moved to the front, until those fail alone. */
function impossible(matrix: Matrix, inputs: readonly number[], names: readonly string[]): Error {
  const culprits: number[] = [];
  for (;;) {
    const order = [...culprits, ...inputs.filter((i) => !culprits.includes(i))];
    const failed = choleskyOf(matrix, order).length;
    if (failed < culprits.length || failed === order.length) break;
    culprits.push(order[failed]);
  }
  culprits.sort((i, j) => i - j);
  const unrelated = culprits.flatMap((i) =>
    culprits.filter((j) => j > i && matrix(i, j) === 0).map((j) => [names[i], names[j]])
  );
  const advice = unrelated.length > 0
    ? `, or give one to ${listOf(unrelated[0])}: a pair that is not listed has 0`
    : "";
  const culpritNames = listOf(culprits.map((i) => names[i]));
  return new RangeError(`correlation is impossible among ${culpritNames}. Weaken one${advice}`);
}

function listOf(names: readonly string[]): string {
  const shown = names.map(show), last = shown.pop()!;
  return shown.length > 0 ? `${shown.join(", ")} and ${last}` : last;
}
