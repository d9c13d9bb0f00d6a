/** The sentences that changed, and the limits that changed in them. */
import type { Entry } from "../../../formats/datasheet/datasheet.js";
import { entryName } from "../../../formats/notation.js";
import { cited, type Edition, type Passage } from "./edition.js";
import { figureKey, figuresIn, numbersIn } from "./figures.js";
import { fold } from "./folding.js";
import { skips } from "./headings.js";
import { type Matching, missedIn } from "./passages.js";
import type { LimitChange, SentenceChange } from "./result.js";
import { movedFigures, newFigures } from "./stated-limits.js";
import { compareWords, type Editions } from "./words.js";

interface Found {
  limits: LimitChange[];
  sentence?: SentenceChange;
  /** Where it goes among the newer document's entries. */
  entry: Entry;
  line: number;
}

const DAMAGED = "the text is damaged here";
const REORDERED = "both have these words, and a text may have put them in another order";

export function proseChanges({ pairs, lone }: Matching, editions: Editions) {
  const { from, to, partners } = editions;
  const found = [
    ...pairs.flatMap((pair) => pairChange(pair.from, pair.to, editions)),
    ...from.passages
      .filter((it) => lone.has(it) && (from.exact || !isRowOf(it, to)))
      .map((it) => loneChange(it, "from", editions)),
    ...to.passages
      .filter((it) => lone.has(it) && (to.exact || !isRowOf(it, from)))
      .map((it) => loneChange(it, "to", editions)),
  ];
  const order = new Map(to.sheet.entries.map((entry, index) => [entry, index]));
  let last = 0;
  for (const entry of from.sheet.entries) {
    last = order.get(partners.get(entry) ?? entry) ?? last + 0.001;
    order.set(entry, last);
  }
  found.sort((a, b) => (order.get(a.entry) ?? 0) - (order.get(b.entry) ?? 0) || a.line - b.line);
  const limits = found.flatMap((it) => it.limits);
  return {
    limits: limits.filter((limit) => limit.kind === "changed" || limit === limits.find((it) => sameFigure(it, limit))),
    sentences: found.flatMap(({ sentence }) => sentence ?? []),
  };
}

/** A new figure is often stated several times. */
const sameFigure = (a: LimitChange, b: LimitChange) => {
  const key = ({ from, to }: LimitChange) => `${figuresIn((from ?? to)?.value ?? "").map(figureKey)}`;
  return a.kind === b.kind && key(a) === key(b);
};

const about = ({ entry, backMatter }: Passage) => ({ section: entryName(entry), backMatter: backMatter || undefined });

function pairChange(from: Passage, to: Passage, editions: Editions): Found[] {
  const compared = compareWords(from.text, to.text, editions);
  if (!compared) return [];
  const isEcho = ({ text, only }: SentenceChange["words"][number]) =>
    only && text.length > 30 && isGarbled(text, only === "from" ? editions.to : editions.from, editions);
  if (from.damaged || to.damaged || compared.words.some(isEcho)) compared.doubt = DAMAGED;
  else if (!(editions.from.exact && editions.to.exact) && isReordered(compared.words, from.entry, to.entry, editions))
    compared.doubt = REORDERED;
  const limits = to.backMatter ? [] : movedFigures(from, to, editions, compared.doubt);
  const sentence: SentenceChange = { kind: "changed", ...about(to), from: cited(from), to: cited(to), ...compared };
  // Lines outside a table are mostly labels from drawings, which matter only for a figure.
  const isLabel = from.isLine && to.isLine && to.entry.kind !== "table";
  return [{ limits, sentence: isLabel ? undefined : sentence, entry: to.entry, line: to.place.line }];
}

/** Where one document is a scan, words that the other mostly has are more likely misread than new. */
const isGarbled = (text: string, other: Edition, { from, to }: Editions) =>
  (from.scanned || to.scanned) && missedIn(other, fold(text)) < 0.4 * fold(text).length;

/** Whether words only came or went that both have equally often, as when two columns are run together. */
function isReordered(words: SentenceChange["words"], from: Entry, to: Entry, editions: Editions): boolean {
  if (words.some(({ only }, at) => only && words[at + 1]?.only)) return false;
  const textOf = ({ paragraphs, lines }: Entry) => fold([...paragraphs, ...lines].map(({ text }) => text).join(" "));
  const even = (folded: string, a: string, b: string) => a.split(folded).length === b.split(folded).length;
  return words.every(
    ({ only, text }) =>
      !only ||
      (text.length > 3 && even(fold(text), editions.from.stream, editions.to.stream)) ||
      text
        .split(" ")
        .map(fold)
        .every((word) => !word || even(word, textOf(from), textOf(to))),
  );
}

function loneChange(passage: Passage, side: "from" | "to", editions: Editions): Found {
  const [partners, other] = [editions.partners, side === "from" ? editions.to : editions.from];
  const { entry, text, isLine, place } = passage;
  const lost =
    !other.exact &&
    (entry.kind === "figure" || (!partners.has(entry) && (skips(other, entry) || /^features/i.test(entry.ref))));
  const doubt = lost
    ? `the other text may have lost this ${entry.kind}`
    : passage.damaged || isGarbled(passage.text, other, editions)
      ? DAMAGED
      : undefined;
  const kind = side === "to" ? "added" : "removed";
  const sentence: SentenceChange = {
    kind,
    ...about(passage),
    [side]: cited(passage),
    words: [{ text, only: side }],
    doubt,
  };
  const shown = !isLine || (entry.kind === "table" && other.exact && partners.has(entry));
  return {
    limits: newFigures(passage, figuresIn(text), side, editions, doubt),
    sentence: shown ? sentence : undefined,
    entry,
    line: place.line,
  };
}

/** Whether it is a row of limits that only the other document's reading took for one. */
const isRowOf = ({ folded, text }: Passage, { sheet }: Edition) =>
  sheet.entries.some(({ rows }) =>
    rows.some(({ name, symbols, limits }) => {
      const figures = limits.flatMap((limit) => numbersIn(limit.text));
      return (
        figures.every((figure) => numbersIn(text).includes(figure)) &&
        name.length > 8 &&
        folded.includes(fold(name + (symbols[0] ?? "")))
      );
    }),
  );
