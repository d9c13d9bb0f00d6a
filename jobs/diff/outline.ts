/** The two outlines side by side: what was renumbered, and which place in one is which in the other. */
import { citation, isNumbered } from "../../formats/notation.js";
import type { OutlineEntry, Ref, Spec } from "../../specs/spec.js";
import { either, kindOf, type Pair, pairUp } from "./pairing.js";
import type { Change } from "./result.js";
import { gist } from "./wording.js";

export interface Outlines {
  /** Whether the two are revisions, or so like each other that their rows and wording can be compared one by one. */
  alike: boolean;
  changes: Change[];
  /** `from`'s places as `to` numbers them, and the reverse. A place that the other lacks has no entry. */
  forwards: Map<Ref, Ref>;
  backwards: Map<Ref, Ref>;
}

/** The share of their headings that two documents of one lineage have in common. */
const ALIKE = 0.7;

export function compareOutlines(from: Spec, to: Spec, samePart: boolean): Outlines {
  const holdings = new Map([...holdingsOf(from), ...holdingsOf(to)]);
  const pairs = pairUp(
    from.outline,
    to.outline,
    ({ ref, title }) => `${ref}|${gist(title)}`,
    ({ kind, title }) => `${kind}|${gist(title)}`,
    ({ title }) => gist(title),
    (entry) => holdings.get(entry),
    // Within one part, a number with a new title is the same place. Between parts it is chance.
    ({ ref }) => (samePart ? ref : undefined),
  );
  const places = pairs.flatMap(({ from, to }) => (from && to ? [[from.ref, to.ref] as const] : []));
  const cited = from.document.transcribed && to.document.transcribed;
  const alike = samePart || (cited ? places.length >= ALIKE * pairs.length : places.length === pairs.length);
  return {
    alike,
    changes: alike ? pairs.flatMap(changeOf) : [],
    forwards: new Map(places),
    backwards: new Map(places.map(([before, after]) => [after, before])),
  };
}

/** The tables of figures that each place holds, by which it is known under a new number and a new title. */
const holdingsOf = (spec: Spec) =>
  spec.outline.map((entry) => {
    const held = (["ratings", "dc", "timing"] as const).filter((table) => spec[table][0]?.ref === entry.ref);
    return [entry, held.join() || undefined] as const;
  });

function changeOf(pair: Pair<OutlineEntry>): Change[] {
  const { from, to } = pair;
  const retitled = from && to && gist(from.title) !== gist(to.title);
  if (from && to && from.ref === to.ref && !retitled) return [];
  const side = (entry?: OutlineEntry) =>
    entry ? { value: retitled ? headingOf(entry) : citation(entry.ref), refs: [entry.ref] } : { refs: [] };
  const { ref, title } = either(pair);
  return [
    {
      path: `outline.${ref}`,
      formerPath: from && from.ref !== ref ? `outline.${from.ref}` : undefined,
      kind: kindOf(pair),
      class: "editorial",
      label: retitled ? "Heading" : title,
      from: side(from),
      to: side(to),
    },
  ];
}

/** An unnumbered heading is its own reference. */
const headingOf = ({ ref, title }: OutlineEntry) => (gist(ref) === gist(title) ? ref : `${citation(ref)} ${title}`);

/** A place with all that it holds: `1.0` and `1` hold `1.1`, and a section holds the tables and figures after it. */
export function placesWithin({ outline }: Spec, place: Ref): Ref[] {
  const stem = `${place.replace(/\.0$/, "")}.`;
  const start = outline.findIndex(({ ref, kind }) => ref === place && kind === "section");
  if (start < 0) return [place];
  // An unnumbered heading between two numbered ones is a subsection. After the last, it is back matter.
  const last = outline.findLastIndex(({ ref }) => isNumbered(ref));
  const end = outline.findIndex(({ ref, kind }, index) => {
    if (index <= start || kind !== "section") return false;
    return isNumbered(ref) ? !ref.startsWith(stem) : !isNumbered(place) || index > last;
  });
  return outline.slice(start, end < 0 ? undefined : end).map(({ ref }) => ref);
}
