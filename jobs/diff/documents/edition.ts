/** A datasheet laid out for comparing. */
import type { Datasheet, Entry, Paragraph, Place } from "../../../formats/datasheet/datasheet.js";
import { hasDashedFigures, isWordy, sentencesOf } from "../../../formats/datasheet/prose.js";
import { figureKey, figuresIn } from "./figures.js";
import { fold } from "./folding.js";

/** A sentence, or a line of a list or a table that is no row of limits. */
export interface Passage {
  text: string;
  folded: string;
  entry: Entry;
  place: Place;
  isLine: boolean;
  backMatter: boolean;
  /** It shows signs of recognition gone wrong, or of a drawing's labels run into it. */
  damaged: boolean;
}

export const cited = ({ entry, place }: Passage) => ({ ref: entry.ref, place });

export interface Edition {
  sheet: Datasheet;
  /** A PDF's own text has no misread letters, and nothing left out. */
  exact: boolean;
  /** It shows the damage of recognition in several places. */
  scanned: boolean;
  passages: Passage[];
  /** All of its text, folded and run together. */
  stream: string;
  /** How often each folded word occurs. */
  vocabulary: Map<string, number>;
  /** By figure, the texts that have it. */
  figures: Map<string, { text: string; entry: Entry }[]>;
}

const BACK_MATTER =
  /sales|worldwide|trademark|legal|disclaimer|notice|(revision|document) history|packag\w+ (info|mark|dia|out|draw|dim|mech)|marking|ordering|identification system|web ?site|support|notification/i;

/** Where the heading of the back matter was lost. */
const BACK_MATTER_BEGINS = /^.{0,20}(product identification system|worldwide sales|sales and support)|^to order or/i;
const LEGAL = /trademark|warrant(y|ies)|licen[sc]es?\b|liability|rights reserved|intellectual property|life support/i;
const DAMAGE = /\\|(^|\s)[_~]|[<>]_|\w[€£¥]|[a-z]{2}- (?!and|or|to)\S/;

export function editionOf(sheet: Datasheet): Edition {
  let isBack: (entry: Entry) => boolean = () => false;
  const passages = sheet.entries.flatMap((entry, index, all) => {
    if (entry.kind === "section" && !isBack(entry))
      isBack = index > all.length / 3 && BACK_MATTER.test(entry.title) ? within(entry) : () => false;
    const lines = linesOf(entry);
    const own = [...sentencesOf(entry), ...lines];
    const back = own.filter(({ text }) => BACK_MATTER_BEGINS.test(text)).map(({ place }) => place);
    return own
      .filter(({ text }) => !isImprint(text, sheet))
      .map((passage) => {
        const { text, place } = passage;
        const backMatter =
          isBack(entry) ||
          LEGAL.test(text) ||
          back.some(({ page = 0, line }) => ((place.page ?? 0) - page || place.line - line) >= 0);
        return {
          text,
          place,
          folded: fold(text),
          entry,
          isLine: lines.includes(passage),
          backMatter,
          damaged: !sheet.pdf && DAMAGE.test(text),
        };
      })
      .filter(({ folded }) => folded.length > 2);
  });
  const textsOf = ({ title, paragraphs, lines }: Entry) => [
    title,
    ...[...paragraphs, ...lines].map(({ text }) => text),
  ];
  const texts = sheet.entries.flatMap(textsOf);
  const figures: Edition["figures"] = new Map();
  for (const entry of sheet.entries) {
    const cells = entry.rows.flatMap(({ name, limits }) => limits.map(({ text }) => `${name} ${text}`));
    for (const text of [...textsOf(entry), ...cells]) {
      for (const key of figuresIn(text).map(figureKey))
        if (!figures.get(key)?.push({ text, entry })) figures.set(key, [{ text, entry }]);
    }
  }
  const vocabulary = new Map<string, number>();
  for (const word of texts.join(" ").split(/\s+/)) vocabulary.set(word, (vocabulary.get(word) ?? 0) + 1);
  const folded = new Map<string, number>();
  for (const [word, count] of vocabulary) folded.set(fold(word), (folded.get(fold(word)) ?? 0) + count);
  return {
    sheet,
    exact: sheet.pdf !== undefined,
    scanned: passages.filter(({ damaged, backMatter }) => damaged && !backMatter).length > 3,
    passages,
    stream: texts.map(fold).join(""),
    vocabulary: folded,
    figures,
  };
}

/** A section holds its subsections, and the tables and figures that follow it. */
const within = (section: Entry) => (entry: Entry) =>
  entry === section || entry.kind !== "section" || entry.ref.startsWith(`${section.ref.replace(/\.0$/, "")}.`);

/** The foot of a page, where it was run into the text. */
const isImprint = (text: string, { identity: { publisher } }: Datasheet) =>
  publisher !== undefined && text.includes(publisher) && /^\W*\d{4}[\d\W]*$/.test(text.replace(publisher, ""));

/** The labels of a figure come in no order, and a table's rows are compared cell by cell. What is around them is left. */
function linesOf({ kind, lines, rows }: Entry): Paragraph[] {
  if (kind === "figure") return lines.filter(({ text }) => isWordy(text));
  const first = lines.findIndex(({ text }) => /\b(min|max)\b/i.test(text));
  return rows.length === 0
    ? lines
    : lines
        .slice(0, Math.max(0, first))
        .filter(({ text }) => !hasDashedFigures(text) && /°|\d ?V|[a-z]{3} [a-z]{3}/.test(text));
}
