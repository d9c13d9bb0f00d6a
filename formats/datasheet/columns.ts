/** Where a page keeps its layout, two columns share each line. */
import { type Cell, commonest, type Line, withCells } from "./lines.js";
import { isWordy } from "./prose.js";

/** Each stretch of two columns becomes its left column, then its right. */
export function inReadingOrder(page: Line[]): Line[] {
  const gutter = gutterOf(page);
  if (gutter === undefined) return page;
  const side = (line: Line, isLeft: boolean) =>
    withCells(
      line,
      line.cells.filter(({ from }) => from < gutter === isLeft),
    );
  const bands: { whole: Line; left: Line; right: Line }[][] = [[]];
  page.forEach((whole, index) => {
    const [left, right] = [side(whole, true), side(whole, false)];
    const hasProse = isWordy(left.text) || isWordy(right.text);
    const isRow = !hasProse && left.cells.length > 0 && right.cells.length > 1 && whole.cells.length > 3;
    const besideProse = () =>
      page.slice(Math.max(0, index - 1), index + 3).some((line) => isWordy(side(line, false).text));
    const row = { whole, left, right };
    if (
      whole.cells.some(({ from, to }) => from < gutter && to > gutter) ||
      (isRow && /\b(?:min|max|units?)\b|\d +[nμm]?[sAV]\b/i.test(right.text))
    )
      bands.push([row], []);
    else if (/^(?:figure|table) /i.test(left.text) && !besideProse()) bands.push([row]);
    else bands.at(-1)?.push(row);
  });
  return bands.flatMap((band) => {
    const prose = band.filter(({ left, right }) =>
      [left, right].some(({ text, cells }) => cells.length < 3 && isWordy(text)),
    );
    if (prose.length < 2 || prose.length < band.length / 5) return band.map(({ whole }) => whole);
    return [...band.map(({ left }) => left), ...band.map(({ right }) => right)].filter(({ cells }) => cells.length > 0);
  });
}

/** Just before the place near the middle where most lines of prose begin, or else just after where they end. */
function gutterOf(page: Line[]): number | undefined {
  if (page.some(({ text }) => text.includes("\t"))) return undefined;
  const cells = page.flatMap((line) => line.cells);
  const left = cells.reduce((least, { from }) => Math.min(least, from), Number.POSITIVE_INFINITY);
  const width = cells.reduce((most, { to }) => Math.max(most, to), 0) - left;
  const prose = cells.filter(({ text }) => isWordy(text));
  const inMiddle = (x: number) => x > left + 0.4 * width && x < left + 0.62 * width;
  const starts = prose.filter(({ from }) => inMiddle(from));
  const usual = commonest(starts.map(({ from }) => [Math.round(from), 1]));
  if (usual === undefined || starts.length < 2) {
    const ends = prose.filter(({ to }) => inMiddle(to)).map(({ to }) => Math.round(to));
    const edge = commonest(ends.map((to) => [to, 1]));
    return edge !== undefined && ends.filter((to) => Math.abs(to - edge) < 2).length > 5
      ? edge + 0.012 * width
      : undefined;
  }
  // Bullets and headings stand out to the left of the prose.
  const crossings = (x: number) => cells.filter(({ from, to }: Cell) => from < x && to > x).length;
  const candidates = [0.005, 0.015, 0.025, 0.035, 0.045].map((share) => usual - share * width);
  return candidates.reduce((best, x) => (crossings(x) <= crossings(best) ? x : best));
}

/** A wide gap, but not the one between a number or a caption's name and its title. */
const GUTTER = /(?<!(?:^| {3})(?:(?:table|figure) )?\d[\d.-]{0,8}:?|\s) {3,}/i;
const VALUE = /^[-+±]?[\d.—–]+$/;
const FIGURE = /^[-+±]?[\d.—–]+ *(?:[pnuμmk]?(?:[sAFV]|Hz))$/;

/** What may be a heading or a caption in a line. The row of a table stays whole, so that no cell passes for one. */
export function piecesOf({ text }: Line): string[] {
  const cells = text.trim().split(GUTTER);
  return cells.some((cell) => FIGURE.test(cell) || (cells.length > 2 && VALUE.test(cell))) ? [text.trim()] : cells;
}

export interface Piece {
  text: string;
  line: Line;
}

export const byColumn = (lines: Line[]): Piece[] =>
  lines.flatMap((line) => piecesOf(line).map((text) => ({ text, line })));
