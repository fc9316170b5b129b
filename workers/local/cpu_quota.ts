/** Node 20 counts the host's cores, whatever share of them a container has. */

interface Process {
  readonly platform?: string;
  readonly versions?: { deno?: string };
  getBuiltinModule?(name: "node:fs"): { readFileSync(path: string, encoding: "utf8"): string };
}

/** The whole cores that this container may use, at least 1; `Infinity` if there is no limit. */
export function cpuQuota(): number {
  const { process } = globalThis as { process?: Process };
  if (process?.platform !== "linux" || process.versions?.deno) return Infinity;
  const read = (file: string): string | undefined => {
    try {
      return process.getBuiltinModule!("node:fs").readFileSync(`/sys/fs/cgroup/${file}`, "utf8");
    } catch {
      return undefined;
    }
  };
  // Version 2 of cgroups writes "max" for no limit, and version 1 writes -1.
  const [quota, period] = read("cpu.max")?.split(" ") ??
    [read("cpu/cpu.cfs_quota_us"), read("cpu/cpu.cfs_period_us")];
  const cores = Number(quota) / Number(period);
  return cores > 0 ? Math.max(1, Math.floor(cores)) : Infinity;
}
