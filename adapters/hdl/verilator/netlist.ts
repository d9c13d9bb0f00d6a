/** VHDL on Verilator, by way of the Verilog netlist that GHDL synthesises from it. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { runCompiler } from "../compiler.js";
import { type Job, quoted, refuse } from "../design.js";
import { genericValues, inEitherStandard } from "../ghdl.js";
import { readSource } from "../sources.js";
import { atLeast, findGhdl } from "../versions.js";
import { compileForVerilator, type Verilated } from "./compile.js";
import { mended, withDefaults, withEscapedNames } from "./mends.js";
import { connectComponents, inEachModule, joinPads } from "./pads.js";

export async function compileNetlist(job: Job): Promise<Verilated> {
  const { options, build } = job;
  const ghdl = atLeast(2, await findGhdl(job), "translate VHDL for Verilator");
  const [path, inVhdl] = [join(build, "netlist.v"), join(build, "netlist.vhd")];
  const dropsDefaults = ghdl.version < 3;
  await inEitherStandard(job, "synthesise the design, as Verilator needs it to", async (_, entity, flags, files) => {
    // On the command line, a string or a vector stands without its quotes.
    const generics = genericValues(job, entity).map(([name, value]) => `-g${name}=${value.replace(/^"(.*)"$/, "$1")}`);
    // Unless the files are named again, a component from another library is left unbound.
    const args = [...flags, ...generics, "--no-formal"];
    const write = (form: string, into: string) =>
      runCompiler(job, "ghdl", ["--synth", ...args, `--out=${form}`, ...files, "-e", options.top], { into });
    const written = await write("verilog", path);
    return written.ok && dropsDefaults ? write("raw-vhdl", inVhdl) : written;
  });
  const sources = [...options.sources, ...Object.values(options.libraries ?? {}).flat()];
  const vhdl = sources.map((name) => readSource(job, "sources", name).text).join("\n");
  let netlist = connectComponents(mended(readFileSync(path, "latin1")), vhdl);
  if (dropsDefaults) netlist = withDefaults(netlist, readFileSync(inVhdl, "latin1"));
  writeFileSync(path, withEscapedNames(inEachModule(netlist, joinPads)), "latin1");
  const modules = Array.from(netlist.matchAll(/^module (\w+)/gm), ([, name = ""]) => name);
  const top = modules.find((name) => name.toLowerCase() === options.top.toLowerCase()) ?? options.top;
  const memory = options.memory?.toLowerCase();
  const { libraries: _, parameters: __, flags: ___, ...rest } = options;
  const verilog = { ...job, options: { ...rest, sources: [path], top, memory } };
  const reversed = memory !== undefined && isReversed(netlist, memory.replace(/.*\./, ""));
  return compileForVerilator(verilog, { reversed, fold: (name) => name.toLowerCase(), by: ghdl.name });
}

/** GHDL may store an array that is declared `0 to N` from its top down, and index it with N minus the address. */
function isReversed(netlist: string, array: string): boolean {
  const arrays = Array.from(netlist.matchAll(/^ *reg \[\d+:0\] (\w+) ?\[(\d+):0\]/gm));
  const [, , last] = arrays.find(([, name]) => name === array) ?? [];
  if (last === undefined) {
    const found = arrays.map(([, name]) => name).join(", ") || "none";
    refuse("memory", `GHDL made no memory of ${quoted(array)}; it made ${found}`);
  }
  const [, index] = new RegExp(`\\b${array}\\[(n\\d+\\w*)\\]`).exec(netlist) ?? [];
  return new RegExp(`assign ${index} = \\d+'b0*${Number(last).toString(2)} - `).test(netlist);
}
