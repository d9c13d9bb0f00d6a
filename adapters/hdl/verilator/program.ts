/** From Verilator's C++ to a program. Its own makefile refuses a folder with a space, and builds the library each time. */
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { compileError, runCompiler } from "../compiler.js";
import type { Job } from "../design.js";
import { writeBench } from "../sources.js";
import { keptOrMade } from "./kept.js";

const TIMEOUT_S = 900;
/** State that lies outside the model's own bytes, where comparing those would miss a change. */
const HIDDEN_STATE =
  /VlQueue|VlAssocArray|VlClassRef|std::string +\w+;|RANDOM|VL_DIST|VL_F(GET|READ|SCAN|EOF)|fgetc|feof|VL_SYSTEM|Vdpi/;

const lists = (generated: string) => readFileSync(join(generated, "Vbench_classes.mk"), "utf8");

export const hasDelays = (generated: string): boolean => /^VM_TIMING = 1/m.test(lists(generated));

export async function buildProgram(job: Job, generated: string, view: { halfPeriodFs: number }): Promise<string> {
  const { build } = job;
  const names = readdirSync(generated).filter((name) => /\.(cpp|h)$/.test(name));
  const texts = names.sort().map((name) => readFileSync(join(generated, name), "latin1"));
  const units = names.filter((name) => name.endsWith(".cpp")).map((name) => name.slice(0, -4));
  const timed = hasDelays(generated);
  const canRest = view.halfPeriodFs > 0 && !texts.some((text) => HIDDEN_STATE.test(text));
  // Where the model has its own loop, calling that leaves the library out of every clock, and so spares optimising it.
  const direct = texts.some((text) => text.includes("void Vbench___024root___eval("));
  const main = writeBench(job, "verilator/main.cpp", { ...view, units, timed, canRest, direct });
  const library = join(build, "library.cpp");
  const parts = Array.from(
    lists(generated).matchAll(/^\s+(verilated\w*) \\$/gm),
    ([, name]) => `#include "${name}.cpp"\n`,
  );
  writeFileSync(library, parts.join(""));

  // As make does, take CXX for a command, such as "ccache g++".
  const cxx = job.env?.CXX?.trim() || "g++";
  const [compiler = cxx, ...leading] = existsSync(cxx) ? [cxx] : cxx.split(/\s+/);
  const ask = async (tool: string, ...args: string[]) => (await runCompiler(job, tool, args)).output.trim();
  const [root, ...versions] = await Promise.all([
    ask("verilator", "--getenv", "VERILATOR_ROOT"),
    ask("verilator", "--version"),
    ask(compiler, ...leading, "--version"),
  ]);
  // C++20 is for coroutines, and slower to compile.
  const flags = [...leading, timed ? "-std=gnu++20" : "-std=gnu++14", "-w", "-pthread", "-DVL_TIME_STAMP64"];
  const includes = [generated, join(root, "include"), join(root, "include", "vltstd")].map((path) => `-I${path}`);
  async function compile(...args: string[]): Promise<void> {
    const { ok, output } = await runCompiler(job, compiler, [...flags, ...includes, ...args], { timeoutS: TIMEOUT_S });
    if (!ok) throw compileError(`${cxx} cannot compile what verilator made of the design`, output);
  }

  const program = join(build, "bench");
  const tools = [process.arch, ...versions, ...flags, ...parts];
  // Messages in the code name the board's file, in a folder that is new for each run.
  const code = [readFileSync(main, "utf8"), ...texts.map((text) => text.replaceAll(build, ""))];
  await keptOrMade(job, program, [...tools, ...code], async () => {
    const compiled = await Promise.allSettled([
      keptOrMade(job, `${library}.o`, tools, () =>
        compile(direct ? "-O0" : "-O1", "-c", library, "-o", `${library}.o`),
      ),
      compile("-O2", "-c", main, "-o", `${main}.o`),
    ]);
    for (const result of compiled) if (result.status === "rejected") throw result.reason;
    await compile(`${main}.o`, `${library}.o`, "-o", program);
  });
  return program;
}
