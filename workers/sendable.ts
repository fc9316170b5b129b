/** What may cross between threads. A clone of a generator or a sampler would be an empty shell. */

import { hasMethod } from "../core/checks.ts";
import { isFromAnotherCopy } from "../core/copies.ts";
import { isRandom } from "../core/custom_provider.ts";
import { Provider } from "../core/provider.ts";
import { Random } from "../random/random.ts";
import { Sampler } from "../sampling/sampler.ts";
import { clone } from "./clone.ts";
import { messageOf } from "./errors.ts";
import { forEachObject } from "./walk.ts";

/** A copy of the option `name`, which later changes to it do not reach. */
export function snapshot<T>(name: string, value: T): T {
  forEachObject(value, (object, path) => {
    if (isSampler(object)) {
      throw new TypeError(
        `${name}${path()} is a sampler, which cannot be copied: pass it in the samplers option`,
      );
    }
    if (isGenerator(object)) {
      throw new TypeError(
        `${name}${path()} is a generator, so every chunk would draw the same numbers: draw from ` +
          "the task's own rng or random, or from rng.fork(key). If the same numbers are wanted, " +
          "pass its toJSON()",
      );
    }
  });
  try {
    return clone(value);
  } catch (cause) {
    throw new TypeError(`${name} cannot be sent to a worker: ${messageOf(cause)}`, { cause });
  }
}

export function requireSendableResult<T>(result: T): T {
  forEachObject(result, (object, path) => {
    if (isSampler(object) || isGenerator(object)) {
      throw new TypeError(
        `Its result${path()} cannot be sent from a worker: return values, or a generator's ` +
          "toJSON(), in place of a generator or a sampler",
      );
    }
  });
  return result;
}

function isSampler(object: object): boolean {
  if (!isFromAnotherCopy(object)) return object instanceof Sampler;
  return hasMethod(object, "sample") && !isRandom(object);
}

function isGenerator(object: object): boolean {
  if (!isFromAnotherCopy(object)) return object instanceof Provider || object instanceof Random;
  return hasMethod(object, "nextInt") || isRandom(object);
}
