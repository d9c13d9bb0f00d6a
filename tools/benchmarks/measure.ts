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

export interface Cost {
  seconds: number;
  /** The peak resident size, for a command that has peak-memory.js preloaded. */
  megabytes: number;
}

/** The medians of each. They take turns, so that other load falls on all alike. */
export function race<Name extends string>(commands: Record<Name, Invocation>, runs: number): Record<Name, Cost> {
  const entries = Object.entries<Invocation>(commands);
  const rounds = Array.from({ length: runs }, () => entries.map(([, command]) => costOf(command)));
  const costs = entries.map(([name], place) => {
    const of = (key: keyof Cost) => median(rounds.map((round) => (round[place] as Cost)[key]));
    return [name, { seconds: of("seconds"), megabytes: of("megabytes") }];
  });
  return Object.fromEntries(costs);
}

function costOf(command: Invocation): Cost {
  const start = performance.now();
  const { output } = execute(command);
  return { seconds: (performance.now() - start) / 1000, megabytes: Number(output[3]) / 1e6 };
}

export function execute({ file, args, cwd, env, statuses = [0] }: Invocation) {
  const result = spawnSync(file, args, { cwd, env, stdio: ["ignore", "ignore", "pipe", "pipe"], encoding: "utf8" });
  if (result.status === null || !statuses.includes(result.status)) {
    throw new Error(`${[file, ...args].join(" ")} failed: ${result.error?.message ?? result.stderr}`);
  }
  return result;
}
