import type { PrintedScenario } from "../../generators/scenario.js";
import { either, kindOf, pairUp } from "./pairing.js";
import type { ScenarioChange, ScenarioText } from "./result.js";

export const scenarioText = ({ id, name, level, needs, steps }: PrintedScenario): ScenarioText => ({
  id,
  name,
  level,
  needs,
  steps,
});

const content = ({ requirement, level, needs, steps }: PrintedScenario) =>
  JSON.stringify([requirement, level, needs.toSorted(), steps]);

/** The scenarios that come, go, or ask something else. One that only moves, or cites another number, is unchanged. */
export function compareScenarios(from: PrintedScenario[], to: PrintedScenario[]): ScenarioChange[] {
  const named = ({ requirement, name }: PrintedScenario) => `${requirement}|${name}`;
  const pairs = pairUp(
    from,
    to,
    (scenario) => scenario.id + content(scenario),
    content,
    named,
    // A name may hold the very figure that changed.
    (scenario) => named(scenario).replace(/[\d.]+ (\w|µ)+|\b[\dA-F]+h\b/g, ""),
  );
  return pairs
    .filter((pair) => !pair.from || !pair.to || content(pair.from) !== content(pair.to))
    .map((pair) => ({
      kind: kindOf(pair),
      requirement: either(pair).requirement,
      from: pair.from && scenarioText(pair.from),
      to: pair.to && scenarioText(pair.to),
    }));
}
