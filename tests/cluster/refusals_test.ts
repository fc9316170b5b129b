// When a refused run is given up, check by check, with no clock.
import { assertEquals } from "@std/assert";
import { describe, it } from "@std/testing/bdd";
import { Refusals } from "../../workers/bullmq/refusals.ts";

/** The number of the check that ends a run on two nodes, or 0 if none of 30 does. */
async function lastCheck(stateAt): Promise<number> {
  let state;
  const refusals = new Refusals({
    getWorkers: () => Promise.resolve(state.nodes.map((addr) => ({ addr }))),
    getActive: () => Promise.resolve(state.held.map((id) => ({ id, processedOn: 1 }))),
  }, "run-ours");
  for (let check = 1; check <= 30; check++) {
    state = { nodes: ["a", "b"], held: [], completions: 0, reasons: ["old"], ...stateAt(check) };
    for (let i = 0; i < 100; i++) state.reasons.forEach((reason) => refusals.add(reason));
    if (await refusals.check(state.completions)) return check;
  }
  return 0;
}

const SIGNED = ["no (node a)", "no (node b)"];

describe("A refused run", () => {
  it("ends when all nodes are free, or all have signed", async () => {
    assertEquals(await lastCheck(() => ({})), 5);
    assertEquals(await lastCheck(() => ({ reasons: SIGNED, held: ["run-other.1"] })), 5);
  });

  it("waits while a node that has not signed is at work, and for a while after", async () => {
    assertEquals(await lastCheck(() => ({ reasons: [SIGNED[0]], held: ["run-other.1"] })), 0);
    assertEquals(await lastCheck((check) => ({ completions: check })), 0);
    assertEquals(await lastCheck((check) => ({ held: check <= 10 ? ["run-other.1"] : [] })), 14);
  });

  it("waits while a node holds a chunk of it, nodes come and go, or none is left", async () => {
    assertEquals(await lastCheck(() => ({ reasons: SIGNED, held: ["run-ours.1"] })), 0);
    assertEquals(await lastCheck((check) => ({ nodes: ["a", `b${check >> 2}`] })), 0);
    assertEquals(await lastCheck((check) => check > 2 ? { nodes: [], reasons: [] } : {}), 0);
  });
});
