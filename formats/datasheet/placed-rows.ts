/** The rows of a table whose cells keep their positions, so that an empty cell shows by the place of the others. */
import { cleaned, isSymbol, limitOf, symbolsIn, valuesIn } from "./cells.js";
import type { Row } from "./datasheet.js";
import type { Column, Header } from "./header.js";
import type { Cell, Line } from "./lines.js";

/** Something at a height of the table. */
type At<T> = T & { y: number; line: Line };
type Words = At<{ text: string }>;
type Figures = At<{ values: { text: string; column: Column; astride: boolean }[] }>;

interface Parts {
  heads: At<{ symbols: string[] }>[];
  figures: Figures[];
  names: Words[];
  conditions: Words[];
  units: Words[];
}

export function placedRows(header: Header, lines: Line[]): Row[] {
  const parts: Parts = { heads: [], figures: [], names: [], conditions: [], units: [] };
  for (const line of lines) sort(line, header, parts);
  const { heads, figures, names, conditions, units } = parts;
  const slack = 0.35 * (header.line.cells[0]?.size ?? 1);
  const level = (a: { y: number }) => (b: { y: number }) => Math.abs(a.y - b.y) < slack;
  const nearest = <T extends { y: number }>(all: T[], { y }: { y: number }) =>
    all.reduce<T | undefined>((a, b) => (a && Math.abs(a.y - y) <= Math.abs(b.y - y) ? a : b), undefined);

  // A symbol stands level with its row's first line, or else in the middle of its lines.
  const mirrored = (head: { y: number }) =>
    figures.some(({ y }) => y < head.y - slack && head.y - y < 4 * slack && figures.some(level({ y: 2 * head.y - y })));
  const centred =
    heads.some((head) => !figures.some(level(head)) && mirrored(head)) ||
    (heads[0] !== undefined && mirrored(heads[0]));
  const unitNear = (one: { y: number }, reach: number) =>
    nearest(
      units.filter(({ y }) => Math.abs(y - one.y) < reach * slack),
      one,
    )?.text;
  // A row without a symbol shows by a name of its own and another kind of unit.
  const isHeadless = (one: Figures) => {
    const above = heads.findLast(({ y }) => y < one.y);
    const unit = unitNear(one, 1) ?? (/cycles/i.test(unitNear(one, 4) ?? "") ? "cycles" : undefined);
    const isNamed = names.some((words) => Math.abs(words.y - one.y) < 2 * slack && /^[A-Z]/.test(words.text));
    if (heads.some(level(one)) || !isNamed || !unit) return false;
    return above ? unitNear(above, 8)?.slice(-2) !== unit.slice(-2) : !centred;
  };
  const anchors = [...heads];
  for (const one of figures.filter(isHeadless))
    if (!heads.some((head) => !figures.some(level(head)) && Math.abs(head.y - one.y) < 4 * slack))
      anchors.push({ ...one, symbols: [] });
  anchors.sort((a, b) => a.y - b.y);

  const left = [...figures];
  const rows = anchors.map((anchor, index) => {
    const next = (anchors[index + 1]?.y ?? 1e9) - slack;
    const end = centred ? Math.min(next, Math.max(anchor.y, 2 * anchor.y - (left[0]?.y ?? 0)) + 1.5 * slack) : next;
    return { anchor, own: left.splice(0, left.filter(({ y }) => y < end).length), name: [] as string[] };
  });
  for (const words of names) {
    const above = rows.findLast(({ anchor }) => anchor.y < words.y + slack);
    const below = rows.find(({ anchor }) => anchor.y >= words.y + slack);
    const isNearer =
      below &&
      (!above || below.anchor.y - words.y < words.y - above.anchor.y + (/^[A-Z][a-z]/.test(words.text) ? slack : 0));
    (isNearer && (centred || !names.some(level(below.anchor))) ? below : above)?.name.push(words.text);
  }
  return rows.map(({ anchor, own, name }) => ({
    symbols: anchor.symbols.filter(Boolean),
    name: name
      .slice(0, 4)
      .join(" ")
      .replace(/(?<=[a-z])- (?=[a-z])/g, ""),
    place: anchor.line.place,
    limits: own.flatMap((one) => {
      const [top, bottom] = [Math.min(anchor.y, own[0]?.y ?? 0), Math.max(anchor.y, own.at(-1)?.y ?? 0)];
      const unit =
        nearest(
          units.filter(({ y }) => y > top - 2 * slack && y < bottom + 2 * slack),
          one,
        )?.text ??
        unitNear(one, 4) ??
        "";
      const beside = conditions.filter((words) =>
        conditions.some(level(one)) && own.length > 1 ? level(one)(words) : nearest(figures, words) === one,
      );
      return one.values.flatMap(({ text, column, astride }) =>
        limitOf(text, unit, column, beside.map((words) => words.text).join(" "), one.line.place).map((limit) =>
          astride ? { ...limit, doubt: "it stands between two columns" } : limit,
        ),
      );
    }),
  }));
}

