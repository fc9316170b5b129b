// setup.mjs
import process from "node:process";

export const connection = {
  host: process.env.REDIS_HOST ?? "127.0.0.1",
  port: Number(process.env.REDIS_PORT ?? 6379),
  retryStrategy: () => 500, // BullMQ's own pause between attempts to connect grows to 20 s.
};

/** With these, a dead node's chunks go to another in about 15 s, rather than a minute. */
export const workerOptions = { lockDuration: 10_000, stalledInterval: 5000, runRetryDelay: 1000 };

/** Closes a Queue or a QueueEvents. Alone, `close` waits for ever for a Redis that is away. */
export async function close(client) {
  await waitAtMost(2000, client.close());
  client.disconnect().catch(() => {});
}

export async function stopNode({ worker, pool, queue }, graceMs = 20_000) {
  const finished = worker.close(); // Takes no more jobs, and finishes those in hand.
  await waitAtMost(graceMs, finished);
  await pool.close(); // Hands back what is still unfinished.
  await waitAtMost(2000, finished);
  await close(queue);
}

function waitAtMost(ms, promise) {
  return new Promise((resolve) => {
    const timer = setTimeout(resolve, ms);
    promise.then(resolve, resolve).then(() => clearTimeout(timer));
  });
}
