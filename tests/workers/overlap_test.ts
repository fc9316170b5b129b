/** Random programs that combine every way to a stream, and must never draw a number twice. */

import { assert } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import fc from "fast-check";
import { RandomSource, WorkerPool } from "../../mod.ts";

/** Each stream is followed for more words than a program can shift it by. */
const WORDS = 48;

/** Jumping a child out of its stretch by hand overlaps, as in Java, so no program does. */
const MAY_JUMP = { whole: ["jump", "longJump"], longJump: ["jump"], jump: [] };

// With the names of the pool's own forks, which a user's must not meet.
const key = fc.constantFrom(0, 1, "chunks", "after chunks", "after forked chunks");

function programs(depth) {
  const simple = ["jump", "longJump", "split", "fork", "copy", "json", "draw"];
  const step = fc.record({
    action: fc.constantFrom(...simple, ...(depth > 0 ? ["run", "run", "run"] : [])),
    target: fc.nat(),
    key,
    chunks: fc.integer({ min: 1, max: 3 }),
    inEachChunk: depth > 0 ? programs(depth - 1) : fc.constant([]),
  });
  return fc.array(step, { maxLength: [2, 3, 10][depth], size: "max" });
}

async function assertNothingDrawnTwice(root, program) {
  const drawn = new Set(), forked = new Set();
  const task = ({ rng, args }) => perform(args, { rng, owns: "jump" });
  const pool = new WorkerPool({ size: 0, modules: { program: { default: task } } });

  function draw(rng, count) {
    for (const word of rng.fillLongs(new BigInt64Array(count))) {
      assert(!drawn.has(word), `${word} was drawn twice`);
      drawn.add(word);
    }
  }

  async function perform(steps, first) {
    const all = [first];
    for (const { action, target, key, chunks, inEachChunk } of steps) {
      const each = all[target % all.length], { rng, owns } = each;
      const { source, state } = rng.toJSON(), fork = `${state} ${key}`;
      // A copy takes the place of its original, so that none asks for the same numbers.
      if (action === "copy") each.rng = rng.copy();
      if (action === "json") each.rng = RandomSource.fromJSON(JSON.parse(JSON.stringify(rng)));
      if (action === "draw") draw(rng, chunks);
      if (action === "run") {
        await pool.run({ module: "program", args: inEachChunk, rng, count: chunks });
      }
      if (action === "split" && RandomSource.named(source).isSplittable()) {
        all.push({ rng: rng.split(), owns: "whole" });
      }
      if (action === "fork" && !forked.has(fork)) {
        forked.add(fork);
        all.push({ rng: rng.fork(key), owns: "whole" });
      }
      const isAble = action === "jump" || RandomSource.named(source).isLongJumpable();
      if (isAble && MAY_JUMP[owns].includes(action)) all.push({ rng: rng[action](), owns: action });
    }
    for (const { rng } of all) draw(rng, WORDS);
  }

  await perform(program, { rng: root, owns: "whole" });
}

describe("No stream is used twice", () => {
  const sources = RandomSource.values().filter((source) => source.isJumpable());
  for (const [seed, source] of sources.entries()) {
    it(`by random programs on ${source}`, async () => {
      const holds = (program) => assertNothingDrawnTwice(source.create(seed), program);
      await fc.assert(fc.asyncProperty(programs(2), holds), { seed, numRuns: 60 });
    });
  }
});
