/** The uncertain inputs of a model: from uniform deviates, through a copula, to values. */

import { typeError } from "../../core/checks.ts";
import { copyOf, type Input, inverseOf, type Transform } from "../../sampling/quantiles/input.ts";
import { toScores, toUniforms } from "../../sampling/quantiles/scores.ts";
import { type Mixture, mixturesOf, requireCorrelation } from "./correlation.ts";
import type { Correlation } from "./interfaces.ts";
import { isNamed } from "./shape.ts";

/** Checked inputs. They are a list, since their order counts and JSON need not keep an object's. */
export interface Inputs {
  readonly entries: readonly (readonly [name: string, input: Input])[];
  readonly correlation: readonly Correlation[];
}

/** Nothing if there are no inputs. */
export function requireInputs(inputs: unknown = {}, pairs: unknown = []): Inputs | undefined {
  if (!isNamed(inputs)) throw typeError("inputs", "an object of distributions by name", inputs);
  const names = Object.keys(inputs);
  const entries = Object.entries(inputs)
    .map(([name, input]) => [name, copyOf(`inputs.${name}`, input)] as const);
  const correlation = requireCorrelation(pairs, names);
  mixturesOf(correlation, names);
  return names.length > 0 ? { entries, correlation } : undefined;
}

/** Turns a column of uniform deviates for each input into that input's values, in place. */
export function inverterOf({ entries, correlation }: Inputs): (columns: Float64Array[]) => void {
  const inverses: Transform[] = entries.map(([name, input]) => inverseOf(`inputs.${name}`, input));
  const correlate = copulaOf(mixturesOf(correlation, entries.map(([name]) => name)));
  return (columns) => {
    correlate(columns);
    for (let i = 0; i < columns.length; i++) inverses[i](columns[i]);
  };
}

/** A Gaussian copula: the deviates stay uniform, and take on the dependence of mixed normals. */
function copulaOf(mixtures: readonly Mixture[]): (columns: Float64Array[]) => void {
  const scores: Float64Array[] = [];
  return (columns) => {
    for (const { input, terms } of mixtures) {
      const column = columns[input];
      if (scores[input]?.length !== column.length) scores[input] = new Float64Array(column.length);
      scores[input].set(column);
      toScores(scores[input]);
      // The first of some correlated inputs is made of its own score alone.
      if (terms[0][0] === input) continue;
      column.fill(0);
      for (const [other, weight] of terms) addMultiple(column, weight, scores[other]);
      toUniforms(column);
    }
  };
}

function addMultiple(sum: Float64Array, weight: number, terms: Float64Array): void {
  for (let i = 0; i < sum.length; i++) sum[i] += weight * terms[i];
}
