/** Decides what is a gap. The exit status and every report follow from this one list. */
import { citation, entryName } from "../../formats/notation.js";
import type { FaultCoverage } from "./faults/result.js";
import {
  type CoverageResults,
  type Gap,
  placeOf,
  type Review,
  type SourceCheck,
  type SpecCoverage,
  type Value,
} from "./result.js";
import type { SourceComparison, SourceKind } from "./source/names.js";

export type Evidence = Review & Pick<SpecCoverage, "values" | "source" | "faults">;

export function judgeCoverage(evidence: Evidence[]): CoverageResults {
  const specs = evidence.map(({ spec, ...rest }) => {
    const [review, source] = [reviewGaps(rest), sourceGaps(rest.source, rest.values)];
    const other = source.filter(({ kind }) => kind === "document");
    // A requirement that is missing from under its scenarios is one mistake.
    const isNew = ({ kind, subject }: Gap) =>
      kind !== "rule" || !review.some((one) => one.kind === "scenario" && one.subject === subject);
    const gaps = [...other, ...review, ...(other.length > 0 ? [] : source.filter(isNew)), ...faultGaps(rest.faults)];
    return { spec, complete: gaps.length === 0, gaps, ...rest };
  });
  return { format: 1, kind: "coverage", complete: specs.every(({ complete }) => complete), specs };
}

const gap = (kind: Gap["kind"], subject: string, message: string): Gap => ({ kind, subject, message });
const isGap = ({ status }: { status: string }): boolean => status === "gap";

function reviewGaps({ outline, requirements, orphans, failing }: Omit<Review, "spec">): Gap[] {
  const wanted = [...new Set(orphans.map(({ requirement }) => requirement))];
  return [
    ...failing.map(({ name, requirement, message }) =>
      gap("written", requirement, `the spec's own model fails the scenario "${name}" of ${requirement}: ${message}`),
    ),
    ...outline.filter(isGap).map(({ ref, title, requirements }) => {
      const lack = requirements.length > 0 ? "no scenario" : "no requirement";
      return gap("entry", ref, `${entryName({ ref, title })} has ${lack}, and no reason for having none`);
    }),
    ...outline.flatMap(({ ref, rows }) =>
      rows.filter(isGap).map(({ name }) => gap("row", ref, `the row "${name}" of ${citation(ref)} has no scenario`)),
    ),
    ...requirements
      .filter((one) => isGap(one) && !failing.some(({ requirement }) => requirement === one.id))
      .map(({ id }) => gap("requirement", id, `the requirement ${id} has no scenario`)),
    ...wanted.map((id) => gap("scenario", id, `the tables call for scenarios of ${id}, which is not a requirement`)),
  ];
}

function sourceGaps(source: SourceCheck | undefined, values: Value[]): Gap[] {
  if (!source) return [];
  if (source.other) return [gap("document", source.file, source.other)];
  const wrong = values.flatMap(({ status, path, name, value, seen }) =>
    status === "contradicted" && seen
      ? gap(
          "value",
          path,
          `${name} is ${value} in the spec, but ${citation(seen.ref)} has ${seen.text} ${placeOf(seen.place)}`,
        )
      : [],
  );
  const rules = source.rules.filter(isGap).map(({ id, message }) => gap("rule", id, message));
  const lacking = source.notInSpec
    .filter(({ kind }) => kind !== "figure")
    .map((item) => {
      const what = item.kind === "symbol" ? `the timing symbol ${item.name}` : citation(item.name);
      const title = item.kind === "symbol" || item.title === "" ? "" : ` "${item.title}"`;
      return gap("source", item.name, `the text has ${what}${title} ${placeOf(item)}, and the spec lacks it`);
    });
  const lost = [...unread(source, "section", "sections"), ...unread(source, "symbol", "timing symbols")];
  // A text that has lost so much says nothing of what a section speaks of.
  return [...wrong, ...(lost.length > 0 ? [] : rules), ...lacking, ...lost];
}

/** Where this share of what is known to be there was missed, so may be what is not known. */
const MOST_LOST = 0.25;

function unread({ matched, notInText }: SourceComparison, kind: SourceKind, what: string): Gap[] {
  const lost = notInText.filter((item) => item.kind === kind).length;
  const total = lost + matched[kind];
  const cause = "it is another document, or its text is too damaged to show what the spec lacks";
  const message = `only ${matched[kind]} of the spec's ${total} ${what} were found in the source: ${cause}`;
  return lost > MOST_LOST * total ? [gap("source", what, message)] : [];
}

function faultGaps(coverage: FaultCoverage | undefined): Gap[] {
  if (!coverage) return [];
  const { faults, neverFailed, variants } = coverage;
  return [
    ...faults
      .filter(({ status }) => status === "survived")
      .map(({ id, description, breaks }) => gap("survivor", id, `a fault in ${breaks} survives: ${description}`)),
    ...faults
      .filter(({ status }) => status === "misattributed")
      .map(({ id, description, breaks, caughtBy }) =>
        gap("misattributed", id, `a fault in ${breaks} is reported as ${caughtBy[0]}: ${description}`),
      ),
    ...neverFailed.map((id) => gap("never-failed", id, `no fault fails the requirement ${id}`)),
    ...variants.flatMap(({ description, alarms }) =>
      alarms.map((alarm) => gap("alarm", description, `false alarm for ${description}: ${alarm}`)),
    ),
  ];
}
