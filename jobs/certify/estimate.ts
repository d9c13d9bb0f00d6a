/** Says beforehand when a run on a slow simulator will be long, and that a faster one is at hand. */
import { availableParallelism } from "node:os";
import { count } from "../../formats/notation.js";
import type { Device } from "../../model/device.js";
import type { Spec } from "../../specs/spec.js";
import { modelDevice } from "../model.js";
import { runDirectly } from "./suite/direct.js";
import type { RunOptions } from "./suite/judged-run.js";

const LONG_S = 60;

/** Counts the time that passes on a device. */
export function metered(device: Device): Device & { simulatedNs(): number } {
  let total = 0;
  return {
    ...device,
    simulatedNs: () => total,
    exchange(requests) {
      for (const request of requests) if ("ns" in request) total += request.ns;
      return device.exchange(requests);
    },
  };
}

/** The model, held to the device's claims, shows how much time the scenarios take. */
export async function warningOfLongRun(spec: Spec, device: Device, jobs: number, options: Omit<RunOptions, "image">) {
  const { select, scenarios, signal, walks, seed, scope, waits } = options;
  const faster = await device.fasterWay?.().catch(() => undefined);
  if (!faster) return undefined;
  const model = await modelDevice(spec);
  const claims = new Set([...device.claims].filter((claim) => model.claims.has(claim)));
  const standIn = metered({ ...model, claims, timeIsCostly: true });
  await runDirectly(spec, standIn, {
    select,
    scenarios,
    signal,
    walks,
    seed,
    scope,
    waits,
    keepTraces: "none",
    referee: false,
    dictionary: "none",
  });
  const seconds = ((standIn.simulatedNs() / 1e9) * faster.slowdown) / Math.min(jobs, availableParallelism());
  return seconds < LONG_S
    ? undefined
    : `${spec.id} will take about ${count(Math.round(seconds / 60), "minute")}. ${faster.advice}`;
}
