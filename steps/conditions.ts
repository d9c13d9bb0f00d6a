/** What a scenario had made unusual by the time it failed: a limit, a spike, the supply or a pin. */
import type { Memory } from "../specs/spec.js";
import { stepText } from "./language/gherkin.js";
import type { Step } from "./language/step.js";

const CONDITIONS: Step["do"][] = ["keep", "clockAt", "spikes", "supply", "pinIs", "pinGoesAfterStop", "pinGoesBefore"];

const isCondition = (step: Step): boolean => CONDITIONS.includes(step.do);

function subjectOf(step: Step): string {
  if (step.do === "spikes") return `${step.do} ${step.pin} ${step.duration}`;
  return "pin" in step ? step.pin : "symbol" in step ? step.symbol : step.do;
}

/** The steps themselves. Of those that set one thing, the last. */
export function conditionsOf(taken: readonly Step[], memory: Memory): string[] | undefined {
  const latest = new Map(taken.filter(isCondition).map((step) => [subjectOf(step), stepText(step, memory)]));
  return latest.size > 0 ? [...latest.values()] : undefined;
}
