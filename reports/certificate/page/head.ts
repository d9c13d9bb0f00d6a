/** The verdict, and all that a reader needs to know what it is worth. */

import { type Certificate, type CertifiedRun, filtersOf } from "../../../jobs/certify/result.js";
import type { Run } from "../../../jobs/certify/run.js";
import type { Document } from "../../../specs/spec.js";
import type { Markup } from "../../html/markup.js";
import { template } from "../../html/template.js";
import { omissions } from "../omissions.js";
import {
  asScope,
  CONTENTS,
  DRAFT,
  explainVerdict,
  LEVELS,
  ordinaryUse,
  sentence,
  tally,
  tallyText,
  verdictOf,
  walksText,
  wouldMeetText,
} from "../wording.js";

const render = template<object>("reports/certificate/page/head.hbs");

export function headline(run: Run): string {
  const judged = run.spec + asScope(run.scope);
  if (run.verdict === "fails") return `Fails ${judged}`;
  if (run.stopped) return `Unfinished: no verdict on ${judged}`;
  return run.verdict === "conforms" ? `Conforms to ${judged}` : `Partial conformance to ${judged}`;
}

export function head(certificate: Certificate, run: CertifiedRun): Markup {
  const alone = certificate.runs.length === 1;
  return render({
    ...run.implementation,
    ...verdictOf(run),
    headline: headline(run),
    explanation: sentence(explainVerdict(run)),
    ordinaryUse: run.deviations?.length ? ordinaryUse(run) : undefined,
    draft: run.document.draft && DRAFT,
    measured: run.measured,
    part: run.part,
    walksText: run.walks && walksText(run.walks),
    tally: tally(run, run.requirements),
    scenarios: tallyText(run, run.scenarios),
    walks: run.walks?.taken ? run.walks : undefined,
    level: LEVELS[run.implementation.level],
    contents: CONTENTS[run.implementation.contents],
    datasheet: describe(run.document),
    transcribed: run.document.transcribed,
    filters: filtersOf(certificate.selection),
    scope: run.scope ?? "full",
    wouldMeet: wouldMeetText(run),
    omissions: omissions(certificate, run),
    strict: run.strict,
    unjudged: certificate.unjudged,
    reference: alone && certificate.reference,
    command: alone && certificate.command,
    hints: run.hints,
    stopped: alone ? certificate.stopped : run.stopped,
    leftOut: alone ? certificate.leftOut : [],
  });
}

const describe = ({ publisher, title, number, revision, date }: Document): string =>
  [publisher, title, number ?? (revision && `revision ${revision}`), date].filter(Boolean).join(", ");
