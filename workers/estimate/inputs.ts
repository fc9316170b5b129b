/** The uncertain inputs of a model: from uniform deviates, through a copula, to values. */

import { typeError } from "../../core/checks.ts";
import { copyOf, type Input, inverseOf, inverseOfScores } from "../../sampling/quantiles/input.ts";
import { toScores } from "../../sampling/quantiles/scores.ts";
import { mixturesOf, requireCorrelation } from "./correlation.ts";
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

/**
 * Turns a column of uniform deviates for each input into that input's values, in place. Correlated
 * inputs go through a Gaussian copula: their deviates become normal scores, which are then mixed.
 */
export function inverterOf({ entries, correlation }: Inputs): (columns: Float64Array[]) => void {
  const mixtures = mixturesOf(correlation, entries.map(([name]) => name));
  const isScored = new Set(mixtures.map(({ input }) => input));
  const inverses = entries.map(([name, input], i) =>
    (isScored.has(i) ? inverseOfScores : inverseOf)(`inputs.${name}`, input)
  );
  // From the last, so that the scores of the earlier inputs are still their own.
  mixtures.reverse();
  return (columns) => {
    for (const { input } of mixtures) toScores(columns[input]);
    for (const { input, own, earlier } of mixtures) {
      multiply(columns[input], own);
      for (const [other, weight] of earlier) addMultiple(columns[input], weight, columns[other]);
    }
    for (let i = 0; i < columns.length; i++) inverses[i](columns[i]);
  };
}

function multiply(values: Float64Array, factor: number): void {
  for (let i = 0; i < values.length; i++) values[i] *= factor;
}

function addMultiple(sum: Float64Array, weight: number, terms: Float64Array): void {
  for (let i = 0; i < sum.length; i++) sum[i] += weight * terms[i];
}
