/** Which section, table or figure of one document is which in the other. */
import type { Entry } from "../../../formats/datasheet/datasheet.js";
import { FRONT_PAGE, refKey } from "../../../formats/datasheet/places.js";
import { kindOf, pairUp } from "../pairing.js";
import type { Edition } from "./edition.js";
import { bestPairs, fold, gramsOf, likeness, shared } from "./folding.js";
import type { HeadingChange } from "./result.js";

export type Heading = Pick<Entry, "ref" | "kind" | "title"> & Partial<Pick<Entry, "paragraphs" | "lines">>;

/** Both ways round. By title first, and then by what they say, so that a new number or title hides nothing. */
export function pairHeadings<T extends Heading>(from: T[], to: T[]): Map<T, T> {
  const titled = ({ kind, title }: T) => `${kind}|${fold(title)}`;
  const pairs = pairUp(from, to, (entry) => `${refKey(entry.ref)}|${titled(entry)}`, titled);
  const partners = new Map<T, T>();
  const join = (a?: T, b?: T) => a && b && partners.set(a, b).set(b, a);
  for (const pair of pairs) join(pair.from, pair.to);
  const described = (entries: T[]) =>
    entries
      .filter((entry) => !partners.has(entry))
      .map((entry) => {
        const text = [...(entry.paragraphs ?? []), ...(entry.lines ?? [])].map((it) => it.text).join(" ");
        return { entry, title: gramsOf(fold(entry.title)), text: gramsOf(fold(text.slice(0, 2000))) };
      });
  const later = described(to);
  const candidates = described(from).flatMap((a) =>
    later.flatMap((b) => {
      if (a.entry.kind !== b.entry.kind) return [];
      const sameNumber = refKey(a.entry.ref) === refKey(b.entry.ref);
      const [title, text] = [likeness(a.title, b.title), likeness(a.text, b.text)];
      const extended = shared(a.title, b.title) >= Math.max(12, Math.min(a.title.size, b.title.size));
      const fits = extended || title >= (sameNumber ? 0.5 : 0.75) || text >= (sameNumber ? 0.5 : 0.65);
      return fits ? { from: a.entry, to: b.entry, score: title + text + Number(sameNumber) / 4 } : [];
    }),
  );
  for (const pair of bestPairs(candidates)) join(pair.from, pair.to);
  return partners;
}

/** Whether the numbering of a document skips this section, as it does where a heading was lost. */
export function skips({ sheet }: Edition, { ref }: Heading): boolean {
  const [, stem, last] = /^(.*?)(\d+)$/.exec(ref) ?? [];
  const has = (step: number) => sheet.entries.some((entry) => entry.ref === `${stem}${Number(last) + step}`);
  return last !== undefined && !has(0) && has(1);
}

export function headingChanges(from: Edition, to: Edition, partners: Map<Entry, Entry>): HeadingChange[] {
  const side = (entry?: Entry) => entry && { ref: entry.ref, title: entry.title };
  const pairs = [
    ...to.sheet.entries.map((entry) => ({ from: partners.get(entry), to: entry, entry, lacking: from })),
    ...from.sheet.entries.flatMap((entry) =>
      partners.has(entry) ? [] : { from: entry, to: undefined, entry, lacking: to },
    ),
  ];
  return pairs.flatMap(({ entry, lacking, ...pair }) => {
    const change = { kind: kindOf(pair), from: side(pair.from), to: side(pair.to) } as const;
    if (pair.from && pair.to) {
      const [a, b] = [fold(pair.from.title), fold(pair.to.title)];
      // A title of two lines may have lost its second.
      const sameTitle = a === b || (!(from.exact && to.exact) && (a.startsWith(b) || b.startsWith(a)));
      return sameTitle && refKey(pair.from.ref) === refKey(pair.to.ref) ? [] : change;
    }
    if (entry.ref === FRONT_PAGE || (!lacking.exact && entry.kind === "figure")) return [];
    const lost = !lacking.exact && (skips(lacking, entry) || lacking.stream.includes(fold(entry.title)));
    return { ...change, doubt: lost ? "the other text may have lost this heading" : undefined };
  });
}
