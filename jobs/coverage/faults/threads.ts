/** Shares subjects among threads. They outlive a workload, since a new one takes seconds to get up to speed. */
import { once } from "node:events";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { Worker } from "node:worker_threads";
import type { FaultyChip } from "./sets.js";
import type { Workload } from "./subjects.js";

/** A subject by its number, or a chip to report on. The workload comes with the first task of each. */
export interface Order {
  task: number | FaultyChip;
  workload?: Workload;
}

const MOST_THREADS = 8;
/** A run makes much garbage that dies young. */
const resourceLimits = { maxYoungGenerationSizeMb: 96 };

const idle: { worker: Worker; workload?: Workload }[] = [];

function newThread(): (typeof idle)[number] {
  const file = createRequire(import.meta.url).resolve("#root/dist/jobs/coverage/faults/worker.js");
  return { worker: new Worker(file, { resourceLimits }) };
}

export async function runAll<Result>(
  workload: Workload,
  tasks: Order["task"][],
  onProgress?: (done: number, total: number) => void,
): Promise<Result[]> {
  const threads = Array.from(
    { length: Math.min(MOST_THREADS, availableParallelism()) },
    () => idle.pop() ?? newThread(),
  );
  const results: Result[] = [];
  let [next, done] = [0, 0];
  async function work(thread: (typeof idle)[number]): Promise<void> {
    for (let index = next++; index < tasks.length; index = next++) {
      thread.worker.postMessage({ task: tasks[index], workload: thread.workload === workload ? undefined : workload });
      thread.workload = workload;
      [results[index]] = await once(thread.worker, "message");
      onProgress?.(++done, tasks.length);
    }
  }
  try {
    for (const { worker } of threads) worker.ref();
    await Promise.all(threads.map(work));
  } catch (error) {
    await Promise.all(threads.map(({ worker }) => worker.terminate()));
    throw error;
  }
  for (const { worker } of threads) worker.unref();
  idle.push(...threads);
  return results;
}
