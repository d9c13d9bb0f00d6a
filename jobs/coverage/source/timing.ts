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

export class AcTable {
  private readonly rows: { ref: string; row: Row }[];
  /** By the id of the spec's grade. */
  readonly grades = new Map<string, Grade>();

  constructor(spec: Spec, sheet: Datasheet) {
    this.rows = sheet.entries.flatMap(({ ref, rows }) => rows.map((row) => ({ ref, row })));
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
      printed.map((grade) => ({ own, grade, score: agreeing(own, grade) })),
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
    return this.rows.find(({ row }) => row.symbols.map(bare).includes(bare(symbol ?? id)))?.row;
  }

  private cells(own: TimingRow, grade: Grade): (Seen & { bound: Bound })[] {
    const keys = [...symbolsOf(own), own.id].map(bare);
    const ways: ((row: Row) => boolean)[] = [
      ({ symbols }) => keys.includes(bare(symbols[0] ?? "")),
      ({ symbols }) => symbols.some((symbol) => keys.includes(bare(symbol))),
      ({ symbols }) => symbols.some((symbol) => keys.map(silhouette).includes(silhouette(bare(symbol)))),
      (row) =>
        own.role ? roleOf(row) === own.role : row.symbols.length === 0 && bare(row.name).includes(bare(own.name)),
    ];
    const held = this.rows.filter(({ row }) => grade.limitsOf(row).length > 0);
    const found = ways.map((way) => held.filter(({ row }) => way(row))).find((rows) => rows.length > 0) ?? [];
    // An operating condition may repeat a symbol of the AC table.
    const inGrade = found.filter(({ ref }) => ref === grade.ref);
    return (inGrade.length > 0 ? inGrade : found).flatMap(({ ref, row }) =>
      grade
        .limitsOf(row)
        .flatMap(({ bound, text, place, doubt, quantity }) => (quantity ? { bound, text, ref, place, doubt } : [])),
    );
  }
}
