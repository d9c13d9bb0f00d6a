/** Whether a clocked design would be better off on Verilator. */
import type { Device, FasterWay } from "../../model/device.js";
import type { Job } from "./design.js";
import { findVerilator } from "./versions.js";

const SAMPLE_MS = 100;
const ADVICE = 'Verilator is installed, and usually 20 times as fast or more: put "simulator: verilator" under "hdl".';

/** Times some waits of `sliceNs`. */
export async function offerVerilator(job: Job, device: Device, sliceNs: number): Promise<FasterWay | undefined> {
  if (!(await findVerilator(job).catch(() => undefined))) return undefined;
  await device.renew();
  const began = performance.now();
  let simulatedNs = 0;
  for (; performance.now() - began < SAMPLE_MS; simulatedNs += sliceNs)
    await device.exchange([{ op: "wait", ns: sliceNs }]);
  return { slowdown: ((performance.now() - began) * 1e6) / simulatedNs, advice: ADVICE };
}
