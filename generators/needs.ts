/** The claims that a scenario's steps call for. */
import { inputPins, restingLevels } from "../specs/lookup.js";
import type { Spec } from "../specs/spec.js";
import { PHRASES } from "../steps/language/phrases.js";
import { type Step, withInner } from "../steps/language/step.js";

export function needsFinder(spec: Spec): (steps: readonly Step[], more: readonly string[]) => string[] {
  const resting = restingLevels(spec);
  const order = new Set(["pins", "load", "write", ...inputPins(spec).map(({ id }) => id), "vcc", "timing"]);
  function needsOf(step: Step): string[] {
    // A pin that is not claimed counts as tied to its resting level.
    if (step.do === "unknown" || (step.do === "pinIs" && step.level === resting[step.pin])) return [];
    const [, ...always] = PHRASES[step.do];
    return "pin" in step ? [...always, step.pin] : always;
  }
  return (steps, more) => {
    const needs = new Set([...more, ...withInner(steps).flatMap(needsOf)]);
    return [...order].filter((claim) => needs.has(claim));
  };
}
