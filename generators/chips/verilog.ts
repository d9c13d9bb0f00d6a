/** The chip as a synthesisable Verilog module, with its contents and a target file for its own suite. */
import { InputError } from "../../formats/input-error.js";
import { hexDigits } from "../../formats/notation.js";
import { gradeAt } from "../../model/parameters.js";
import { timingRow, usualSupply } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import { modelParameters } from "../parameters.js";
import { clockNeeds } from "./clock.js";
import { commentText, fileOf, rowsOf } from "./templates.js";
import { verilogView } from "./verilog-view.js";
import { type ChipOptions, chipView } from "./view.js";

export interface VerilogOptions extends ChipOptions {
  /** The default of the module's parameter, in hertz. Without it, the least that works. */
  clock?: number;
  /** Leaves out writing. */
  readOnly?: boolean;
}

const design = fileOf("verilog/head", "verilog/lines", "verilog/array", "verilog/modes", "verilog/commands");
const target = fileOf("verilog/target");

const FASTEST = 1e9;
const megahertz = (hertz: number) => `${hertz / 1e6} MHz`;

/** The text of each file by its name. */
export function verilogFiles(spec: Spec, options: VerilogOptions): Map<string, string> {
  const chip = chipView(spec, options);
  const view = { ...verilogView(chip, options.readOnly ?? false), ...timesOf(spec, options) };
  return new Map([
    [`${chip.n}.v`, design(spec, view)],
    [`${chip.n}.hex`, [`// ${chip.origin}.`, ...rowsOf(chip.contents, (byte) => hexDigits(byte)), ""].join("\n")],
    ["target.yaml", target(spec, view)],
  ]);
}

function timesOf(spec: Spec, options: VerilogOptions) {
  const parameters = modelParameters(spec, options);
  const needs = clockNeeds(spec, parameters);
  const { clock = needs.leastHertz } = options;
  const row = timingRow(spec, needs.role);
  const limiting = commentText(row?.symbol ?? row?.name ?? needs.role);
  if (!(clock >= needs.leastHertz)) {
    throw new InputError(
      `a clock of ${megahertz(clock)} is too slow for the ${limiting} of ${spec.id}; the least that works is ${megahertz(needs.leastHertz)}`,
    );
  }
  if (clock > FASTEST) throw new InputError(`the clock can be at most ${megahertz(FASTEST)}, not ${megahertz(clock)}`);
  const writeCycleUs = Math.floor(gradeAt(parameters, usualSupply(spec)).writeCycle / 1000);
  return { ...needs, limiting, writeCycleUs, clock: Math.round(clock), least: megahertz(needs.leastHertz) };
}
