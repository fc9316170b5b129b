/** A Redis server on loopback, worker nodes and a driver, all of which end with the test. */

import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { QUEUE_NAME } from "../../examples/cluster/connect.ts";
import { close, connection } from "../../examples/cluster/setup.mjs";
import { createRng, WorkerPool } from "../../mod.ts";
import { BullMQDriver } from "../../workers/bullmq/mod.ts";
import { launch } from "../examples/launch.ts";
import { sleep, SUM, task, until } from "../workers/support.mjs";
import * as tasks from "../workers/tasks/tasks.mjs";
import { load, serve } from "./serve.mjs";
import * as gated from "./tasks.mjs";

/** The packages in examples/cluster that hold the newest BullMQ, and the oldest that works. */
export const BULLMQS = ["bullmq", "bullmq-oldest"];

/** What a cluster's results must equal. */
export const local = new WorkerPool({ size: 0, modules: { gated, tasks } });

/** The options of a small run of a function in tasks.mjs, or among the pool's test tasks. */
export const named = (name, options?) =>
  task(name, { module: name in gated ? "gated" : "tasks", ...options });

const ONE_COMMAND = { retryStrategy: null, enableReadyCheck: false };

export function freePort(): number {
  using free = Deno.listen({ hostname: "127.0.0.1", port: 0 });
  return free.addr.port;
}

/** A run of 60 chunks, of which one waits at the gate in `dir`. */
export const gatedRun = (dir?: string) => ({
  module: "gated",
  rng: createRng(42),
  count: 60,
  args: dir,
  ...SUM,
});

export class Cluster {
  readonly dir = Deno.makeTempDirSync();
  readonly url = new URL(`redis://127.0.0.1:${freePort()}`);
  readonly connection = { ...connection, host: "127.0.0.1", port: Number(this.url.port) };
  queue;
  #redis;
  #flags;
  #bullmq;
  readonly #processes = new Set<Deno.ChildProcess>();
  readonly #closers = [];

  static async start({ bullmq = "bullmq", flags = ["--appendonly", "yes"] } = {}) {
    const cluster = new Cluster();
    cluster.#bullmq = bullmq;
    cluster.#flags = flags;
    await cluster.startRedis();
    cluster.queue = await cluster.connect("Queue");
    return cluster;
  }

  async startRedis(): Promise<void> {
    const flags = ["--bind", "127.0.0.1", "--port", this.url.port, "--dir", this.dir, "--save", ""];
    this.#redis = this.#spawn("redis-server", [...flags, ...this.#flags]);
    await until(async () => await this.redis("ping").catch(() => "") === "PONG");
  }

  stopRedis(): Promise<void> {
    return this.kill(this.#redis);
  }

  async redis(...command: string[]): Promise<string> {
    const client = new (load("ioredis").Redis)({ ...this.connection, ...ONE_COMMAND });
    try {
      return String(await client.on("error", () => {}).call(...command));
    } finally {
      client.disconnect();
      await sleep(50); // Tests ask in a loop.
    }
  }

  /** A figure of Redis's INFO, such as used_memory. */
  async info(name: string): Promise<number> {
    return Number(new RegExp(`^${name}:(\\d+)`, "m").exec(await this.redis("info"))[1]);
  }

  /** The keys of jobs, as opposed to those of the queue itself. */
  jobKeys(): Promise<string> {
    return this.redis("keys", "*:run-*");
  }

  async connect(type: "Queue" | "QueueEvents", options = {}) {
    const Client = load(this.#bullmq)[type];
    const client = new Client(QUEUE_NAME, { connection: this.connection, ...options });
    this.#closers.push(() => close(client));
    await client.on("error", () => {}).waitUntilReady();
    return client;
  }

  async driver(options = {}, eventOptions = {}) {
    const queueEvents = await this.connect("QueueEvents", eventOptions);
    const driver = new BullMQDriver({ queue: this.queue, queueEvents, ...options });
    return Object.assign(driver, { queueEvents });
  }

  /** A node in this process, which costs less than one of its own. */
  async serve(options = {}) {
    const node = serve({ port: this.connection.port, bullmq: this.#bullmq, ...options });
    this.#closers.push(() => node.stop(0));
    await node.worker.waitUntilReady();
    return node;
  }

  startNode(options = {}): Deno.ChildProcess {
    const script = fileURLToPath(new URL("node.mjs", import.meta.url));
    const json = JSON.stringify({ port: this.connection.port, ...options });
    return this.#spawn(Deno.execPath(), ["run", "-A", script, json]);
  }

  launch(script: string, ...args: string[]): Deno.ChildProcess {
    return this.own(launch(script, args, ["-A"]));
  }

  /** The ids of the processes that have reached the gate. */
  atGate(): number[] {
    const file = `${this.dir}/started`;
    return existsSync(file) ? Deno.readTextFileSync(file).match(/\d+\n/g)?.map(Number) ?? [] : [];
  }

  openGate(): void {
    Deno.writeTextFileSync(`${this.dir}/open`, "");
  }

  async kill(child: Deno.ChildProcess): Promise<void> {
    if (this.#processes.delete(child)) child.kill("SIGKILL");
    await child.status;
  }

  async [Symbol.asyncDispose](): Promise<void> {
    await Promise.all(this.#closers.map((closer) => closer()));
    await Promise.all([...this.#processes].map((child) => this.kill(child)));
    await Deno.remove(this.dir, { recursive: true });
  }

  #spawn(program: string, args: string[]): Deno.ChildProcess {
    return this.own(new Deno.Command(program, { args, stdin: "null", stdout: "null" }).spawn());
  }

  /** Ends a process with the test, at the latest. */
  own(child: Deno.ChildProcess): Deno.ChildProcess {
    this.#processes.add(child);
    child.status.then(() => this.#processes.delete(child));
    return child;
  }
}
