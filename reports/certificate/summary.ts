/** The certificate in a screenful, failures first. */
import { oneLine } from "../../formats/escape.js";
import { lastWords } from "../../formats/last-words.js";
import { count } from "../../formats/notation.js";
import {
  type Certificate,
  type CertifiedRun,
  type CertifiedScenario,
  filtersOf,
  findingsOf,
  knownReason,
  rerunCommand,
  scenariosOf,
  withStatus,
} from "../../jobs/certify/result.js";
import type { RequirementResult } from "../../jobs/certify/run.js";
import { type Paint, SIGNS } from "../terminal.js";
import { omissions } from "./omissions.js";
import {
  asScope,
  CONTENTS,
  citations,
  explainVerdict,
  STANDINGS,
  standingOf,
  tallyText,
  verdictOf,
  wouldMeetText,
} from "./wording.js";

const MOST_FINDINGS = 12;
const MOST_BLOCKED = 5;
const LONGEST_LINE = 240;

export function renderSummary(certificate: Certificate, paint: Paint): string {
  const { runs, closest } = certificate;
  // With several specs, most findings only say that it is not that part.
  const shown = runs.find(({ spec }) => spec === closest[0]) ?? runs.find(fails) ?? runs[0];
  const width = Math.max(...runs.map(({ spec }) => spec.length));
  const blocks = [
    shown ? findings(certificate, shown, paint) : [],
    runs.flatMap((each) => verdict(each, width, each === shown, paint)),
    remarks(certificate, shown, closest),
    knownLines(certificate, paint),
  ];
  return blocks.flatMap((lines) => (lines.length > 0 ? [lines.join("\n")] : [])).join("\n\n");
}

const fails = ({ verdict }: CertifiedRun) => verdict === "fails";

const brief = (text: string) => oneLine(text.length > LONGEST_LINE ? `${text.slice(0, LONGEST_LINE)}…` : text);

function findings(certificate: Certificate, run: CertifiedRun, paint: Paint): string[] {
  const { deviations, warnings } = findingsOf(run);
  const isKnown = ({ id }: RequirementResult) => Number(knownReason(certificate, run, id) !== undefined);
  const all = [...deviations, ...warnings].sort((a, b) => isKnown(a) - isKnown(b));
  const errors = withStatus(run.scenarios, "error");
  const lines = errors
    .slice(0, 1)
    .flatMap((first) => [
      paint("bad", `${SIGNS.bad} It broke in ${count(errors.length, "scenario")}`),
      ...detail(first),
      ...lastWords(first.log).map((line) => `    | ${brief(line)}`),
    ]);
  for (const requirement of all.slice(0, MOST_FINDINGS)) {
    const { id, level, sections, cause } = requirement;
    const { tone } = STANDINGS[standingOf(run, requirement)];
    const reason = knownReason(certificate, run, id);
    const heading = paint(tone, oneLine(`${SIGNS[tone]} ${citations(sections)} ${id}`));
    const failed = withStatus(scenariosOf(run, id), "failed").slice(0, 1);
    if (reason !== undefined) lines.push(`${heading} (${level}), known: ${brief(reason)}`);
    else {
      const said = cause && cause !== failed[0]?.failure?.message ? `: ${paint("bold", brief(cause))}` : "";
      lines.push(`${heading} (${level})${said}`, `    ${brief(requirement.text)}`, ...failed.flatMap(detail));
      lines.push(...consequences(run, id).map((line) => paint("none", `    ${brief(line)}`)));
    }
  }
  if (all.length > MOST_FINDINGS) lines.push(`  and ${all.length - MOST_FINDINGS} more in the report`);
  const first = errors[0] ?? withStatus(scenariosOf(run, all[0]?.id ?? ""), "failed")[0];
  if (!first) return [];
  const rerun = certificate.selection.scenarios ? [] : ["", `Rerun one alone: ${oneLine(rerunCommand(run, first))}`];
  return [paint("bold", oneLine(`${run.implementation.name} against ${run.spec}`)), ...lines, ...rerun];
}

const detail = ({ id, name, failure }: CertifiedScenario): string[] => [
  `    ${brief(`${id}: ${name}`)}`,
  `    → ${brief(failure?.message ?? "")}`,
  ...(failure?.transaction ? [`      ${brief(failure.transaction)}`] : []),
];

