/** A spec as scenarios. */
import type { Spec } from "../specs/spec.js";
import type { Step } from "../steps/language/step.js";
import { FOUNDATIONS_FIRST } from "./foundations.js";
import { needsFinder } from "./needs.js";
import type { Scenario, Suite } from "./scenario.js";
import { flatten } from "./scenarios/draft.js";
import { Part } from "./scenarios/part.js";
import { TOPICS } from "./topics.js";
import { inItsOwnWords } from "./wording.js";

export function generateSuite(spec: Spec): Suite {
  const part = new Part(spec);
  const needsOf = needsFinder(spec);
  const requirements = new Map(spec.requirements.map((requirement) => [requirement.id, requirement]));
  const groups = new Map<string, Scenario[]>([...FOUNDATIONS_FIRST, ...requirements.keys()].map((id) => [id, []]));
  const orphans: Suite["orphans"] = [];
  for (const [topic, { draft }] of Object.entries(TOPICS)) {
    for (const { requirement: id, name, needs = [], protectRow, tabled, ...rest } of draft(part)) {
      const [requirement, group] = [requirements.get(id), groups.get(id)];
      if (!requirement && tabled) orphans.push({ requirement: id, name });
      if (!requirement || !group || requirement.untestable) continue;
      const steps = withAnd(topic === "written" ? flatten(rest.steps) : inItsOwnWords(spec, flatten(rest.steps)));
      group.push({
        id: `${id}.${group.length + 1}`,
        name,
        topic,
        requirement: id,
        level: requirement.level,
        sections: requirement.refs,
        needs: needsOf(steps, needs),
        // A device that pulls SDA low within the host's byte hides the START or STOP that cuts it short.
        reliesOn: steps.some((step) => step.do === "sendBits") ? ["sda-changes-while-scl-low"] : [],
        ...(protectRow !== undefined && { protectRow }),
        steps,
      });
    }
  }
  return { scenarios: afterSupplyRange([...groups.values()].flat()), orphans };
}

/** Whatever its requirement, a scenario at another supply leans on the supply range. */
function afterSupplyRange(scenarios: Scenario[]): Scenario[] {
  const end = scenarios.findLastIndex(({ requirement }) => requirement === "supply-range") + 1;
  const leans = ({ requirement, steps }: Scenario) =>
    requirement !== "supply-range" && steps.some((step) => step.do === "supply");
  const early = scenarios.slice(0, end);
  return [...early.filter((one) => !leans(one)), ...early.filter(leans), ...scenarios.slice(end)];
}

const withAnd = (steps: Step[]): Step[] =>
  steps.map((step, place) => (step.keyword === steps[place - 1]?.keyword ? { ...step, keyword: "And" } : step));
