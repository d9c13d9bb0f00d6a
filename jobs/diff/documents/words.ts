/** Two versions of a sentence word by word, with the damage of extraction told from change. */
import { diffArrays, diffChars } from "diff";
import type { Entry } from "../../../formats/datasheet/datasheet.js";
import type { Edition } from "./edition.js";
import { figureKey, figuresIn } from "./figures.js";
import { fold, LEADERS } from "./folding.js";
import type { SentenceChange } from "./result.js";

export interface Editions {
  from: Edition;
  to: Edition;
  /** Each entry's counterpart, both ways round. */
  partners: Map<Entry, Entry>;
  /** Whether a reference to the first number in the old document is one to the second in the new. */
  renumbered(from: string, to: string): boolean;
}

/** Words that both versions have, or that differ between them. */
interface Stretch {
  from: string[];
  to: string[];
  same: boolean;
}

const wordsOf = (text: string) => text.replace(LEADERS, " ").split(/\s+/).filter(Boolean);

/** Nothing if the two say the same. */
export function compareWords(
  before: string,
  after: string,
  editions: Editions,
): Pick<SentenceChange, "words" | "doubt"> | undefined {
  const stretches = stretchesOf(wordsOf(before), wordsOf(after));
  const verdicts = stretches.map((stretch, at) =>
    stretch.same ? "same" : judge(stretch, stretches[at - 1], stretches[at + 1], editions),
  );
  if (verdicts.every((verdict) => verdict === "same")) return undefined;
  const words = stretches.flatMap(({ from, to }, at): SentenceChange["words"] => {
    if (verdicts[at] === "same") return [{ text: to.join(" ") }];
    return [
      { text: from.join(" "), only: "from" },
      { text: to.join(" "), only: "to" },
    ];
  });
  const doubt = verdicts.includes("changed") ? undefined : "a text may have lost or misread this";
  return { words: words.filter(({ text }) => text), doubt };
}

function stretchesOf(from: string[], to: string[]): Stretch[] {
  const stretches: Stretch[] = [];
  const [left, right] = [[...from], [...to]];
  for (const { added, removed, count = 0 } of diffArrays(from.map(fold), to.map(fold))) {
    const same = !added && !removed;
    if (same || stretches.at(-1)?.same !== false) stretches.push({ from: [], to: [], same });
    if (!added) stretches.at(-1)?.from.push(...left.splice(0, count));
    if (!removed) stretches.at(-1)?.to.push(...right.splice(0, count));
  }
  return stretches;
}

type Verdict = "same" | "doubt" | "changed";

function judge(stretch: Stretch, before: Stretch | undefined, after: Stretch | undefined, editions: Editions): Verdict {
  const [old, fresh] = [stretch.from.join(" "), stretch.to.join(" ")];
  const [a, b] = [fold(old), fold(fresh)];
  if (a === b || fold(withValues(old)) === fold(withValues(fresh))) return "same";
  if (editions.renumbered(`${before?.from.at(-1)} ${old}`, `${before?.to.at(-1)} ${fresh}`)) return "same";
  const { from, to } = editions;
  // Sentences are cut differently where a full stop or a line was lost. The other document then has the words too.
  const [lead, tail] = [fold(before?.to.slice(-2).join(" ") ?? ""), fold(after?.to.slice(0, 2).join(" ") ?? "")];
  const stands = (own: string, { stream }: Edition) =>
    own === "" || stream.includes(lead + own + tail) || (own.length > 20 && stream.includes(own.slice(2)));
  const oneSided = !a || !b || Math.max(a.length, b.length) > 24;
  if ((!before || !after) && oneSided && stands(a, to) && stands(b, from)) return "same";
  if (from.exact && to.exact) return "changed";
  const isCutShort = (own: string, other: string, end = "") =>
    fold(other).startsWith(fold(own)) && !/[.:]\W?$/.test(own || end) && /\.\W?$/.test(other);
  if (!after && (isCutShort(old, fresh, before?.from.at(-1)) || isCutShort(fresh, old, before?.to.at(-1))))
    return "doubt";
  if (!before && (!a || !b) && /^[a-z]/.test((a ? after?.to[0] : after?.from[0]) ?? "")) return "doubt";
  return misreading(stretch, before?.from.at(-1) ?? "", editions);
}

/** Folded: un-, in-, non-, dis-, no and not. */
const NEGATION = /^(UN|1N|N0N|D1S|N0T?)$/;

/** Whether recognition could have made one version of the other. `lead` is the word before them. */
function misreading({ from, to }: Stretch, lead: string, editions: Editions): Verdict {
  const [old, fresh] = [from.join(" "), to.join(" ")];
  const [a, b] = [fold(old), fold(fresh)];
  const edits = diffChars(a, b, { maxEditLength: 12 })?.filter(({ added, removed }) => added || removed);
  if (!edits || edits.some(({ value }) => NEGATION.test(value))) return "changed";
  if (edits.every(({ value }) => /^[<>≤≥]$/.test(value)))
    return edits.length === 1
      ? "same"
      : /^(<≤|>≥)$/.test(
            edits
              .map(({ value }) => value)
              .sort()
              .join(""),
          )
        ? "doubt"
        : "changed";
  if (edits.every(({ value }) => /^[~.±]$/.test(value))) return "doubt";
  const size = edits.reduce((sum, { value }) => sum + value.length, 0);
  if (!a || !b) return size <= 2 ? "doubt" : "changed";
  const isFigure = figuresIn(`${lead} ${old}`).length > figuresIn(lead).length || /^\W*[\d.,]+\W*$/.test(old);
  if (isFigure && figuresIn(`${lead} ${fresh}`).length + Number(/^\W*[\d.,]+\W*$/.test(fresh)) > 0)
    return isConfusable(a, b) ? "doubt" : "changed";
  const timesOfStranger = (words: string[], own: Edition, other: Edition) =>
    own.exact
      ? []
      : words
          .map(fold)
          .flatMap((word) => (word === "" || other.vocabulary.has(word) ? [] : (own.vocabulary.get(word) ?? 0)));
  const times = [
    ...timesOfStranger(from, editions.from, editions.to),
    ...timesOfStranger(to, editions.to, editions.from),
  ];
  if (times.length === 0 || size > Math.max(2, (a.length + b.length) / 6)) return "changed";
  // A word that one text has once or twice, and the other never, is a misspelling of its near twin.
  return Math.min(...times) < 3 && !/\d/.test(old + fresh) ? "same" : "doubt";
}

/** Recognition reads µ as p, H or y, and loses or adds a letter at the end of a unit. */
export const isConfusable = (a: string, b: string): boolean =>
  a.replace(/[PHY](?=[AS]$)/, "U") === b.replace(/[PHY](?=[AS]$)/, "U") ||
  a.replace(/\D$/, "") === b ||
  b.replace(/\D$/, "") === a;

/** `1MHz` and `1000 kHz` come out equal. */
const withValues = (text: string) =>
  figuresIn(text).reduceRight(
    (rest, figure) =>
      `${rest.slice(0, figure.at)} ${figure.value < 0 ? "-" : ""}${figureKey(figure)} ${rest.slice(figure.at + figure.text.length)}`,
    text,
  );
