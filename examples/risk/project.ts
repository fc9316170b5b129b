/** What a project's file holds. The library checks its `inputs` and `correlation`. */

import { type Correlation, type Input, quantiles } from "../../mod.ts";

/** The name of an input, or a fixed amount. */
export type Factor = string | number;

export interface Project {
  readonly title: string;
  readonly unit: string;
  readonly budget?: number;
  readonly inputs: Record<string, Input>;
  readonly correlation?: Correlation[];
  /** The project's cost is the sum of these products. */
  readonly costs: Factor[][];
}

const KEYS = ["title", "unit", "budget", "inputs", "correlation", "costs"];

function refuse(place: string, rule: string, value: unknown): never {
  const got = typeof value === "number" ? value : JSON.stringify(value)?.slice(0, 60) ?? "nothing";
  throw new RangeError(`${place} must be ${rule}: got ${got}`);
}

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Throws a `RangeError` whose message begins with the place of the mistake. */
export function requireProject(file: unknown): Project {
  if (!isObject(file)) refuse("the file", `an object with ${KEYS.join(", ")}`, file);
  const unknown = Object.keys(file).find((key) => !KEYS.includes(key));
  if (unknown !== undefined) throw new RangeError(`${unknown} is not one of ${KEYS.join(", ")}`);

  const { title = "Project cost", unit = "", budget, inputs, correlation } = file;
  if (typeof title !== "string") refuse("title", "text", title);
  if (typeof unit !== "string") refuse("unit", "text", unit);
  if (budget !== undefined && !Number.isFinite(budget)) refuse("budget", "a number", budget);
  if (!isObject(inputs) || Object.keys(inputs).length === 0) {
    refuse("inputs", "an object with a distribution for each name", inputs);
  }
  // The order of correlated inputs decides their luck, and tools reorder the members of JSON.
  const names = Object.keys(inputs).sort(), costs = requireCosts(file.costs, names);
  const sorted = Object.fromEntries(names.map((name) => [name, respelt(inputs[name])]));
  return { title, unit, budget, inputs: sorted, correlation, costs } as Project;
}

/** Takes "PERT" for "pert", and "Log-normal" for "logNormal". */
function respelt(input: unknown): unknown {
  if (!isObject(input)) return input;
  const letters = (name: unknown) => String(name).toLowerCase().replace(/[\s_-]/g, "");
  const name = Object.keys(quantiles).find((name) => letters(name) === letters(input.distribution));
  return name ? { ...input, distribution: name } : input;
}

function requireCosts(costs: unknown, names: string[]): Factor[][] {
  if (costs === undefined) return names.map((name) => [name]);
  if (!Array.isArray(costs)) refuse("costs", "a list", costs);
  const products = costs.map((cost, i): Factor[] => {
    const factors = Array.isArray(cost) && cost.length > 0 ? cost : [cost];
    const wrong = factors.findIndex((factor) =>
      !Number.isFinite(factor) && !names.includes(factor)
    );
    if (wrong < 0) return factors;
    refuse(`costs[${i}]`, `made of numbers and inputs (${names.join(", ")})`, factors[wrong]);
  });
  const used = new Set(products.flat()), unused = names.find((name) => !used.has(name));
  if (unused !== undefined) throw new RangeError(`inputs.${unused} is in none of the costs`);
  return products;
}
