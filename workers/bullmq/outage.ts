import { messageOf } from "../errors.ts";

/** Left to itself, BullMQ waits up to 20 s between attempts to connect. */
const LONGEST_BACK_OFF_MS = 22_000;

/** Redis starts its own errors with a code, such as OOM or READONLY. */
const isReply = (error: unknown): boolean => /^[A-Z]{3,} /.test(messageOf(error));

/** The time since Redis last did all that a run asked of it, and what went wrong meanwhile. */
export class Outage {
  /** Counted in checks rather than by the clock, which runs on while a slow `reduce` blocks. */
  ms = 0;
  #cause: unknown;
  #lastAttemptMs: number | undefined;

  /** A command failed. The client's words for a lost connection say less than the socket's. */
  noteFailure(error: unknown): void {
    if (isReply(error) || this.#lastAttemptMs === undefined) this.#cause = error;
  }

  /** An attempt to connect failed. */
  noteAttempt(error: unknown): void {
    this.#cause = error;
    this.#lastAttemptMs = this.ms;
  }

  /** A result came. It came by another connection, so what went wrong on this one still stands. */
  noteResult(): void {
    this.ms = 0;
    this.#lastAttemptMs &&= 0;
  }

  /** The error with which the run must end, if it is time for that. */
  verdict(timeout: number): Error | undefined {
    const cause = this.#cause, reason = cause ? messageOf(cause) : "it does not answer";
    const failure = (what: string): Error => new Error(`${what}: ${reason}`, { cause });
    if (reason.includes("CROSSSLOT")) {
      return failure(
        "Redis Cluster needs a queue's keys in one slot, so give every Queue, QueueEvents and " +
          'Worker a prefix in braces, such as prefix: "{jumpstream}"',
      );
    }
    if (this.ms <= timeout) return undefined;
    if (isReply(cause)) return failure(`Redis has refused the run's jobs for ${timeout} ms`);
    // Redis may have come back in time, while the client has yet to try again.
    const mayBeBack = (this.#lastAttemptMs ?? timeout) < timeout;
    if (mayBeBack && this.ms <= timeout + LONGEST_BACK_OFF_MS) return undefined;
    return failure(`Redis has been out of reach for ${timeout} ms`);
  }
}
