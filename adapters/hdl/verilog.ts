/** What Icarus and Verilator share: a Verilog design's sources, and its instance in a bench. */
import { dirname } from "node:path";
import type { Compiled } from "./compiler.js";
import { checkedName, type Job, type Port, quoted, refuse } from "./design.js";
import { bits, verilogLiteral } from "./literals.js";
import { readSource, type Source } from "./sources.js";
import { benchView, wire } from "./wiring.js";

const NAME = /^[\w$]+$/;
const HIERARCHICAL_NAME = /^[a-z_][\w$]*((\[\d+\])?\.[a-z_][\w$]*)*(\[\d+\])?$/i;

/** An escaped identifier is never a keyword, and may start with a digit as a part's name does. */
export const escaped = (name: string) => `\\${name} `;

export function readVerilog(job: Job): { sources: Source[]; includes: string[] } {
  const { libraries, memory, sources } = job.options;
  if (libraries) refuse("libraries", "only VHDL has libraries; list every Verilog file under hdl.sources");
  if (memory !== undefined) checkedName("memory", memory, HIERARCHICAL_NAME);
  return {
    sources: sources.map((name) => readSource(job, "sources", name)),
    includes: [...new Set(sources.map((name) => `-I${dirname(name)}`))],
  };
}

/** Xilinx's primitives refer to a module `glbl`, which has to run beside the design. */
export function needsGlbl({ options }: Job, sources: Source[]): boolean {
  const has = (pattern: RegExp) => sources.some(({ text }) => pattern.test(text));
  const isNamed = options.flags?.some((flag) => /^(-s)?glbl$/.test(flag));
  return has(/^\s*module\s+glbl\b/m) && !has(/^\s*glbl\s+glbl\b/m) && !isNamed;
}

export const glblHint = (output: string): string =>
  /\bglbl\./.test(output) ? " (Xilinx's primitives need glbl.v among hdl.sources)" : "";

/** SystemVerilog reserves words that older designs use as names, so it comes second. */
export async function inEitherLanguage(sources: Source[], compile: (systemVerilog: boolean) => Promise<Compiled>) {
  const systemVerilog = sources.some(({ path }) => /\.svh?$/i.test(path));
  const result = await compile(systemVerilog);
  if (result.ok || systemVerilog) return { ...result, systemVerilog };
  const retried = await compile(true);
  return { ...(retried.ok || retried.output.length < result.output.length ? retried : result), systemVerilog: true };
}

export const parameterValues = ({ options }: Job): [name: string, literal: string][] =>
  Object.entries(options.parameters ?? {}).map(([name, value]) => [
    checkedName("parameters", name, NAME),
    verilogLiteral(`parameters.${name}`, value),
  ]);

export function instanceType(job: Job): string {
  const parameters = parameterValues(job).map(([name, literal]) => `.${escaped(name)}(${literal})`);
  const top = escaped(checkedName("top", job.options.top, NAME));
  return parameters.length > 0 ? `${top} #(${parameters.join(", ")})` : top;
}

export function verilogView(job: Job, ports: Port[], fold?: (name: string) => string) {
  const wiring = wire(job, ports, fold);
  const ties = wiring.ties.map(({ port, value, key }, index) => {
    return { port, signal: `tie_${index}`, width: port.width, bits: bits(key, value, port) };
  });
  return {
    ...benchView(job, wiring),
    ties,
    design: instanceType(job),
    memory: job.options.memory,
    connections: [...wiring.wires, ...ties].map(({ port, signal }) => `.${escaped(port.name)}(${signal})`),
  };
}

export const refuseTop = ({ options }: Job): never =>
  refuse("top", `the sources have no module ${quoted(options.top)}`);

export const refuseParameter = ({ options }: Job, name: string): never =>
  refuse("parameters", `${options.top} has no parameter ${quoted(name)} that can be set`);

export const refuseMemory = ({ options }: Job): never =>
  refuse("memory", `${options.top} has no array of registers named ${quoted(options.memory)}`);
