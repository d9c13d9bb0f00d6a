/** The supply, the speed grades, and the columns that they give the AC table. */
import { hertz, volts } from "../../../formats/notation.js";
import { limitOf, timingRow } from "../../../specs/lookup.js";
import type { Limits, Spec, SpeedGrade, TimingRow } from "../../../specs/spec.js";
import { pairUp } from "../pairing.js";
import type { Effect, Span } from "../result.js";
import { gist } from "../wording.js";
import { type Facet, type Fact, limitFacet, NOT_IN_SPEC, singleValue, wordingFacet } from "./fact.js";
import { meant, timingSubject } from "./rows.js";

export const clockOf = (spec: Spec, grade: SpeedGrade): number => limitOf(spec, "clock-frequency", grade) ?? 0;

const voltageRange = ({ min, max }: Span): Limits => ({
  min: { value: min, unit: "mV", text: volts(min) },
  max: { value: max, unit: "mV", text: volts(max) },
});

/** A host at one grade's speed may also use the supply of any faster grade. */
const suppliesOf = (asFast: SpeedGrade[]): Span => ({
  min: Math.min(...asFast.map(({ vcc }) => vcc.min)),
  max: Math.max(...asFast.map(({ vcc }) => vcc.max)),
});

/** A spec is of one version of its part, and a note says which. Others may have another supply. */
export const supplyNotes = ({ document }: Spec): string | undefined =>
  document.notes.find((note) => /version|variant|figures are the|this is the/i.test(note));

export function supplyFacts(spec: Spec): Fact[] {
  const { supply } = spec;
  const range = { ...limitFacet("", "", voltageRange(supply), "host"), note: supplyNotes(spec) };
  const fact = singleValue("supply.range", "Supply voltage", range.text ?? "", supply.ref);
  const facts: Fact[] = [{ ...fact, class: "electrical", facets: [range] }];
  if (!supply.lockout) return facts;
  const lockout = singleValue(
    "supply.lockout",
    "Write lock-out",
    `below ${volts(supply.lockout.below)}`,
    supply.lockout.ref,
  );
  return [...facts, { ...lockout, lacking: () => ({ words: NOT_IN_SPEC }) }];
}

/** Specs written apart may key one grade differently. Both then go by the key that sorts first. */
export function gradeKeys(from: Spec, to: Spec): (grade: SpeedGrade) => string {
  const keys = new Map<SpeedGrade, string>();
  const byClock = (grade: SpeedGrade) => `${clockOf(from.speedGrades.includes(grade) ? from : to, grade)}`;
  const byName = ({ name }: SpeedGrade) => gist(name);
  const bySupply = ({ vcc }: SpeedGrade) => `${vcc.min} ${vcc.max}`;
  for (const pair of pairUp(from.speedGrades, to.speedGrades, byClock, ({ id }) => id, byName, bySupply)) {
    if (!pair.from || !pair.to) continue;
    const [key = ""] = [pair.from.id, pair.to.id].sort();
    keys.set(pair.from, key).set(pair.to, key);
  }
  return (grade) => keys.get(grade) ?? grade.id;
}

export function gradeFact(grade: SpeedGrade, key: string, asFast: SpeedGrade[]): Fact {
  const vcc: Facet = {
    ...limitFacet("vcc", "supply", voltageRange(grade.vcc), "host"),
    limit: { limits: [voltageRange(suppliesOf(asFast))], binds: "host" },
  };
  return {
    path: `speedGrades.${key}`,
    label: `Speed grade: ${grade.name}`,
    class: "timing",
    refs: [grade.ref],
    summary: vcc.text ?? "",
    facets: [vcc, wordingFacet("name", grade.name)],
    lacking: () => ({ words: "no such column" }),
  };
}

/** All the speed grades in a line: `100 kHz from 1.8 V, 400 kHz from 2.7 V`. */
export function clockFact(spec: Spec): Fact {
  const steps = spec.speedGrades
    .map((grade, index) => ({ grade, ...suppliesOf(spec.speedGrades.slice(index)) }))
    .filter(({ min, max }, index, all) => min !== all[index + 1]?.min || max !== all[index + 1]?.max);
  const text = steps
    .map(({ grade, min, max }) => {
      const ends = [
        min > spec.supply.min || steps.length > 1 ? ` from ${volts(min)}` : "",
        max < spec.supply.max ? ` up to ${volts(max)}` : "",
      ];
      return hertz(clockOf(spec, grade)) + ends.join("");
    })
    .join(", ");
  const fact = singleValue(`timing.${timingRow(spec, "clock-frequency")?.id}`, "Fastest clock", text, undefined);
  return {
    ...fact,
    aliases: ["clock-frequency"],
    class: "timing",
    refs: [...new Set(steps.map(({ grade }) => grade.ref))],
  };
}

/** Where each grade has a table of its own, a figure stands in its grade's. */
export const placeOf = ({ speedGrades }: Spec, row: TimingRow, grade: SpeedGrade): string =>
  speedGrades.some(({ ref }) => ref === row.ref) ? grade.ref : row.ref;

export const columnFacets = (
  spec: Spec,
  row: TimingRow,
  binds: Effect["binds"],
  gradeKey: (grade: SpeedGrade) => string,
): Facet[] =>
  spec.speedGrades.map((grade) => {
    const limits = row.limits[grade.id] ?? {};
    const facet = limitFacet(
      `limits.${gradeKey(grade)}`,
      grade.name,
      limits,
      binds,
      meant({ ...limits, subject: timingSubject(row) }),
    );
    return { ...facet, refs: [placeOf(spec, row, grade)] };
  });
