/** The review for a terminal. One spec is listed in full, several by their counts; gaps come last, where the eye is. */

import { oneLine } from "../../formats/escape.js";
import { citations, count, entryName } from "../../formats/notation.js";
import type { CoverageResults, SpecCoverage, Standing } from "../../jobs/coverage/result.js";
import { type Paint, SIGNS } from "../terminal.js";
import { findings, headline, openPoints, sourceNotes, standingLabel, TONES, tallies } from "./phrases.js";

export function coverageSummary(results: CoverageResults, paint: Paint): string {
  const block = (title: string, lines: string[]) =>
    lines.length > 0 ? [[paint("bold", oneLine(title)), ...lines.map((line) => `  ${line}`)].join("\n")] : [];
  const inFull = (spec: SpecCoverage) => [
    ...block("Outline", outline(spec, paint)),
    ...block(spec.faults ? "Requirements" : "Requirements without scenarios", requirements(spec, paint)),
    ...block("Open points", points(spec)),
    ...block("Errata", errata(spec)),
  ];
  const gaps = ({ gaps }: SpecCoverage) => gaps.map(({ message }) => `${paint("bad", SIGNS.bad)} ${oneLine(message)}`);
  const { specs, complete } = results;
  const tone = complete ? "good" : "bad";
  const verdict = paint(tone, `${SIGNS[tone]} ${oneLine(headline(results))}`);
  if (specs[0]?.source?.other) return [...gaps(specs[0]), verdict].join("\n");
  return [
    ...(specs.length === 1 ? specs.flatMap(inFull) : []),
    ...specs.flatMap((spec) => block(`${spec.spec}: ${spec.document.title}`, counts(spec))),
    ...specs.flatMap((spec) => block(`Faults of ${spec.spec} that cannot be observed`, unobservable(spec))),
    ...specs.flatMap((spec) => block("Notes", sourceNotes(spec).map(oneLine))),
    ...specs.flatMap((spec) => block("Left to check by eye", unsettled(spec).map(oneLine))),
    ...specs.flatMap((spec) => block(`Gaps in ${spec.spec}`, gaps(spec))),
    verdict + (specs.length > 1 ? paint("none", " (one --spec lists its outline here)") : ""),
  ].join("\n\n");
}

function item(name: string, standing: Standing, paint: Paint, more: string[] = []): string {
  const tone = TONES[standing.status];
  const what = standing.status === "covered" ? count(standing.scenarios.length, "scenario") : standingLabel(standing);
  return `${paint(tone, SIGNS[tone])} ${oneLine(name)}  ${paint("none", oneLine([what, ...more].join("; ")))}`;
}

const listed = (ids: string[]): string[] => (ids.length > 0 ? [ids.join(", ")] : []);

const outline = (spec: SpecCoverage, paint: Paint): string[] =>
  spec.outline.flatMap((entry) => [
    item(entryName(entry), entry, paint, listed(entry.requirements)),
    ...entry.rows.map((row) => `    ${item(row.name, row, paint, listed(row.requirements))}`),
  ]);

const requirements = (spec: SpecCoverage, paint: Paint): string[] =>
  spec.requirements
    .filter(({ status }) => spec.faults || status !== "covered")
    .map((requirement) => {
      const caught = spec.faults?.faults.filter(({ caughtBy }) => caughtBy.includes(requirement.id)).length;
      const more = caught ? [`catches ${count(caught, "fault")}`] : [];
      return item(`${requirement.id} (${requirement.level})`, requirement, paint, more);
    });

const points = (spec: SpecCoverage): string[] =>
  openPoints(spec).map(({ id, outcomes, text }) => oneLine(`${id}: ${outcomes?.join(" or ") ?? text}`));

const errata = (spec: SpecCoverage): string[] =>
  spec.errata.map(({ refs, text, reading }) => oneLine(`${citations(refs)}: ${text} ${reading}`));

function unsettled({ values, source }: SpecCoverage): string[] {
  const loose =
    source?.text.flatMap(({ paragraphs }) => paragraphs.flat()).filter(({ unaccounted }) => unaccounted) ?? [];
  return [
    ...values.flatMap(({ status, name, value, ref, seen }) => {
      if (status === "read") return `${name}: the text has ${seen?.text}, which was taken to mean ${value}`;
      return status === "not-found" ? `${name}: the value ${value} could not be read from ${citations([ref])}` : [];
    }),
    ...(source?.rules.filter(({ status }) => status !== "gap").map(({ message }) => message) ?? []),
    ...(loose.length > 0
      ? [`${count(loose.length, "sentence")} that nothing accounts for; the HTML report has them`]
      : []),
  ];
}

const unobservable = ({ faults }: SpecCoverage): string[] =>
  (faults?.faults ?? [])
    .filter(({ status }) => status === "unobservable")
    .map(({ description, reason }) => oneLine(`${description}: ${reason}`));

function counts(spec: SpecCoverage): string[] {
  const row = (name: string, ...cells: (string | number)[]) =>
    name.padEnd(13) + cells.map((cell) => String(cell).padStart(12)).join("");
  return [
    row("", "all", "covered", "untestable", "gaps"),
    ...tallies(spec).map(({ name, total, covered, untestable, gap }) => row(name, total, covered, untestable, gap)),
    ...findings(spec).map(({ name, text }) => name.padEnd(14) + oneLine(text)),
  ];
}