function consequences(run: CertifiedRun, finding: string): string[] {
  const how = run.workedRound?.find(({ requirement }) => requirement === finding)?.how;
  const blocked = run.requirements.filter(({ blockedBy }) => blockedBy?.includes(finding)).map(({ id }) => id);
  const more = blocked.length > MOST_BLOCKED ? ` and ${blocked.length - MOST_BLOCKED} more` : "";
  return [
    ...(how ? [`To judge the rest, the bench ${how}.`] : []),
    ...(blocked.length > 0 ? [`It blocks ${blocked.slice(0, MOST_BLOCKED).join(", ")}${more}.`] : []),
  ];
}

function verdict(run: CertifiedRun, width: number, detailed: boolean, paint: Paint): string[] {
  const { tone, label } = verdictOf(run);
  const [first] = detailed ? [] : findingsOf(run).deviations;
  const lead = first ? oneLine(`; the first is ${citations(first.sections.slice(0, 1))} ${first.id}`) : "";
  return [
    `${paint(tone, `${SIGNS[tone]} ${oneLine(run.spec).padEnd(width)}  ${label}${asScope(run.scope)}`)}: ${explainVerdict(run)}${lead}`,
    paint("none", `  ${" ".repeat(width)}  requirements: ${tallyText(run, run.requirements)}`),
    ...(run.walks?.taken ? [paint("none", `  ${" ".repeat(width)}  random walks: ${run.walks.taken}`)] : []),
  ];
}

function remarks(certificate: Certificate, shown: CertifiedRun | undefined, closest: string[]): string[] {
  const { notClaimed = [], contents = "loaded" } = shown?.implementation ?? {};
  // Contents are not what is missing from a run that broke, or that had no use for them.
  const wanted =
    !shown?.stopped &&
    shown?.scenarios.some(({ missing, needs }) => missing?.includes("load") && !needs.includes("load"));
  const filters = filtersOf(certificate.selection);
  const lines = [
    certificate.reference && "This was the reference model. To judge your emulator, give --exec, --module or --target.",
    closest.length > 0 && `Closest: ${closest.join(", ")}`,
    shown && !fails(shown) && certificate.runs.some(fails) && `--spec ${shown.spec} would judge it against that alone.`,
    notClaimed.length > 0 && `Not claimed, so not tested: ${notClaimed.join(", ")}`,
    ...cannotApply(shown?.requirements ?? []),
    shown && wouldMeetText(shown),
    ...(shown ? omissions(certificate, shown) : []),
    filters.length > 0 && `Only: ${filters.join("; ")}`,
    (contents === "read" || (contents === "unknown" && wanted)) && `Note: ${CONTENTS[contents]}`,
    ...(shown?.hints ?? []).map((hint) => `Hint: ${hint}`),
    ...certificate.leftOut.map(({ spec, reason }) => `Left out ${spec}: ${reason}`),
    certificate.stopped && `Stopped early: ${certificate.stopped}`,
  ];
  return lines.flatMap((line) => (line ? [oneLine(line)] : []));
}

function cannotApply(requirements: RequirementResult[]): string[] {
  const reasons = new Set(requirements.flatMap(({ lacks }) => lacks ?? []));
  const ids = (reason: string) => requirements.flatMap(({ id, lacks }) => (lacks === reason ? id : []));
  return [...reasons].map((reason) => `Cannot apply, since ${reason}: ${ids(reason).join(", ")}`);
}

function knownLines({ known, runs, build }: Certificate, paint: Paint): string[] {
  if (!known) return [];
  const { file, entries, losses, notes } = known;
  const problems = [
    ...entries.flatMap(({ id, problem }) => (problem ? [`${id} ${problem}`] : [])),
    ...losses.slice(0, MOST_FINDINGS).map(({ spec, problem }) => `for ${spec}, ${problem}`),
  ];
  const remarks = [
    losses.length > MOST_FINDINGS && `  and ${losses.length - MOST_FINDINGS} more in the report`,
    losses.length > 0 && `If that is intended, --write-known ${file} records it.`,
    runs.some(fails) && build === "passes" && `Every deviation is listed in ${file}, so the build passes.`,
    ...notes.map((note) => `Note: ${note}`),
  ];
  return [
    ...problems.map((problem) => paint("bad", oneLine(`${SIGNS.bad} ${file}: ${problem}`))),
    ...remarks.flatMap((line) => (line ? [oneLine(line)] : [])),
  ];
}
