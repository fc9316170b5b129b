import { runForms } from "./forms.mjs";
import { computeHashes } from "./hashes.mjs";
import { report } from "./report.mjs";
import { sample } from "./sample.mjs";
import { simulate } from "./simulate.mjs";

const createWorker = () => new Worker(new URL("./worker.mjs", import.meta.url), { type: "module" });

/** The query names what to run. */
const RUNS = {
  "?hashes": computeHashes,
  "?sample": sample,
  "?functions": () => Promise.all([0, 2].map(runForms)),
  "?createWorker": () => simulate({ size: 2, createWorker }, "tasks"),
  "?ownWorkers": () => simulate({ size: 2 }, new URL("tasks.mjs", location.href)),
};

report(RUNS[location.search]);
