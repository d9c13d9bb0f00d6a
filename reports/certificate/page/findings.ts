/** A card for each deviation. */
import { type Certificate, type CertifiedRun, knownReason, scenariosOf } from "../../../jobs/certify/result.js";
import type { Deviation } from "../../../jobs/certify/run.js";
import type { Markup } from "../../html/markup.js";
import { template } from "../../html/template.js";
import { IMPACTS, STANDINGS, sectionHeading, sentence, standingOf, tallyText } from "../wording.js";
import { evidence, markedTransaction } from "./evidence.js";
import { anchor, joined, link, requirementLink } from "./links.js";

const render = template<object>("reports/certificate/page/findings.hbs");

export function findings(certificate: Certificate, run: CertifiedRun): Markup | undefined {
  const { deviations = [] } = run;
  if (deviations.length === 0) return undefined;
  // A scenario is shown once, however many deviations it meets.
  const shown = new Set<string>();
  return render({
    cards: deviations.map((one) => ({
      ...card(run, one, shown),
      known: one.id === "break" ? undefined : knownReason(certificate, run, one.requirement),
    })),
  });
}

function card(run: CertifiedRun, deviation: Deviation, shown: Set<string>) {
  const { id, requirement, level, sections, witness } = deviation;
  const broke = id === "break";
  const scenarios = scenariosOf(run, requirement);
  const [filed, ...others] =
    run.deviations?.filter((one) => one.requirement === requirement && one.id !== "break") ?? [];
  const isAnothers = (ids: string[] = []) => !ids.includes(id) && others.some((one) => ids.includes(one.id));
  const own = broke
    ? run.scenarios.filter(({ status }) => status === "error")
    : scenarios.filter((one) => one.status === "failed" && !shown.has(one.id) && !isAnothers(one.failure?.deviations));
  for (const one of own) shown.add(one.id);
  const [first, ...rest] = own.map((scenario, place) => evidence(run, scenario, place === 0));
  const titled = (ref: string) => link(anchor(run, "section", ref), sectionHeading(run, ref));
  const rule = run.requirements.find((one) => one.id === requirement)?.text;
  return {
    ...deviation,
    rule: rule !== deviation.expected && rule,
    ...STANDINGS[standingOf(run, { status: broke ? "error" : "failed", level })],
    id: anchor(run, "finding", filed === deviation ? requirement : `${requirement}-${id}`),
    requirement: requirementLink(run, requirement),
    broke: broke && own.length,
    cause: sentence(deviation.cause),
    impact: IMPACTS[deviation.impact],
    transaction: witness.transaction && markedTransaction(witness.transaction),
    sections: joined(sections.map(titled), " · "),
    passages: run.passages?.[requirement],
    tally: link(anchor(run, "scenarios", requirement), tallyText(run, scenarios)),
    first,
    rest,
    explains: deviation.explains.map((other) => requirementLink(run, other)),
  };
}
