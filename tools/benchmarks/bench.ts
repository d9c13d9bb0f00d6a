/** What every row of the benchmark is given, and what it gives back. */
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { parse } from "yaml";
import { beside, type Invocation } from "./measure.js";

export const root = beside("../../..");
export const cliPath = beside("../../cli/main.js");

export const workloads: {
  certify: { spec: string; release: string };
  sizes: [small: string, large: string];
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
  args,
  cwd: folder,
});

export const seconds = (value: number): string => `${value.toPrecision(3)} s`;
export const megabytes = (value: number): string => `${value.toFixed(0)} MB`;
export const times = (ratio: number): string => `${ratio.toFixed(2)} times`;

/** A row whose work may take at most `limit` times as long as its baseline. */
export const atMost = (limit: number, work: string, time: number, baseline: string, baselineTime: number): Row => ({
  work,
  measured: seconds(time),
  baseline: `${baseline}: ${seconds(baselineTime)}`,
  result: times(time / baselineTime),
  target: `at most ${limit} times`,
  met: time <= limit * baselineTime,
});
