/** `npm run bench [-- --runs N] [GROUP]...` prints a Markdown table; a missed target exits 1. */
import { mkdtempSync, rmSync } from "node:fs";
import { availableParallelism, cpus, loadavg, tmpdir } from "node:os";
import { join } from "node:path";
import { Argument, Command, InvalidArgumentError } from "commander";
import { cRows } from "./c-chip.js";
import { certifyRows, faultRows, helpRows, largeRows } from "./commands.js";
import { hdlRows } from "./hdl.js";
import { modelRows } from "./model.js";
import { replayRows } from "./replay.js";

const GROUPS = {
  certify: certifyRows,
  faults: faultRows,
  large: largeRows,
  model: modelRows,
  c: cRows,
  replay: replayRows,
  hdl: hdlRows,
  help: helpRows,
};
const USUAL = ["certify", "faults", "large", "model", "replay"];

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Give a whole number from 1.");
  return Number(text);
}

const program = new Command("npm run bench --")
  .addArgument(new Argument("[group...]", `what to measure (default: ${USUAL.join(" ")})`).choices(Object.keys(GROUPS)))
  .option("--runs <n>", "timed runs of each command", count, 3)
  .parse();
const { runs } = program.opts<{ runs: number }>();
const print = (...cells: string[]) => console.log(`| ${cells.join(" | ")} |`);

const machine = `${availableParallelism()} cores of ${cpus()[0]?.model}, load ${loadavg()[0]?.toFixed(1)}`;
console.log(`Medians of ${runs} runs. Node ${process.versions.node}, ${machine}.\n`);
print("Work", "Time", "Baseline", "Result", "Target", "Met");
print(...Array<string>(6).fill("---"));
const folder = mkdtempSync(join(tmpdir(), "chipcert-bench-"));
for (const [name, rows] of Object.entries(GROUPS)) {
  if (!(program.args.length > 0 ? program.args : USUAL).includes(name)) continue;
  try {
    for (const { work, measured, baseline, result, target, met } of await rows({ folder, runs })) {
      print(work, measured, baseline, result, target, met ? "yes" : "NO");
      if (!met) process.exitCode ??= 1;
    }
  } catch (error) {
    console.error(`${name} was not measured: ${error instanceof Error ? error.message : error}`);
    process.exitCode = 2;
  }
}
rmSync(folder, { recursive: true, force: true });
