/** Functions as tasks, in each form that a tool may rewrite. Its TypeScript is all erasable. */

import { createRng, type Trial, WorkerPool } from "@jumpstream/rng";

type Context = Trial & { args: { limit: number } };

const holder = {
  method({ rng, args }: Context): boolean {
    return rng.nextDouble() < args.limit;
  },
  async asyncMethod({ rng, args }: Context): Promise<boolean> {
    return await Promise.resolve(rng.nextDouble()) < args.limit;
  },
};

/** Each makes the same trial. */
const FORMS = {
  arrow: ({ rng, args }: Context) => rng.nextDouble() < args.limit,
  asyncArrow: async ({ rng, args }: Context) =>
    await Promise.resolve(rng.nextDouble()) < args.limit,
  method: holder.method,
  asyncMethod: holder.asyncMethod,
  named: function below(context: Context): boolean {
    return context.rng.nextDouble() < context.args.limit;
  },
  // Tools name inner functions and classes, count branches, and may lower newer syntax.
  busy({ rng, args: { limit = 0, ...rest } }: Context) {
    class Draw {
      value = rng.nextDouble();
    }
    const isBelow = (x: number): boolean => x < ({ ...rest, limit }?.limit ?? 0);
    for (const { value } of [new Draw()]) if (isBelow(value)) return true;
    return typeof limit === "string" || limit > 1;
  },
};

/** The hits of each form, as a task and as a trial, and the errors for names from outside. */
export async function runForms(size: number): Promise<unknown> {
  const pool = new WorkerPool({ size });
  const plan = () => ({ args: { limit: 0.3 }, rng: createRng(42), count: 2000, chunkSize: 500 });
  const failure = (trial: () => number) => pool.estimate({ trial, ...plan() }).then(String, String);
  try {
    const trials: Record<string, number> = {}, tasks: Record<string, unknown> = {};
    for (const [name, form] of Object.entries(FORMS)) {
      tasks[name] = await pool.run({ task: form, ...plan(), chunkSize: 50 });
      if (name.startsWith("async")) continue;
      trials[name] = (await pool.estimate({ trial: form as () => boolean, ...plan() })).mean;
    }
    const outside = Date.now();
    const errors = [await failure(() => outside), await failure(() => createRng().nextInt())];
    return { trials, tasks, errors };
  } finally {
    await pool.close();
  }
}
