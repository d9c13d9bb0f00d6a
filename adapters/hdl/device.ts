/** An HDL design as a `Device`: compiled inside a generated bench, which speaks the device protocol. */
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { type Device, DeviceError } from "../../model/device.js";
import { connectBench, type HdlSettings } from "./connect.js";
import { type Job, refuse, type Simulation } from "./design.js";
import { watchingDrive } from "./drive.js";
import { offerVerilator } from "./faster.js";
import { compileForGhdl } from "./ghdl.js";
import { compileForIcarus, flagsForIcarus } from "./icarus.js";
import type { HdlOptions } from "./options.js";
import { exchangeInSlices, inGrowingSlices } from "./slices.js";
import { benchTiming } from "./timing.js";
import { compare } from "./verilator/compare.js";
import { compileForVerilator } from "./verilator/compile.js";
import { compileNetlist } from "./verilator/netlist.js";

const LANGUAGES = {
  Verilog: { name: "Icarus", usual: "icarus", run: compileForIcarus, translate: compileForVerilator },
  VHDL: { name: "GHDL", usual: "ghdl", run: compileForGhdl, translate: compileNetlist },
} as const;

/** A command opens its design once for each spec, and compiles it only the first time. */
const simulations = new Map<string, Simulation>();
const builds: string[] = [];
process.once("exit", () => {
  for (const build of builds) rmSync(build, { recursive: true, force: true });
});

export async function openHdl(options: HdlOptions, settings: HdlSettings): Promise<Device> {
  const { folder, env, signal, claims = [] } = settings;
  const { sliceNs } = benchTiming(options);
  const key = JSON.stringify([options, folder, claims]);
  const job = { options, claims, folder, env, signal };
  const simulation = simulations.get(key) ?? (await compile({ ...job, build: newBuildFolder() }, settings));
  simulations.set(key, simulation);
  const device = await connectBench(simulation, settings);
  return watchingDrive({
    ...device,
    timeIsCostly: options.clock !== undefined,
    ...(options.clock &&
      options.simulator !== "verilator" && {
        fasterWay: () => offerVerilator({ ...job, build: tmpdir() }, device, sliceNs),
      }),
    exchange: options.clock
      ? (requests) => exchangeInSlices(device, requests, sliceNs)
      : inGrowingSlices(device, sliceNs),
  });
}

function newBuildFolder(): string {
  try {
    const build = mkdtempSync(join(tmpdir(), "chipcert-hdl-"));
    builds.push(build);
    return build;
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException;
    throw new DeviceError(`cannot compile the design in the temporary folder ${tmpdir()} (${code})`);
  }
}

async function compile(job: Job, settings: HdlSettings): Promise<Simulation> {
  const { options } = job;
  const vhdl = options.sources.filter((name) => /\.vh(dl?|o)$/i.test(name)).length;
  if (vhdl > 0 && vhdl < options.sources.length) refuse("sources", "no simulator here runs Verilog and VHDL together");
  const { name, usual, run, translate } = LANGUAGES[vhdl > 0 ? "VHDL" : "Verilog"];
  const { simulator = usual } = options;
  if (simulator === usual) return run(job);
  if (simulator !== "verilator") {
    refuse("simulator", `the sources are ${vhdl > 0 ? "VHDL" : "Verilog"}, which runs on ${usual} or verilator`);
  }
  const made = await translate(job);
  if (options.compare === false) return made;
  // The samples load nothing.
  const flags = vhdl > 0 ? options.flags : flagsForIcarus(options.flags);
  const plain = { ...options, memory: undefined, flags };
  const claims = job.claims.filter((claim) => claim !== "load");
  await compare(job, settings, made, {
    name,
    compile: () => run({ ...job, options: plain, claims, build: newBuildFolder() }),
  });
  return made;
}
