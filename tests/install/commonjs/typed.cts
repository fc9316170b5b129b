// Compiled to CommonJS. If a type fell back to `any`, a marked line would compile.

import { createRng, type UniformRandomProvider, type WorkerPool } from "@jumpstream/rng";
import { BullMQDriver } from "@jumpstream/rng/bullmq";
import { gamma } from "@jumpstream/rng/distributions";
import * as noWasm from "@jumpstream/rng/no-wasm";

const rng: UniformRandomProvider = createRng(42);
export const pool: WorkerPool = new noWasm.WorkerPool();
export const x: number = gamma(rng, { shape: 2 }).sample();

// @ts-expect-error: a gamma needs a shape.
gamma(rng, {});
// @ts-expect-error: a long is a bigint.
export const long: number = noWasm.createRng().nextLong();
// @ts-expect-error: a driver needs a queue.
new BullMQDriver({});
