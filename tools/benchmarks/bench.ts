/** What every row of the benchmark is given, and what it gives back. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { beside, type Cost, type Invocation } from "./measure.js";

export const root = beside("../../..");
export const cliPath = beside("../../cli/main.js");

export interface Faulty {
  spec: string;
  faults: string[];
}

export const workloads: {
  certify: { spec: string; release: string };
  faults: Faulty;
  large: Faulty;
  read: { spec: string; clockHz: number };
  replay: { capture: string; spec: string; options: string[] };
  hdl: { target: string; spec: string; releaseSimulatedS: number };
} = parse(readFileSync(join(root, "tools/benchmarks/workloads.yaml"), "utf8"));

export interface Bench {
  /** An empty folder. */
  folder: string;
  runs: number;
}

export interface Row {
  work: string;
  measured: string;
  baseline: string;
  result: string;
  target: string;
  met: boolean;
}

export const node = ({ folder }: Bench, ...args: string[]): Invocation => ({
  file: process.execPath,
  args: ["--import", new URL("peak-memory.js", import.meta.url).href, ...args],
  cwd: folder,
});

export const seconds = (value: number): string => `${value.toPrecision(3)} s`;
export const megabytes = (value: number): string => `${value.toFixed(0)} MB`;
export const times = (ratio: number): string => `${ratio.toFixed(2)} times`;

type Time = Pick<Cost, "seconds">;

/** A row whose work may take at most `limit` times as long as its baseline. */
export const atMost = (limit: number, work: string, cost: Time, baseline: string, baselineCost: Time): Row => ({
  work,
  measured: seconds(cost.seconds),
  baseline: `${baseline}: ${seconds(baselineCost.seconds)}`,
  result: times(cost.seconds / baselineCost.seconds),
  target: `at most ${limit} times`,
  met: cost.seconds <= limit * baselineCost.seconds,
});
