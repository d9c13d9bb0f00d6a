/** Takes out what belongs to the pages and not to the text: running heads and feet, and the table of contents. */
import { inReadingOrder } from "./columns.js";
import type { Line } from "./lines.js";

const CONTENTS = /(?:\. ?){4,} *\d{1,3}(?: {3}|$)/;
const FOOT = /©.{0,20}\d{4}|\bpage +\d+(?: of \d+)?(?: |$)/i;
/** How many lines at the top or the bottom of a page may be a head or a foot. */
const EDGE = 3;

/** Whatever the page's number, and whichever side it stands on. */
const shapeOf = ({ text }: Line): string => (text.match(/\p{L}+/gu) ?? []).sort().join(" ");

export function bodyOf(pages: Line[][]): { body: Line[]; margins: Line[] } {
  const margins = new Set(pages.length > 2 ? runningLines(pages) : repeatedFeet(pages.flat()));
  const body = pages.flatMap((page) => {
    const own = page.filter((line) => !margins.has(line));
    const listed = own.flatMap((line, index) => (CONTENTS.test(line.text) ? index : []));
    const [first = 0, last = 0] = [listed[0], listed.at(-1)];
    // An entry that wraps has its dots on its last line only.
    const isContents = listed.length > 2 && last - first < 3 * listed.length;
    return inReadingOrder(isContents ? own.filter((_, index) => index < first - 1 || index > last) : own);
  });
  return { body, margins: [...margins] };
}

function runningLines(pages: Line[][]): Line[] {
  const counts = new Map<string, number>();
  for (const page of pages) {
    const shapes = new Set([...page.slice(0, EDGE), ...page.slice(-EDGE)].map(shapeOf));
    for (const shape of shapes) counts.set(shape, (counts.get(shape) ?? 0) + 1);
  }
  const repeats = (line: Line) => (counts.get(shapeOf(line)) ?? 0) >= Math.max(3, pages.length / 4);
  const topCells = pages.flatMap((page) => page[0]?.cells.map(({ text }) => text) ?? []);
  const named = new Set(
    topCells.filter((text) => topCells.filter((other) => other === text).length >= Math.max(3, pages.length / 4)),
  );
  const runs = (line: Line) =>
    repeats(line) || line.cells.some(({ text }) => /\d.*\p{L}/u.test(text) && named.has(text));
  // A chapter's heading may repeat the head above it.
  const leading = (lines: Line[]) => {
    const end = lines.findIndex(
      (line, at) => !runs(line) || lines.slice(0, at).some((other) => shapeOf(other) === shapeOf(line)),
    );
    return end < 0 ? lines : lines.slice(0, end);
  };
  const heads = pages.map((page) => leading(page.slice(0, EDGE)));
  // A head may also give the chapter's name, on a line of its own.
  const under = pages.map((page, index) => page[heads[index]?.length ?? 0]);
  const chapters = under.flatMap((line, index) => {
    if (!line || /\d/.test(line.text)) return [];
    const others = [under[index - 1], under[index + 1], ...(pages[index] ?? [])];
    return others.some((other) => other && other !== line && shapeOf(other) === shapeOf(line)) ? line : [];
  });
  const feet = pages.flatMap((page) => leading(page.slice(-EDGE).reverse()));
  return [...heads.flat(), ...(chapters.length > pages.length / 4 ? chapters : []), ...feet];
}

/** A text without page breaks still has their feet, and beside them a head of one word. */
function repeatedFeet(lines: Line[]): Line[] {
  const isFoot = (line?: Line) =>
    line !== undefined && line.text.length < 70 && FOOT.test(line.text) && /\d{4}/.test(line.text);
  const counts = new Map<string, number>();
  for (const { text } of lines) counts.set(text, (counts.get(text) ?? 0) + 1);
  const isHead = ({ text }: Line) => /^[A-Z]*\d\d[A-Z]+\d[\w/]*$/.test(text) && (counts.get(text) ?? 0) > 1;
  return lines.filter((line) => isFoot(line) || isHead(line));
}
