/** All the facts of a spec, and which is which in another. */
import type { Spec } from "../../../specs/spec.js";
import { type Pair, pairUp } from "../pairing.js";
import { subjectFacts } from "./by-subject.js";
import type { Facet, Fact } from "./fact.js";
import { supplyFacts } from "./grades.js";
import { pinFacts, protectionFacts } from "./pins.js";
import { statementFacts } from "./statements.js";
import { structureFacts } from "./structure.js";

/** In lists that pair among themselves. `rows` are the figures row by row, for a document that is like the other. */
export function factsOf(spec: Spec, rows?: Fact[]): Fact[][] {
  const alike = rows !== undefined;
  return [
    pinFacts(spec, alike),
    [...structureFacts(spec), ...protectionFacts(spec, alike), ...supplyFacts(spec)],
    rows ?? subjectFacts(spec),
    statementFacts(spec, alike),
  ];
}

/** Two makers may give different things one key, so a path pairs only facts with no other name or in like documents. */
export function pairFacts(from: Fact[], to: Fact[], alike: boolean): Pair<Fact>[] {
  const depth = Math.max(0, ...to.map(({ aliases }) => aliases?.length ?? 0));
  const aliases = Array.from({ length: depth }, (_, index) => (fact: Fact) => fact.aliases?.[index]);
  return pairUp(from, to, ...aliases, ({ path, aliases }) => (alike || !aliases?.[0] ? path : undefined));
}

export const facetName = ({ identity, key }: Facet): string => identity ?? key;

export const facetLabel = (fact: Fact, { key, label }: Facet): string =>
  key && label ? `${fact.label}, ${label}` : fact.label;
