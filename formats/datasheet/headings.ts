/** The numbered sections of a datasheet's text. */

import type { Piece } from "./columns.js";
import { type HeadingShape, headingShape } from "./heading-shape.js";
import { bare, type Sighting } from "./lines.js";
import {
  follows,
  isSectionNumber,
  numberKey,
  parseNumber,
  precedes,
  readings,
  type SectionNumber,
} from "./section-numbers.js";

/** The outline only helps to read a damaged number, and only where the titles agree. */
export function findHeadings(lines: Piece[], outline: { ref: string; title: string }[]): Sighting[] {
  const shapes = lines.flatMap((line, index) => headingShape(line, lines[index - 1], lines[index + 1]) ?? []);
  const titles = new Map(
    outline.filter(({ ref }) => isSectionNumber(ref)).map(({ ref, title }) => [numberKey(ref), title]),
  );
  // In a document whose headings have no numbers, a lone integer is a page's or a note's.
  const unnumbered = outline.length > 0 && titles.size === 0;
  const zeroed = shapes.some(({ printed, certain }) => certain && /^\d+\.0$/.test(printed));
  const upcoming = nextCertain(shapes);
  const found: Sighting[] = [];
  let previous: SectionNumber = [];
  shapes.forEach((shape, index) => {
    const fits = (reading: string) =>
      !unnumbered && fitsBetween(parseNumber(reading), previous, upcoming[index]) && suitsStyle(reading, shape, zeroed);
    const options = readings(shape.printed).filter((reading) => !/\.0\d/.test(reading));
    const name =
      options.find((reading) => sameTitle(titles.get(numberKey(reading)), shape.title)) ??
      options.find(fits) ??
      (shape.certain ? shape.printed : undefined);
    if (name === undefined) return;
    previous = parseNumber(name);
    found.push({ name, title: shape.title, line: shape.piece.line });
  });
  return found;
}

function nextCertain(shapes: HeadingShape[]): (SectionNumber | undefined)[] {
  let next: SectionNumber | undefined;
  return shapes
    .toReversed()
    .map((shape) => {
      const after = next;
      if (shape.certain) next = parseNumber(shape.printed);
      return after;
    })
    .reverse();
}

/** Columns read in the wrong order can put an earlier heading next, which then says nothing. */
const fitsBetween = (number: SectionNumber, previous: SectionNumber, next: SectionNumber | undefined): boolean =>
  follows(number, previous) && (!next || !precedes(previous, next) || precedes(number, next));

/** Pins, list items and notes also start with a plain integer, so a chapter has to look like one. */
function suitsStyle(reading: string, { title, piece }: HeadingShape, chaptersEndInZero: boolean): boolean {
  if (piece.line.marked) return true;
  if (title.endsWith(".")) return reading.includes(".") && piece.text.startsWith(reading);
  if (parseNumber(reading).length > 1) return true;
  if (!/\p{L}{4}/u.test(title)) return false;
  return reading.endsWith(".0") ? chaptersEndInZero : !chaptersEndInZero || title === title.toUpperCase();
}

/** One may be cut short by the end of a line. */
function sameTitle(listed: string | undefined, printed: string): boolean {
  const [first, second] = [bare(listed ?? ""), bare(printed)];
  const shared = Math.min(first.length, second.length);
  return shared > 0 && (first === second || (shared >= 8 && first.slice(0, shared) === second.slice(0, shared)));
}
