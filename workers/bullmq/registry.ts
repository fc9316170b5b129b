import { rangeError, requireObject, show, typeError } from "../../core/checks.ts";
import { isUrl } from "../import.ts";
import type { QueueTask } from "./jobs.ts";

/**
 * A module whose default export may be run, or one with the list of exports that may.
 *
 * @example
 * ```ts
 * import type { RegisteredTask } from "@jumpstream/rng/bullmq";
 *
 * const tasks: Record<string, RegisteredTask> = {
 *   hits: new URL("./hits.ts", import.meta.url),
 *   options: { module: new URL("./options.ts", import.meta.url), exports: ["call", "put"] },
 * };
 * ```
 */
export type RegisteredTask = URL | string | { module: URL | string; exports: readonly string[] };

/** Returns a function that puts the operator's module in place of a task's name, or refuses it. */
export function registry(
  tasks: Readonly<Record<string, RegisteredTask>>,
): (task: QueueTask) => QueueTask {
  requireObject("tasks", tasks, "an object of modules by name");
  const registered = new Map(
    Object.entries(tasks).map(([name, task]) => {
      const isBare = typeof task === "string" || task instanceof URL;
      const { module, exports } = isBare ? { module: task, exports: ["default"] } : { ...task };
      if (!isUrl(String(module)) || !Array.isArray(exports)) {
        throw typeError(`tasks.${name}`, "an absolute URL, or { module, exports }", task);
      }
      return [name, { module: String(module), exports: [...exports] }];
    }),
  );
  return (task) => {
    const entry = registered.get(task.module);
    if (!entry) {
      const names = [...registered.keys()].join(", ");
      throw new RangeError(`Unknown task ${show(task.module)}: this node has ${names}`);
    }
    if (!entry.exports.includes(task.export)) {
      throw rangeError(
        "export",
        `one that this node has registered for ${task.module}`,
        task.export,
      );
    }
    return { ...task, module: entry.module };
  };
}
