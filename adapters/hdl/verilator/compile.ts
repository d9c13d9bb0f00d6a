/** Verilog and SystemVerilog, on Verilator. */
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { type Compiled, compileError, runCompiler } from "../compiler.js";
import type { Job, Port, Simulation } from "../design.js";
import { type Source, writeBench } from "../sources.js";
import {
  escaped,
  glblHint,
  inEitherLanguage,
  instanceType,
  needsGlbl,
  parameterValues,
  readVerilog,
  refuseMemory,
  refuseParameter,
  refuseTop,
  verilogView,
} from "../verilog.js";
import { findVerilator, type Tool } from "../versions.js";
import { buildProgram, hasDelays } from "./program.js";

/**
 * A design is run, not reviewed: from 5.038, assertions are on unless turned off, and check even `full_case` comments.
 * What would be x is 0, as in an FPGA; the program chooses the value that registers start with.
 */
const FLAGS = `--cc --prefix Vbench --timing -O3 --timescale 1ns/1ps --relative-includes --x-assign 0 --x-initial unique
  --no-assert -Wno-fatal -Wno-lint -Wno-style -Wno-BLKANDNBLK -Wno-BLKLOOPINIT -Wno-ZERODLY`.split(/\s+/);
/** Icarus's own, in a target file that serves both. */
const ICARUS_FLAG = /^-(g|W(all|no-)?[a-z-]+$)/;
const DIRECTIONS: Record<string, Port["direction"]> = { IN: "in", OUT: "out", INOUT: "inout" };

/** What is different about a netlist made from VHDL. */
interface Origin {
  /** Element 0 of the memory is the last address. */
  reversed?: boolean;
  fold?(name: string): string;
  /** The tool that made it. */
  by?: string;
}

/** `by` names the tools that made the program. */
export type Verilated = Simulation & { by: string };

export async function compileForVerilator(job: Job, { reversed, fold, by }: Origin = {}): Promise<Verilated> {
  const { options, build } = job;
  const { sources, includes } = readVerilog(job);
  const verilator = await findVerilator(job);
  instanceType(job);
  const paths = sources.map(({ path }) => path);
  if (needsGlbl(job, sources)) {
    // Verilator runs one top, so the second goes inside the design, where a reference to it is found all the same.
    paths.push(join(build, "glbl.sv"));
    writeFileSync(join(build, "glbl.sv"), `bind ${escaped(options.top)} glbl glbl ();\n`);
  }
  const own = (options.flags ?? []).filter((flag) => !ICARUS_FLAG.test(flag));
  async function verilate(systemVerilog: boolean, folder: string, ...args: string[]): Promise<Compiled> {
    const language = ["--default-language", systemVerilog ? "1800-2017" : "1364-2005", "+1800-2017ext+sv"];
    const flags = [...FLAGS, ...language, ...includes, ...own, "--Mdir", folder];
    const { ok, output } = await runCompiler(job, "verilator", [...flags, ...args, ...paths]);
    // Warnings would crowd out the errors.
    return { ok, output: output.replace(/^%Warning.*\n( .*\n)*/gm, "") };
  }

  // Alone at the top, the design has its ports listed in a header. No string sets a port's width.
  const listed = join(build, "ports");
  const values = parameterValues(job).flatMap(([name, value]) => (value.startsWith('"') ? [] : `-G${name}=${value}`));
  const alone = await inEitherLanguage(sources, (sv) => verilate(sv, listed, "--top-module", options.top, ...values));
  if (/top-module .* was not found|No top level module/.test(alone.output)) refuseTop(job);
  const what = by
    ? `the Verilog that ${by} made of the design (leave out hdl.simulator to run it on GHDL)`
    : "the design";
  check(job, alone, `verilator cannot compile ${what}${glblHint(alone.output)}`);

  const view = verilogView(job, readPorts(readFileSync(join(listed, "Vbench.h"), "latin1")), fold);
  const lines = [view.scl, view.sda].map((line) => ({ ...line, pullsOnly: line.split?.out === false }));
  const generated = join(build, "model");
  const board = ["--top-module", "chipcert_bench", writeBench(job, "verilator/board.sv", { ...view, lines, reversed })];
  let joined = await verilate(alone.systemVerilog, generated, ...board);
  if (joined.ok && hasDelays(generated)) {
    rmSync(generated, { recursive: true });
    joined = await verilate(alone.systemVerilog, generated, ...delayFlags(verilator, sources), ...board);
  }
  if (!joined.ok && options.memory && joined.output.includes(`dut.${options.memory}`)) refuseMemory(job);
  check(job, joined, "verilator cannot join the design to the test bench");
  letErrorsPass(job, generated);
  return {
    file: await buildProgram(job, generated, view),
    args: [],
    by: verilator.name + (by ? ` after translation by ${by}` : ""),
  };
}

function check(job: Job, { ok, output }: Compiled, summary: string): void {
  if (ok) return;
  const unknown =
    /command line were not found in the design: (\S+)|Parameter (?:pin )?not found: '(.+?)'.*\n.* dut \($/m.exec(
      output,
    );
  if (unknown) refuseParameter(job, unknown[1] ?? unknown[2] ?? "");
  throw compileError(summary, output);
}

/**
 * Before 5.022, Verilator scales a delay by the unit of whatever module it is inlined into, and may cut it to 32 bits
 * of the precision: in picoseconds, less than a write cycle. Steps of 100 ps reach 214 ms.
 */
function delayFlags({ version }: Tool, sources: Source[]): string[] {
  if (version >= 5.022) return [];
  const finerUnit = sources.some(({ text }) => /(`timescale|\btimeunit)\s+(10?\s*ps|\d+\s*fs)/.test(text));
  return ["-fno-inline", ...(finerUnit ? [] : ["--timescale-override", "/100ps"])];
}

/** `$error` only prints, as on Icarus. Verilator ends the run there, with the same call as for `$fatal` and `$stop`. */
function letErrorsPass({ folder }: Job, generated: string): void {
  const isError = (file: string, line: number) =>
    existsSync(file) && /^(?!.*\$(fatal|stop)).*\$error/.test(readFileSync(file, "latin1").split("\n")[line - 1] ?? "");
  for (const name of readdirSync(generated).filter((one) => one.endsWith(".cpp"))) {
    const code = readFileSync(join(generated, name), "utf8").replace(
      /VL_STOP_MT\("(.+?)", (\d+),.*;/g,
      (call, file: string, line: string) => (isError(resolve(folder, file), Number(line)) ? "" : call),
    );
    writeFileSync(join(generated, name), code);
  }
}

function readPorts(header: string): Port[] {
  const declarations = header.matchAll(/VL_(IN|OUT|INOUT)(?:\d*|W)\(&(?:__SYM__)?(\w+),(\d+),(\d+)/g);
  return Array.from(declarations, ([, direction = "", name = "", high, low]) => ({
    name: name.replace(/__0([\da-f]{2})/gi, (_, code: string) => String.fromCharCode(Number.parseInt(code, 16))),
    direction: DIRECTIONS[direction] ?? "inout",
    type: "bits",
    width: Number(high) - Number(low) + 1,
  }));
}
