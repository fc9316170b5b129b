/**
 * A function as a task. Only its text reaches a worker, where it is compiled again, so it sees its
 * argument and the globals. The calling thread does the same, so that it behaves no differently.
 */

import { requireFunction, show } from "../core/checks.ts";
import { messageOf } from "./errors.ts";
import { importModule } from "./import.ts";

export type TaskFunction = (context: object) => unknown;

/**
 * Globals of a page or a worker that are more likely the caller's own variables. They are declared
 * and never initialized, so that a use of one fails like that of any variable from outside.
 */
const HIDDEN_GLOBALS =
  "close, closed, event, frames, history, length, location, name, open, origin, parent, screen, " +
  "status, stop, top";

/** Members of a function's argument that a caller is likely to have as variables too. */
const GIVEN = ["random", "rng", "args", "data", "samplers", "inputs"];

/** How V8, SpiderMonkey and JavaScriptCore name a variable that does not exist. */
const UNDECLARED = /^(\S+) is not defined$|(?:undeclared variable|find variable:) (\S+)$/;
const UNINITIALIZED = /'(\w+)' before initialization/;

/** As Babel, webpack and Vite write one (`_rng`), esbuild (`import_rng`) or TypeScript (`rng_1`). */
const GENERATED_NAME = /^_|^import_|_\d+$/;

/** The text of the option `name`, if it can be compiled again. */
export function sourceOf(name: string, task: unknown): string {
  const source = Function.prototype.toString.call(requireFunction(name, task));
  if (/^class\b[^(]*\{|\{\s*\[native code\]\s*\}$/.test(source)) {
    throw new TypeError(
      `${name} is a class, or a bound or built-in function, so it cannot be sent to a worker: ` +
        "write an arrow function, and pass what it needs in args",
    );
  }
  return source;
}

export function compile(source: string): TaskFunction {
  const helpers = toolHelpers(source);
  const evaluate = (expression: string): unknown =>
    new Function(
      ...Object.keys(helpers),
      `"use strict"; return (${expression}\n); let ${HIDDEN_GLOBALS};\n//# sourceURL=task.js`,
    )(...Object.values(helpers));
  try {
    try {
      return evaluate(source) as TaskFunction;
    } catch (error) {
      if ((error as Error).name !== "SyntaxError") throw error;
      // A method is no expression. Its name is replaced, since it may be computed or private.
      const method = source.replace(/^(async\s*(?=[^\s(]))?(?:\[.*?\]|#?[\w$]+)\s*\(/, "$1 task(");
      return Object.values(evaluate(`{ ${method} }`) as object)[0];
    }
  } catch (cause) {
    const remedy = "Export it from a file, and give that as module";
    throw new Error(`Cannot compile the function: ${messageOf(cause)}. ${remedy}`, { cause });
  }
}

/** Stand-ins for what compilers and test runners write into a function behind its author's back. */
function toolHelpers(source: string): Record<string, unknown> {
  const helpers: Record<string, unknown> = {
    // esbuild's keepNames, which tsx turns on.
    __name: (target: object, value: string) => Object.defineProperty(target, "name", { value }),
    __vite_ssr_dynamic_import__: importModule,
  };
  // Istanbul's counters of functions, statements and branches, which count nothing here.
  const counters = { f: [], s: [], b: new Proxy({}, { get: () => [] }) };
  for (const name of source.match(/\bcov_\w+(?=\(\))/g) ?? []) helpers[name] = () => counters;
  return helpers;
}

/** What to throw in place of `error`, which the function of this text threw. */
export function explainOutsideVariable(error: unknown, source: string): unknown {
  const variable = outsideVariable(error);
  if (variable === undefined || !source.includes(variable)) return error;
  // Bundlers and test runners turn an import into a member of an object of their own.
  const isGenerated = GENERATED_NAME.test(variable);
  const member = isGenerated && source.split(`${variable}.`)[1]?.match(/^[\w$]+/)?.[0];
  const name = member || variable;
  const remedy = GIVEN.includes(name)
    ? `Take the chunk's own from the argument, as in ({ ${name} }) => ...; other values go in args`
    : `Pass a value in args, as in args: { ${name} }; define a helper inside the function; or ` +
      "export the task from a file, and give that as module";
  return new ReferenceError(
    `The function uses ${show(name)}, which is outside it, and only its own text is sent to the ` +
      `workers. ${remedy}` +
      (isGenerated && !member ? ". If a compiler added the name, set its target to ES2022" : "") +
      (mayKeepNames(variable, source) ? ". If a minifier added it, turn off keepNames" : ""),
    { cause: error },
  );
}

/** Minified, `__name(f, "f")` cannot be told for sure from a call of the user's own helper. */
function mayKeepNames(variable: string, source: string): boolean {
  return variable.length <= 2 && source.includes(`${variable}(`) && /,"[\w$]+"\)/.test(source);
}

function outsideVariable(error: unknown): string | undefined {
  if ((error as Error | undefined)?.name !== "ReferenceError") return undefined;
  const message = messageOf(error), hidden = message.match(UNINITIALIZED)?.[1];
  if (hidden && HIDDEN_GLOBALS.split(", ").includes(hidden)) return hidden;
  return message.match(UNDECLARED)?.slice(1).find(Boolean);
}
