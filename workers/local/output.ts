/**
 * On Node and Bun, what a worker prints travels to its owner a piece at a time, behind its results.
 * It is lost if the worker is ended first.
 */

interface Stream {
  readonly readableFlowing?: boolean | null;
  readonly writableLength?: number;
  write?(text: string, done: () => void): unknown;
}

type Streams = { readonly stdout?: Stream | null; readonly stderr?: Stream | null };

/** Whether a worker's output passes through its owner, and is read there. */
export function relaysOutput(worker: object): boolean {
  const { stdout, stderr } = worker as Streams;
  return [stdout, stderr].every((stream) => typeof stream?.readableFlowing === "boolean");
}

/** In such a worker: waits until its owner has all that it printed. */
export async function flushOutput(): Promise<void> {
  const { stdout, stderr } = (globalThis as { process?: Streams }).process ?? {};
  for (const stream of [stdout, stderr]) {
    if (stream?.writableLength) {
      await new Promise<void>((done) => stream.write!("", done));
    }
  }
}
