/** Every scenario with its steps, under the requirement that it tests. */

import { type CertifiedRun, type CertifiedScenario, rerunCommand, scenariosOf } from "../../../jobs/certify/result.js";
import type { Markup } from "../../html/markup.js";
import { template } from "../../html/template.js";
import { waveform } from "../../html/waveform.js";
import { STANDINGS, standingOf, tally } from "../wording.js";
import { stepList, wrongBit } from "./evidence.js";
import { anchor, causeLinks, markOf, requirementLink, sectionLinks } from "./links.js";

const render = template<object>("reports/certificate/page/scenario-list.hbs");

/** Traces of scenarios that did not fail are drawn only when few were asked for. */
const MOST_DRAWN = 20;

export function scenarioList(run: CertifiedRun): Markup {
  const draw = run.scenarios.filter(({ trace }) => trace).length <= MOST_DRAWN;
  return render({
    id: anchor(run, "part", "list"),
    choices: tally(run, run.scenarios).map(({ standing }) => ({ standing, ...STANDINGS[standing] })),
    groups: [...new Set(run.scenarios.map(({ requirement }) => requirement))].map((id) => {
      const scenarios = scenariosOf(run, id);
      return {
        id: anchor(run, "scenarios", id),
        requirement: requirementLink(run, id),
        sections: sectionLinks(run, [...new Set(scenarios.flatMap(({ sections }) => sections))]),
        items: scenarios.map((scenario) => item(run, scenario, draw)),
      };
    }),
  });
}

function item(run: CertifiedRun, scenario: CertifiedScenario, draw: boolean) {
  const { id, name, status, failure, trace, vcd, observed } = scenario;
  const standing = standingOf(run, scenario);
  const hasEvidence = status === "failed" || status === "error";
  return {
    id,
    name,
    standing,
    observed,
    vcd,
    anchor: anchor(run, "scenario", id),
    result: markOf(standing),
    steps: stepList(scenario),
    message: failure?.message,
    evidence: hasEvidence && anchor(run, "failure", id),
    causes: causeLinks(run, scenario.blockedBy),
    missing: scenario.missing?.join(", "),
    waveform: draw && !hasEvidence && trace && waveform(trace, { at: failure?.at, wrongBit: wrongBit(scenario) }),
    log: hasEvidence ? "" : scenario.log.join("\n"),
    rerun: status === "blocked" && rerunCommand(run, scenario),
  };
}
