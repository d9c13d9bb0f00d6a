/** The certificate in a screenful, failures first. */
import { oneLine } from "../../formats/escape.js";
import { lastWords } from "../../formats/last-words.js";
import { count } from "../../formats/notation.js";
import {
  type Certificate,
  type CertifiedRun,
  decides,
  filtersOf,
  findingsOf,
  knownReason,
  rerunCommand,
  withStatus,
} from "../../jobs/certify/result.js";
import type { Deviation, RequirementResult } from "../../jobs/certify/run.js";
import { type Paint, SIGNS } from "../terminal.js";
import { omissions } from "./omissions.js";
import {
  asScope,
  CONTENTS,
  citations,
  DRAFT,
  explainVerdict,
  IMPACTS,
  ordinaryUse,
  tallyText,
  verdictOf,
  walksText,
  wouldMeetText,
} from "./wording.js";

const MOST_FINDINGS = 16;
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

const brief = (text: string, most = LONGEST_LINE) => oneLine(text.length > most ? `${text.slice(0, most)}…` : text);

/** The wrong bit stands at the end of a transaction. */
const ending = (text: string) => oneLine(text.length > LONGEST_LINE ? `…${text.slice(-LONGEST_LINE)}` : text);

function findings(certificate: Certificate, run: CertifiedRun, paint: Paint): string[] {
  const reasonFor = ({ id, requirement }: Deviation) =>
    id === "break" ? undefined : knownReason(certificate, run, requirement);
  const all = (run.deviations ?? []).toSorted(
    (a, b) => Number(reasonFor(a) !== undefined) - Number(reasonFor(b) !== undefined),
  );
  const witnessOf = ({ witness }: Deviation) => run.scenarios.find(({ id }) => id === witness.scenario);
  const lines = all.slice(0, MOST_FINDINGS).flatMap((one) => {
    const { requirement, level, sections } = one;
    const errors = one.id === "break" ? withStatus(run.scenarios, "error") : [];
    const tone = errors.length > 0 || decides(run, one) ? "bad" : "warn";
    const heading = `${paint(tone, oneLine(`${SIGNS[tone]} ${citations(sections)} ${requirement}`))} (${level})`;
    const [reason, witness] = [reasonFor(one), witnessOf(one)];
    if (reason !== undefined) return `${heading}, known: ${brief(reason)}`;
    const spoilt = one.explains.filter((id) => !run.findings.includes(id));
    const blocked = spoilt.slice(0, MOST_BLOCKED).join(", ");
    const more = spoilt.length > MOST_BLOCKED ? ` and ${spoilt.length - MOST_BLOCKED} more` : "";
    return [
      ...(errors.length > 0 ? [paint("bad", `${SIGNS.bad} It broke in ${count(errors.length, "scenario")}`)] : []),
      `${heading}: ${paint("bold", brief(one.cause, 2 * LONGEST_LINE))}`,
      `    ${brief(one.expected)}`,
      ...(run.passages?.[requirement] ?? [])
        .slice(0, 1)
        .map(({ place, text }) => `    ${brief(`The datasheet, ${place}: "${text}"`)}`),
      ...(one.witness.transaction ? [`      ${ending(one.witness.transaction)}`] : []),
      ...(witness
        ? [
            `    ${brief(`It fails the scenario ${witness.id}: ${witness.name}`)}`,
            `    → ${brief(witness.failure?.message ?? "")}`,
          ]
        : []),
      ...lastWords(errors[0]?.log ?? []).map((line) => `    | ${brief(line)}`),
      paint("none", `    ${brief(`${IMPACTS[one.impact]}${blocked && ` It also spoils ${blocked}${more}.`}`)}`),
    ];
  });
  if (all.length > MOST_FINDINGS) lines.push(`  and ${all.length - MOST_FINDINGS} more in the report`);
  const [first] = all.flatMap((one) => witnessOf(one) ?? []);
  if (!first) return [];
  const rerun = certificate.selection.scenarios ? [] : ["", `Rerun one alone: ${oneLine(rerunCommand(run, first))}`];
  return [
    paint("bold", oneLine(`${run.implementation.name} against ${run.spec}`)),
    ordinaryUse(run),
    ...lines,
    ...rerun,
  ];
}

function verdict(run: CertifiedRun, width: number, detailed: boolean, paint: Paint): string[] {
  const { tone, label } = verdictOf(run);
  const [first] = detailed ? [] : findingsOf(run).deviations;
  const lead = first ? oneLine(`; the first is ${citations(first.sections.slice(0, 1))} ${first.id}`) : "";
  return [
    `${paint(tone, `${SIGNS[tone]} ${oneLine(run.spec).padEnd(width)}  ${label}${asScope(run.scope)}`)}: ${explainVerdict(run)}${lead}`,
    paint("none", `  ${" ".repeat(width)}  requirements: ${tallyText(run, run.requirements)}`),
    ...(run.walks?.taken ? [paint("none", `  ${" ".repeat(width)}  random walks: ${walksText(run.walks)}`)] : []),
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
    shown?.document.draft && DRAFT,
    closest.length > 0 && `Closest: ${closest.join(", ")}`,
    shown && !fails(shown) && certificate.runs.some(fails) && `--spec ${shown.spec} would judge it against that alone.`,
    notClaimed.length > 0 && `Not claimed, so not tested: ${notClaimed.join(", ")}`,
    notClaimed.includes("pins") &&
      "The emulator works at byte level, so the scenarios that need single bits did not run.",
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
