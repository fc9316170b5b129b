// A node in a process of its own. Its argument is the JSON of its options.
import { renameSync, writeFileSync } from "node:fs";
import process from "node:process";
import { liveHeap } from "./heap.mjs";
import { serve } from "./serve.mjs";

const { graceMs, memoryFile, ...options } = JSON.parse(process.argv[2]), node = serve(options);
process.once("SIGTERM", () => node.stop(graceMs).then(() => process.exit()));

if (memoryFile) {
  setInterval(() => {
    const memory = { heap: liveHeap(), rss: process.memoryUsage().rss };
    writeFileSync(`${memoryFile}.tmp`, JSON.stringify(memory));
    renameSync(`${memoryFile}.tmp`, memoryFile);
  }, 2000);
}
