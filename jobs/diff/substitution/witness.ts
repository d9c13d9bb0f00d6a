/** A missed requirement, cut down to one short scenario and the traits that it takes. */
import type { Scenario } from "../../../generators/scenario.js";
import type { Spec } from "../../../specs/spec.js";
import type { ScenarioResult } from "../../certify/run.js";
import { runDirectly } from "../../certify/suite/direct.js";
import type { Witness } from "../result.js";
import { scenarioText } from "../scenarios.js";
import { nearestChip, type Traits } from "./chips.js";
import { inSocket } from "./socket.js";

interface Trial {
  chip: Spec;
  heldTo: Spec;
  /** Of the chip that failed. */
  traits: Traits;
  plainest: Traits;
}

/** `failing` are the scenarios of one requirement that the chip failed. */
export async function witnessOf(failing: Scenario[], { chip, heldTo, traits, plainest }: Trial): Promise<Witness> {
  const run = async (scenarios: Scenario[], spec: Spec, its: Traits) =>
    (await runDirectly(heldTo, await inSocket(spec, its, heldTo), { scenarios, referee: false, keepTraces: true }))
      .scenarios;
  let [result] = (await run(failing, chip, traits)).toSorted((a, b) => edgesOf(a) - edgesOf(b));
  const shortest = failing.filter(({ id }) => id === result?.id);
  for (const [name, plain] of Object.entries(plainest)) {
    if (traits[name] === plain) continue;
    const plainer = { ...traits, [name]: plain };
    const [again] = await run(shortest, chip, plainer);
    if (again?.failure) [result, traits] = [again, plainer];
  }
  const requirement = heldTo.requirements.find(({ id }) => id === result?.requirement);
  if (!requirement || !result?.failure) throw new Error("a scenario that failed has passed when run again");
  // The other chip would carry on, and its waveform would be drawn to another scale.
  const end = result.failure.step + 1;
  const [original] = await run(
    shortest.map((it) => ({ ...it, steps: it.steps.slice(0, end) })),
    heldTo,
    nearestChip(heldTo, traits),
  );
  return {
    requirement: requirement.id,
    level: requirement.level,
    sections: requirement.refs,
    text: requirement.text,
    scenario: scenarioText(result),
    given: Object.fromEntries(Object.entries(traits).filter(([name, value]) => value !== plainest[name])),
    failure: result.failure,
    traces: result.trace && original?.trace && { chip: result.trace, heldTo: original.trace },
  };
}

const edgesOf = ({ trace }: ScenarioResult) => trace?.signals.reduce((sum, { times }) => sum + times.length, 0) ?? 0;
