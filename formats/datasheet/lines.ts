/** The lines of a document, whether a PDF placed them or an extractor wrote them, with its markup taken off. */
import type { Place } from "./datasheet.js";

/** Text between wide gaps. A PDF measures it in points, and a text in characters and lines. */
export interface Cell {
  text: string;
  from: number;
  to: number;
  /** Of its baseline, downwards. */
  y: number;
  size: number;
  /** In a PDF, where all of it is in one font. */
  font?: string;
}

export interface Line {
  place: Place;
  /** Cells are separated by tabs, or by three spaces where only a gap parted them. */
  text: string;
  cells: Cell[];
  /** The extractor marked it as a heading. */
  marked?: boolean;
  /** An empty line comes before it, in a text. */
  afterBlank?: boolean;
}

/** A heading, a caption or a timing symbol, as the text has it. */
export interface Sighting {
  name: string;
  title: string;
  line: Line;
}

export const withCells = (line: Omit<Line, "text" | "cells">, cells: Cell[]): Line => ({
  ...line,
  cells,
  text: cells.map(({ text }) => text).join("   "),
});

/** Gaps, and a caption from the next column, both of which start something new in mid-line. */
const BREAK = /\[text missing\]|(?<=\S )(?=(?:TABLE|FIGURE) {1,3}[\dA-Z]{1,2}[-.]\d{1,2}[:.])/;

/** A form feed ends a page. */
export function pagesOfText(text: string): Line[][] {
  const pages: Line[][] = [[]];
  let [y, afterBlank] = [0, false];
  for (const [index, whole] of text.split(/\r\n?|\n/).entries()) {
    for (const [turns, part] of unmarked(whole).split("\f").entries()) {
      if (turns > 0) pages.push([]);
      for (const piece of part.split(BREAK)) {
        const marked = /^ {0,3}#/.test(piece);
        const bared = marked ? piece.replace(/^[ #]+/, "") : piece;
        const cells = [...bared.matchAll(/\S+(?: \S+)*/g)].map(({ 0: words, index: from }) => ({
          text: words,
          from,
          to: from + words.length,
          y,
          size: 1,
        }));
        if (cells.length > 0) {
          const line = withCells({ place: { line: index + 1 }, marked, afterBlank }, cells);
          pages.at(-1)?.push(bared.includes("\t") ? { ...line, text: bared.replace(/^ +| +$/g, "") } : line);
          y++;
        }
        afterBlank = cells.length === 0;
      }
    }
  }
  return pages;
}

const unmarked = (line: string): string =>
  plain(line.replace(/(?<=\b10)<sup>(\d+)/gi, "^$1"))
    .replace(/<br ?\/?>/gi, " ")
    .replace(/<\/?[a-z]{1,6}(?: [^<>]{0,80})?>|\*\*|\\[a-z]{1,12}(?=\{)|_(?=\{)|[${}]|(?<=I)\^(?=2)/gi, "")
    .replace(/^ *\|(?:[ :-]+\|)+ *$|^ *\| ?/, "")
    .replace(/ ?\| ?/g, "\t");

/** The Symbol font has codes of its own, which extractors pass on as private characters. */
const SYMBOL_FONT: Record<string, string> = Object.fromEntries(
  "20: ,2b:+,2d:-,2e:.,3c:<,3d:=,3e:>,57:Ω,6c:•,6d:μ,6e:■,a3:≤,b0:°,b1:±,b3:≥,b4:×,b7:•,be:—,d3:©,e3:©"
    .split(",")
    .map((pair) => [String.fromCharCode(0xf000 + Number.parseInt(pair, 16)), pair.slice(3)]),
);

export const plain = (text: string): string =>
  text
    .replace(/(?<=\b10)(?=[⁰¹²³⁴-⁹])/g, "^")
    .replace(/[º˚]/g, "°")
    .replace(/\[?™\]?/g, "")
    .normalize("NFKC")
    .replace(/[\uf020-\uf0ff]/g, (sign) => SYMBOL_FONT[sign] ?? sign)
    .replace(/[\u00ad\u200b]/g, "")
    .replace(/[\u2010\u2011\u2212]/g, "-")
    .replace(/(?<=\d) ?[\u2012-\u2015](?=\d{1,2}[:.](?!\d))/g, "-");

/** Letters of other alphabets that recognition puts in place of Latin ones. */
const FOREIGN = "ΑΒΕΖΗΙΚΜΝΟΡΤΥΧαικνορτυАВЕКМНОРСТУХаевкмнорстух";
const LATIN = "ABEZHIKMNOPTYXaikvoptuABEKMHOPCTYXaeBKMHopcTyx";

export const latinised = (text: string): string =>
  /^[\t -~]*$/.test(text)
    ? text
    : text
        .normalize("NFD")
        .replace(/\p{M}/gu, "")
        .replace(/[\u0370-\u04ff]/g, (letter) => LATIN[FOREIGN.indexOf(letter)] ?? letter);

/** Capitals and digits alone, for comparing what extraction may have spaced, cased or punctuated anew. */
export const bare = (text: string): string =>
  latinised(text)
    .toUpperCase()
    .replace(/[^A-Z0-9]/g, "");

/** The value that weighs most. */
export function commonest<T>(weighed: [value: T, weight: number][]): T | undefined {
  const totals = new Map<T, number>();
  for (const [value, weight] of weighed) totals.set(value, (totals.get(value) ?? 0) + weight);
  return [...totals].sort((a, b) => b[1] - a[1])[0]?.[0];
}
