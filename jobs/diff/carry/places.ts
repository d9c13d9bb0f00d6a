/** Which place in a newer document each entry of a spec's outline has become. */
import type { Datasheet, Entry } from "../../../formats/datasheet/datasheet.js";
import { entryAt, refKey } from "../../../formats/datasheet/places.js";
import type { Ref, Spec } from "../../../specs/spec.js";
import { type Heading, pairHeadings } from "../documents/headings.js";

/** The spec's own document, where given, knows a section by its text as well as by its title. */
export function placesIn(sheet: Datasheet, { outline }: Spec, source?: Datasheet): Map<Ref, Entry> {
  const byTitle = pairHeadings<Heading>(outline, sheet.entries);
  const byText = source && pairHeadings(source.entries, sheet.entries);
  const places = new Map<Ref, Entry>();
  const ways = [
    (own: Heading) => {
      const old = source && entryAt(source, own.ref);
      return old && byText?.get(old);
    },
    (own: Heading) => sheet.entries.find((entry) => entry === byTitle.get(own)),
    // A spec's titles are in its own words. Where the numbering is otherwise unchanged, the number will do.
    (own: Heading) =>
      [...places].every(([ref, entry]) => refKey(ref) === refKey(entry.ref)) ? entryAt(sheet, own.ref) : undefined,
  ];
  for (const way of ways) {
    for (const own of outline.filter(({ ref }) => !places.has(ref))) {
      const entry = way(own);
      if (entry && ![...places.values()].includes(entry)) places.set(own.ref, entry);
    }
  }
  return places;
}

/** The `renumber` of a spec. An entry that is gone yields its number to a newcomer, and then goes by its title. */
export function renumbering({ outline }: Spec, places: Map<Ref, Entry>): Map<Ref, Ref> {
  const moved = new Map(
    [...places].flatMap(([ref, entry]) => (refKey(ref) === refKey(entry.ref) ? [] : [[ref, entry.ref] as const])),
  );
  const taken = new Set([...moved.values()].map(refKey));
  for (const { ref, title } of outline) {
    if (!places.has(ref) && taken.has(refKey(ref))) moved.set(ref, `${title} (formerly ${ref})`);
  }
  return moved;
}

/** The document under the spec's numbers, so that each value is looked for where it now stands. */
export function asCited(sheet: Datasheet, places: Map<Ref, Entry>): { cited: Datasheet; printed: Map<Ref, Ref> } {
  const names = new Map(sheet.entries.map(({ ref }) => [ref, `New ${ref}`]));
  for (const [ref, entry] of places) names.set(entry.ref, ref);
  const renamed = <T extends { ref: Ref }>(item: T): T => ({ ...item, ref: names.get(item.ref) ?? item.ref });
  return {
    cited: { ...sheet, entries: sheet.entries.map(renamed), statements: sheet.statements.map(renamed) },
    printed: new Map([...names].map(([printed, name]) => [name, printed])),
  };
}
