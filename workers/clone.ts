interface WorkerThreads {
  MessageChannel: typeof MessageChannel;
  receiveMessageOnPort(port: MessagePort): { message: unknown };
}

interface Host {
  process?: { getBuiltinModule?(name: "node:worker_threads"): WorkerThreads };
}

/** `structuredClone`. Jest's jsdom hides that function, but not Node's ports, which do the same. */
export function clone<T>(value: T): T {
  if (typeof structuredClone === "function") return structuredClone(value);
  const threads = (globalThis as Host).process?.getBuiltinModule?.("node:worker_threads");
  if (!threads) throw new TypeError("A pool needs structuredClone, or Node 20.16 or later");
  const { port1, port2 } = new threads.MessageChannel();
  try {
    port1.postMessage(value);
    return threads.receiveMessageOnPort(port2).message as T;
  } finally {
    port1.close();
  }
}
