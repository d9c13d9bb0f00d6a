/** Runs a scenario's steps without Cucumber, for work that runs a suite thousands of times. */
import { readLine } from "./language/gherkin.js";
import type { Step } from "./language/step.js";
import type { Outcome } from "./outcome.js";
import type { Session } from "./session.js";
import { Trial } from "./trial.js";

export interface Script {
  id: string;
  needs: readonly string[];
  /** As values, or as lines of Gherkin. */
  steps: readonly (Step | string)[];
}

export async function runScript(script: Script, session: Session): Promise<Outcome | undefined> {
  const steps = script.steps.map((step) => (typeof step === "string" ? readLine(step) : step));
  const trial = new Trial(session, script.id, steps);
  try {
    await trial.begin(script.needs);
    for (const step of steps) await trial.run(step);
  } catch {
    // The trial has kept it for the outcome.
  }
  return trial.finish();
}
