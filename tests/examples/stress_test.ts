import { assertEquals, assertMatch, assertStringIncludes } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { openReports } from "../../examples/stress/reports.ts";
import { wordBlocks } from "../../examples/stress/words.ts";
import { createRng, RandomSource, WorkerPool } from "../../mod.ts";
import { finish, inTempDir } from "./launch.ts";

const seed = 42;
const DEFAULT = RandomSource.XO_SHI_RO_256_PP;

/** The first two blocks, so that the seam between blocks is checked too. */
function firstWords(source, options = {}) {
  const nextBlock = wordBlocks(source, { seed, ...options });
  return [...nextBlock(), ...nextBlock()];
}

function assertWords(words, expected) {
  assertEquals(words.findIndex((word, i) => word !== expected(i)), -1, "a word differs");
}

const halfOf = (long, half) => Number(BigInt.asIntN(32, half === "upper" ? long >> 32n : long));

function reversed(word) {
  let result = 0;
  for (let bit = 0; bit < 32; bit++) result = (result << 1) | ((word >>> bit) & 1);
  return result;
}

describe("stress words", () => {
  for (const source of [DEFAULT, RandomSource.JDK]) {
    it(`are the ints of ${source}`, () => {
      const rng = source.create(seed);
      assertWords(firstWords(source), () => rng.nextInt());
    });

    for (const half of ["upper", "lower"]) {
      it(`can be the ${half} halves of the longs of ${source}`, () => {
        const rng = source.create(seed);
        assertWords(firstWords(source, { half }), () => halfOf(rng.nextLong(), half));
      });
    }
  }

  it("come from every source, and differ between them", () => {
    const sources = RandomSource.values();
    const starts = sources.map((source) => wordBlocks(source, { seed })().subarray(0, 8).join());
    assertEquals(new Set(starts).size, sources.length);
  });

  // The last source has no long jump, which changes the pool's plan.
  for (
    const [source, chunks] of [[DEFAULT, 3], [DEFAULT, 300], [RandomSource.XOR_SHIFT_1024_S, 2]]
  ) {
    it(`can be the streams of ${chunks} pool chunks of ${source}, in turn`, async () => {
      const words = firstWords(source, { chunks });
      await using pool = new WorkerPool({ size: 0 });
      const streams = await pool.run({
        module: new URL("./stress_task.ts", import.meta.url),
        rng: source.create(seed),
        count: words.length,
        chunkSize: words.length / chunks,
      });
      assertWords(words, (i) => streams[i % chunks][Math.floor(i / chunks)]);
    });
  }
});

describe("stress neighbours", () => {
  const GROUP = 4096, LXM = RandomSource.L64_X128_MIX;
  const root = createRng(seed), splitter = LXM.create(seed);
  const tileOf = (i) => Math.floor(i / GROUP), rowOf = (i) => Math.floor(i / 64);

  /** The words of two groups, read one at a time from the streams that `streamOf` makes in order. */
  function assertGroups(words, length, streamOf, draw = (rng) => rng.nextInt()) {
    const streams = Array.from({ length: 2 * GROUP }, (_, i) => streamOf(i));
    assertEquals(words.length, streams.length * length);
    assertWords(words, (i) => draw(streams[GROUP * Math.floor(i / GROUP / length) + i % GROUP]));
  }

  for (
    const [neighbours, source, streamOf] of [
      ["forks", DEFAULT, (i) => root.fork(i)],
      ["cells", DEFAULT, (i) => root.fork(64 * tileOf(i) + i % 64, rowOf(i) % 64)],
      ["names", DEFAULT, (i) => root.fork(`name${i}`)],
      ["nested", DEFAULT, (i) => root.fork(rowOf(i)).fork(i % 64)],
      ["splits", LXM, () => splitter.split()],
      ["seeds", DEFAULT, (i) => createRng(seed + i)],
    ]
  ) {
    it(`can be ${neighbours}, a group at a time`, () => {
      assertGroups(firstWords(source, { neighbours, words: 3 }), 3, streamOf);
    });
  }

  it("go on past the seeds that a number holds, and can be halves", () => {
    const first = Number.MAX_SAFE_INTEGER - 2;
    const words = firstWords(DEFAULT, {
      neighbours: "seeds",
      words: 2,
      seed: first,
      half: "upper",
    });
    const draw = (rng) => halfOf(rng.nextLong(), "upper");
    assertGroups(words, 2, (i) => createRng(BigInt(first) + BigInt(i)), draw);
  });
});

