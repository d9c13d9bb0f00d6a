/**
 * The topics write one script for every part. Here it gets the words of this part's datasheet, and the reader gets
 * what a step leaves unsaid. Each phrase does exactly what the one that it replaces does.
 */
import { hasWriteCycle } from "../specs/lookup.js";
import type { Spec } from "../specs/spec.js";
import { type Step, type StepName, withInner } from "../steps/language/step.js";

type Renaming = Partial<Record<Step["do"], StepName>>;

/** A check that stands alone says all that it checks. */
const IN_FULL: Renaming = { streamStarts: "streamRuns", streamStartsAnywhere: "streamRunsFromAnywhere" };
const WITHOUT_MODES: Renaming = {
  bidirectional: "ready",
  bidirectionalHolding: "readyHolding",
  bidirectionalFromFactory: "readyFromFactory",
  bidirectionalAgain: "readyAgain",
};
const STARTS_CYCLE: Step["do"][] = ["write", "rewrite"];
const ENDS_CYCLE: Step["do"][] = ["cycleEnded", "powerCycle", "powerCycleBefore", "pollUntilReady", "callUntilReady"];

export function inItsOwnWords(spec: Spec, steps: readonly Step[]): Step[] {
  const renaming = spec.modes ? IN_FULL : WITHOUT_MODES;
  let programming = false;
  const needed = hasWriteCycle(spec) ? steps : steps.filter((step) => step.do !== "cycleEnded");
  return needed.map((step) => {
    // After a write that may have been refused or abandoned, nobody knows whether there is a cycle to end.
    const name = step.do === "cycleEnded" && !programming ? "outwaitWrite" : renaming[step.do];
    programming = STARTS_CYCLE.includes(step.do) || (programming && !ENDS_CYCLE.includes(step.do));
    return name ? ({ ...step, do: name, text: undefined } as Step) : step;
  });
}

const anyOf =
  (...names: Step["do"][]) =>
  (step: Step) =>
    names.includes(step.do);

const NOTES: [callsFor: (step: Step) => boolean, note: string][] = [
  [
    anyOf("write", "writePattern", "read", "readCurrent", "address"),
    "Where the host writes, reads or addresses, every byte that it sends must be acknowledged.",
  ],
  [anyOf("tryWrite", "tryPattern"), "Where it tries to write, the data bytes need not be."],
  [(step) => "pattern" in step, "A pattern is contents in which a wrong address shows as a wrong byte."],
  [anyOf("clock"), "Clocks with SDA released come in nines: a byte and its acknowledge."],
  [
    (step) => step.do === "pulseVclk" && step.count > 1,
    "A byte of the stream takes nine pulses, so most other counts stop inside one.",
  ],
  [
    (step) => "counts" in step && step.counts.length > 1,
    "The datasheet leaves open which pulse brings the first bit after a recovery: the last of the count, the next, or the first after synchronising again.",
  ],
];

/** For the head of a feature with these steps. */
export function notesOn(steps: readonly Step[]): string[] {
  const all = withInner(steps);
  return NOTES.flatMap(([callsFor, note]) => (all.some(callsFor) ? note : []));
}
