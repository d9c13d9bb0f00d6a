/** Finds a rating, a DC limit or a figure of the prose: by its row where there is one, and else by its words. */
import type { Bound, Datasheet, Entry, Paragraph } from "../../../formats/datasheet/datasheet.js";
import { figuresIn } from "../../../formats/datasheet/figures.js";
import { bare } from "../../../formats/datasheet/lines.js";
import { entryAt } from "../../../formats/datasheet/places.js";
import { sentencesOf } from "../../../formats/datasheet/prose.js";
import { parseQuantity, type Quantity } from "../../../formats/quantity.js";
import type { Parameter, Reading } from "../../../specs/spec.js";
import type { Checked, Seen } from "../result.js";
import { judge, NOT_FOUND } from "./finding.js";
import { symbolsOf } from "./names.js";
import { sharedWords } from "./words.js";

type Wanted = {
  row: Pick<Parameter, "id" | "symbol" | "name" | "conditions" | "ref">;
  bound: Bound;
  quantity: Quantity;
};

export function checkParameter(sheet: Datasheet, wanted: Wanted, readings: Reading[]): Checked {
  const entry = entryAt(sheet, wanted.row.ref);
  if (!entry) return NOT_FOUND;
  const cells = inRows(entry, wanted);
  return cells ? judge(wanted.quantity, cells, readings) : inWords(entry, wanted, readings);
}

function inRows({ ref, rows, lines }: Entry, { row: own, bound, quantity }: Wanted): Seen[] | undefined {
  const keys = symbolsOf(own).map(bare);
  const named = rows.filter(({ symbols }) => symbols.some((symbol) => keys.includes(bare(symbol))));
  const limits = named.flatMap((row) => row.limits).filter((limit) => limit.quantity?.unit === quantity.unit);
  // `±1` is both limits.
  const cells = limits.flatMap((limit) => {
    if (limit.text.startsWith("±") && bound !== "typ")
      return { ...limit, text: limit.text.replace("±", bound === "min" ? "-" : "") };
    return limit.bound === bound ? limit : [];
  });
  // Another row of that symbol may be the one meant, and unread.
  const heads = lines.filter(({ text }) =>
    text.split(/\s/).some((word, at, words) => keys.includes(bare(word)) && !/^[=<>≤≥]/.test(words[at + 1] ?? "=")),
  );
  const isShort =
    limits.length < named.flatMap((row) => row.limits).length ||
    (quantity.unit === "mV" && heads.length > named.length);
  const seen = cells.map(({ text, place, doubt }) => ({
    text,
    ref,
    place,
    doubt: doubt ?? (isShort ? "part of its row is unreadable" : undefined),
  }));
  return seen.length > 0 ? seen : undefined;
}

function inWords(entry: Entry, { row, bound, quantity }: Wanted, readings: Reading[]): Checked {
  const name = `${row.name} ${row.symbol ?? ""}`;
  const seenIn = ({ text, place }: Paragraph): Seen[] => {
    const all = figuresIn(text).filter((figure) => parseQuantity(figure.text)?.unit === quantity.unit);
    const fitting = all.filter(({ end }) => !end || end === bound);
    return fitting.map((figure) => ({ text: figure.text, words: figure.words, ref: entry.ref, place }));
  };
  const ofRows = entry.rows.map((one) => ({
    score: sharedWords(name, one.name),
    seen: one.limits
      .filter((limit) => limit.quantity?.unit === quantity.unit)
      .map(({ text, place }) => ({ text, ref: entry.ref, place })),
  }));
  const lines = [
    ...ofRows,
    ...[...sentencesOf(entry), ...entry.lines].map((line) => ({
      score: sharedWords(name, line.text),
      seen: seenIn(line),
    })),
  ].filter(({ seen }) => seen.length > 0);
  const best = Math.max(1, ...lines.map(({ score }) => score));
  const result = judge(
    quantity,
    lines.filter(({ score }) => score === best).flatMap(({ seen }) => seen),
    readings,
  );
  // In a row that was not read, a figure with a unit is a test condition.
  if (row.symbol !== undefined && entry.rows.length > 2 && entry.kind === "table") return NOT_FOUND;
  if (result.status === "confirmed" || result.status === "read") return result;
  // Our name for a figure may be nearer to another's. It is contradicted only if it stands nowhere in the entry.
  const anywhere = judge(
    quantity,
    lines.flatMap(({ seen }) => seen),
    readings,
  );
  const isUnreadRow = row.symbol !== undefined && entry.kind === "table";
  if (anywhere.status === "contradicted" && best > 1 && !isUnreadRow) return result;
  const isOnly = result.status === "not-found" && (anywhere.status === "confirmed" || anywhere.status === "read");
  return isOnly ? anywhere : NOT_FOUND;
}
