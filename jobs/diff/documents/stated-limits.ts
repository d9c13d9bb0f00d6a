/** The limits that stand in sentences and lists, such as ratings and the figures of a first page. */
import { cited, type Passage } from "./edition.js";
import { type Figure, figureKey, figuresIn, lostMinus, rangeAround } from "./figures.js";
import { fold, gramsOf, LEADERS, likeness } from "./folding.js";
import type { LimitChange } from "./result.js";
import type { Editions } from "./words.js";

/** What is left of a passage without its figures. */
const frameOf = ({ text }: Passage) =>
  gramsOf(fold(figuresIn(text).reduce((rest, figure) => rest.replace(figure.text, " "), text)));

function without(figures: Figure[], others: Figure[]): Figure[] {
  const rest = others.map(figureKey);
  return figures.filter((figure) => {
    const at = rest.indexOf(figureKey(figure));
    if (at >= 0) rest.splice(at, 1);
    return at < 0;
  });
}

/** Figures pair only where the words around them stayed much the same. */
export function movedFigures(from: Passage, to: Passage, editions: Editions, doubt?: string): LimitChange[] {
  const [before, after] = [figuresIn(from.text), figuresIn(to.text)];
  const sameFrame = likeness(frameOf(from), frameOf(to)) >= 0.7;
  const inStep =
    sameFrame && before.length === after.length && before.every(({ unit }, at) => unit === after[at]?.unit);
  const [gone, come] = inStep ? [before, after] : [without(before, after), without(after, before)];
  const exact = editions.from.exact && editions.to.exact;
  const unpaired: Figure[] = [];
  const changes = gone.flatMap((figure): LimitChange[] => {
    const at = sameFrame ? come.findIndex(({ unit }) => unit === figure.unit) : -1;
    const [other] = at < 0 ? [] : come.splice(at, 1);
    if (!other) unpaired.push(figure);
    if (!other || figure.value === other.value) return [];
    const [old, fresh] = [rangeAround(from.text, figure), rangeAround(to.text, other)];
    const signless = [old, fresh].some(({ text }) => lostMinus(text)) && Math.min(figure.value, other.value) < 0;
    if (signless && figureKey(figure) === figureKey(other)) return [];
    const note = signless ? "one text seems to have lost a minus sign" : undefined;
    const unsure =
      doubt ??
      (!exact && [figure, other].some(({ text }) => /p[As]$/.test(text)) ? "a μ may have been misread" : undefined);
    const [own, its] = [
      { ...cited(from), value: old.text },
      { ...cited(to), value: fresh.text },
    ];
    return [{ kind: "changed", label: labelOf(to, fresh), from: own, to: its, note, doubt: unsure }];
  });
  const distinct = changes.filter(({ to }, at) => to?.value !== changes[at - 1]?.to?.value);
  return doubt
    ? distinct
    : [...distinct, ...newFigures(from, unpaired, "from", editions), ...newFigures(to, come, "to", editions)];
}

/** The words before a figure that ends its line, and otherwise those around it. */
function labelOf({ text }: Passage, { at, text: printed }: Figure): string {
  const tidy = (part: string) => part.replace(LEADERS, " ").replace(/\s+/g, " ");
  const [lead, tail] = [tidy(text.slice(0, at)), tidy(text.slice(at + printed.length))];
  const before = lead.length > 70 ? `…${lead.slice(-70).replace(/^\S*/, "")}` : lead;
  if (!tail.replace(/^ [*†].*/, "").trim() && lead.length > 2) return before.replace(/[\s:.=<>≤≥]+$/, "");
  return `${before}${printed}${tail.length > 30 ? `${tail.slice(0, 30).replace(/\S*$/, "")}…` : tail}`.trim();
}

const nounsIn = (text: string) =>
  (text.toLowerCase().match(/[a-z]{5,}|\b(esd|vcc|vdd)\b/g) ?? []).map((word) => word.slice(0, 5));

/** A figure came or went if the other document has it in no text on the same subject. Otherwise it may only have moved. */
export function newFigures(
  passage: Passage,
  figures: Figure[],
  side: "from" | "to",
  editions: Editions,
  doubt?: string,
): LimitChange[] {
  const other = side === "from" ? editions.to : editions.from;
  if (passage.backMatter || (passage.isLine && !/\b[A-Z]?[a-z]{4}/.test(passage.text))) return [];
  const nouns = nounsIn(passage.text);
  const missing = figures.find((figure) => {
    if (/^(bit|byte|pulse|clock)$/.test(figure.unit) || (figure.unit === "cycle" && figure.value < 1000)) return false;
    const texts = other.figures.get(figureKey(figure)) ?? [];
    if (texts.some(({ entry }) => entry === editions.partners.get(passage.entry))) return false;
    // Beside other figures, a voltage is the condition under which they hold.
    if (figure.unit === "V" && figuresIn(passage.text).some(({ unit }) => /^(HZ|A|S)$/.test(unit))) return false;
    // Supplies and temperatures stand all over a datasheet, with no word beside them.
    return /^(V|°C|HZ)$/.test(figure.unit)
      ? texts.length === 0
      : !texts.some(({ text }) => nounsIn(text).some((noun) => nouns.includes(noun)));
  });
  if (!missing) return [];
  const range = rangeAround(passage.text, missing);
  return [
    {
      kind: side === "to" ? "added" : "removed",
      label: labelOf(passage, range),
      [side]: { ...cited(passage), value: range.text },
      doubt,
    },
  ];
}
