/**
 * The figures of a spec by what they are about, for comparing it with any other. Makers split one subject into rows in
 * their own ways, so all the rows of a subject make one fact.
 */

import { hertz, spanText, volts } from "../../../formats/notation.js";
import { hasWriteCycle } from "../../../specs/lookup.js";
import type { Limits, Spec, TimingRow } from "../../../specs/spec.js";
import { TIMING_ROLES, type TimingRole } from "../../../specs/vocabulary.js";
import { limitsKey, limitsText } from "../limits.js";
import { gist } from "../wording.js";
import { type Fact, type Lack, NOT_IN_SPEC } from "./fact.js";
import { clockFact, clockOf, columnFacets } from "./grades.js";
import { jobOf } from "./pins.js";
import { classOf, heatOf, meant, parameterRows, partyOf, type Row, timingSubject, withoutColumns } from "./rows.js";
import { type FigureSubject, isEdge, isWithstood } from "./subjects.js";

/** Roles whose limit has nothing to do with the speed of the bus. */
const OFF_THE_BUS: Partial<Record<TimingRole, string>> = {
  "write-cycle-time": "Write cycle time",
  "ready-time": "Wait from power-up to the first command",
  "power-up-time": "Wait from power-up to the first VCLK pulse",
  "power-off-time": "Time without power before a restart",
};

const byColumn = (row: TimingRow) => (row.role ? !OFF_THE_BUS[row.role] : isEdge(timingSubject(row)));

const timingOf = ({ timing }: Spec) =>
  timing.filter(({ role, limits }) => role !== "clock-frequency" && Object.values(limits).some(limitsText));

export function subjectFacts(spec: Spec): Fact[] {
  const timed = timingOf(spec);
  return [
    clockFact(spec),
    ...timed.filter(byColumn).map((row) => columnsFact(spec, row)),
    ...[...rowsBySubject(spec)].flatMap(([subject, rows]) =>
      subject === "Supply voltage" ? [] : groupFact(spec, subject, rows),
    ),
  ];
}

/** A first page only repeats or rounds the tables, so its figures count where no table has the subject. */
function rowsBySubject(spec: Spec): Map<string, Row[]> {
  const timed = timingOf(spec).filter((row) => !byColumn(row));
  const groups = new Map<string, Row[]>();
  const add = (name: string, row: Row) => groups.set(name, [...(groups.get(name) ?? []), row]);
  for (const timing of timed) {
    const role = timing.role && OFF_THE_BUS[timing.role];
    for (const row of withoutColumns(spec, timing)) add(role ?? row.subject ?? row.name, row);
  }
  for (const row of parameterRows(spec)) add(row.subject ?? row.name, row);
  // A part that draws the same in both gives one figure.
  for (const subject of ["Read current", "Write current"] satisfies FigureSubject[]) {
    for (const row of groups.has(subject) ? [] : (groups.get("Active current") ?? [])) add(subject, row);
  }
  groups.delete("Active current");
  for (const [name, rows] of groups) {
    const tabled = rows.filter(({ table }) => table !== "prose");
    groups.set(name, tabled.length > 0 ? tabled : rows);
  }
  return groups;
}

/** A typical figure promises nothing, and counts only where there is no other. */
const promised = ({ min, typ, max }: Limits): Limits => (min || max ? { min, max } : { typ });

