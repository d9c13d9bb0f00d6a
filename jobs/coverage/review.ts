/** Lays a suite over the outline of its datasheet. */
import type { Scenario, Suite } from "../../generators/scenario.js";
import type { OutlineEntry, Requirement, Spec, Untestable } from "../../specs/spec.js";
import type { EntryCoverage, Review, RowCoverage } from "./result.js";
import { tableRows } from "./rows.js";
import { standing } from "./standing.js";

export function reviewSpec(spec: Spec, suite: Suite, failing: Review["failing"] = []): Review {
  const ids = new Set(spec.requirements.map(({ id }) => id));
  const scenarios = suite.scenarios.filter(
    ({ id, requirement }) => ids.has(requirement) && !failing.some((one) => one.id === id),
  );
  const strays = suite.scenarios.filter(({ requirement }) => !ids.has(requirement));
  const rows = tableRows(spec, scenarios);
  return {
    spec: spec.id,
    part: spec.part,
    document: spec.document,
    outline: spec.outline.map((entry) =>
      reviewEntry(
        entry,
        spec.requirements.filter(({ refs }) => refs.includes(entry.ref)),
        rows.filter(({ ref }) => ref === entry.ref).map(({ row }) => row),
        scenarios,
      ),
    ),
    requirements: spec.requirements.map(({ id, level, refs, text, untestable, outcomes, evidence }) => ({
      id,
      level,
      sections: refs,
      text,
      outcomes,
      evidence,
      ...standing(
        scenarios.filter(({ requirement }) => requirement === id),
        untestable,
      ),
    })),
    scenarios: scenarios.map(({ id, name, requirement }) => ({ id, name, requirement })),
    orphans: [...suite.orphans, ...strays].map(({ requirement, name }) => ({ requirement, name })),
    failing,
    errata: spec.errata,
  };
}

function reviewEntry(
  { untestable, ...entry }: OutlineEntry,
  citing: Requirement[],
  rows: RowCoverage[],
  scenarios: Scenario[],
): EntryCoverage {
  const requirements = [...new Set([...citing.map(({ id }) => id), ...rows.flatMap((row) => row.requirements)])];
  const own = scenarios.filter(({ requirement }) => requirements.includes(requirement));
  // A table is no more than its rows, but a pull-up value does not excuse the section that gives it.
  const ofRows = entry.kind === "table" ? excuse(rows.map(({ reason }) => reason)) : undefined;
  const ofRequirements = own.length === 0 ? excuse(citing.map((each) => each.untestable)) : undefined;
  return { ...entry, requirements, rows, ...standing(own, untestable ?? ofRows ?? ofRequirements) };
}

/** A whole is untestable when every part is. */
const excuse = (parts: (Untestable | undefined)[]) => (parts.every(Boolean) ? parts[0] : undefined);
