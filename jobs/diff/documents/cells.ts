/** Which cell of one document's tables is which in the other's. */
import type { Bound, Datasheet, Limit, Row } from "../../../formats/datasheet/datasheet.js";
import { hertz } from "../../../formats/notation.js";
import type { Quantity } from "../../../formats/quantity.js";
import { limitsKey } from "../limits.js";
import { figureKey, figuresIn } from "./figures.js";
import { bestPairs, fold, gramsOf, likeness, type Scored } from "./folding.js";
import type { Cited } from "./result.js";

/** A row of a document's table, or of a spec's. */
export interface Named {
  symbols: string[];
  name: string;
  ref: string;
}

export interface Cell extends Cited, Pick<Limit, "text" | "quantity" | "conditions" | "doubt"> {
  row: Named;
  bound: Bound;
  /** Where a table has several sets of columns: which, and the clock that heads it. */
  column?: { index: number; clock?: number };
}

export function cellsOf({ entries }: Datasheet, keep = (_: Row, limits: Limit[]) => limits): Cell[] {
  return entries.flatMap(({ ref, rows }) => {
    const clocks = rows
      .flatMap(({ limits }) => limits)
      .filter(({ bound, quantity }) => bound === "max" && quantity?.unit === "Hz");
    const several = rows.some(({ limits }) => limits.some(({ column }) => column > 0));
    return rows.flatMap((own) => {
      const row = { symbols: own.symbols, name: own.name, ref };
      return keep(own, own.limits).flatMap(({ column: index, heading: _, ...limit }) => {
        const timed = /^(ns|Hz)$/.test(limit.quantity?.unit ?? "") || own.limits.some((it) => it.column > 0);
        const column =
          several && timed ? { index, clock: clocks.find((it) => it.column === index)?.quantity?.value } : undefined;
        return bothEnds({ ...limit, conditions: limit.conditions.replace(/^[, ]+|[, ]+$/g, ""), row, ref, column });
      });
    });
  });
}

/** One maker's `±1` is another's -1 and 1. */
function bothEnds(cell: Cell): Cell[] {
  const { quantity, text } = cell;
  if (!quantity || !text.startsWith("±")) return [cell];
  const negative = { ...quantity, value: -quantity.value };
  return [
    { ...cell, bound: "min", quantity: negative, text: text.replace("±", "-") },
    { ...cell, bound: "max", text: text.slice(1) },
  ];
}

const valueKey = (quantity: Quantity) => limitsKey({ min: quantity });

export const sameValue = (a: Cell, b: Cell): boolean =>
  a.quantity && b.quantity ? valueKey(a.quantity) === valueKey(b.quantity) : fold(a.text) === fold(b.text);

export const rowLabel = ({ symbols, name }: Named): string =>
  symbols[0] && name ? `${symbols[0]} (${name})` : (symbols[0] ?? name);

export const columnLabel = ({ column }: Cell): string =>
  column ? (column.clock ? ` at ${hertz(column.clock)}` : ` in column ${column.index + 1}`) : "";

/** The figures under which a cell holds. Some tables put them in the row's name. */
export const scopeOf = (cell: Cell): Set<string> =>
  new Set(figuresIn(`${cell.row.name} ${cell.conditions}`).map(figureKey));

/** Above 0 for two rows that may be the same: the more, the surer. */
function kinship(a: Traits, b: Traits): number {
  const name = a.name.size + b.name.size === 0 ? 0.6 : likeness(a.name, b.name);
  if (a.symbols.some((symbol) => b.symbols.includes(symbol))) return 2 + 2 * name;
  const misread = (x: string) =>
    b.symbols.some(
      (y) => x.length > 2 && x.length === y.length && [...x].filter((letter, at) => letter !== y[at]).length === 1,
    );
  if (name >= 0.6 && a.symbols.some(misread)) return 2 * name;
  if (a.stems.some((stem) => b.stems.includes(stem))) return name >= 0.4 ? 1 + 2 * name : 0;
  return name >= (a.symbols.length > 0 && b.symbols.length > 0 ? 0.92 : 0.6) ? 2 * name : 0;
}

type Traits = ReturnType<typeof traitsOf>;

function traitsOf(row: Named, cells: Cell[]) {
  const name = figuresIn(row.name)
    .reduce((rest, { text }) => rest.replace(text, ""), row.name)
    .replace(/V(CC|DD) ?=|,.*/g, "");
  return {
    row,
    cells: cells
      .filter((cell) => cell.row === row)
      .map((cell, index) => ({ cell, index, scope: scopeOf(cell), words: gramsOf(fold(cell.conditions)) })),
    symbols: row.symbols.map(fold),
    stems: row.symbols.map((symbol) => fold(symbol.replace(/\d+$/, ""))),
    name: gramsOf(fold(name)),
  };
}

/** `sameTable` says whether two places are counterparts. A cell's value only settles what nothing else does. */
export function pairCells(from: Cell[], to: Cell[], sameTable: (from: string, to: string) => boolean): Scored<Cell>[] {
  const rowsOf = (cells: Cell[]) => [...new Set(cells.map(({ row }) => row))].map((row) => traitsOf(row, cells));
  const clocksOf = (cells: Cell[]) => new Set(cells.map(({ column }) => column?.clock));
  const [later, before, after] = [rowsOf(to), clocksOf(from), clocksOf(to)];
  // Columns pair by their clock, and by their place where the clock itself changed.
  const sameColumn = ({ column: a }: Cell, { column: b }: Cell) =>
    !a ||
    !b ||
    (a.clock && b.clock && (after.has(a.clock) || before.has(b.clock)) ? a.clock === b.clock : a.index === b.index);
  const candidates = rowsOf(from).flatMap((a) =>
    later.flatMap((b) => {
      const kin = kinship(a, b);
      if (kin === 0) return [];
      const base = kin + 2 * Number(sameTable(a.row.ref, b.row.ref));
      return a.cells.flatMap((x) =>
        b.cells.flatMap((y) => {
          const units = [x, y].map(({ cell }) => cell.quantity?.unit);
          if (
            x.cell.bound !== y.cell.bound ||
            !sameColumn(x.cell, y.cell) ||
            (units[0] && units[1] && units[0] !== units[1])
          )
            return [];
          const scope = x.scope.size + y.scope.size === 0 ? 1 : likeness(x.scope, y.scope);
          const score =
            base +
            2 * scope +
            likeness(x.words, y.words) +
            Number(sameValue(x.cell, y.cell)) / 2 -
            Math.abs(x.index - y.index) / 100;
          return { from: x.cell, to: y.cell, score };
        }),
      );
    }),
  );
  return bestPairs(candidates);
}

export const sideOf = ({ ref, place, bound, text, conditions }: Cell) => ({
  ref,
  place,
  value: `${bound} ${text}`,
  conditions: conditions || undefined,
});