describe("stress command", () => {
  /** Starts the example where it finds no program but those in the folder `path`. */
  function start(args, path = "") {
    const deno = "run --quiet --import-map=tools/std/import_map.json -A";
    return new Deno.Command(Deno.execPath(), {
      args: `${deno} examples/stress.ts ${args}`.split(" "),
      cwd: new URL("../..", import.meta.url),
      clearEnv: true,
      env: { NO_COLOR: "1", PATH: path },
      stdout: "piped",
      stderr: "piped",
    }).spawn();
  }

  it("writes nothing but words, and ends quietly on a closed pipe", async () => {
    const child = start("--seed 7 --chunks 2 --half upper --reverse --raw");
    const bytes = new Uint8Array(2 ** 19);
    let length = 0;
    for await (const part of child.stdout) {
      bytes.set(part.subarray(0, bytes.length - length), length);
      if ((length += part.length) >= bytes.length) break;
    }
    assertEquals(await new Response(child.stderr).text(), "");
    assertEquals((await child.status).code, 0);
    const streams = [...createRng(7).longJump().jumps(2)];
    assertWords(
      new Int32Array(bytes.buffer),
      (i) => reversed(halfOf(streams[i % 2].nextLong(), "upper")),
    );
  });

  it("keeps each report under its command, and does not run it again", () =>
    inTempDir(async (dir) => {
      // In place of PractRand: reports its arguments, and the first word as a count of results.
      const script = `#!/bin/sh
        echo "$@"
        echo "length= 1 megabyte (2^20 bytes)"
        echo "no anomalies in $(/usr/bin/od -An -N4 -tu4) test result(s)"`;
      await Deno.writeTextFile(`${dir}/RNG_test`, script, { mode: 0o755 });
      const run = (seeds) =>
        finish(start(`--suite practrand --length 2mb --seed ${seeds} --reports ${dir}/kept`, dir));

      await run("1");
      const { stdout } = await run("2,1");
      for (const seed of [1, 2]) {
        assertMatch(stdout, new RegExp(`, seed ${seed} \\| +${createRng(seed).nextInt() >>> 0} `));
      }
      const reports = openReports(`${dir}/kept`);
      const flags = (seed) => `--suite PractRand --source ${DEFAULT} --seed ${seed} --length 2MB`;
      assertEquals([...reports.keys()], [flags(1), flags(2)]);
      assertStringIncludes(reports.get(flags(1)), "stdin32 -tlmin 1MB -tlmax 2MB\n");

      await Deno.remove(`${dir}/RNG_test`);
      assertEquals(await run("2,1"), { code: 0, stdout, stderr: "" });
    }));

  for (
    const [args, code, message] of [
      ["--source JDK", 1, "apt-get install dieharder"],
      ["--suite SmallCrush", 1, "libtestu01-0-dev"],
      ["--suite PractRand", 1, "RNG_test is not on the path"],
      ["--reports LICENSE", 1, "cannot keep reports in LICENSE"],
      ["--neighbours splits", 2, "can split"],
      ["--neighbours forks --chunks 2", 2, "not both"],
      ["--seed 1,2 --raw", 2, "one seed"],
      ["--suite Crush --length 1GB", 2, "PractRand only"],
      ["--source JDK,nope", 2, `got "nope"`],
      ["--source MT --chunks 2", 2, "can jump"],
      ["--source all --raw", 2, "one source"],
      ["--tests 5,14", 2, `got "5,14"`],
    ]
  ) {
    it(`answers ${args} with one line`, async () => {
      const { stderr, ...rest } = await finish(start(args));
      assertMatch(stderr, /^error: .*\n$/);
      assertStringIncludes(stderr, message);
      assertEquals(rest, { code, stdout: "" });
    });
  }
});
