/** Cuts a document at its headings and captions, and gives each line to its section, table or figure. */
import { findCaptions } from "./captions.js";
import { byColumn } from "./columns.js";
import type { Entry } from "./datasheet.js";
import { isHeader } from "./header.js";
import { findHeadings } from "./headings.js";
import { bare, type Line, type Sighting, withCells } from "./lines.js";
import { FRONT_PAGE, kindOfRef, refKey } from "./places.js";
import { BULLET, endsSentence, hasDashedFigures, isNextLine, isProse, NOTE } from "./prose.js";
import { isSectionNumber } from "./section-numbers.js";
import { findTitles, type Listed, prominence } from "./titles.js";

export interface Stretch extends Pick<Entry, "ref" | "kind" | "title"> {
  heading: Line;
  prose: Line[];
  others: Line[];
}

/** `outline` helps to read damaged numbers, and to find headings that have none. */
export function cut(lines: Line[], outline: Listed[]): Stretch[] {
  if (!lines[0]) return [];
  const marks = marksOf(lines, outline);
  const open = ({ name, title, line }: Sighting): Stretch => {
    const stretch = stretches.get(refKey(name)) ?? {
      ref: name,
      kind: kindOfRef(name),
      title,
      heading: line,
      prose: [],
      others: [],
    };
    stretches.set(refKey(name), stretch);
    return stretch;
  };
  const stretches = new Map<string, Stretch>();
  let section = open({ name: FRONT_PAGE, title: FRONT_PAGE, line: lines[0] });
  /** The table or figure whose caption came last, until the prose goes on. */
  let float: Stretch | undefined;
  /** The list that took the line before, if that was prose. */
  let running: Line[] | undefined;
  let taken: Line | undefined;
  const awaitsHeader = ({ kind, others }: Stretch, index: number) =>
    kind === "table" && !others.some(isHeader) && lines.slice(index, index + 10).some(isHeader);
  lines.forEach((whole, index) => {
    let line = whole === taken ? undefined : whole;
    for (const mark of marks.get(whole) ?? []) {
      // A revision history names sections and tables again.
      if (stretches.has(refKey(mark.name)) && /history/i.test(section.title)) continue;
      const stretch = open(mark);
      [section, float, running] =
        stretch.kind === "section" ? [stretch, undefined, undefined] : [section, stretch, undefined];
      line = line && after(mark, line);
      const next = lines[index + 1];
      if (!line && next && !marks.has(next) && wrapsTitle(whole, next)) {
        if (stretch.heading === whole) stretch.title += ` ${next.text}`;
        taken = next;
      }
    }
    if (!line) return;
    const before = running?.at(-1);
    const wraps =
      before !== undefined &&
      (isNextLine(line, before) ||
        (!endsSentence(before.text) && line.place.page === undefined && /^[a-z(]/.test(line.text))) &&
      line.cells.length < 3 &&
      !isRow(line) &&
      !/\S\t+\S|\.{5}/.test(line.text);
    const ahead = lines.slice(index + 1, index + 3);
    const [own, isNote] = [float ?? section, NOTE.test(line.text)];
    if (wraps && !isNote && !BULLET.test(line.text) && (!endsSentence(before.text) || isProse(line)))
      running?.push(line);
    else if (isNote || (wraps && BULLET.test(line.text)))
      running = put(isNote ? own.prose : (running ?? own.prose), line);
    else if (
      (isProse(line) || opensParagraph(line, ahead[0])) &&
      (float ? resumes(line, ahead) && !awaitsHeader(float, index) : !ahead.slice(0, 1).some(isRow))
    )
      [float, running] = [undefined, put(section.prose, line)];
    else running = void own.others.push(line);
  });
  return [...stretches.values()].filter(
    ({ ref, prose, others }) => ref !== FRONT_PAGE || prose.length + others.length > 0,
  );
}

function wrapsTitle(heading: Line, next: Line): boolean {
  const [title, [more, ...others]] = [heading.cells.at(-1), next.cells];
  if (!title || !more || others.length > 0 || !isNextLine(next, heading) || isHeader(next) || isProse(next))
    return false;
  if (title.font)
    return more.font === title.font && Math.abs(more.size - title.size) < 0.2 && Math.abs(more.from - title.from) < 2;
  return (
    /^[A-Z][A-Za-z-]{3,}(?: [A-Z(][A-Za-z)-]+){0,2}$/.test(more.text) &&
    title.text.length + more.text.length > 28 &&
    !/^(?:table|figure)/i.test(heading.text)
  );
}

/** A first line may be all names and figures. */
const opensParagraph = (line: Line, next: Line | undefined): boolean =>
  next !== undefined && line.cells.length === 1 && /^(?:The|This|An?) .{25}/.test(line.text) && isNextLine(next, line);

function put(list: Line[], line: Line): Line[] {
  list.push(line);
  return list;
}

const isRow = (line: Line): boolean =>
  isHeader(line) ||
  hasDashedFigures(line.text) ||
  (line.cells.length > 2 && !isProse(line) && /\d/.test(line.text) && /\s[nμm]?[sAV](?:\s|$)/.test(line.text));

/** A table's cell and a figure's label may be wordy too, but make no paragraph. */
const resumes = (line: Line, ahead: Line[]): boolean =>
  line.cells.length < 3 &&
  !ahead.some(isRow) &&
  (/\w\.$/.test(line.text) || ahead.slice(0, 1).some((next) => isProse(next) || /^[a-z].*\.$/.test(next.text)));

/** What shares a line with a heading: a paragraph that runs in, or the other column. */
function after({ name, title }: Sighting, line: Line): Line | undefined {
  const [first, ...rest] = line.cells.filter(
    ({ text }) =>
      !bare(`${name} ${title}`).includes(bare(text)) && !bare(name + title).startsWith(bare(text.replace(/\(.*/, ""))),
  );
  if (!first) return undefined;
  const at = first.text.toLowerCase().indexOf(title.toLowerCase());
  const text =
    at < 0 || at > name.length + 4 ? first.text : first.text.slice(at + title.length).replace(/^[\s:.*]+/, "");
  const cells = [...(/\p{L}{2}/u.test(text) ? [{ ...first, text }] : []), ...rest];
  return cells.length > 0 ? withCells(line, cells) : undefined;
}

function marksOf(lines: Line[], outline: Listed[]): Map<Line, Sighting[]> {
  const pieces = byColumn(lines);
  const standsOut = prominence(lines);
  const isPdf = lines[0]?.place.page !== undefined;
  const isUnnumbered = outline.length > 9 && !outline.some(({ ref }) => isSectionNumber(ref));
  const all = findHeadings(pieces, outline).filter(({ line }) => !isUnnumbered || !isPdf || line.marked);
  const prominent = all.filter(({ line }) => standsOut(line));
  const numbered =
    isPdf && prominent.length > all.length / 2
      ? all.filter(
          ({ name, line }) =>
            standsOut(line) || (name.includes(".") && !prominent.some((other) => other.name === name)),
        )
      : all;
  // Lists within a document of unnumbered headings have numbers too.
  const firstDotted = lines.indexOf(numbered.find(({ name }) => name.includes("."))?.line as Line);
  const byName =
    isPdf && outline.length === 0 && (firstDotted < 0 ? numbered.length < 12 : firstDotted > 0.6 * lines.length);
  const named = outline.filter(({ ref }) => kindOfRef(ref) === "section" && !isSectionNumber(ref));
  const taken = new Set(byName ? [] : numbered.map(({ line }) => line));
  const titles = findTitles(lines, named, byName).filter(
    ({ name, line }) =>
      !taken.has(line) &&
      (byName || named.some(({ ref }) => ref === name) || !numbered.some(({ title }) => bare(title) === bare(name))),
  );
  const marks = new Map<Line, Sighting[]>();
  for (const mark of [
    ...(byName && titles.length > numbered.length ? [] : numbered),
    ...titles,
    ...findCaptions(pieces, "Table"),
    ...findCaptions(pieces, "Figure"),
  ])
    marks.set(mark.line, [...(marks.get(mark.line) ?? []), mark]);
  return marks;
}
