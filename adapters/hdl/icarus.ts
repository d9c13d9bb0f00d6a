/** Verilog and SystemVerilog, on Icarus. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileError, runCompiler } from "./compiler.js";
import type { Job, Port, Simulation } from "./design.js";
import { writeBench } from "./sources.js";
import {
  glblHint,
  inEitherLanguage,
  instanceType,
  needsGlbl,
  readVerilog,
  refuseMemory,
  refuseParameter,
  refuseTop,
  verilogView,
} from "./verilog.js";

const DIRECTIONS: Record<string, Port["direction"]> = { INPUT: "in", OUTPUT: "out", INOUT: "inout" };

/** Of the flags given for Verilator, those that decide what the design is. */
export const flagsForIcarus = (flags: string[] = []): string[] =>
  flags.flatMap((flag, at) => {
    const [, list, items = ""] = /^\+(define|incdir)\+(.*)/.exec(flag) ?? [];
    if (list) return items.split("+").flatMap((item) => (item ? `${list === "define" ? "-D" : "-I"}${item}` : []));
    return /^-[DIgy]/.test(flag) || flags[at - 1] === "-y" ? flag : [];
  });

export async function compileForIcarus(job: Job): Promise<Simulation> {
  const { options, build } = job;
  const { sources, includes } = readVerilog(job);
  const compiled = join(build, "bench.vvp");
  const compile = (systemVerilog: boolean, bench: string) => {
    const generation = systemVerilog ? "-g2012" : "-g2005";
    const flags = [generation, "-gspecify", "-grelative-include", ...includes, ...(options.flags ?? [])];
    // The bench goes first, so that no directive of the design's applies to it.
    const paths = [bench, ...sources.map(({ path }) => path)];
    const tops = ["-s", "chipcert_bench", ...(needsGlbl(job, sources) ? ["-s", "glbl"] : [])];
    return runCompiler(job, "iverilog", [...flags, ...tops, "-o", compiled, ...paths]);
  };

  const stub = join(build, "ports.v");
  writeFileSync(stub, `\`timescale 1ns / 1ps\nmodule chipcert_bench; ${instanceType(job)} dut (); endmodule\n`);
  const alone = await inEitherLanguage(sources, (systemVerilog) => compile(systemVerilog, stub));
  if (/^ports\.v:\d+: error: Unknown module type/m.test(alone.output)) refuseTop(job);
  const [, unknown] = /^ports\.v:\d+: .*parameter `?([\w$]+)`? not found/m.exec(alone.output) ?? [];
  if (unknown) refuseParameter(job, unknown);
  if (!alone.ok) throw compileError(`iverilog cannot compile the design${glblHint(alone.output)}`, alone.output);

  const bench = writeBench(job, "bench.v", verilogView(job, readPorts(readFileSync(compiled, "latin1"))));
  const { ok, output } = await compile(alone.systemVerilog, bench);
  if (!ok && options.memory && output.includes(`dut.${options.memory.replace(/\[\d+\]$/, "")}`)) refuseMemory(job);
  if (!ok) throw compileError("iverilog cannot join the design to the test bench", output);
  // -n makes $stop end the run, where it would prompt on the protocol's input; -none turns $dumpvars off.
  return { file: "vvp", args: ["-n", compiled, "-none"] };
}

/** Icarus lists a scope's ports in its output, with macros and parameters already applied. */
function readPorts(vvp: string): Port[] {
  const [, root] = /^(S_\w+) \.scope module, "chipcert_bench" "chipcert_bench"/m.exec(vvp) ?? [];
  const [, scope = ""] =
    new RegExp(`^S_\\w+ \\.scope module, "dut" .* ${root};\\r?\\n((?: .*\\r?\\n)*)`, "m").exec(vvp) ?? [];
  return Array.from(
    scope.matchAll(/\.port_info \d+ \/(\w+) (\d+) "(\S+)"/g),
    ([, direction = "", width, name = ""]) => ({
      name,
      direction: DIRECTIONS[direction] ?? "inout",
      type: "bits",
      width: Number(width),
    }),
  );
}
