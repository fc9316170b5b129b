import { assert, assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { ref } from "@vue/reactivity";
import { inspect } from "node:util";
import * as library from "../../mod.ts";
import { AREAS } from "./cases/index.ts";

const { createRng, distributions } = library, rng = createRng(1);
const CASES = Object.values(AREAS).flatMap(({ cases }) => cases);

describe("a sampler", () => {
  it("logs as its distribution and parameters", () => {
    const standard = library.ZigguratSampler.NormalizedGaussian.of(rng);
    const rows = [
      [distributions.gamma(rng, { shape: 2 }), "gamma(shape: 2, scale: 1)"],
      [
        distributions.dirichlet(rng, { alpha: [1, 2, 3, 4, 5, 6] }),
        "dirichlet(alpha: [1, 2, 3, 4, ... 2 more])",
      ],
      [
        library.GaussianSampler.of(standard, 170, 10),
        "GaussianSampler(NormalizedGaussian(), 170, 10)",
      ],
      [library.AliasMethodDiscreteSampler.of(rng, [1, 2, 3]), "AliasMethodDiscreteSampler(0 to 2)"],
      [library.BoxSampler.of(rng, [0, 0], [1, 1]), "BoxSampler(2 dimensions)"],
    ];
    for (const [sampler, text] of rows) {
      assertEquals([Deno.inspect(sampler), inspect(sampler)], Array(2).fill(`[Sampler ${text}]`));
    }
  });

  it("logs as one short line, whichever it is", () => {
    for (const { create } of CASES) {
      const line = Deno.inspect(create(rng));
      assert(/^\[Sampler \w+\(.{0,200}\)\]$/.test(line) && !line.includes("undefined"), line);
    }
  });

  it("works inside Vue's ref", () => {
    for (const { name, create } of CASES) {
      const wrapped = ref({ sampler: create(createRng(2)) }).value.sampler;
      assertEquals([...wrapped.samples(2)], [...create(createRng(2)).samples(2)], name);
    }
  });

  it("has no static member that hands out its tables", () => {
    for (const name of ["argumentsOf", "layoutOf", "supportOf"]) {
      assert(!(name in library.GuideTableDiscreteSampler), name);
    }
  });
});
