import type { Level, Ref, Spec } from "../specs/spec.js";
import { readLine, stepLine } from "../steps/language/gherkin.js";
import type { Step } from "../steps/language/step.js";

export interface Scenario {
  /** `page-write-wraps.2`: its requirement and its place among that requirement's scenarios. */
  id: string;
  name: string;
  /** The feature file that holds it, without the extension. */
  topic: string;
  requirement: string;
  level: Level;
  sections: Ref[];
  /** Claims, and `pins` for a scenario that whole bytes cannot express. */
  needs: string[];
  /** For one that the referee added: the requirements whose deviation could account for it, if no known fault fits. */
  reliesOn: string[];
  /** The index of the write-protect row that it tries. */
  protectRow?: number;
  /** Made during a run, to show what the referee found in a walk or in another scenario's traffic. */
  refereed?: true;
  steps: Step[];
}

/** As people, and the results, have it. */
export interface PrintedScenario extends Omit<Scenario, "steps"> {
  /** Each with its Gherkin keyword. */
  steps: string[];
}

export const parsed = (scenario: PrintedScenario): Scenario => ({ ...scenario, steps: scenario.steps.map(readLine) });

/** Fault coverage judges one suite thousands of times. */
const lines = new WeakMap<Step[], string[]>();

export function printed({ memory }: Spec, scenario: Scenario): PrintedScenario {
  const steps = lines.get(scenario.steps) ?? scenario.steps.map((step) => stepLine(step, memory));
  lines.set(scenario.steps, steps);
  return { ...scenario, steps };
}

export interface Suite {
  /** Foundations first, which is the order in which findings are shown. */
  scenarios: Scenario[];
  /** Scenarios that the spec's tables call for, but for whose requirement it has no entry. They are not run. */
  orphans: { requirement: string; name: string }[];
}
