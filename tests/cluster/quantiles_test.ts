import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import {
  createRng,
  InverseTransformContinuousSampler,
  InverseTransformDiscreteSampler,
  quantiles,
  WorkerPool,
} from "../../mod.ts";
import { task } from "../workers/support.mjs";
import * as tasks from "../workers/tasks/tasks.mjs";
import { Cluster } from "./cluster.ts";

describe("a sampler of one of quantiles", () => {
  it("gives a cluster the values that it gives a pool", async () => {
    await using cluster = await Cluster.start();
    await using local = new WorkerPool({ size: 0, modules: { tasks } });
    cluster.startNode({ size: 1 });
    const driver = await cluster.driver(), rng = createRng(1);
    for (
      const x of [
        InverseTransformContinuousSampler.of(rng, quantiles.truncatedNormal({ min: 1 })),
        InverseTransformDiscreteSampler.of(rng, quantiles.categorical({ weights: [5, 2, 3] })),
      ]
    ) {
      const options = () => task("draws", { module: "tasks", count: 4, samplers: { x } });
      assertEquals(await driver.run(options()), await local.run(options()));
    }
  });
});
