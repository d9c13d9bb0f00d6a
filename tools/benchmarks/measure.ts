/** Times commands as whole processes. */
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";

export interface Invocation {
  file: string;
  args: string[];
  cwd: string;
  env?: NodeJS.ProcessEnv;
  /** The exit statuses that mean the work was done. */
  statuses?: number[];
}

export const beside = (path: string): string => fileURLToPath(new URL(path, import.meta.url));

export const median = (values: number[]): number => values.toSorted((a, b) => a - b)[values.length >> 1] ?? Number.NaN;

/** Median seconds of each, after one run to warm the caches. They take turns, so that other load falls on all alike. */
export function race<Name extends string>(commands: Record<Name, Invocation>, runs: number): Record<Name, number> {
  const entries = Object.entries<Invocation>(commands).map(([name, command]) => ({
    name,
    command,
    times: [] as number[],
  }));
  for (let round = 0; round <= runs; round++) {
    for (const { command, times } of entries) {
      const start = performance.now();
      execute(command);
      if (round > 0) times.push((performance.now() - start) / 1000);
    }
  }
  return Object.fromEntries(entries.map(({ name, times }) => [name, median(times)])) as Record<Name, number>;
}

/** The peak resident size of a Node command, in MB. */
export function peakMemory(command: Invocation): number {
  const probe = new URL("peak-memory.js", import.meta.url).href;
  return Number(execute({ ...command, args: ["--import", probe, ...command.args] }).output[3]) / 1e6;
}

export function execute({ file, args, cwd, env, statuses = [0] }: Invocation) {
  const result = spawnSync(file, args, { cwd, env, stdio: ["ignore", "ignore", "pipe", "pipe"], encoding: "utf8" });
  if (result.status === null || !statuses.includes(result.status)) {
    throw new Error(`${[file, ...args].join(" ")} failed: ${result.error?.message ?? result.stderr}`);
  }
  return result;
}
