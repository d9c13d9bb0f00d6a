/** The limits that changed in two documents' tables. */
import type { Entry } from "../../../formats/datasheet/datasheet.js";
import { type Cell, cellsOf, columnLabel, pairCells, rowLabel, sameValue, scopeOf, sideOf } from "./cells.js";
import type { Edition } from "./edition.js";
import { numbersIn } from "./figures.js";
import { fold, shared } from "./folding.js";
import { loneChanges } from "./lone-cells.js";
import type { LimitChange, SentenceChange } from "./result.js";
import { compareWords, type Editions, isConfusable } from "./words.js";

export function tableChanges(editions: Editions) {
  const { from, to, partners } = editions;
  const entryOf = ({ sheet }: Edition, ref: string) => sheet.entries.find((entry) => entry.ref === ref);
  const counterparts = new Map(from.sheet.entries.map((entry) => [entry.ref, partners.get(entry)?.ref]));
  const sameTable = (old: string, fresh: string) => counterparts.get(old) === fresh;
  const exact = from.exact && to.exact;
  const isEven = ({ text }: Cell, own: Entry[], other: Entry[]) =>
    numbersIn(text).every((number) => timesIn(own, number) === timesIn(other, number));
  // A text may have lost a table's caption, so the whole of it counts too.
  const isEvenThroughout = (cell: Cell) => !exact && isEven(cell, from.sheet.entries, to.sheet.entries);
  /** A figure that both print equally often was only read differently. */
  const isNew = (cell: Cell, edition: Edition) => {
    const own = entryOf(edition, cell.ref);
    const other = own && partners.get(own);
    return !(other && isEven(cell, [own], [other])) && !isEvenThroughout(cell);
  };
  const changeOf = (old: Cell, fresh: Cell) =>
    valueChange(old, fresh, exact).map((change) =>
      isEvenThroughout(old) && isEvenThroughout(fresh)
        ? { ...change, doubt: "both documents have both figures equally often" }
        : change,
    );
  const [before, after] = [cellsOf(from.sheet), cellsOf(to.sheet)];
  const pairs = pairCells(before, after, sameTable).sort((a, b) => after.indexOf(a.to) - after.indexOf(b.to));
  const paired = new Set(pairs.flatMap((pair) => [pair.from, pair.to]));
  const rowPairs = pairs.filter(
    (pair, at) => pairs.findIndex(({ to }) => to.row === pair.to.row && to.conditions === pair.to.conditions) === at,
  );
  const [gone, come] = [before, after].map((cells) => cells.filter((cell) => !paired.has(cell)));
  for (const cell of gone ?? []) {
    const twin = come?.find((other) => !paired.has(other) && isRunTogether(cell, other));
    if (twin) paired.add(cell).add(twin);
  }
  const limits = [
    ...pairs.flatMap((pair) => changeOf(pair.from, pair.to)),
    ...loneChanges(
      before.filter((cell) => !paired.has(cell) && isNew(cell, from)),
      "from",
      paired,
      to,
    ),
    ...loneChanges(
      after.filter((cell) => !paired.has(cell) && isNew(cell, to)),
      "to",
      paired,
      from,
    ),
  ];
  const reworded = rowPairs.flatMap((pair) => conditionsChange(pair.from, pair.to, editions));
  return {
    limits: [...joinEnds(limits), ...reworded.flatMap(({ limit }) => limit ?? [])],
    sentences: reworded.map(({ sentence }) => sentence),
  };
}

/** One cell twice, where a text ran several rows' names into one. */
function isRunTogether(a: Cell, b: Cell): boolean {
  const [own, other] = [fold(a.row.name), fold(b.row.name)];
  return (
    a.bound === b.bound &&
    sameValue(a, b) &&
    Math.min(own.length, other.length) > 5 &&
    (own.includes(other) || other.includes(own))
  );
}

const timesIn = (entries: Entry[], number: number) =>
  entries
    .flatMap(({ lines, paragraphs }) => [...lines, ...paragraphs])
    .flatMap(({ text }) => numbersIn(text))
    .filter((other) => other === number).length;

function valueChange(from: Cell, to: Cell, exact: boolean): LimitChange[] {
  if (sameValue(from, to)) return [];
  const digits = ({ text }: Cell) => text.replace(/\D/g, "").replace(/^0+/, "");
  const unread = !from.quantity || !to.quantity;
  if (unread && digits(from) === digits(to)) return [];
  const unit = ({ text }: Cell) => fold(text.replace(/^[^A-Za-zμµ]*/, ""));
  const slipped =
    !exact && digits(from) === digits(to) && (unit(from) === unit(to) || isConfusable(unit(from), unit(to)));
  const doubt =
    from.doubt ??
    to.doubt ??
    (unread ? "a figure could not be read" : slipped ? "a point, a sign or a μ may have been misread" : undefined);
  return [{ kind: "changed", label: rowLabel(to.row) + columnLabel(to), from: sideOf(from), to: sideOf(to), doubt }];
}

/** The minimum and the maximum of a row make one change. */
function joinEnds(changes: LimitChange[]): LimitChange[] {
  const joined = new Map<string, LimitChange>();
  for (const change of changes) {
    const key = JSON.stringify([
      change.kind,
      change.label,
      change.doubt,
      ...[change.from, change.to].map((it) => [it?.ref, it?.conditions]),
    ]);
    const earlier = joined.get(key);
    if (!earlier) joined.set(key, structuredClone(change));
    for (const side of ["from", "to"] as const) {
      const own = earlier?.[side];
      if (own && own.value !== change[side]?.value)
        own.value = `${own.value}, ${change[side]?.value}`.replace(/^min -(.+), max \+?\1$/, "±$1");
    }
  }
  return [...joined.values()];
}

/** The reader may cut conditions short, so they differ only where each has a word that the other's row lacks. */
function conditionsChange(
  from: Cell,
  to: Cell,
  editions: Editions,
): { sentence: SentenceChange; limit?: LimitChange }[] {
  const lacks = (own: Cell, other: Cell) =>
    own.conditions.split(/[\s,]+/).some((word) => !fold(`${other.row.name} ${other.conditions}`).includes(fold(word)));
  const compared = lacks(from, to) && lacks(to, from) && compareWords(from.conditions, to.conditions, editions);
  if (!compared) return [];
  const side = ({ ref, place, conditions }: Cell) => ({ ref, place, value: conditions });
  const label = `${rowLabel(to.row)}, conditions`;
  const [before, after] = [scopeOf(from), scopeOf(to)];
  const clash = shared(before, after) < Math.min(before.size, after.size);
  return [
    {
      sentence: {
        kind: "changed",
        section: `${to.ref}: ${label}`,
        from: { ref: from.ref, place: from.place },
        to: { ref: to.ref, place: to.place },
        ...compared,
      },
      limit: clash ? { kind: "changed", label, from: side(from), to: side(to), doubt: compared.doubt } : undefined,
    },
  ];
}
