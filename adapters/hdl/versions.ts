/** Which GHDL and Verilator are installed, and what follows from that. */
import { DeviceError } from "../../model/device.js";
import { runCompiler } from "./compiler.js";
import type { Job } from "./design.js";

export interface Tool {
  /** Such as `Verilator 5.006`. */
  name: string;
  /** A build that gives no number is taken for a new one. */
  version: number;
}

function toolOf(name: string, output: string): Tool {
  const [, number] = new RegExp(`^${name} (\\d+\\.\\d+)`, "m").exec(output) ?? [];
  return number ? { name: `${name} ${number}`, version: Number(number) } : { name, version: Infinity };
}

export async function findGhdl(job: Job): Promise<Tool & { links: boolean }> {
  const { output } = await runCompiler(job, "ghdl", ["--version"]);
  // The GCC and LLVM back ends link a program. Those that compile just in time run from the library.
  return { ...toolOf("GHDL", output), links: !/mcode|\bJIT\b/i.test(output) };
}

/** Refuses one that has no `--timing`. */
export async function findVerilator(job: Job): Promise<Tool> {
  return atLeast(5, toolOf("Verilator", (await runCompiler(job, "verilator", ["--version"])).output), "run a design");
}

export function atLeast(version: number, tool: Tool, task: string): Tool {
  if (tool.version >= version) return tool;
  throw new DeviceError(
    `${tool.name} is too old to ${task}; install version ${version} or later, or leave out hdl.simulator`,
  );
}
