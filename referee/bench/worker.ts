/** The thread that thread.ts starts. */
import { parentPort, workerData } from "node:worker_threads";
import type { Request } from "../../model/device.js";
import { refereeFor } from "./referee.js";
import type { Packed } from "./thread.js";

const referee = refereeFor(workerData.spec);

parentPort?.on("message", ({ distinct, order, ...rest }: Packed) => {
  const requests: Request[] = [];
  for (const number of order) requests.push(distinct[number] as Request);
  parentPort?.postMessage(referee({ ...rest, device: workerData.device, requests }));
});
