/** The rows of all of a spec's tables in one list, each with what it is about. */
import type { Limits, Parameter, Spec, TimingRow } from "../../../specs/spec.js";
import { limitsKey } from "../limits.js";
import type { ChangeClass, Effect } from "../result.js";
import { type FigureSubject, isWithstood, subjectOf } from "./subjects.js";

export const TABLES = ["temperatureGrades", "ratings", "dc", "prose"] as const;

export interface Row extends Parameter {
  table: (typeof TABLES)[number] | "timing";
  subject?: FigureSubject;
}

const unitOf = (all: Limits[]) => all.flatMap(({ min, typ, max }) => (min ?? typ ?? max)?.unit ?? [])[0];

export const parameterRows = (spec: Spec): Row[] =>
  TABLES.flatMap((table) =>
    spec[table].map((row) => ({ ...row, table, subject: subjectOf(table, row, unitOf([row])) })),
  );

export const timingSubject = (row: TimingRow): FigureSubject | undefined =>
  row.role === "write-cycle-time"
    ? "Write cycle time"
    : row.role
      ? undefined
      : subjectOf("timing", row, unitOf(Object.values(row.limits)));

/** A row of the AC table as plain rows: one if every column has the same figures, and otherwise one a column. */
export function withoutColumns({ speedGrades }: Spec, timing: TimingRow): Row[] {
  const { limits, role: _, untestable: __, ...rest } = timing;
  const row: Row = { ...rest, table: "timing", subject: timingSubject(timing) };
  const columns = speedGrades.map(({ id, name }) => ({ name, figures: limits[id] ?? {} }));
  if (new Set(columns.map(({ figures }) => limitsKey(figures))).size === 1) return [{ ...row, ...columns[0]?.figures }];
  return columns.map(({ name, figures }) => ({
    ...row,
    ...figures,
    conditions: [name, row.conditions].filter(Boolean).join(", "),
  }));
}

/** The limits in one form for all makers, so that equal promises compare equal. */
export function meant({ subject, min, typ, max }: Limits & Pick<Row, "subject">): Limits {
  if (isWithstood(subject)) return { min: min ?? max, typ };
  const symmetric = subject?.endsWith("leakage") && min && max && min.value === -max.value;
  return symmetric ? { typ, max } : { min, typ, max };
}

export const classOf = (all: Limits[]): ChangeClass => (/^(ns|Hz)$/.test(unitOf(all) ?? "") ? "timing" : "electrical");

/** Who has to keep to a limit that has no timing role to say so. */
export function partyOf({ table, subject, name }: Pick<Row, "table" | "subject" | "name">): Effect["binds"] {
  if (isWithstood(subject)) return "device";
  if (table === "temperatureGrades" || table === "ratings") return "host";
  if (subject) return /^(Input (high|low|rise|fall)|Supply|Pull-up)/.test(subject) ? "host" : "device";
  return table === "timing" && !/output/i.test(name) ? "host" : "device";
}

/** The temperature at which a figure holds, in degrees Celsius. */
export const heatOf = ({ conditions = "" }: Row): string | undefined => /(-?\d+) ?°C/.exec(conditions)?.[1];
