/** One implementation against one spec: starts it, runs the scenarios and ends it again. */
import { availableParallelism } from "node:os";
import type { Device } from "../../model/device.js";
import type { Spec } from "../../specs/spec.js";
import { loadCucumber } from "../../steps/cucumber/run.js";
import { misspeltClaims } from "../diagnosis/hints.js";
import { type Implementation, type ImplementationOptions, openImplementation, using } from "./implementation.js";
import { jobsFor } from "./rehearsal/jobs.js";
import type { HintedRun } from "./result.js";
import type { RunOptions } from "./suite/judged-run.js";
import { runSuite } from "./suite/through-cucumber.js";

export interface SpecOptions extends ImplementationOptions, Omit<RunOptions, "image" | "copies"> {
  /** How many copies of the implementation share the work. */
  jobs?: number;
  /** Called before a run that will be long, if there is a faster way. */
  onWarning?(text: string): void;
  /** The datasheet, as PDF or text, from which to quote beside each deviation. */
  source?: string;
  /** Called once the implementation has started. */
  onStart?(): void;
  /** What a search for the part has said already. */
  found?: string[];
}

/** The traffic of a larger array is mostly too long to hand to another thread, which would only add to its memory. */
const LARGEST_SHARED = 32 * 1024;

export async function runSpec(
  spec: Spec,
  implementation: Implementation | undefined,
  options: SpecOptions,
): Promise<HintedRun> {
  const { interrupt, source, cwd = process.cwd() } = options;
  const quote =
    source === undefined ? undefined : await (await import("../coverage/passages.js")).openPassages(source, spec, cwd);
  const { device, image } = await openImplementation(implementation, spec, {
    ...options,
    meanwhile: loadCucumber,
  });
  return using(device, interrupt, async () => {
    // A protocol log is of one conversation.
    const count = options.transcriptOf ? 1 : jobsFor(device, options.jobs);
    if (device.fasterWay && options.onWarning) {
      const warning = await (await import("./estimate.js")).warningOfLongRun(spec, device, count, options);
      if (warning) options.onWarning(warning);
    }
    interrupt?.throwIfAborted();
    options.onStart?.();
    const open = async () => (await openImplementation(implementation, spec, { ...options, image })).device;
    const copies = count > 1 ? { count, open } : undefined;
    const secondCore = availableParallelism() > 1 && spec.memory.size <= LARGEST_SHARED;
    const run = await runSuite(spec, device, { ...options, image, copies, secondCore });
    const doubted = implementation && !options.found && !interrupt?.aborted && mayBeAnotherPart(run);
    const hints = [
      ...(options.found ?? (doubted ? await misfit(device, spec) : [])),
      ...misspeltClaims(device, spec),
      ...run.hints,
    ];
    const { contents } = run.implementation;
    const unused = image && (contents === "loaded" || contents === "written");
    const note = `The image was not used: chipcert has ${contents} contents of its own, which tell every address apart.`;
    const passages =
      quote && Object.fromEntries(run.deviations?.map(({ requirement }) => [requirement, quote(requirement)]) ?? []);
    return { ...run, ...(passages && { passages }), hints: unused ? [...hints, note] : hints };
  });
}

/** An array of another size or shape may be a deviation, or a sign that the user named the wrong part. */
const mayBeAnotherPart = ({ deviations = [] }: HintedRun) =>
  deviations.some(
    ({ id, confirmed }) =>
      !confirmed || ["addressBytes", "size", "page", "controls", "atEnd", "beyond", "span"].includes(id),
  );

async function misfit(device: Device, spec: Spec): Promise<string[]> {
  const { found } = await (await import("../diagnosis/find.js")).findPart(device, spec.address.others);
  return found?.rulesOut(spec) ? [found.hint] : [];
}
