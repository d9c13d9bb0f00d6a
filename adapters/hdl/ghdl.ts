/** VHDL, on GHDL. */
import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { type Compiled, compileError, runCompiler } from "./compiler.js";
import { checkedName, type Job, type Port, quoted, refuse, type Simulation } from "./design.js";
import { vhdlLiteral } from "./literals.js";
import { readSource, writeBench } from "./sources.js";
import { findGhdl } from "./versions.js";
import { type Entity, readEntities } from "./vhdl-entity.js";
import { benchView, names, type Wire, wire } from "./wiring.js";

const NAME = /^[a-z]\w*$/i;
/** Each refuses some of what the other allows. */
const STANDARDS = ["08", "93c"];
/** What vendors' tools accept: std_logic_unsigned, loose shared variables, UTF-8 in comments. */
const LENIENT = ["-fsynopsys", "-frelaxed", "-fexplicit", "--mb-comments"];
/** The libraries warn of every metavalue at every clock, and an X that matters shows on SDA. */
const RUN_FLAGS = ["--unbuffered", "--ieee-asserts=disable"];

export async function compileForGhdl(given: Job): Promise<Simulation> {
  // Debian's launcher takes this back end if it is installed. It runs a clock twice as fast as mcode.
  const job = given.options.clock ? { ...given, env: { GHDL_BACKEND: "llvm", ...(given.env ?? process.env) } } : given;
  if (job.options.memory !== undefined) {
    refuse("memory", "GHDL cannot reach into a design by name; leave this out, or set hdl.simulator to verilator");
  }
  const { links } = await findGhdl(job);
  const program = join(job.build, "chipcert_bench");
  const flags = await inEitherStandard(job, "compile the design", async (ghdl, entity) => {
    const imported = await ghdl("-i", generateBench(job, entity));
    return imported.ok ? ghdl("-m", ...(links ? ["-o", program] : []), "chipcert_bench") : imported;
  });
  if (links) return { file: program, args: RUN_FLAGS, argv0: "ghdl" };
  return { file: "ghdl", args: ["-r", ...flags, "chipcert_bench", ...RUN_FLAGS] };
}

type Ghdl = (command: string, ...args: string[]) => Promise<Compiled>;

/** `files` names each library and its sources, as arguments. */
type Work = (ghdl: Ghdl, top: Entity, flags: string[], files: string[]) => Promise<Compiled>;

/** Imports the sources, and only then does the work, so that a syntax error is not reported as a missing port. */
export async function inEitherStandard(job: Job, task: string, work: Work) {
  const { options, build } = job;
  const sources = options.sources.map((name) => readSource(job, "sources", name));
  const entities = new Map(sources.flatMap(({ text }) => [...readEntities(text)]));
  const entity = entities.get(checkedName("top", options.top, NAME).toLowerCase());
  if (!entity) {
    refuse(
      "top",
      `the sources have no entity ${quoted(options.top)}; they have ${[...entities.keys()].join(", ") || "none"}`,
    );
  }
  const libraries = Object.entries(options.libraries ?? {}).map(([library, files]) => ({
    library: checkedName("libraries", library, NAME),
    paths: files.map((name) => readSource(job, `libraries.${library}`, name).path),
  }));
  libraries.push({ library: "work", paths: sources.map(({ path }) => path) });
  const files = libraries.flatMap(({ library, paths }) => [`--work=${library}`, ...paths]);

  const failures: Compiled[] = [];
  for (const standard of STANDARDS) {
    const workdir = join(build, standard);
    mkdirSync(workdir);
    const flags = [`--std=${standard}`, ...LENIENT, ...(options.flags ?? []), `--workdir=${workdir}`, `-P${workdir}`];
    const ghdl: Ghdl = (command, ...args) => runCompiler(job, "ghdl", [command, ...flags, ...args]);
    // Importing first lets GHDL find the order of analysis.
    let result: Compiled = { ok: true, output: "" };
    for (const { library, paths } of libraries) if (result.ok) result = await ghdl("-i", `--work=${library}`, ...paths);
    if (result.ok) result = await work(ghdl, entity, flags, files);
    if (result.ok) return flags;
    failures.push(result);
  }
  // The standard that the design was written for is the one with less to say.
  const [{ output }] = failures.sort((a, b) => a.output.length - b.output.length) as [Compiled];
  if (output.includes("GHDL Bug occurred")) throw compileError(`ghdl itself crashed when asked to ${task}`, output);
  const hint = /cannot find resource library/.test(output) ? " (hdl.libraries gives a library its sources)" : "";
  throw compileError(`ghdl cannot ${task}${hint}`, output);
}

export function genericValues(
  { options: { top, parameters = {} } }: Job,
  { generics }: Entity,
): [name: string, literal: string][] {
  const values = Object.entries(parameters).map(([name, value]) => {
    const generic = generics.find((generic) => generic.name === name.toLowerCase());
    if (!generic) refuse("parameters", `${top} has no generic ${quoted(name)}; it has ${names(generics) || "none"}`);
    return { generic, literal: vhdlLiteral(`parameters.${name}`, value, generic) };
  });
  const unset = generics.filter((generic) => !generic.hasDefault && !values.some((value) => value.generic === generic));
  if (unset.length > 0) refuse("parameters", `${top} needs a value for ${names(unset)}`);
  return values.map(({ generic, literal }) => [generic.name, literal]);
}

function generateBench(job: Job, entity: Entity): string {
  const wiring = wire(job, entity.ports, (name) => name.toLowerCase());
  const generics = genericValues(job, entity).map(([name, literal]) => `${name} => ${literal}`);
  const ties = wiring.ties.map(({ port, value, key }) => {
    if (port.direction === "inout") refuse(key, "VHDL cannot tie an inout port; leave it out");
    return `${port.name} => ${vhdlLiteral(key, value, port)}`;
  });
  return writeBench(job, "bench.vhd", {
    ...benchView(job, wiring),
    top: job.options.top,
    vccType: supplyType(wiring.wires.find(({ signal }) => signal === "vcc")?.port),
    pins: wiring.pins.map(({ name, open, initial }) => ({
      name,
      open: open.toUpperCase(),
      initial: initial.toUpperCase(),
    })),
    generics,
    connections: [...wiring.wires.map(association), ...ties],
  });
}

/** GHDL wants a signal of the same range as its port. */
function supplyType(port: Port | undefined): string {
  if (!port) return "natural";
  if (port.type === "integer" || port.type === "natural") return `${port.type} ${port.range ?? ""}`;
  return refuse("pins.vcc", `${port.name} must be an integer or a natural, to take millivolts`);
}

function association({ port: { name, type, direction }, signal }: Wire): string {
  if (signal === "vcc") return `${name} => vcc`;
  if (type === "bits") refuse("pins", `${name} is a vector; wrap the design to give it a std_logic port`);
  if (type === "bit") return direction === "in" ? `${name} => as_bit(${signal})` : `to_stdulogic(${name}) => ${signal}`;
  if (direction !== "inout" || /^(scl|sda)_(out|enable)$/.test(signal)) return `${name} => ${signal}`;
  if (signal === "scl" || signal === "sda") return `to_pad(${name}) => ${signal}_of(${signal}_pad)`;
  return `weak_only(${name}) => to_x01z(${signal})`;
}
