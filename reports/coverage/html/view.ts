/** One spec's review as the templates want it: every id turned into a link. */

import { citation, entryName } from "../../../formats/notation.js";
import type { FaultCoverage, FaultResult } from "../../../jobs/coverage/faults/result.js";
import type { Gap, SpecCoverage, Standing } from "../../../jobs/coverage/result.js";
import { mark, type Tone } from "../../html/marks.js";
import { findings, openPoints, sourceNotes, standingLabel, TONES, tallies } from "../phrases.js";
import { anchor } from "./anchor.js";
import { valueView } from "./source-view.js";

/** The kind of row that a gap is about, where the page has one. */
const PLACES: Partial<Record<Gap["kind"], string>> = {
  entry: "at",
  row: "at",
  requirement: "requirement",
  written: "requirement",
  value: "value",
  "never-failed": "requirement",
  survivor: "fault",
  misattributed: "fault",
};

export function specView(coverage: SpecCoverage) {
  const { spec, document } = coverage;
  const names = new Map(coverage.scenarios.map(({ id, name }) => [id, name]));
  const cited = (refs: string[]) => refs.map((ref) => ({ to: anchor(spec, "at", ref), label: citation(ref) }));
  const marked = (item: Standing) => ({ status: item.status, mark: mark(TONES[item.status], standingLabel(item)) });
  const covered = (item: Standing & { requirements: string[] }) => ({
    ...marked(item),
    scenarios: item.scenarios.length,
    requirements: item.requirements.map((id) => requirementLink(spec, id)),
  });
  return {
    spec,
    id: anchor(spec),
    document,
    edition: [document.publisher, document.number, document.date].filter(Boolean).join(", "),
    tallies: tallies(coverage),
    findings: findings(coverage),
    notes: sourceNotes(coverage),
    gaps: coverage.gaps.map(({ kind, subject, message }) => {
      const place = PLACES[kind];
      const rule = coverage.source?.rules.find((one) => one.message === message)?.ref;
      const entry = kind === "source" ? coverage.source?.text.find(({ ref }) => ref === subject)?.ref : rule;
      return { message, to: entry ? anchor(spec, "text", entry) : place && anchor(spec, place, subject) };
    }),
    values: coverage.values.map((value) => valueView(spec, value)),
    outline: coverage.outline.map((entry) => ({
      ...covered(entry),
      id: anchor(spec, "at", entry.ref),
      name: entryName(entry),
      note: entry.note,
      rows: entry.rows.map((row) => ({ ...covered(row), name: row.name })),
    })),
    requirements: coverage.requirements.map((requirement) => ({
      ...requirement,
      ...marked(requirement),
      link: requirementLink(spec, requirement.id),
      sections: cited(requirement.sections),
      scenarios: requirement.scenarios.map((id) => ({ id, name: names.get(id) })),
      caught: coverage.faults?.faults
        .filter(({ caughtBy }) => caughtBy.includes(requirement.id))
        .map(({ id, description }) => ({ to: anchor(spec, "fault", id), label: description })),
    })),
    orphans: coverage.orphans,
    points: openPoints(coverage).map((point) => ({ ...point, link: requirementLink(spec, point.id) })),
    errata: coverage.errata.map((erratum) => ({ ...erratum, sections: cited(erratum.refs) })),
    faults: coverage.faults && faultsView(spec, coverage.faults),
  };
}

const requirementLink = (spec: string, id: string) => ({ to: anchor(spec, "requirement", id), label: id });

/** In the order shown: what needs mending first. */
const FAULT_TONES: Record<FaultResult["status"], Tone> = {
  survived: "bad",
  misattributed: "bad",
  unobservable: "none",
  caught: "good",
};

function faultsView(spec: string, { faults, variants, diagnosis }: FaultCoverage) {
  const described = (id: string) => faults.find((fault) => fault.id === id)?.description;
  const statuses = Object.keys(FAULT_TONES);
  return {
    id: anchor(spec),
    statuses,
    faults: faults
      .toSorted((a, b) => statuses.indexOf(a.status) - statuses.indexOf(b.status))
      .map((fault) => ({
        ...fault,
        anchor: anchor(spec, "fault", fault.id),
        mark: mark(FAULT_TONES[fault.status], fault.status),
        breaks: requirementLink(spec, fault.breaks),
        caughtBy: fault.caughtBy.map((id) => requirementLink(spec, id)),
      })),
    missedSets: diagnosis?.sets
      .filter(({ missing, extra }) => missing.length + extra.length > 0)
      .map((set) => ({
        faults: set.faults.map(described).join("; "),
        missing: set.missing.join(", "),
        extra: set.extra.join(", "),
      })),
    variants: variants.toSorted((a, b) => b.alarms.length - a.alarms.length),
    alarmed: variants.some(({ alarms }) => alarms.length > 0),
  };
}
