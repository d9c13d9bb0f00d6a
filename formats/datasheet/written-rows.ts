/** The rows of a table that an extractor wrote without positions: with tabs between its cells, or with nothing. */
import { BLANK, cleaned, FIGURE, isSymbol, limitOf, symbolsIn, UNIT, valuesIn } from "./cells.js";
import type { Limit, Place, Row } from "./datasheet.js";
import type { Header } from "./header.js";
import type { Line } from "./lines.js";
import { rejoined } from "./row-tokens.js";

const UNITS = new RegExp(`^(?:${UNIT} ?)+$`);

/** The limits are the cells before the unit's. Several rows may be stacked in one. */
export function tabbedRows({ columns }: Header, lines: Line[]): Row[] {
  const rows: Row[] = [];
  for (const { text, place } of lines) {
    const cells = text.split("\t").map(cleaned);
    const at = cells.findIndex((cell, index) => index > columns.length && UNITS.test(cell));
    if (at < 0) continue;
    const left = cells.slice(0, at - columns.length);
    const stacks = cells.slice(at - columns.length, at).map((cell) => valuesIn(cell).values);
    const units = cells[at]?.match(new RegExp(UNIT, "g")) ?? [];
    const named =
      left.findLast(
        (cell) =>
          symbolsIn(cell).length > 0 ||
          (symbolsIn(cell.split(" ").slice(0, 2).join(" ")).length > 0 && cell.split(" ").length === 4),
      ) ?? "";
    const symbols = symbolsIn(named).length > 0 ? symbolsIn(named) : (named.match(/\S+ \S+/g) ?? []);
    const height = Math.max(units.length, ...stacks.map((stack) => stack.length));
    const limits = columns.map((column, index) =>
      (stacks[index] ?? []).map((figure, level, stack) =>
        limitOf(figure, units[level] ?? units[0] ?? "", column, cells[at + 1] ?? "", place).map((limit) => {
          if (stack.length < height) return { ...limit, doubt: "its cell holds several rows" };
          const isAlone = columns.some(
            ({ bound }, other) => bound === column.bound && !/\d/.test(stacks[other]?.join() ?? ""),
          );
          return figure === "1" && isAlone ? { ...limit, doubt: "the 1 may be a misread dash" } : limit;
        }),
      ),
    );
    const name = left
      .filter((cell) => cell !== named && /\p{L}/u.test(cell))
      .join(" ")
      .replace(/(?<=[a-z])- (?=[a-z])/g, "");
    add(
      rows,
      symbols,
      name || (rows.at(-1)?.name ?? ""),
      place,
      Array.from({ length: height }, (_, level) => limits.flatMap((stack) => stack[level] ?? [])),
    );
  }
  return rows;
}

const VALUE = `(?:${FIGURE}|${BLANK})`;
const RUN = new RegExp(`(?<![^\\s])((?:${VALUE}\\s+){1,24})((?:${UNIT}(?:\\s+|$)){1,4})`, "g");

/** A row is a run of figures and dashes, one for each column, and then a unit. Stacked cells come column by column. */
export function flowingRows({ columns }: Header, lines: Line[]): Row[] {
  const texts = lines.map((line) =>
    cleaned(rejoined(line.text.slice(0, 300))).replace(/(?<!\S)([A-Z]?\d* ?[VIC]) ([A-Z]{2,4})\b/g, "$1$2"),
  );
  const text = texts.join("\n");
  const lineAt = (offset: number) => text.slice(0, offset).split("\n").length - 1;
  const rows: Row[] = [];
  let done = 0;
  for (const { 0: run, 1: figures = "", 2: after = "", index } of text.matchAll(RUN)) {
    const all = valuesIn(figures.replace(/\s+/g, " ")).values;
    // A dash may also stand for the symbol.
    const hasStray = all.length % columns.length === 1 && !/\d/.test(all[0] ?? "") && !figures.trim().includes("\n");
    const values = hasStray ? all.slice(1) : all;
    const [height, first, last] = [values.length / columns.length, lineAt(index), lineAt(index + figures.length)];
    if (values.length < 2 && columns.length > 1) continue;
    const before = text.slice(done, index).trim().split("\n").slice(-8);
    const units = after.trim().split(/\s+/);
    const lastOfUnits = lineAt(index + run.trimEnd().length);
    const tail =
      run.trimEnd().length < run.length && /\n/.test(after.slice(after.trimEnd().length))
        ? ""
        : (text.slice(index + run.length).split("\n")[0] ?? "");
    const remarks = [
      ...(tail || height === 1 ? [tail] : []),
      ...(height > 1 ? texts.slice(lastOfUnits + 1, lastOfUnits + 1 + height) : []),
    ];
    done = index + run.length + tail.length;
    const { symbols, name } = headOf(before, height);
    const place = lines[first]?.place;
    if (!place || !Number.isInteger(height) || (symbols.length === 0 && !all.some((value) => !/\d/.test(value))))
      continue;
    const levels = Array.from({ length: height }, (_, level) =>
      columns.flatMap((column, at) =>
        limitOf(
          values[last > first && height > 1 ? at * height + level : level * columns.length + at] ?? "",
          units[level] ?? units[0] ?? "",
          column,
          remarks[level] ?? "",
          place,
        ),
      ),
    );
    if (symbols.length === 0 && name === "") rows.at(-1)?.limits.push(...levels.flat());
    else add(rows, symbols, name, place, levels);
  }
  return rows;
}

/** The symbol comes after the row's number and before its name, or else just before its figures. */
function headOf(before: string[], height: number): { symbols: string[]; name: string } {
  const numbered = before.findLastIndex((line) => /^[A-Z]?\d{1,2} (?:—|[A-Za-z])/.test(line));
  const words = before
    .slice(
      numbered < 0
        ? Math.max(
            0,
            before.findLastIndex((line) => /^[A-Z]\S* .*[a-z]{3}/.test(line) && !/^I.. /.test(line)),
          )
        : numbered,
    )
    .join(" ")
    .split(" ");
  if (numbered >= 0) {
    const symbols =
      [symbolsIn(words.slice(1, 3).join(" ")), symbolsIn(words[1] ?? "")].find((found) => found.length > 0) ?? [];
    return { symbols, name: words.slice(1 + symbols.join(" ").split(" ").length).join(" ") };
  }
  const symbols: string[] = [];
  while (symbols.length < height) {
    const pair = words.slice(-2).join(" ");
    const taken = symbolsIn(pair)[0] === pair ? 2 : Number(isSymbol(words.at(-1) ?? "", false));
    if (taken === 0) break;
    symbols.unshift(words.splice(-taken).join(" "));
  }
  return { symbols, name: words.join(" ").replace(/(?<=[a-z])- (?=[a-z])/g, "") };
}

/** As many symbols as levels are as many rows. */
function add(rows: Row[], symbols: string[], name: string, place: Place, levels: Limit[][]): void {
  if (symbols.length > 1 && symbols.length === levels.length)
    rows.push(...symbols.map((symbol, level) => ({ symbols: [symbol], name, place, limits: levels[level] ?? [] })));
  else rows.push({ symbols, name, place, limits: levels.flat() });
}
