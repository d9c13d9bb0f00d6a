/** The figures of a spec row by row, for comparing it with a document that has much the same tables. */
import type { Spec, SpeedGrade, TimingRow } from "../../../specs/spec.js";
import { TIMING_ROLES } from "../../../specs/vocabulary.js";
import { limitsKey, limitsText } from "../limits.js";
import type { ChangeClass } from "../result.js";
import { conditionsGist, gist } from "../wording.js";
import {
  type Facet,
  type Fact,
  type Lack,
  limitFacet,
  NOT_IN_SPEC,
  setFacet,
  valueFacet,
  wordingFacet,
} from "./fact.js";
import { columnFacets, gradeFact } from "./grades.js";
import { classOf, meant, parameterRows, partyOf, type Row, timingSubject, withoutColumns } from "./rows.js";

const PREFIXES: Partial<Record<Row["table"], string>> = {
  temperatureGrades: "Temperature grade: ",
  ratings: "Rating: ",
};

/** `gradeKey` gives the key under which both specs know a speed grade. */
export function figureFacts(spec: Spec, other: Spec, gradeKey: (grade: SpeedGrade) => string): Fact[] {
  return [
    ...parameterRows(spec).map(parameterFact),
    ...spec.speedGrades.map((grade, index) => gradeFact(grade, gradeKey(grade), spec.speedGrades.slice(index))),
    ...spec.timing.map((row) => {
      const [plain, ...more] = withoutColumns(spec, row);
      const elsewhere = plain && more.length === 0 && !row.role && !other.timing.some((its) => mayPair(row, its));
      return elsewhere ? parameterFact(plain) : timingFact(spec, row, gradeKey);
    }),
  ];
}

const mayPair = (a: TimingRow, b: TimingRow) =>
  a.id === b.id || gist(a.name) === gist(b.name) || (timingSubject(a) ?? 0) === timingSubject(b);

function parameterFact(row: Row): Fact {
  const fact = rowFact(row, classOf([row]), [limitFacet("limits", "", row, partyOf(row), meant(row))]);
  const label = (PREFIXES[row.table] ?? "") + fact.label;
  return { ...fact, label, summary: limitsText(row) ?? "listed", lacking: (other) => lackIn(other, row) };
}

/** A first page often repeats a figure of the tables. Dropping the repeat changes no promise. */
function lackIn(other: Spec, row: Row): Lack {
  const rows = [...parameterRows(other), ...other.timing.flatMap((it) => withoutColumns(other, it))];
  const related = rows.filter(({ subject }) => row.subject && subject === row.subject);
  const repeats = (it: Row) => [it, row].some(({ table }) => table === "prose") && it.table !== row.table;
  const twin = related.find((it) => repeats(it) && limitsKey(meant(it)) === limitsKey(meant(row)));
  if (twin) return { words: `the same figure stands in ${twin.ref}`, class: "editorial" };
  return { words: related.length > 0 ? "no such row" : NOT_IN_SPEC };
}

function timingFact(spec: Spec, timing: TimingRow, gradeKey: (grade: SpeedGrade) => string): Fact {
  const row: Row = { ...timing, table: "timing", subject: timingSubject(timing) };
  const binds = timing.role ? TIMING_ROLES[timing.role].binds : partyOf(row);
  const limits = columnFacets(spec, timing, binds, gradeKey);
  const meaning = [valueFacet("role", timing.role), valueFacet("untestable", timing.untestable, "editorial")];
  const fact = rowFact(row, classOf(Object.values(timing.limits)), [...limits, ...meaning], timing.role);
  const summary = limits.flatMap(({ label, text }) => (text ? `${text} (${label})` : [])).join(", ");
  return { ...fact, summary: summary || "listed", lacking: () => ({ words: NOT_IN_SPEC }) };
}

function rowFact(row: Row, changeClass: ChangeClass, facets: Facet[], role?: string): Omit<Fact, "summary"> {
  const { table, id, symbol, name, conditions, subject } = row;
  const [path, tested] = [`${table}.${id}`, conditionsGist(conditions ?? "")];
  const figures = facets.map(({ limit }) => limit?.limits.map(limitsKey)).join();
  const aliases = [
    role,
    `${path}|${subject}|${tested}`,
    `${subject ?? gist(name)}|${tested}|${figures}`,
    `${path}|${subject}`,
    gist(`${symbol}|${name}|${tested}`),
    subject && `${subject}|${tested}`,
    symbol && gist(`${subject}|${symbol}`),
    gist(name),
    table === "temperatureGrades" ? undefined : subject,
    `${tested}|${figures}`,
  ];
  return {
    path,
    // A rating is no operating limit, though it may have the same name.
    aliases: aliases.map((alias) => alias && `${table === "ratings"}|${alias}`),
    label: symbol ? `${symbol} (${name})` : name,
    class: changeClass,
    refs: [row.ref],
    conditions,
    facets: [
      ...facets,
      { ...wordingFacet("conditions", conditions, changeClass), meaning: tested },
      wordingFacet("symbol", symbol),
      wordingFacet("name", name),
      setFacet("notes", row.notes, "editorial"),
    ],
  };
}
