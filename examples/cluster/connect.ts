/** BullMQ for the examples. It is installed on first use, in a package of its own. */

import { createRequire } from "node:module";
import { install } from "../../tools/install.mjs";
import { BullMQDriver } from "../../workers/bullmq/mod.ts";
import { close, connection } from "./setup.mjs";

install(new URL(".", import.meta.url));
export const { Queue, QueueEvents, Worker } = createRequire(import.meta.url)("bullmq");

export const QUEUE_NAME = "jumpstream";

const CONNECT_MS = 5000;

export function connectionTo(url: URL): object {
  return { connection: { url: url.href, retryStrategy: connection.retryStrategy } };
}

/** A queue that Redis has answered. BullMQ alone would wait for it for ever. */
export async function openQueue(url: URL) {
  const queue = new Queue(QUEUE_NAME, connectionTo(url));
  let reason = "it does not answer";
  queue.on("error", (error: Error) => reason = error.message || reason);
  await new Promise((resolve, reject) => {
    const fail = () => reject(new Error(`cannot use Redis at ${url.host}: ${reason}`));
    const timer = setTimeout(fail, CONNECT_MS);
    queue.waitUntilReady().then(resolve, fail).finally(() => clearTimeout(timer));
  });
  return queue;
}

export async function connectDriver(url: URL) {
  const queue = await openQueue(url), queueEvents = new QueueEvents(QUEUE_NAME, connectionTo(url));
  queueEvents.on("error", () => {}); // The driver reports a Redis that stays away.
  await queueEvents.waitUntilReady();
  if (await queue.getWorkersCount() === 0) {
    console.error(`Waiting for a node: npm run worker -- --redis ${url.protocol}//${url.host}`);
  }
  return {
    driver: new BullMQDriver({ queue, queueEvents }),
    close: async () => void await Promise.all([close(queue), close(queueEvents)]),
  };
}
