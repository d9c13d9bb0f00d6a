/** The referee on another core, so that the next scenario need not wait for it. */
import { on } from "node:events";
import { createRequire } from "node:module";
import { Worker } from "node:worker_threads";
import type { Request } from "../../model/device.js";
import type { Breach, Traffic } from "../../model/traffic.js";
import type { Spec } from "../../specs/spec.js";

/** A copy of each request would cost as much as judging it. The bench reuses equal ones, so they go by number. */
export interface Packed extends Omit<Traffic, "device" | "requests"> {
  distinct: Request[];
  order: Uint32Array;
}

export interface RefereeThread {
  judge(traffic: Traffic): Promise<Breach[]>;
  end(): Promise<unknown>;
}

export function startReferee(spec: Spec, { level, claims }: Traffic["device"]): RefereeThread {
  const file = createRequire(import.meta.url).resolve("#root/dist/referee/bench/worker.js");
  const worker = new Worker(file, { workerData: { spec, device: { level, claims } } });
  const answers = on(worker, "message");
  return {
    async judge(traffic) {
      worker.postMessage(packed(traffic));
      const { value } = await answers.next();
      return value[0];
    },
    end: () => worker.terminate(),
  };
}

function packed({ device: _, requests, replies, ...rest }: Traffic): Packed {
  const numbers = new Map<Request, number>();
  const order = new Uint32Array(requests.length);
  for (let index = 0; index < requests.length; index++) {
    const request = requests[index] as Request;
    order[index] = numbers.get(request) ?? numbers.set(request, numbers.size).size - 1;
  }
  return { ...rest, replies: replies.slice(), distinct: [...numbers.keys()], order };
}
