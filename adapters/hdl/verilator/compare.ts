/** A tool's fault must not pass for the design's, so what Verilator made is first held against the original simulator. */
import { createHash } from "node:crypto";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { excerpt } from "../../../formats/escape.js";
import { lastWords } from "../../../formats/last-words.js";
import { type Device, DeviceError, UNRESOLVED } from "../../../model/device.js";
import { connectBench, type HdlSettings } from "../connect.js";
import type { Job, Simulation } from "../design.js";
import { exchangeInSlices } from "../slices.js";
import { readSource } from "../sources.js";
import { benchTiming } from "../timing.js";
import type { Verilated } from "./compile.js";
import { keptOrMade } from "./kept.js";
import { type Step, samples } from "./samples.js";

export interface Original {
  name: string;
  compile(): Promise<Simulation>;
}

/** A reply, or the error that ended the sample. */
type Answer = number | DeviceError;

const LEVELS = 3;
const RELEASED = 1;
/** Few enough that a simulator that breaks has still given most of its answers. */
const AT_ONCE = 32;

/** Throws if they differ. An agreement is remembered for as long as the build is. */
export async function compare(job: Job, settings: HdlSettings, made: Verilated, original: Original) {
  const { options, build, claims } = job;
  const pins = Object.keys(options.pins).filter((name) => !["scl", "sda", "vcc"].includes(name));
  const all = samples(new Set(claims), pins);
  const answers = (simulation: Simulation) => answersOf(job, settings, simulation, all);
  const agreed = join(build, "agreed");
  const program = createHash("sha256").update(readFileSync(made.file)).digest("hex");
  const sources = options.sources.map((name) => readSource(job, "sources", name).text);
  await keptOrMade(job, agreed, [program, ...sources, JSON.stringify([options, all])], async () => {
    // Without the original, or with a design that it cannot compile, there is nothing to compare.
    const expected = await original.compile().then(answers, unlessInterrupted(job));
    if (expected instanceof DeviceError) return;
    const [fromZeros, fromOnes] = [await answers(made), await answers({ ...made, args: ["ones"] })];
    for (const [index, steps] of all.entries()) {
      const [theirs = [], ours = [], other = []] = [expected, fromZeros, fromOnes].map((each) => each[index]);
      const at = firstDifference(steps, theirs, ours, other);
      if (at === undefined) continue;
      throw new DeviceError(
        `the design behaves differently on ${original.name} and on ${made.by}, so it was not judged.\n` +
          `  During ${steps.slice(at).find((step) => step.during)?.during}:\n` +
          `    on ${original.name}, ${ours[at] instanceof DeviceError ? "it runs on" : inWords(theirs[at])}\n    on Verilator, ${inWords(ours[at])}\n` +
          `  Leave out hdl.simulator to judge it on ${original.name}. If Verilator is the one to trust, set hdl.compare to false.`,
      );
    }
    writeFileSync(agreed, "");
  });
}

/**
 * Verilator starts at 0 what the original leaves undefined, and neither is wrong. So a comparison ends at an `x`, and
 * where a start from all ones changes the answer. An original that never answers is taken to be stuck at `x` inside.
 */
export function firstDifference(steps: Step[], original: Answer[], fromZeros: Answer[], fromOnes: Answer[]) {
  const isSilent = (answers: Answer[]) => steps.every(({ during }, at) => !during || answers[at] === RELEASED);
  if (isSilent(original) && !fromZeros.some((answer) => answer instanceof DeviceError)) return undefined;
  for (const [at, { during }] of steps.entries()) {
    const [theirs, ours, other] = [original[at], fromZeros[at], fromOnes[at]];
    if (typeof theirs !== "number") return undefined;
    if (ours instanceof DeviceError) return at;
    if (!during) continue;
    if (theirs % LEVELS === UNRESOLVED || ours !== other) return undefined;
    if (theirs !== ours) return at;
  }
  return undefined;
}

async function answersOf(job: Job, settings: HdlSettings, simulation: Simulation, all: Step[][]): Promise<Answer[][]> {
  const { sliceNs } = benchTiming(job.options);
  const quiet = { ...settings, transcript: undefined, meanwhile: undefined };
  const device = await connectBench(simulation, quiet).catch(unlessInterrupted(job));
  if (device instanceof DeviceError) return all.map(() => [device]);
  async function run(part: Device, steps: Step[], into: Answer[]): Promise<void> {
    await part.renew();
    for (let from = 0; from < steps.length; from += AT_ONCE) {
      const requests = steps.slice(from, from + AT_ONCE).map(({ request }) => request);
      into.push(...(await exchangeInSlices(part, requests, sliceNs)));
    }
  }
  try {
    const answers: Answer[][] = [];
    for (const steps of all) {
      const given: Answer[] = [];
      await run(device, steps, given).catch((error) => {
        const said = lastWords(device.takeLog()).map((line) => `\n      ${excerpt(line, 200)}`);
        given.push(new DeviceError(unlessInterrupted(job)(error).message + said.join("")));
      });
      answers.push(given);
    }
    return answers;
  } finally {
    await device.close();
  }
}

const unlessInterrupted = (job: Job) => (error: unknown) => {
  if (job.signal?.aborted || !(error instanceof DeviceError)) throw error;
  return error;
};

function inWords(answer: Answer = RELEASED): string {
  if (answer instanceof DeviceError) return answer.message;
  const drive = [
    "",
    " and has been driven high",
    " and SCL has been held",
    ", has been driven high, and SCL has been held",
  ];
  return `SDA is ${answer % LEVELS ? "high" : "low"}${drive[Math.floor(answer / LEVELS)]}`;
}
