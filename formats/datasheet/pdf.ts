/** The lines of a PDF as its pages show them. */
import { getDocumentProxy } from "unpdf";
import { oneLine } from "../escape.js";
import { InputError } from "../input-error.js";
import { type Cell, commonest, type Line, plain, withCells } from "./lines.js";

interface Glyphs {
  str: string;
  /** The first four scale and turn it; the last two place it. */
  transform: number[];
  width: number;
  fontName: string;
}

/** In heights of a letter. A subscript drops by less than a line does, and a space is narrower than a cell's margin. */
const [NEW_LINE, SPACE, NEW_CELL] = [0.6, 0.15, 1.2];

/** `unread` names the encodings of fonts whose text is missing. */
export async function pagesOfPdf(bytes: Uint8Array, name: string): Promise<{ pages: Line[][]; unread: string[] }> {
  const unread = new Set<string>();
  // The library asks this for the tables that a font names and the file lacks.
  class BinaryDataFactory {
    fetch({ kind, filename }: { kind: string; filename: string }): Promise<never> {
      if (kind === "cMapUrl") unread.add(filename.replace(/\.bcmap$/, ""));
      return Promise.reject(new Error(`${filename} is not at hand`));
    }
  }
  try {
    const pdf = await getDocumentProxy(new Uint8Array(bytes), { verbosity: 0, BinaryDataFactory });
    const pages: Line[][] = [];
    let line = 0;
    for (let number = 1; number <= pdf.numPages; number++) {
      const page = await pdf.getPage(number);
      const { items } = await page.getTextContent();
      const glyphs = items.filter((item) => "str" in item);
      const rows = laidOut(piecesOf(glyphs, page.getViewport({ scale: 1 }).transform));
      pages.push(rows.map((cells) => withCells({ place: { page: number, line: ++line } }, cells)));
    }
    await pdf.loadingTask.destroy();
    return { pages, unread: [...unread] };
  } catch (error) {
    const cause = (error as Error).name === "PasswordException" ? "it needs a password" : "it is cut short or damaged";
    throw new InputError(`cannot read the PDF ${oneLine(name)}: ${cause}`);
  }
}

/** By place, since footnotes may be drawn in the middle of a table's row. */
function laidOut(pieces: Cell[]): Cell[][] {
  const rows: [Cell, ...Cell[]][] = [];
  for (const piece of pieces.sort((a, b) => a.y - b.y)) {
    const row = rows.at(-1);
    const largest = row?.reduce((a, b) => (b.size > 1.15 * a.size ? b : a));
    if (row && largest && sameLine(largest, piece)) row.push(piece);
    else rows.push([piece]);
  }
  return rows.map((row) => joined(row.sort((a, b) => a.from - b.from)));
}

/** Of the text that runs as most of the page does, which is upwards where a table stands on its side. */
function piecesOf(items: Glyphs[], [p = 1, q = 0, r = 0, s = 1, left = 0, top = 0]: number[]): Cell[] {
  const placed = items.flatMap(({ str, transform: [a = 1, b = 0, c = 0, d = 1, e = 0, f = 0], width, fontName }) => {
    const text = plain(str.replace(/\p{Cc}/gu, ""));
    const angle = Math.atan2(q * a + s * b, p * a + r * b);
    const [x, y, cos, sin] = [p * e + r * f + left, q * e + s * f + top, Math.cos(angle), Math.sin(angle)];
    const [from, size] = [x * cos + y * sin, Math.abs(a * d - b * c) / Math.hypot(a, b)];
    const cell = { text, from, to: from + width, y: y * cos - x * sin, size, font: fontName };
    return text.trim() === "" || !(size > 0) ? [] : { cell, turn: Math.round(angle * 10) + 0 };
  });
  const usual = commonest(placed.map(({ turn, cell }) => [turn, cell.text.length]));
  return joined(placed.flatMap(({ turn, cell }) => (turn === usual ? cell : [])));
}

/** Joins what was drawn in one go along a line, subscripts included. */
function joined(pieces: Cell[]): Cell[] {
  const cells: Cell[] = [];
  for (const piece of pieces) {
    const last = cells.at(-1);
    if (last && sameLine(last, piece) && gap(last, piece) > -NEW_CELL && !apart(last, piece))
      cells[cells.length - 1] = join(last, piece);
    else cells.push(piece);
  }
  return cells;
}

const sameLine = (a: Cell, b: Cell) => Math.abs(a.y - b.y) < NEW_LINE * Math.max(a.size, b.size);

const gap = (a: Cell, b: Cell) => (b.from - a.to) / Math.max(a.size, b.size);

/** A heading in the margin may come closer to its paragraph, whose smaller letters then set it apart. */
const apart = (a: Cell, b: Cell) =>
  !(b.text.startsWith("=") && gap(a, b) < 2 * NEW_CELL) &&
  gap(a, b) > (a.size > 1.15 * b.size ? NEW_CELL / 2 : NEW_CELL);

function join(a: Cell, b: Cell): Cell {
  const raised = b.size < 0.9 * a.size && a.y - b.y > 0.15 * a.size && /^\d/.test(b.text);
  // A raised number after a figure is a power of ten, or else the mark of a note.
  const mark = raised && /\d$/.test(a.text) ? (/\b10$/.test(a.text) ? "^" : "*") : "";
  const between = mark || (gap(a, b) > SPACE && !/ $/.test(a.text) ? " " : "");
  const main = /\p{L}/u.test(a.text) || b.size <= a.size ? a : b;
  const font = a.font === b.font || !/\p{L}{2}/u.test(b.text) ? a.font : /\p{L}/u.test(a.text) ? undefined : b.font;
  return { ...main, text: a.text + between + b.text, from: a.from, to: b.to, font };
}
