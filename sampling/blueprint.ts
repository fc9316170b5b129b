/** Samplers as plain data, which can cross to another thread or machine. */

import { rangeError, typeError } from "../core/checks.ts";
import { isFromAnotherCopy } from "../core/copies.ts";
import type { UniformRandomProvider } from "../core/interfaces.ts";
import { builderOf, kindOf } from "./catalog.ts";
import { fromRecipe } from "./quantiles/input.ts";
import { originOf, type Recipe } from "./quantiles/quantile.ts";
import { argumentsOf, isSampler, type Sampler } from "./sampler.ts";

/** A sampler's class and its constructor's arguments, tables included, without the generator. */
export interface Blueprint {
  readonly kind: string;
  readonly args: readonly Argument[];
}

type Argument = "rng" | { sampler: Blueprint } | { quantile: Recipe } | { value: unknown };

/** `name` is what error messages call the sampler. */
export function toBlueprint(sampler: unknown, name: string): Blueprint {
  if (!isSampler(sampler)) throw typeError(name, "a sampler", sampler);
  if (isFromAnotherCopy(sampler)) throw typeError(name, "a sampler of the pool's copy", sampler);
  const kind = kindOf(sampler);
  const args = kind ? argumentsOf(sampler as Sampler<unknown>) : [];
  if (!kind || args.some((arg) => typeof arg === "function" && !originOf(arg))) {
    throw new TypeError(
      `${name} holds a function of your own, so it cannot be sent to a worker: ` +
        "create it inside the task",
    );
  }
  const describe = (arg: unknown, index: number): Argument => {
    if (isSampler(arg)) return { sampler: toBlueprint(arg, name) };
    if (typeof arg === "function") return { quantile: originOf(arg)!.recipe };
    return index === 0 ? "rng" : { value: arg };
  };
  return { kind, args: args.map(describe) };
}

export function fromBlueprint(blueprint: Blueprint, rng: UniformRandomProvider): Sampler<unknown> {
  const build = builderOf(blueprint.kind);
  if (!build) throw rangeError("sampler", "of a kind that this release has", blueprint.kind);
  return build(...blueprint.args.map((arg) => {
    if (arg === "rng") return rng;
    if ("sampler" in arg) return fromBlueprint(arg.sampler, rng);
    return "quantile" in arg ? fromRecipe(arg.quantile) : arg.value;
  }));
}
