/** What the command lines share: flags, numbers as people type them, and how a mistake is told. */

import { parseArgs } from "@std/cli/parse-args";
import { RandomSource } from "../mod.ts";

/** A mistake in the command. It gets one line, and exit code 2. */
export class UsageError extends Error {}

/** Runs a program, and reports its failure without a stack. */
export async function main(program: () => void | Promise<void>): Promise<void> {
  try {
    await program();
  } catch (error) {
    console.error(`error: ${error instanceof Error ? error.message : error}`);
    Deno.exit(error instanceof UsageError ? 2 : 1);
  }
}

/**
 * Reads flags that take `values`, `switches` that take none, and one argument without a flag if it
 * has the name `operand`. `--help` prints `help` and exits.
 */
export function parseFlags<V extends string, S extends string = never, O extends string = never>(
  help: string,
  values: readonly V[],
  switches: readonly S[] = [],
  operand?: O,
): Partial<Record<V | O, string>> & Record<S, boolean> {
  if (Deno.args.includes("--help") || Deno.args.includes("-h")) {
    console.log(help.trim());
    Deno.exit(0);
  }
  // `deno task` passes on the "--" that npm needs.
  const args = Deno.args.filter((arg) => arg !== "--");
  // A parser takes "-1" for a flag, unless it is joined to its own.
  for (let i = args.length - 1; i > 0; i--) {
    const isNegative = /^-[\d.]/.test(args[i]) && /^--[^=]+$/.test(args[i - 1]);
    if (isNegative) args.splice(i - 1, 2, `${args[i - 1]}=${args[i]}`);
  }
  const operands: Record<string, string> = {};
  const flags = parseArgs(args, {
    string: values as readonly string[],
    boolean: switches as readonly string[],
    unknown(arg: string): boolean {
      if (!operand || operand in operands || arg.startsWith("-")) {
        throw new UsageError(`unknown argument ${arg}: see --help`);
      }
      operands[operand] = arg;
      return false;
    },
  }) as Record<string, unknown>;
  for (const name of values) {
    if (flags[name] === "") throw new UsageError(`--${name} needs a value`);
  }
  return { ...flags, ...operands } as Partial<Record<V | O, string>> & Record<S, boolean>;
}

function refuse(flag: string, rule: string, text: string): never {
  throw new UsageError(`--${flag} must be ${rule}: got ${JSON.stringify(text)}`);
}

/** Decimal notation only, with `_` between digits: `Number` alone would take " " and "0x10". */
function toNumber(text: string): number {
  const digits = text.replace(/(?<=\d)_(?=\d)/g, "");
  return /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(digits) ? Number(digits) : NaN;
}

/** A whole number, typed as `1000`, `1_000` or `1e3`. */
export function parseInteger(
  flag: string,
  text: string,
  min: number,
  max = Number.MAX_SAFE_INTEGER,
): number {
  const value = toNumber(text);
  if (Number.isInteger(value) && value >= min && value <= max) return value;
  refuse(flag, `a whole number from ${min} to ${max}`, text);
}

/** A finite number for which `holds`, the test of `rule`, is true. */
export function parseNumber(
  flag: string,
  text: string,
  rule = "a number",
  holds: (value: number) => boolean = () => true,
): number {
  const value = toNumber(text);
  return Number.isFinite(value) && holds(value) ? value : refuse(flag, rule, text);
}

/** One of the `choices`, in any letter case. */
export function parseChoice<C extends string>(
  flag: string,
  text: string,
  choices: readonly C[],
): C {
  return choices.find((choice) => choice.toLowerCase() === text.toLowerCase()) ??
    refuse(flag, `one of ${choices.join(", ")}`, text);
}

/** The seed that `--seed 42` stands for is the one in `createRng(42)`. Without the flag, any. */
export function parseSeed(text: string | undefined): number | bigint {
  if (text === undefined) return RandomSource.createInt() >>> 1;
  const value = toNumber(text);
  if (Number.isSafeInteger(value)) return value;
  if (Number.isInteger(value) && /^-?[\d_]+$/.test(text)) {
    const long = BigInt(text.replaceAll("_", ""));
    if (long >= -(2n ** 63n) && long < 2n ** 64n) return long;
  }
  refuse("seed", "a whole number of at most 64 bits", text);
}

/** A source's name, in any letter case. Without the flag, the default generator's. */
export function parseSource(text = "XO_SHI_RO_256_PP"): ReturnType<typeof RandomSource.named> {
  try {
    return RandomSource.named(text);
  } catch {
    refuse("source", "the name of a generator, such as XO_SHI_RO_256_PP", text);
  }
}

/** The size of a pool. Without the flag, the pool chooses. */
export function parseWorkers(text: string | undefined, fewest = 0): number | undefined {
  return text === undefined ? undefined : parseInteger("workers", text, fewest, 1024);
}

export function parseRedisUrl(text: string): URL {
  if (/^rediss?:\/\/./.test(text) && URL.canParse(text)) return new URL(text);
  // The value is not repeated, as it may hold a password.
  throw new UsageError("--redis must be a URL, such as redis://127.0.0.1:6379");
}
