/** Several specs side by side. */
import { InputError } from "../../formats/input-error.js";
import { asSpec } from "../../specs/loader/load.js";
import type { Spec } from "../../specs/spec.js";
import { subjectOf } from "./compare.js";
import { agree, type Facet, type Fact, lackOf, NOT_IN_SPEC } from "./facts/fact.js";
import { facetLabel, facetName, factsOf, pairFacts } from "./facts/facts.js";
import { either } from "./pairing.js";
import { CLASSES, type Side, type SpecTable } from "./result.js";

type Row = SpecTable["rows"][number];

/** One fact as each spec has it, under the name that the first of them gives it. */
interface Line {
  first: Fact;
  facts: (Fact | undefined)[];
}

/** The facts in which the specs differ, each with its value and its place in every document. */
export function tabulateSpecs(given: readonly (Spec | string)[]): SpecTable {
  if (given.length < 2) throw new InputError("a table needs at least two specs");
  const specs = given.map((spec) => asSpec(spec));
  const lists = specs.map((spec) => factsOf(spec));
  const lines = (lists[0] ?? []).flatMap((_, kind) => lineUp(lists.map((list) => list[kind] ?? [])));
  const rows = lines.flatMap((line) => [...presenceRow(line, specs), ...facetRows(line, specs)]);
  return {
    format: 1,
    specs: specs.map(subjectOf),
    rows: CLASSES.flatMap((name) => (name === "editorial" ? [] : rows.filter((row) => row.class === name))),
  };
}

function lineUp(lists: Fact[][]): Line[] {
  let lines: Line[] = [];
  for (const [column, facts] of lists.entries()) {
    const known = new Map(lines.map((line) => [line.first, line]));
    lines = pairFacts([...known.keys()], facts, false).map((pair) => {
      const line = (pair.from && known.get(pair.from)) ?? { first: either(pair), facts: lists.map(() => undefined) };
      line.facts[column] = pair.to;
      return line;
    });
  }
  return lines;
}

const lacking = (fact: Fact, spec: Spec): Side => ({ refs: [], note: lackOf(fact, spec)?.words ?? "–" });

/** For a fact that some part lacks, unless one of the rows of its facets shows that already. */
function presenceRow(line: Line, specs: Spec[]): Row[] {
  const { first, facts } = line;
  const missed = specs.some((spec, at) => !facts[at] && facts.some((fact) => fact && lackOf(fact, spec)));
  if (!missed || facetRows(line, specs).some((row) => row.class !== "editorial")) return [];
  const cells = specs.map((spec, at) => {
    const fact = facts[at];
    return fact ? { value: fact.summary, refs: fact.refs } : lacking(first, spec);
  });
  return [{ path: first.path, class: first.class, label: first.label, cells }];
}

function facetRows({ first, facts }: Line, specs: Spec[]): Row[] {
  const named = new Map(facts.flatMap((fact) => fact?.facets ?? []).map((facet) => [facetName(facet), facet]));
  return [...named].flatMap(([name, sample]) => {
    const facets = facts.map((fact) => fact?.facets.find((facet) => facetName(facet) === name));
    const stated = facets.filter((facet): facet is Facet => facet !== undefined);
    if (stated.every((a) => stated.every((b) => agree(a, b)))) return [];
    const cells = specs.map((spec, at): Side => {
      const [fact, facet] = [facts[at], facets[at]];
      if (!fact) return lacking(first, spec);
      if (facet?.text === undefined) return { refs: [], note: facet ? NOT_IN_SPEC : "–" };
      return { value: facet.text, refs: facet.refs ?? fact.refs, note: facet.note };
    });
    const path = sample.key ? `${first.path}.${sample.key}` : first.path;
    return { path, class: sample.class ?? first.class, label: facetLabel(first, sample), cells };
  });
}
