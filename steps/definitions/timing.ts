/** The host at a limit of the AC table, and the device against one. */
import { InputError } from "../../formats/input-error.js";
import { duration, roughDuration, stepName } from "../../formats/notation.js";
import { gradeAtSupply } from "../../specs/lookup.js";
import type { TimingRow } from "../../specs/spec.js";
import type { Bench } from "../bench/bench.js";
import { withFrequency, withTime } from "../bench/timing.js";
import { type Bracket, holdTime, releaseTime, validTime } from "../checks/output-timing.js";
import { writeCycleTime } from "../checks/write-cycle.js";
import { action, command, type Definitions } from "../definition.js";
import { Mismatch } from "../errors.js";
import type { StepOf } from "../language/step.js";

function rowNamed({ spec }: Bench, name: string): TimingRow {
  const row = spec.timing.find((one) => stepName(one) === name.toUpperCase());
  if (!row) throw new InputError(`the AC table of ${spec.id} has no row named ${name}`);
  return row;
}

function measure(bench: Bench, row: TimingRow, bound: string, limit: number, exercise: () => Promise<void>) {
  if (row.role !== "write-cycle-time") bench.need("pins", "timing");
  switch (`${row.role} ${bound}`) {
    case "output-valid-time max":
      return validTime(bench, "sclFall", limit, exercise);
    case "vclk-output-valid-time max":
      return validTime(bench, "vclkRise", limit, exercise);
    case "output-hold-time min":
      return holdTime(bench, limit, exercise);
    case "mode-transition-time max":
      return releaseTime(bench, limit, exercise);
    case "write-cycle-time max":
      return writeCycleTime(bench, limit, exercise);
    default:
      throw new InputError(`${stepName(row)} is not a time of the device that has a ${bound}imum`);
  }
}

function record(bench: Bench, row: TimingRow, bound: "min" | "max", limit: number, { after, by, index }: Bracket) {
  const grade = bench.spec.speedGrades.length > 1 ? gradeAtSupply(bench.spec, bench.board.vcc)?.name : undefined;
  const symbol = row.symbol ?? row.name;
  bench.measurements.push({ symbol, name: row.name, grade, bound, limit, measured: by, resolution: by - after - 1 });
  if (index === undefined) return;
  const exact = by - after === 1;
  const about = exact ? duration(by) : `about ${roughDuration(bound === "max" ? Math.max(after, limit) : by)}`;
  const miss = exact || after > limit ? about : bound === "max" ? "too long" : "too short";
  throw new Mismatch(symbol, {
    expected: `at ${bound === "max" ? "most" : "least"} ${duration(limit)}`,
    actual: exact ? duration(by) : bound === "max" ? `more than ${duration(after)}` : `at most ${duration(by)}`,
    index,
    kind: "time",
    seen: `${symbol} is ${miss}, and has to be at ${bound === "max" ? "most" : "least"} ${duration(limit)}`,
  });
}

const limited = (bound: "min" | "max") =>
  command(async (bench, { symbol, duration: limit, step }: StepOf<"atMost" | "atLeast">, perform) => {
    const row = rowNamed(bench, symbol);
    record(bench, row, bound, limit, await measure(bench, row, bound, limit, () => perform(bench, step)));
  });

export const timingSteps = {
  keep: action((bench, { symbol, duration: ns }) => {
    bench.need("pins", "timing");
    const { role } = rowNamed(bench, symbol);
    const change = role && withTime(bench.timing, role, ns);
    if (!change) throw new InputError(`${symbol} is not a time of the host's clocks`);
    Object.assign(bench.timing, change);
  }),
  clockAt: action((bench, { frequency }) => {
    bench.need("pins", "timing");
    if (frequency < 1) throw new InputError("the host cannot clock at less than 1 Hz");
    Object.assign(bench.timing, withFrequency(bench.spec, gradeAtSupply(bench.spec, bench.board.vcc), frequency));
  }),
  spikes: action((bench, { duration: ns, pin: line }) => {
    bench.need("timing");
    if (line !== "scl" && line !== "sda" && line !== "vclk") throw new InputError("spikes go on SCL, SDA or VCLK");
    if (line === "vclk") bench.need("vclk");
    bench.pins.lines.spikes = { line, ns };
  }),
  atMost: limited("max"),
  atLeast: limited("min"),
} satisfies Partial<Definitions>;