/** Puts each cell of a line with its like. */
function sort(line: Line, { columns, conditions }: Header, parts: Parts): void {
  const [first = 0, last = 0] = [columns[0]?.x, columns.at(-1)?.x];
  const pitch = columns.length > 1 ? (last - first) / (columns.length - 1) : 8 * (line.cells[0]?.size ?? 1);
  const found: (Cell & { x: number })[] = [];
  for (const cell of line.cells) {
    // A sign may stand apart from its figure, and a symbol between the bars of an absolute value.
    const text = cleaned(cell.text)
      .replace(/^([-–+]) (?=[\d.]+$)/, "$1")
      .replace(/^\|(\w+)\|$/, "$1");
    const at = { y: cell.y, line };
    const { values, unit, rest } = valuesIn(text);
    const width = ((cell.to - cell.from) * values.join(" ").length) / Math.max(1, cell.text.length);
    const inLimits = cell.from + width > first - pitch / 2 && cell.from < last + pitch / 2;
    if (values.length > 0 && inLimits && (unit || rest === "")) {
      values.forEach(
        (value, index) =>
          void found.push({ ...cell, text: value, x: cell.from + (width * (index + 0.5)) / values.length }),
      );
    }
    if ((values.length > 0 && inLimits && (unit || rest === "")) || cell.from > last) {
      const isFirst = !parts.units.some((other) => other.line === line);
      if (unit && isFirst && (inLimits || values.length === 0)) parts.units.push({ ...at, text: unit });
      const remark = unit && isFirst && (inLimits || values.length === 0) ? rest : inLimits ? "" : text;
      if (/\w/.test(remark)) parts.conditions.push({ ...at, text: remark });
    } else if (conditions && cell.to > conditions.from && cell.from + cell.to > 2 * conditions.from - pitch) {
      if (/\w/.test(text)) parts.conditions.push({ ...at, text });
    } else if (/^\w+ ?=/.test(text) && conditions) parts.conditions.push({ ...at, text });
    else sortLeft(text.replace(/^[A-Z]?\d{1,2}[A-Z]?(?: |$)/, ""), at, parts);
  }
  const values = found.map(({ text, x }, index) => {
    const closest = columns.reduce((a, b) => (Math.abs(b.x - x) < Math.abs(a.x - x) ? b : a));
    const whole = found.length === columns.length;
    return {
      text,
      column: (whole && columns[index]) || closest,
      astride: !whole && Math.abs(closest.x - x) > 0.42 * pitch,
    };
  });
  if (found[0]) parts.figures.push({ y: found[0].y, line, values });
}

function sortLeft(text: string, at: At<unknown>, { heads, names }: Parts): void {
  const last = heads.at(-1);
  // A list of symbols may wrap after its comma.
  const own = last?.line === at.line || last?.symbols.at(-1) === "" ? last : undefined;
  const words = text.split(" ");
  // A narrow gap may leave a symbol in the cell of the name.
  const leading = [2, 1]
    .map((length) => symbolsIn(words.slice(0, length).join(" ")))
    .find(
      (found) =>
        found.length > 0 &&
        isSymbol(words[0] ?? "", true) &&
        /^[A-Z][a-z]|^S[CD]|^W[PC]/.test(words[found.join(" ").split(" ").length] ?? ""),
    );
  const whole = symbolsIn(text.replace(/,$/, ""));
  const symbols = whole.length > 0 ? [...whole, ...(text.endsWith(",") ? [""] : [])] : (leading ?? []);
  if (own && symbols.length > 0) own.symbols = [...own.symbols.filter(Boolean), ...symbols];
  else if (symbols.length > 0) heads.push({ ...at, symbols });
  const name = whole.length > 0 ? "" : words.slice(symbols.flatMap((one) => one.split(" ")).length).join(" ");
  if (/\p{L}/u.test(name) && name !== "No.") names.push({ ...at, text: name });
}