function groupFact(spec: Spec, label: string, rows: Row[]): Fact[] {
  const [first] = rows;
  if (!first) return [];
  const pinsOf = ({ name }: Row) =>
    spec.pins.filter((pin) => pin.kind !== "supply" && name.split(/\W+/).includes(pin.name));
  const withstood = isWithstood(first.subject);
  // The subject alone does not say for which pins a figure holds, or that a ramp is given per volt.
  const named = new Set(rows.map(({ name }) => name)).size > 1 || /^Supply (rise|fall)/.test(label);
  const text = rows
    .map((row) => {
      const scope = [
        named
          ? row.name
          : pinsOf(row)
              .map(({ name }) => name)
              .join(", "),
        row.conditions,
      ]
        .filter(Boolean)
        .join("; ");
      const figure = (withstood && meant(row).min?.text) || limitsText(promised(row));
      return `${figure ?? "no figure"}${scope && ` (${scope})`}`;
    })
    .join("; ");
  const scope = `${withstood ? rows.map(heatOf).filter(Boolean) : rows.flatMap(pinsOf).map((pin) => jobOf(spec, pin))}`;
  const limits = rows.map((row) => promised(meant(row)));
  const forSda = ({ name }: Row) => rows.length > 1 && label === "Pin capacitance" && /SDA|I\/O|output/i.test(name);
  const meaning = [...new Set(rows.map((row, at) => `${limitsKey(limits[at] ?? {})}${forSda(row)}`))].sort().join();
  const tested = rows.map(({ conditions }) => conditions).join(";");
  const rating = first.table === "ratings";
  const binds = first.subject === "Write cycle time" ? "device" : partyOf(first);
  return [
    {
      path: `${first.table}.${first.subject === "Active current" ? gist(label) : first.id}`,
      aliases: [
        `${rating}|${gist(label)}`,
        first.subject ? undefined : first.symbol && `${rating}|${gist(first.symbol)}`,
      ],
      label: rating ? `Rating: ${label}` : label,
      class: classOf(rows),
      refs: [...new Set(rows.map(({ ref }) => ref))],
      summary: text,
      facets: [{ key: "limits", label: "", text, meaning, tested, scope, limit: { limits, binds } }],
      lacking: (other) => lackIn(other, label),
    },
  ];
}

function lackIn(other: Spec, subject: string): Lack | undefined {
  // A pull-up is advice on the board, and a missing pin has a row of its own.
  if (subject === "Pull-up resistor" || (subject.includes("VCLK") && !other.stream)) return undefined;
  return { words: subject === "Write cycle time" && !hasWriteCycle(other) ? "no write cycle" : NOT_IN_SPEC };
}

/** Columns pair by their clock. One that the other spec lacks shows in the fastest clock alone. */
function columnsFact(spec: Spec, row: TimingRow): Fact {
  const subject = timingSubject(row);
  const binds = row.role ? TIMING_ROLES[row.role].binds : partyOf({ ...row, table: "timing", subject });
  // Some makers repeat the output's hold time as a minimum of its delay.
  const bound = row.role && TIMING_ROLES[row.role].bound;
  const limits = Object.entries(row.limits).map(([grade, own]) => [grade, bound ? { [bound]: own[bound] } : own]);
  const facets = columnFacets(spec, { ...row, limits: Object.fromEntries(limits) }, binds, ({ id }) => id).map(
    (facet, index) => {
      const grade = spec.speedGrades[index];
      const label = `at ${hertz(grade ? clockOf(spec, grade) : 0)}`;
      // A figure without a symbol, or a column without a figure, rests on the table's notes.
      const notes = row.symbol && facet.text ? [] : row.notes;
      const partial = grade && grade.vcc.max < spec.supply.max;
      const note =
        [...notes, ...(partial ? [`The ${spec.part}'s column is for ${spanText(grade.vcc, volts)}.`] : [])].join(" ") ||
        undefined;
      return { ...facet, label, identity: label, note };
    },
  );
  return {
    path: `timing.${row.id}`,
    aliases: [row.role ?? subject],
    label: row.symbol ? `${row.symbol} (${row.name})` : row.name,
    class: "timing",
    refs: [...new Set(facets.flatMap(({ refs = [] }) => refs))],
    summary: facets.flatMap(({ label, text }) => (text ? `${text} ${label}` : [])).join(", ") || "no figure",
    facets,
    lacking: (other) => {
      const pinless =
        row.role?.includes("vclk") || row.role === "mode-transition-time"
          ? !other.stream
          : row.role?.startsWith("wp-") && !other.writeProtect?.pins.length;
      return pinless ? undefined : { words: NOT_IN_SPEC };
    },
  };
}
