/** The generated C at its pins, with every delay and filter on, against the time that the same reads take on a real bus. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { generateChip } from "../../jobs/chip.js";
import { type Bench, type Row, root, seconds, times, workloads } from "./bench.js";
import { median } from "./measure.js";

const BYTES = 2_000_000;
const TARGET = 200;

export async function cRows({ folder, runs }: Bench): Promise<Row[]> {
  const { spec, clockHz } = workloads.read;
  const files = await generateChip(spec, "c", { name: "chip" });
  writeFileSync(join(folder, "chip.h"), files["chip.h"] ?? "");
  const program = join(folder, "read");
  execFileSync("cc", ["-O2", `-I${folder}`, join(root, "tools/benchmarks/read.c"), "-o", program]);
  const read = () =>
    execFileSync(program, [String(BYTES), String(1e9 / clockHz)], { encoding: "utf8" })
      .split(" ")
      .map(Number);
  const reads = Array.from({ length: runs }, read);
  const time = median(reads.map(([cpu = Number.NaN]) => cpu));
  const edges = reads[0]?.[1] ?? Number.NaN;
  const onTheBus = (BYTES * 9) / clockHz;
  return [
    {
      work: `The C chip reading at ${clockHz / 1000} kHz`,
      measured: `${seconds(time)}, ${((time * 1e9) / edges).toFixed(1)} ns an edge`,
      baseline: `the real bus: ${seconds(onTheBus)}`,
      result: `${times(onTheBus / time)} as fast`,
      target: `at least ${TARGET} times`,
      met: onTheBus >= TARGET * time,
    },
  ];
}
