/** The head of a table of limits: its Min, Typ and Max columns, and what stands over them. */
import type { Bound } from "./datasheet.js";
import type { Cell, Line } from "./lines.js";

export interface Column {
  bound: Bound;
  /** Which set of bounds it belongs to, from 0. */
  set: number;
  heading: string;
  x: number;
}

export interface Header {
  line: Line;
  columns: Column[];
  /** Cells keep their `placed` positions, are `tabbed`, or `flow` on with a space between them. */
  layout: "placed" | "tabbed" | "flow";
  /** Where the conditions stand, if they come before the limits. */
  conditions?: Cell;
}

const BOUNDS: Bound[] = ["min", "typ", "max"];
const BOUND = /(?<!\()\b(M(?:in|IN)|T(?:yp|YP)|M(?:ax|AX))(?:imum|ical|IMUM|ICAL)?\b\.?/g;
const LABEL =
  /\b(?:param(?:eters?)?|sym(?:bols?)?|characteristics?|description|units?|(?:test )?conditions?|remarks?|notes?|values?|ratings?|limits|alt|no)\b\.?/gi;
export const NOTE_MARK = /\(Notes? ?\d*[^()]{0,12}\)?|\(\d{1,2}\)|\[[\d, ]{1,8}\]|\*\d?(?!\S)/g;

export function isHeader({ text }: Line): boolean {
  const bounds = text.length > 250 ? 0 : (text.match(BOUND)?.length ?? 0);
  if (bounds === 0) return false;
  const rest = text.replace(NOTE_MARK, "").replace(BOUND, "").replace(LABEL, "");
  return (bounds > 1 || /\bunits?\b/i.test(text)) && !/\d/.test(rest) && (rest.match(/\p{L}+/gu) ?? []).length < 5;
}

/** `above` are the lines before it, nearest first. */
export function headerOf(line: Line, above: Line[], below: Line[]): Header {
  const columns: Column[] = [];
  for (const { text, from, to } of line.cells) {
    for (const { 0: word, 1: stem = "", index } of text.matchAll(BOUND)) {
      const [bound, last] = [stem.toLowerCase() as Bound, columns.at(-1)];
      const set = last ? last.set + Number(BOUNDS.indexOf(bound) <= BOUNDS.indexOf(last.bound)) : 0;
      columns.push({ bound, set, heading: "", x: from + ((index + word.length / 2) / text.length) * (to - from) });
    }
  }
  const tabs = (one: Line) => one.text.split("\t").length > columns.length + 1;
  const isPlaced = line.place.page !== undefined || line.cells.length > 2 || (line.cells[0]?.from ?? 0) > 8;
  const layout = below.filter(tabs).length > below.length / 2 || tabs(line) ? "tabbed" : isPlaced ? "placed" : "flow";
  const sets = (columns.at(-1)?.set ?? 0) + 1;
  const headings =
    sets === 1 ? [] : layout === "placed" ? headingsOver(columns, above) : headingsIn(above, sets, layout);
  const hasName = [line, ...above.slice(0, 2), ...below.slice(0, 1)].some(({ text }) =>
    /parameter|characteristic |description|operation/i.test(text),
  );
  const conditions = !hasName
    ? undefined
    : [line, ...above.slice(0, 1), ...below.slice(0, 1)]
        .flatMap(({ cells }) => cells)
        .find(({ text, to }) => /^(?:test )?condition/i.test(text) && to < (columns[0]?.x ?? 0));
  return { line, layout, conditions, columns: columns.map((one) => ({ ...one, heading: headings[one.set] ?? "" })) };
}

const tidy = (text: string) => text.replace(NOTE_MARK, "").replace(LABEL, "").replace(/\s+/g, " ").trim();

/** Two headings that fill their columns run together, and then begin alike. */
function halves(cell: Cell): Cell[] {
  const at = cell.text.indexOf(` ${cell.text.slice(0, 4)}`);
  if (at < 4) return [cell];
  const x = cell.from + ((cell.to - cell.from) * at) / cell.text.length;
  return [
    { ...cell, text: cell.text.slice(0, at), to: x },
    ...halves({ ...cell, text: cell.text.slice(at + 1), from: x }),
  ];
}

function headingsOver(columns: Column[], above: Line[]): string[] {
  const [first = 0, second = 0] = columns.map(({ x }) => x);
  const margin = 0.75 * (second - first);
  const headings: string[] = [];
  for (const { cells } of above) {
    if (cells.some(({ from, to }) => from < first - 2 * margin && to > first) || /^table/i.test(cells[0]?.text ?? ""))
      break;
    for (const { text, from, to } of cells.flatMap(halves)) {
      const middle = (from + to) / 2;
      const { set, x } = columns.reduce((a, b) => (Math.abs(b.x - middle) < Math.abs(a.x - middle) ? b : a));
      if (Math.abs(x - middle) < margin) headings[set] = tidy(`${text} ${headings[set] ?? ""}`);
    }
  }
  return headings;
}

/** Without positions, the headings count only if there is one for each set. */
function headingsIn(above: Line[], sets: number, layout: Header["layout"]): string[] {
  const own = above.slice(0, above.findIndex(({ text }) => /\bsym/i.test(text)) + 1).toReversed();
  const text = own.map((line) => line.text).join(" ");
  const headings = text
    .split(layout === "tabbed" ? "\t" : /(?<=\bmode\b)/i)
    .map(tidy)
    .filter(Boolean);
  return headings.length === sets ? headings : [];
}
