/** Distributions as plain data, which can cross to another thread or machine. */

import { hasMethod, requireObject, requireString, show, typeError } from "../../core/checks.ts";
import { CountTable } from "./count_table.ts";
import * as quantiles from "./mod.ts";
import { type Origin, originOf, type Quantile, type Recipe } from "./quantile.ts";
import { tableOfChances, tableOfScores } from "./real_table.ts";
import { toUniforms } from "./scores.ts";

/** @internal */
type Quantiles = typeof quantiles;

/**
 * An uncertain input of a model: the name of a function of `quantiles`, and its options.
 *
 * @example
 * ```ts
 * import type { Input } from "@jumpstream/rng";
 *
 * const labour: Input = { distribution: "pert", min: 8, mode: 10, max: 15 };
 * ```
 */
export type Input = {
  [Name in keyof Quantiles]: ReturnType<Quantiles[Name]> extends never ? never
    : { distribution: Name } & NonNullable<Parameters<Quantiles[Name]>[0]>;
}[keyof Quantiles];

/** Replaces each deviate of a block by a finite value. */
export type Transform = (block: Float64Array) => void;

/** The quantile function that `recipe` describes. */
export function fromRecipe({ distribution, ...options }: Recipe): Quantile {
  if (!Object.hasOwn(quantiles, requireString("distribution", distribution))) {
    throw new RangeError(
      `distribution must name a distribution of one number, such as normal, logNormal, pert, ` +
        `triangular or uniform: got ${show(distribution)}`,
    );
  }
  return (quantiles[distribution as keyof Quantiles] as (options: object) => Quantile)(options);
}

/**
 * Checks `input`, which errors call `name`, and returns its inverse for blocks of chances from 0
 * to 1. That fills a table as it is used, so keep it for as long as the input.
 */
export function inverseOf(name: string, input: Input): Transform {
  const { invertible } = check(name, input);
  const table = invertible.isCount ? new CountTable(invertible) : tableOfChances(invertible);
  return (block) => table.transform(block);
}

/** Like `inverseOf`, for blocks of standard normal scores. For reals it saves `toUniforms`. */
export function inverseOfScores(name: string, input: Input): Transform {
  const { invertible } = check(name, input);
  const table = invertible.isCount ? new CountTable(invertible) : tableOfScores(invertible);
  return (block) => {
    if (invertible.isCount) toUniforms(block);
    table.transform(block);
  };
}

/** Checks `input`, which errors call `name`, and returns a copy that JSON keeps whole. */
export function copyOf(name: string, input: Input): Input {
  return check(name, input).recipe as Input;
}

function check(name: string, input: Input): Origin {
  const rule = `an object such as { distribution: "normal", sd: 2 }`;
  const recipe = requireObject(name, input, rule);
  if (hasMethod(input, "sample")) throw typeError(name, `${rule}, not a sampler`, input);
  try {
    return originOf(fromRecipe(recipe as Recipe))!;
  } catch (error) {
    (error as Error).message = `${name}: ${(error as Error).message}`;
    throw error;
  }
}
