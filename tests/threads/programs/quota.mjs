// Prints a pool's default size on a host of 64 cores, for each set of cgroup files in the argument.
import fs from "node:fs";
import os from "node:os";
import process from "node:process";
import { WorkerPool } from "@jumpstream/rng";

os.availableParallelism = () => 64;
const sizes = JSON.parse(process.argv[2]).map((files) => {
  fs.readFileSync = (path) => files[path.replace("/sys/fs/cgroup/", "")].concat("\n");
  return new WorkerPool().size;
});
console.log(JSON.stringify(sizes));
