/** The differences between the facts of two specs. */
import { citations } from "../../formats/notation.js";
import type { Ref, Spec } from "../../specs/spec.js";
import { agree, type Facet, type Fact, lackOf, NOT_IN_SPEC } from "./facts/fact.js";
import { facetLabel, facetName, factsOf, pairFacts } from "./facts/facts.js";
import { figureFacts } from "./facts/figures.js";
import { gradeKeys } from "./facts/grades.js";
import { movement } from "./limits.js";
import type { Outlines } from "./outline.js";
import { either, kindOf, type Pair, pairUp } from "./pairing.js";
import { type Change, type ChangeClass, CLASSES, type Effect, type Side } from "./result.js";
import { compareTruthTables } from "./truth-table.js";
import { conditionsGist, figuresClash } from "./wording.js";

export function compareFacts(from: Spec, to: Spec, outlines: Outlines, samePart: boolean): Change[] {
  const { alike } = outlines;
  const gradeKey = gradeKeys(from, to);
  const supplies = [from, to].flatMap(({ supply }) => [supply.min, supply.max]);
  const lists = (spec: Spec, other: Spec) => factsOf(spec, alike ? figureFacts(spec, other, gradeKey) : undefined);
  const after = lists(to, from);
  const changes = lists(from, to).flatMap((before, index) =>
    pairFacts(before, after[index] ?? [], alike).flatMap((pair) => {
      if (!pair.from || !pair.to) return wholeChange(pair, pair.from ? to : from, outlines);
      const found = facetChanges(pair.from, pair.to, supplies, outlines);
      // A fact that lost or gained something may be cited elsewhere for that very reason.
      const moved = samePart && found.every(({ kind }) => kind === "changed");
      return moved ? [...found, ...move(pair.from, pair.to, outlines)] : found;
    }),
  );
  if (alike) changes.push(...compareTruthTables(from, to));
  return CLASSES.flatMap((changeClass) => changes.filter((change) => change.class === changeClass));
}

/** Where the other document has the places that state a fact. Nowhere, unless the two are alike. */
const counterparts = (refs: Ref[], places: Map<Ref, Ref>, { alike }: Outlines) =>
  alike ? refs.flatMap((ref) => places.get(ref) ?? []) : [];

function wholeChange(pair: Pair<Fact>, other: Spec, outlines: Outlines): Change[] {
  const fact = either(pair);
  const { path, label, conditions, refs } = fact;
  const lack = lackOf(fact, other);
  if (!lack) return [];
  const side = (own: Fact | undefined, places: Map<Ref, Ref>): Side =>
    own ? { value: own.summary, refs } : { refs: counterparts(refs, places, outlines), note: lack.words };
  const [from, to] = [side(pair.from, outlines.backwards), side(pair.to, outlines.forwards)];
  return [{ path, kind: kindOf(pair), class: lack.class ?? fact.class, label, from, to, conditions }];
}

function facetChanges(from: Fact, to: Fact, supplies: number[], outlines: Outlines): Change[] {
  const conditions =
    conditionsGist(from.conditions ?? "") === conditionsGist(to.conditions ?? "") ? to.conditions : undefined;
  const side = (fact: Fact, { text, note, refs = fact.refs }: Facet, other: Fact, places: Map<Ref, Ref>): Side => {
    if (text !== undefined) return { value: text, refs, note };
    const there = counterparts(other.refs, places, outlines);
    return { refs: there.length > 0 ? there : refs, note: note ? `no figure. ${note}` : NOT_IN_SPEC };
  };
  return pairUp(from.facets, to.facets, facetName).flatMap(({ from: before, to: after }) => {
    if (!before || !after || agree(before, after)) return [];
    return {
      ...pathsOf(below(from, before.key), below(to, after.key)),
      kind: kindOf({ from: before.text, to: after.text }),
      class: graver(before.class ?? from.class, after.class ?? to.class),
      label: facetLabel({ ...to, label: sharedLabel(from, to) }, after),
      from: side(from, before, to, outlines.backwards),
      to: side(to, after, from, outlines.forwards),
      conditions: after.limit && conditions,
      effect: effectOf(before, after, supplies),
    };
  });
}

const sharedLabel = (from: Fact, to: Fact) =>
  from.label !== to.label && to.path.startsWith("pins.") ? `${from.label} / ${to.label.replace("Pin ", "")}` : to.label;

/** Figures that were measured in different ways are not ranked. */
function effectOf(before: Facet, after: Facet, supplies: number[]): Effect | undefined {
  const [from, to] = [before.limit, after.limit];
  if (
    !from ||
    !to ||
    from.binds !== to.binds ||
    before.scope !== after.scope ||
    figuresClash(before.tested, after.tested)
  )
    return undefined;
  const limit = movement(from.limits, to.limits, supplies);
  return limit && { limit, binds: to.binds };
}

/** A fact that is cited somewhere else now, and not because its place was renumbered. */
function move(from: Fact, to: Fact, { forwards }: Outlines): Change[] {
  const expected = new Set(from.refs.map((ref) => forwards.get(ref)));
  const stayed = expected.size === new Set(to.refs).size && to.refs.every((ref) => expected.has(ref));
  if (stayed || from.refs.length === 0 || to.refs.length === 0) return [];
  const side = ({ refs }: Fact) => ({ value: citations(refs), refs });
  const paths = pathsOf(below(from, "refs"), below(to, "refs"));
  return [
    { ...paths, kind: "changed", class: "editorial", label: `${to.label}, cited at`, from: side(from), to: side(to) },
  ];
}

const below = ({ path }: Fact, key: string) => (key ? `${path}.${key}` : path);

const pathsOf = (from: string, to: string) => ({ path: to, formerPath: from === to ? undefined : from });

const graver = (a: ChangeClass, b: ChangeClass) => (CLASSES.indexOf(a) < CLASSES.indexOf(b) ? a : b);
