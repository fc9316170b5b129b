/**
 * A node hands back a job that it cannot do, and the driver offers it again at no cost. What is
 * hard is to tell "no node can" from "those that can are busy".
 */

import { messageOf } from "../errors.ts";
import type { FullQueue } from "./full_queue.ts";

/** For how many checks the same nodes must refuse a run before it is given up. */
const PATIENCE = 5;

/** Free nodes take jobs in turn, so after this many refusals for each, all have been asked. */
const OFFERS_PER_NODE = 20;

const SIGNATURE = / \(node (\w+)\)$/;

/** A node that refused at once would empty the queue before busy nodes could take their share. */
const HOLD_MS = 200;

/** Hands a job back. BullMQ passes on only the message of what a node throws. */
export async function refuse(node: string, cause: unknown): Promise<never> {
  await new Promise((resolve) => setTimeout(resolve, HOLD_MS));
  throw new Error(`${messageOf(cause)} (node ${node})`, { cause });
}

/** The refusals that a run has had since its last result. */
export class Refusals {
  readonly #queue: FullQueue;
  readonly #run: string;
  /** The nodes that have signed one. Those of the first release do not sign. */
  readonly #signers = new Set<string>();
  #reason = "";
  /** The checks since the nodes last changed. */
  #checks = 0;
  /** The checks and the refusals since a node was last seen at work, on any run. */
  #idle = { checks: 0, refusals: 0 };
  #completions = 0;
  #isOngoing = false;
  #roster = "";
  #held = new Set<string>();

  constructor(queue: FullQueue, run: string) {
    this.#queue = queue;
    this.#run = run;
  }

  add(message: string): void {
    const node = SIGNATURE.exec(message)?.[1];
    if (node) this.#signers.add(node);
    if (node || this.#signers.size === 0) this.#reason = message.replace(SIGNATURE, "");
    this.#idle.refusals++;
    this.#isOngoing = true;
  }

  /**
   * The nodes' reason, once it is clear that none of them can do the run: all have signed, or all
   * are free and still none takes it. `completions` counts the finished jobs of the whole queue.
   */
  async check(completions: number): Promise<string | undefined> {
    const [nodes, longJobs] = await Promise.all([this.#nodes(), this.#longJobs()]);
    const roster = nodes.join(), isOngoing = this.#isOngoing;
    const isAfresh = roster !== this.#roster || longJobs.some((id) => id.startsWith(this.#run));
    const isBusy = longJobs.length > 0 || completions !== this.#completions;
    if (isAfresh) {
      this.#signers.clear();
      this.#checks = 0;
    }
    if (isAfresh || isBusy) this.#idle = { checks: 0, refusals: 0 };
    this.#roster = roster;
    this.#completions = completions;
    this.#isOngoing = false;

    const haveAllSigned = ++this.#checks >= PATIENCE && nodes.length > 0 &&
      this.#signers.size >= nodes.length;
    const wereAllAsked = ++this.#idle.checks >= PATIENCE &&
      this.#idle.refusals >= OFFERS_PER_NODE * Math.max(nodes.length, 1);
    return isOngoing && (haveAllSigned || wereAllAsked) ? this.#reason : undefined;
  }

  /** The addresses of the nodes, or none where Redis does not list its clients. */
  async #nodes(): Promise<string[]> {
    const workers = await this.#queue.getWorkers?.().catch(() => []) ?? [];
    return workers.flatMap(({ addr }) => addr ?? []).sort();
  }

  /** The jobs, of any run, that a node has held since the last check. */
  async #longJobs(): Promise<string[]> {
    const active = await this.#queue.getActive?.() ?? [], before = this.#held;
    this.#held = new Set(active.flatMap((job) => job ? `${job.id} ${job.processedOn}` : []));
    return [...this.#held].filter((job) => before.has(job));
  }
}
