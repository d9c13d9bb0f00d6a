/** Several specs side by side: which part is the implementation closest to? */

import { count } from "../../../formats/notation.js";
import { type Certificate, filtersOf, findingsOf, withStatus } from "../../../jobs/certify/result.js";
import type { Run } from "../../../jobs/certify/run.js";
import type { Markup } from "../../html/markup.js";
import { template } from "../../html/template.js";
import { asScope, verdictOf } from "../wording.js";
import { anchor, causeLinks } from "./links.js";

const render = template<object>("reports/certificate/page/overview.hbs");
const MOST_NAMED = 3;

export function overviewTitle(certificate: Certificate): string {
  const { runs, stopped, closest } = certificate;
  if (stopped) return "Unfinished";
  const conforming = runs.filter(({ verdict }) => verdict === "conforms");
  if (conforming.length === runs.length) return `Conforms to all ${runs.length} specs${asScope(runs[0]?.scope)}`;
  if (certificate.reference)
    return `Conforms to ${conforming.length} of ${runs.length} specs${asScope(runs[0]?.scope)}`;
  if (closest.length === runs.length) return `Equally close to all ${runs.length} specs`;
  const parts = new Set(runs.filter(({ spec }) => closest.includes(spec)).map(({ part }) => part));
  return `Closest to ${[...parts].join(" and ")}`;
}

export function overview(certificate: Certificate): Markup {
  const { runs, reference, stopped, closest } = certificate;
  const leading = runs.filter(({ spec }) => reference || closest.includes(spec));
  const worst =
    leading.find(({ verdict }) => verdict === "fails") ?? leading.find(({ verdict }) => verdict === "partial");
  const labels = runs.map((run) => verdictOf(run).label + asScope(run.scope));
  return render({
    ...certificate,
    title: overviewTitle(certificate),
    tone: stopped ? "blocked" : worst ? verdictOf(worst).tone : "good",
    name: reference ? "The reference model of each spec" : runs[0]?.implementation.name,
    verdicts: [...new Set(labels)]
      .map((label) => `“${label}” for ${count(labels.filter((other) => other === label).length, "spec")}`)
      .join(", "),
    filters: filtersOf(certificate.selection),
    rows: runs.map((run) => ({ ...row(run), closest: closest.includes(run.spec) })),
  });
}

function row(run: Run) {
  const { deviations, warnings } = findingsOf(run);
  const named = deviations.slice(0, MOST_NAMED).map(({ id }) => id);
  return {
    ...verdictOf(run),
    id: anchor(run, "run"),
    spec: run.spec,
    failed: deviations.length,
    warnings: warnings.length,
    blocked: withStatus(run.requirements, "blocked", "error").length,
    passed: withStatus(run.requirements, "passed").length,
    untested: withStatus(run.requirements, "not-claimed", "not-run").length,
    first: causeLinks(run, named),
    more: deviations.length - named.length,
  };
}
