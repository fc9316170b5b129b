/** Every class of sampler, by a name that is the same in each thread and survives minifying. */

import * as collection from "./commons/collection/classes.ts";
import * as continuous from "./commons/continuous/classes.ts";
import * as discrete from "./commons/discrete/classes.ts";
import * as namedContinuous from "./named/continuous/classes.ts";
import * as namedDiscrete from "./named/discrete/classes.ts";
import * as multivariate from "./named/multivariate/classes.ts";
import * as quasi from "./quasi/classes.ts";
import * as shape from "./commons/shape/classes.ts";
import { Sampler, type SamplerClass } from "./sampler.ts";

let classes: [kind: string, type: SamplerClass][] | undefined;

function listClasses(): [string, SamplerClass][] {
  const folders = {
    collection,
    continuous,
    discrete,
    multivariate,
    namedContinuous,
    namedDiscrete,
    quasi,
    shape,
  };
  return classes ??= Object.entries(folders).flatMap(([folder, exports]) =>
    Object.entries(exports as object)
      .filter(([, value]) => value?.prototype instanceof Sampler)
      .map(([name, value]): [string, SamplerClass] => [`${folder}/${name}`, value])
  );
}

/** The kind of a sampler of this library. */
export function kindOf(sampler: object): string | undefined {
  return listClasses().find(([, type]) => type === sampler.constructor)?.[0];
}

/** The function that makes a sampler of `kind` from its arguments. */
export function builderOf(kind: string): ((...args: unknown[]) => Sampler<unknown>) | undefined {
  const type = listClasses().find(([name]) => name === kind)?.[1];
  return type && ((...args) => new type(...args));
}
