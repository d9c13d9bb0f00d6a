/** The cells of one document's tables that the other's lack. */
import type { Paragraph } from "../../../formats/datasheet/datasheet.js";
import { excerpt } from "../../../formats/escape.js";
import { type Cell, columnLabel, type Named, rowLabel, sideOf } from "./cells.js";
import type { Edition } from "./edition.js";
import { numbersIn } from "./figures.js";
import { fold, gramsOf, shared } from "./folding.js";
import type { LimitChange } from "./result.js";

/** A cell without a partner is a change only if the other document does not have it in a line that was not read. */
export function loneChanges(cells: Cell[], side: "from" | "to", paired: Set<Cell>, other: Edition): LimitChange[] {
  const known = new Set([...paired].map(({ row }) => row));
  return cells.flatMap((cell) => {
    if (cell.doubt && known.has(cell.row)) return [];
    const about = (share: number) => linesAbout(cell.row, other, known.has(cell.row), share);
    const [lines, wanted] = [about(0.85), numbersIn(cell.text)];
    if (
      (other.exact ? lines : about(0.6)).some(({ text }) => wanted.every((number) => numbersIn(text).includes(number)))
    )
      return [];
    const unsure = other.exact
      ? undefined
      : lines.length > 0
        ? "one text's row could not be read, and is quoted"
        : lostRows(other, cell.row);
    const kind = side === "to" ? "added" : "removed";
    const label = rowLabel(cell.row) + columnLabel(cell);
    const [line] = other.exact ? [] : lines;
    const unread = line && { ref: line.ref, place: line.place, value: excerpt(line.text.replace(/\s+/g, " "), 120) };
    return {
      kind: unread ? "changed" : kind,
      label,
      from: unread,
      to: unread,
      [side]: sideOf(cell),
      doubt: cell.doubt ?? unsure,
    };
  });
}

/** Rows that could not be read show that a text is damaged, and so may lack others. */
function lostRows({ sheet }: Edition, { name }: Named): string | undefined {
  const rows = sheet.entries.flatMap((entry) => entry.rows);
  const runIn =
    name.length > 8 && rows.some((row) => row.name.length > 2 * name.length && fold(row.name).includes(fold(name)));
  return runIn || rows.some(({ limits }) => limits.some(({ quantity }) => !quantity))
    ? "the other text may have lost this row"
    : undefined;
}

const indices = new WeakMap<Paragraph, { grams: Set<string>; words: string[] }>();

function indexOf(line: Paragraph) {
  const words = indices.has(line) ? [] : line.text.split(/[\s,]+/).map(fold);
  const index = indices.get(line) ?? { grams: gramsOf(words.join("")), words };
  indices.set(line, index);
  return index;
}

/** In a text, the cells of one row may lie this many lines apart. */
const SPREAD = 12;

/** Each line that has the row's symbol or this `share` of its name, with what may be the rest of the row. */
function linesAbout(
  { symbols, name }: Named,
  { sheet, exact }: Edition,
  evenIfRead: boolean,
  share: number,
): (Paragraph & { ref: string })[] {
  const [wanted, keys] = [gramsOf(fold(name)), symbols.map(fold)];
  const names = (line: Paragraph) => {
    const { grams, words } = indexOf(line);
    return (
      (wanted.size > 5 && shared(wanted, grams) >= share * wanted.size) ||
      keys.some((key) => key.length > 2 && words.includes(key))
    );
  };
  return sheet.entries.flatMap(({ ref, kind, lines, paragraphs, rows }) => {
    const read = new Set(
      evenIfRead ? [] : rows.flatMap(({ limits }) => limits.map(({ place }) => `${place.page} ${place.line}`)),
    );
    const unread = kind === "figure" ? [] : lines.filter(({ place }) => !read.has(`${place.page} ${place.line}`));
    const spread = unread.flatMap((line, at) => {
      if (!names(line)) return [];
      const rest = unread.slice(at + 1, at + (exact ? 0 : SPREAD));
      const end = rest.findIndex(({ text }) => text.length > 45);
      return { ...line, text: [line, ...rest.slice(0, end < 0 ? undefined : end)].map(({ text }) => text).join(" ") };
    });
    return [...spread, ...paragraphs.filter((it) => it.text.length < 200 && names(it))].map((line) => ({
      ...line,
      ref,
    }));
  });
}
