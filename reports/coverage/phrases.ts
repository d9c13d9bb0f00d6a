/** The words that the terminal and the page have in common. */

import { citation, count } from "../../formats/notation.js";
import type { DiagnosisResult } from "../../jobs/coverage/faults/result.js";
import { type CoverageResults, placeOf, type SpecCoverage, type Standing, tally } from "../../jobs/coverage/result.js";
import type { Tone } from "../html/marks.js";

export const TONES: Record<Standing["status"], Tone> = { covered: "good", untestable: "none", gap: "bad" };

export const standingLabel = ({ status, reason }: Standing): string => reason?.replaceAll("-", " ") ?? status;

export function headline({ specs }: CoverageResults): string {
  const gaps = specs.flatMap((spec) => spec.gaps).length;
  if (specs[0]?.source?.other) return `${specs[0].source.file} is not the document of ${specs[0].spec}`;
  const [only, ...others] = gaps > 0 ? specs.filter(({ complete }) => !complete) : specs;
  const where = only && others.length === 0 ? only.spec : count(others.length + 1, "spec");
  return `${gaps > 0 ? count(gaps, "gap") : "No gaps"} in ${where}`.concat(
    specs.some(({ document }) => document.draft) ? ", an unchecked draft" : "",
  );
}

/** How far the comparison with the datasheet went. */
export function sourceLine({ specs: [spec] }: CoverageResults): string | undefined {
  if (!spec?.source) return undefined;
  return spec.source.other ? "Nothing was compared with it." : `The datasheet was searched for ${valueCounts(spec)}.`;
}

function valueCounts({ values }: SpecCoverage): string {
  const having = (status: string) => values.filter((value) => value.status === status).length;
  const read = having("read") > 0 ? ` ${having("read")} by a reading,` : "";
  return `${count(values.length, "value")}: ${having("confirmed")} confirmed,${read} ${having("contradicted")} contradicted, ${having("not-found")} not found`;
}

export function tallies({ outline, requirements }: SpecCoverage) {
  const ofKind = (kind: string) => tally(outline.filter((entry) => entry.kind === kind));
  return [
    { name: "Sections", ...ofKind("section") },
    { name: "Tables", ...ofKind("table") },
    { name: "Table rows", ...tally(outline.flatMap(({ rows }) => rows)) },
    { name: "Figures", ...ofKind("figure") },
    { name: "Requirements", ...tally(requirements) },
  ];
}

export const openPoints = ({ requirements }: SpecCoverage) => requirements.filter(({ level }) => level === "open");

/** One line for each check besides the tallies. */
export function findings(spec: SpecCoverage): { name: string; text: string }[] {
  const { scenarios, orphans, errata, source, faults } = spec;
  const lines = [
    { name: "Scenarios", text: `${scenarios.length}, and ${orphans.length} without a requirement` },
    { name: "Open points", text: String(openPoints(spec).length) },
    { name: "Errata", text: String(errata.length) },
  ];
  if (source && !source.other) {
    const { section, table, figure, symbol } = source.matched;
    const shared = [count(section, "section"), count(table, "table"), count(figure, "figure")].join(", ");
    lines.push({ name: "Source", text: `${shared} and ${count(symbol, "timing symbol")} found in ${source.file}` });
    lines.push({ name: "Compared", text: valueCounts(spec) });
  }
  if (faults) {
    const having = (status: string) => faults.faults.filter((fault) => fault.status === status).length;
    const outcomes = ["caught", "misattributed", "survived", "unobservable"].map((each) => `${having(each)} ${each}`);
    const alarmed = faults.variants.filter(({ alarms }) => alarms.length > 0).length;
    const walked = faults.faults.flatMap(({ caughtByWalks }) => caughtByWalks ?? []);
    const byWalks = `catch ${walked.filter(Boolean).length} of the ${walked.length} that are not about timing limits`;
    lines.push(
      { name: "Faults", text: `${faults.faults.length}: ${outcomes.join(", ")}` },
      ...(walked.length > 0 ? [{ name: "Walks alone", text: byWalks }] : []),
      { name: "Variants", text: `${faults.variants.length} legal devices, ${alarmed} with a false alarm` },
    );
  }
  return [...lines, ...(faults?.diagnosis ? diagnosisLines(faults.diagnosis) : [])];
}

function diagnosisLines({ singles, sets }: DiagnosisResult): { name: string; text: string }[] {
  const share = (withheld: boolean) => {
    const some = singles.filter((one) => one.withheld === withheld);
    return `${some.filter(({ findings }) => findings.length === 1).length} of ${some.length}`;
  };
  const median = singles.map(({ blocked }) => blocked).sort((a, b) => a - b)[singles.length >> 1] ?? 0;
  const right = sets.filter(({ missing, extra }) => missing.length + extra.length === 0).length;
  const alone = `one finding for ${share(false)} known faults and ${share(true)} withheld ones`;
  return [
    { name: "Diagnosis", text: `${alone}; the median blocks ${count(median, "requirement")}` },
    { name: "Fault sets", text: `${right} of ${sets.length} give each fault’s findings in one report, and no other` },
  ];
}

/** Differences from the text that are no gap. */
export function sourceNotes({ source }: SpecCoverage): string[] {
  if (!source) return [];
  const lost = source.notInText.map(({ kind, name }) => (kind === "symbol" ? name : citation(name)));
  return [
    ...source.warnings,
    ...source.notInSpec
      .filter(({ kind }) => kind === "figure")
      .map((item) => `The text has ${item.name} ${placeOf(item)}, and the spec lacks it.`),
    ...(lost.length > 0 ? [`Not found in the text, which may have lost them: ${lost.join(", ")}.`] : []),
  ];
}
