/** How long the walks may wait. Their longest wait is 72 minutes, which would take a clocked design days. */
import { InputError } from "../../../formats/input-error.js";
import type { Device } from "../../../model/device.js";
import { Wire } from "../../../steps/bench/wire.js";
import type { Waits, Walks } from "../run.js";

export function checkWaits(waits: Waits | undefined): Waits | undefined {
  if (waits === undefined || waits === "long" || waits === "short") return waits;
  throw new InputError(`waits is long or short, not ${JSON.stringify(waits)}`);
}

/** Nothing where the walks have all their waits. */
export async function whyWaitsAreShort(device: Device, asked: Waits | undefined): Promise<Walks["shortBecause"]> {
  if (asked) return asked === "short" ? "asked" : undefined;
  if (device.timeIsCostly) return "clocked";
  return (await clocksThroughWaits(device)) ? "slow" : undefined;
}

/** At this pace, the default walks would wait for two minutes. */
const SLOWEST_PACE = 1 / 40;
const TRIAL = { firstNs: 2e7, lastNs: 6e10, tries: 3 };

/**
 * A command may clock a design without saying so. It is slow at every try, whereas a busy machine holds an emulator up
 * only now and then.
 */
async function clocksThroughWaits(device: Device): Promise<boolean> {
  const allowedMs = (TRIAL.lastNs * SLOWEST_PACE) / 1e6;
  async function isSlow(): Promise<boolean> {
    await device.renew();
    const wire = new Wire(device);
    const began = performance.now();
    while (wire.now < TRIAL.lastNs) {
      wire.wait(wire.now + TRIAL.firstNs);
      await wire.flush();
      if (performance.now() - began > allowedMs) return true;
    }
    return false;
  }
  try {
    for (let left = TRIAL.tries; left > 0; left--) if (!(await isSlow())) return false;
    return true;
  } catch {
    // A walk will break it again, and be reported.
    return false;
  }
}
