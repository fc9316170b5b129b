/** What Dieharder, TestU01 and PractRand have in common: a program that reads words and reports. */

import { feed } from "./words.ts";

/** A result that a suite remarks on. */
export interface Anomaly {
  name: string;
  /** The p-value, as the suite prints it. */
  p: string;
  assessment: "WEAK" | "FAILED";
}

export interface Summary {
  passed: number;
  anomalies: Anomaly[];
}

/** The number of one of a suite's tests, or its whole battery. */
export type Test = number | "all";

export interface Program {
  path: string;
  args: string[];
  /** What to say if there is no such program. */
  ifMissing: string;
}

export interface Suite {
  /** The tests that the text of `--tests` stands for. */
  parseTests(text: string | undefined): readonly Test[];
  /** The program that runs a test on its standard input. `length` is that of `--length`. */
  programFor(test: Test, length: string): Program;
  /** Throws if the report holds no result. */
  summarize(report: string): Summary;
}

/** Feeds a program until it ends, and returns its report. `onText` sees it as it is written. */
export async function runProgram(
  program: Program,
  nextBlock: () => Int32Array,
  onText?: (text: string) => void,
): Promise<string> {
  const child = spawn(program);
  let report = "";
  async function read(): Promise<void> {
    for await (const text of child.stdout.pipeThrough(new TextDecoderStream())) {
      report += text;
      onText?.(text);
    }
  }
  const [{ success, code }] = await Promise.all([
    child.status,
    read(),
    feed(child.stdin, nextBlock),
  ]);
  if (success) return report;
  throw new Error(`${[program.path, ...program.args].join(" ")} ended with code ${code}`);
}

function spawn({ path, args, ifMissing }: Program): Deno.ChildProcess {
  try {
    return new Deno.Command(path, { args, stdin: "piped", stdout: "piped" }).spawn();
  } catch (error) {
    throw error instanceof Deno.errors.NotFound ? new Error(ifMissing) : error;
  }
}

/** The numbers in a list such as "1-3,7", once each, or undefined unless each `isTest`. */
export function parseTestNumbers(
  text: string,
  isTest: (test: number) => boolean,
): number[] | undefined {
  const tests = new Set<number>();
  for (const item of text.split(",")) {
    const [, first, last = first] = /^(\d{1,3})(?:-(\d{1,3}))?$/.exec(item) ?? [];
    if (first === undefined || +first > +last) return undefined;
    for (let test = +first; test <= +last; test++) tests.add(test);
  }
  return [...tests].every(isTest) ? [...tests] : undefined;
}
