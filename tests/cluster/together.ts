import { describe, it } from "@std/testing/bdd";

/**
 * Like `describe`, but its tests all start with the first: each has a Redis of its own, and spends
 * most of its time waiting.
 */
export function together(name: string, declare: (test: typeof it) => void): void {
  const bodies = [];
  let runs;
  function start(body) {
    const run = body();
    run.catch(() => {}); // Its own test reports it.
    return run;
  }
  describe(name, () =>
    declare((title, body) => {
      const index = bodies.push(body) - 1;
      it(title, () => (runs ??= bodies.map(start))[index]);
    }));
}
