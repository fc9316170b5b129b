/** Samplers as plain data, which can cross to another thread or machine. */

import { rangeError, typeError } from "../core/checks.ts";
import type { UniformRandomProvider } from "../core/interfaces.ts";
import { builderOf, kindOf } from "./catalog.ts";
import { argumentsOf, isSampler, type Sampler } from "./sampler.ts";

/** A sampler's class and its constructor's arguments, tables included, without the generator. */
export interface Blueprint {
  readonly kind: string;
  readonly args: readonly ("rng" | { sampler: Blueprint } | { value: unknown })[];
}

/** `name` is what error messages call the sampler. */
export function toBlueprint(sampler: unknown, name: string): Blueprint {
  if (!isSampler(sampler)) throw typeError(name, "a sampler", sampler);
  const kind = kindOf(sampler);
  const args = kind ? argumentsOf(sampler as Sampler<unknown>) : [];
  if (!kind || args.some((arg) => typeof arg === "function")) {
    throw new TypeError(
      `${name} holds a function of your own, so it cannot be sent to a worker: ` +
        "create it inside the task",
    );
  }
  return {
    kind,
    args: args.map((arg, i) =>
      isSampler(arg) ? { sampler: toBlueprint(arg, name) } : i === 0 ? "rng" : { value: arg }
    ),
  };
}

export function fromBlueprint(blueprint: Blueprint, rng: UniformRandomProvider): Sampler<unknown> {
  const build = builderOf(blueprint.kind);
  if (!build) throw rangeError("sampler", "of a kind that this release has", blueprint.kind);
  return build(
    ...blueprint.args.map((arg) =>
      arg === "rng" ? rng : "sampler" in arg ? fromBlueprint(arg.sampler, rng) : arg.value
    ),
  );
}
