/** What a step does. */
import type { Bench } from "./bench/bench.js";
import type { Step, StepName, StepOf } from "./language/step.js";

/** Runs a step as part of another. */
export type Perform = (bench: Bench, step: Step) => Promise<void>;

/**
 * An `action` adds to the window that checks look at, or opens a new one after a check. A `command` judges its own
 * acknowledges and leaves an empty window.
 */
export type Kind = "action" | "command" | "check";

export interface Definition<Values> {
  kind: Kind;
  run(bench: Bench, step: Values, perform: Perform): void | Promise<void>;
}

export type Definitions = { [Name in StepName]: Definition<StepOf<Name>> };

const declare =
  (kind: Kind) =>
  <Values>(run: Definition<Values>["run"]): Definition<Values> => ({ kind, run });

export const action = declare("action");
export const command = declare("command");
export const check = declare("check");
