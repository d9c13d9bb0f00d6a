/** The traceability matrix: section, requirement, scenarios, result, in the datasheet's order. */

import { count } from "../../../formats/notation.js";
import { type Certificate, type CertifiedRun, knownReason, scenariosOf } from "../../../jobs/certify/result.js";
import type { RequirementResult } from "../../../jobs/certify/run.js";
import type { Untestable } from "../../../specs/spec.js";
import type { Markup } from "../../html/markup.js";
import { template } from "../../html/template.js";
import { STANDINGS, sectionHeading, standingOf, tally, tallyText } from "../wording.js";
import { anchor, causeLinks, link, markOf, sectionLinks } from "./links.js";

const render = template<object>("reports/certificate/page/matrix.hbs");

const REASONS: Record<Untestable, string> = {
  analogue: "analogue",
  mechanical: "mechanical",
  informative: "informative",
  "figure-not-available": "figure not available",
  "not-applicable": "cannot apply",
};

export function matrix(certificate: Certificate, run: CertifiedRun): Markup {
  const rows = run.requirements.map((requirement) => ({
    ...row(run, requirement),
    known: requirement.status === "failed" && knownReason(certificate, run, requirement.id) !== undefined,
  }));
  const standings = new Set(tally(run, run.requirements).map(({ standing }) => standing));
  if (run.outline.some(({ untestable }) => untestable)) standings.add("not-testable");
  return render({
    id: anchor(run, "part", "matrix"),
    choices: [...standings].map((standing) => ({ standing, ...STANDINGS[standing] })),
    groups: run.outline.map(({ ref, untestable }) => ({
      ref,
      id: anchor(run, "section", ref),
      heading: sectionHeading(run, ref),
      reason: untestable && REASONS[untestable],
      // A requirement stands under every section that it cites; links to it lead to the one that states it.
      rows: rows
        .filter(({ sections }) => sections.includes(ref))
        .map((each) => ({ ...each, anchor: each.sections[0] === ref && each.self })),
    })),
  });
}

function row(run: CertifiedRun, requirement: RequirementResult) {
  const { id, sections, reason } = requirement;
  const scenarios = scenariosOf(run, id);
  const standing = standingOf(run, requirement);
  const distinct = (lists: (string[] | string | undefined)[]) =>
    [...new Set(lists.flatMap((list) => list ?? []))].join(", ");
  return {
    ...requirement,
    standing,
    self: anchor(run, "requirement", id),
    result: markOf(standing),
    cited: sectionLinks(run, sections),
    scenarios: scenarios.length > 0 && link(anchor(run, "scenarios", id), count(scenarios.length, "scenario")),
    mixed: new Set(scenarios.map(({ status }) => status)).size > 1 && tallyText(run, scenarios),
    finding: run.findings.includes(id) && anchor(run, "finding", id),
    causes: causeLinks(run, requirement.blockedBy),
    missing: distinct(scenarios.map(({ missing }) => missing)),
    seen: distinct(scenarios.map(({ observed }) => observed?.outcome)),
    reason: requirement.lacks ?? (reason && REASONS[reason]),
  };
}
