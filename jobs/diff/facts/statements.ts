/** The facts that are sentences: requirements and open points. Errata and evidence are a spec's own remarks. */
import { catalogue } from "../../../specs/catalogue/catalogue.js";
import { whyNot } from "../../../specs/catalogue/facts.js";
import { timingRow } from "../../../specs/lookup.js";
import type { Requirement, Spec } from "../../../specs/spec.js";
import { TIMING_ROLES } from "../../../specs/vocabulary.js";
import type { ChangeClass } from "../result.js";
import { type Facet, type Fact, NOT_IN_SPEC, setFacet, valueFacet, wordingFacet } from "./fact.js";

export const statementFacts = (spec: Spec, alike: boolean): Fact[] =>
  alike
    ? spec.requirements.map(requirementFact)
    : spec.requirements.filter((requirement) => classOf(requirement) === "behavioural").map(behaviourFact);

function requirementFact(requirement: Requirement): Fact {
  const { id, level, text, outcomes } = requirement;
  return {
    path: `requirements.${id}`,
    label: `${level === "open" ? "Open point" : "Requirement"} ${id}`,
    class: classOf(requirement),
    refs: requirement.refs,
    summary: `${level}: ${text}${outcomes ? ` (${outcomes.join(", ")})` : ""}`,
    facets: [
      valueFacet("level", level),
      { ...setFacet("outcomes", outcomes), note: text },
      valueFacet("untestable", requirement.untestable),
      scenariosFacet(requirement),
      wordingFacet("text", text),
    ],
    lacking: (other) => ({ words: whyNot(other, requirement) ?? NOT_IN_SPEC }),
  };
}

function scenariosFacet({ scenarios }: Requirement): Facet {
  const written = scenarios.map(({ name, needs, steps }) => JSON.stringify([name, needs.toSorted(), steps]));
  const text = scenarios.map(({ name, steps }) => `${name}: ${steps.join(" / ")}`).join("; ") || undefined;
  return { ...setFacet("scenarios", written), text };
}

const LEVELS = { must: "stated", should: "implied", open: "left open" };

/** Only what the part does. Whether a maker states a rule or implies it is a matter of wording. */
function behaviourFact(requirement: Requirement): Fact {
  const { id, level, text, outcomes } = requirement;
  const open = level === "open";
  const value = outcomes && !open ? outcomes.join(" or ") : LEVELS[level];
  const meaning = open ? level : (outcomes?.toSorted().join() ?? "holds");
  return {
    ...requirementFact(requirement),
    label: `Rule ${id}`,
    summary: `${value}: ${text}`,
    facets: [
      {
        key: outcomes ? "outcomes" : "level",
        identity: "",
        label: "",
        text: value,
        meaning,
        note: open ? undefined : text,
      },
    ],
    lacking: (other) =>
      level === "must" && isAskedOf(other, requirement) ? { words: contraryIn(other, id) ?? NOT_IN_SPEC } : undefined,
  };
}

/** What a spec says in place of a rule that it lacks. */
export const contraryIn = (spec: Spec, id: string): string | undefined =>
  id === "wp-sampled-at-stop" && timingRow(spec, "wp-start-setup-time")
    ? "the pin has to be steady from before the START"
    : undefined;

/** False for a rule about something that the part lacks or that is compared in its own right, such as its modes. */
export const isAskedOf = (spec: Spec, requirement: Requirement): boolean =>
  !whyNot(spec, requirement) &&
  requirement.id !== "write-protect-table" &&
  (spec.modes !== undefined || catalogue().get(requirement.id)?.topic !== "Changing mode");

function classOf({ id, untestable }: Requirement): ChangeClass {
  if (untestable) return untestable === "analogue" ? "electrical" : "editorial";
  return Object.hasOwn(TIMING_ROLES, id) ? "timing" : "behavioural";
}
