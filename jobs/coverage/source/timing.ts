/** Holds the AC table of a spec against its datasheet's, grade by grade. */
import type { Bound, Datasheet, Row } from "../../../formats/datasheet/datasheet.js";
import { type Grade, gradesOf } from "../../../formats/datasheet/grades.js";
import { bare } from "../../../formats/datasheet/lines.js";
import { parseQuantity } from "../../../formats/quantity.js";
import { cues } from "../../../specs/catalogue/cues.js";
import type { Spec, SpeedGrade, TimingRow } from "../../../specs/spec.js";
import type { Seen } from "../result.js";
import { sameQuantity } from "./finding.js";
import { silhouette, symbolsOf } from "./names.js";

/** The first role whose cue fits the row's name, or else one of its symbols. */
export function roleOf({ symbols, name }: Row): string | undefined {
  const fitting = (texts: string[]) => [...cues()].find(([, { row }]) => texts.some((text) => row?.test(text)))?.[0];
  return fitting([name]) ?? fitting(symbols.map(bare));
}

/** In rows that agree. Of two like tables, the one that the spec cites is meant. */
const CITED = 2.5;

type Printed = { ref: string; row: Row; keys: string[]; role?: string };

export class AcTable {
  private readonly rows: Printed[];
  private readonly matches: Map<TimingRow, Printed[][]>;
  /** By the id of the spec's grade. */
  readonly grades = new Map<string, Grade>();

  constructor(spec: Spec, sheet: Datasheet) {
    this.rows = sheet.entries.flatMap(({ ref, rows }) =>
      rows.map((row) => ({ ref, row, keys: row.symbols.map(bare), role: roleOf(row) })),
    );
    this.matches = new Map(spec.timing.map((row) => [row, this.candidates(row)]));
    const agreeing = (own: SpeedGrade, grade: Grade) =>
      spec.timing.filter((row) =>
        Object.entries(row.limits[own.id] ?? {}).some(([bound, quantity]) =>
          this.cells(row, grade).some(
            (cell) => cell.bound === bound && sameQuantity(parseQuantity(cell.text), quantity),
          ),
        ),
      ).length;
    // A grade is known by most of its limits, so that a wrong clock frequency is one mistake.
    const printed = gradesOf(sheet, spec.part);
    const pairs = spec.speedGrades.flatMap((own) =>
      printed.map((grade) => ({ own, grade, score: agreeing(own, grade) + (grade.ref === own.ref ? CITED : 0) })),
    );
    for (const { own, grade } of pairs.sort((a, b) => b.score - a.score))
      if (!this.grades.has(own.id) && ![...this.grades.values()].includes(grade)) this.grades.set(own.id, grade);
    for (const { own, grade } of pairs) if (!this.grades.has(own.id)) this.grades.set(own.id, grade);
  }

  /** What the document gives for a row of the spec in one of its grades. */
  limits(row: TimingRow, { id }: SpeedGrade): (Seen & { bound: Bound })[] {
    const grade = this.grades.get(id);
    return grade ? this.cells(row, grade) : [];
  }

  /** The document's row of that symbol. */
  rowOf({ id, symbol }: TimingRow): Row | undefined {
    return this.rows.find(({ keys }) => keys.includes(bare(symbol ?? id)))?.row;
  }

  /** The rows that may be a row of the spec, by the surest way of telling first. */
  private candidates(own: TimingRow): Printed[][] {
    const keys = [...symbolsOf(own), own.id].map(bare);
    const shapes = keys.map(silhouette);
    const ways: ((one: Printed) => boolean)[] = [
      (one) => keys.includes(one.keys[0] ?? ""),
      (one) => one.keys.some((key) => keys.includes(key)),
      (one) => one.keys.some((key) => shapes.includes(silhouette(key))),
      ({ row, role }) =>
        own.role ? role === own.role : row.symbols.length === 0 && bare(row.name).includes(bare(own.name)),
    ];
    return ways.map((way) => this.rows.filter(way));
  }

  private cells(own: TimingRow, grade: Grade): (Seen & { bound: Bound })[] {
    const held = this.matches.get(own)?.map((rows) => rows.filter(({ row }) => grade.limitsOf(row).length > 0));
    const found = held?.find((rows) => rows.length > 0) ?? [];
    // An operating condition may repeat a symbol of the AC table.
    const inGrade = found.filter(({ ref }) => ref === grade.ref);
    return (inGrade.length > 0 ? inGrade : found).flatMap(({ ref, row }) =>
      grade
        .limitsOf(row)
        .flatMap(({ bound, text, place, doubt, quantity }) => (quantity ? { bound, text, ref, place, doubt } : [])),
    );
  }
}
