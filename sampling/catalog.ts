/** Every class of sampler, by a name that is the same in each thread and survives minifying. */

import { rangeError } from "../core/checks.ts";
import * as collection from "./commons/collection/classes.ts";
import * as continuous from "./commons/continuous/classes.ts";
import * as discrete from "./commons/discrete/classes.ts";
import * as named from "./named/mod.ts";
import {
  NamedIntegers,
  NamedReals,
  NamedVectors,
  Rebuild,
  type Settings,
} from "./named/shared/law.ts";
import * as quasi from "./quasi/classes.ts";
import * as shape from "./commons/shape/classes.ts";
import { Sampler, type SamplerClass } from "./sampler.ts";

let classes: [kind: string, type: SamplerClass][] | undefined;

function listClasses(): [string, SamplerClass][] {
  const folders = { collection, continuous, discrete, quasi, shape };
  return classes ??= Object.entries(folders).flatMap(([folder, exports]) =>
    Object.entries(exports as object).filter(([, value]) => value?.prototype instanceof Sampler)
      .map(([name, value]): [string, SamplerClass] => [`${folder}/${name}`, value])
  );
}

/** The kind of a sampler of this library. */
export function kindOf(sampler: object): string | undefined {
  const isNamed = [NamedReals, NamedIntegers, NamedVectors].some((type) => sampler instanceof type);
  return isNamed ? "named" : listClasses().find(([, type]) => type === sampler.constructor)?.[0];
}

/** The function that makes a sampler of `kind` from its arguments. */
export function builderOf(kind: string): ((...args: unknown[]) => Sampler<unknown>) | undefined {
  if (kind === "named") return rebuildNamed;
  const type = listClasses().find(([name]) => name === kind)?.[1];
  return type && ((...args) => new type(...args));
}

function rebuildNamed(rng: unknown, settings: unknown): Sampler<unknown> {
  const { name } = settings as Settings;
  if (!Object.hasOwn(named, name)) {
    throw rangeError("sampler", "of a kind that this release has", name);
  }
  return Reflect.get(named, name)(rng, new Rebuild(settings as Settings));
}
