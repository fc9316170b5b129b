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

const FOLDERS: Record<string, object> = {
  collection,
  continuous,
  discrete,
  multivariate,
  namedContinuous,
  namedDiscrete,
  quasi,
  shape,
};

export const SAMPLER_CLASSES: ReadonlyMap<string, SamplerClass> = new Map(
  Object.entries(FOLDERS).flatMap(([folder, exports]) =>
    Object.entries(exports)
      .filter(([, value]) => value?.prototype instanceof Sampler)
      .map(([name, value]): [string, SamplerClass] => [`${folder}/${name}`, value])
  ),
);
