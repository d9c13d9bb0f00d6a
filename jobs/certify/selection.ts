/** Which scenarios a run takes. Filters of different kinds narrow each other; one given twice widens itself. */
import parseTags from "@cucumber/tag-expressions";
import { oneLine } from "../../formats/escape.js";
import { InputError } from "../../formats/input-error.js";
import { suggest } from "../../formats/yaml/file.js";
import { tagsOf } from "../../generators/features.js";
import type { Scenario } from "../../generators/scenario.js";
import { generateSuite } from "../../generators/suite.js";
import { DEFAULT_SEED, DEFAULT_WALKS, isWalkId, walkIds } from "../../generators/walks/ids.js";
import { walksOf } from "../../generators/walks/walks.js";
import type { Spec } from "../../specs/spec.js";
import { PIN_REQUIREMENTS } from "./judge.js";
import { filtersOf, type Selection } from "./result.js";
import type { Scope } from "./run.js";
import { isWithin } from "./scope.js";

export interface Plan {
  spec: Spec;
  scenarios: Scenario[];
  walks: string[];
  /** The ids of the scenarios and walks to run. */
  chosen: Set<string>;
  /** Also answers for a scenario that the referee makes of a chosen one. */
  select(scenario: Scenario): boolean;
  /** Whether the filters select any, in this shard or another. */
  matched: boolean;
}

export interface Filters extends Pick<Selection, "tags" | "shard"> {
  section?: string[];
  scenario?: string[];
}

export const selectionOf = ({ section, tags, scenario, shard }: Filters): Selection => ({
  sections: section?.map((ref) => ref.replace(/^\s*(§|section\s)\s*|\.?\s*$/gi, "")),
  tags,
  scenarios: scenario,
  shard,
});

/** `4` and `4.0` are the chapter, with 4.1 and 4.1.2 under it. */
function within(ref: string, wanted: string): boolean {
  const parts = (text: string) =>
    `${text
      .toLowerCase()
      .replace(/\.0$/, "")
      .replace(/[\s_-]+/g, "-")}.`;
  return parts(ref).startsWith(parts(wanted));
}

const inSection = (scenario: Scenario, wanted: string) => scenario.sections.some((ref) => within(ref, wanted));
/** The referee's scenarios add a requirement to the id of the one in whose traffic they were found. */
const originOf = (id: string) => id.replace(/(\.\d+)\.[a-z][\w-]*$/i, "$1");
const isNamed = ({ id, requirement }: Scenario, name: string) =>
  name === id || name === requirement || originOf(name) === id;

export function planRuns(
  specs: Spec[],
  selection: Selection,
  {
    walks: count = DEFAULT_WALKS,
    seed = DEFAULT_SEED,
    scope = "full",
  }: { walks?: number; seed?: number; scope?: Scope } = {},
): Plan[] {
  const { sections, scenarios: names, tags, shard = { index: 1, count: 1 } } = selection;
  const walks = [...new Set([...walkIds(count, seed), ...(names?.map(originOf).filter(isWalkId) ?? [])])];
  const suites = specs.map((spec) => {
    const walkOf = walksOf(spec);
    // Only tags depend on what a walk does.
    const planned = walks.map((id) => walkOf(id, tags === undefined ? [] : undefined));
    return { spec, scenarios: generateSuite(spec).scenarios, planned };
  });
  const where = specs.map(({ id }) => id).join(", ");
  checkNames(
    selection,
    suites.flatMap(({ scenarios, planned }) => [...scenarios, ...planned]),
    where,
  );
  const expression = tags === undefined ? undefined : tagExpression(tags);
  const matches = (scenario: Scenario) =>
    (sections?.some((wanted) => inSection(scenario, wanted)) ?? true) &&
    (names?.some((name) => isNamed(scenario, name)) ?? true) &&
    (expression?.evaluate(tagsOf(scenario)) ?? true);
  // Dealt out in turn, because neighbours cost about the same.
  let dealt = 0;
  const inShard = () => dealt++ % shard.count === shard.index - 1;
  const plans = suites.map(({ spec, scenarios, planned }) => {
    const selected = [...scenarios.filter((one) => isWithin(scope, one)), ...planned].filter(matches);
    const chosen = new Set(selected.filter(inShard).map(({ id }) => id));
    const select = (one: Scenario) => (one.refereed || chosen.has(one.id)) && matches(one);
    return { spec, scenarios, walks, chosen, select, matched: selected.length > 0 };
  });
  if (plans.some(({ matched }) => matched)) return plans;
  const inScope = scope === "full" ? "" : ` in the scope ${scope}`;
  throw new InputError(
    oneLine(`no scenario of ${where}${inScope} matches ${filtersOf(selection).join(" and ") || "at all"}`),
  );
}

/** A misspelt name must not hide behind others that do match. */
function checkNames({ sections = [], scenarios: names = [] }: Selection, all: Scenario[], where: string): void {
  const refuse = (problem: string, fix?: string) => new InputError(oneLine(problem + (fix ? `; ${fix}` : "")));
  for (const wanted of sections.filter((ref) => !all.some((scenario) => inSection(scenario, ref)))) {
    const cited = [...new Set(all.flatMap((scenario) => scenario.sections))].sort();
    throw refuse(`no scenario of ${where} cites section "${wanted}"`, `those cited are ${cited.join(", ")}`);
  }
  for (const name of names.filter((id) => !all.some((scenario) => isNamed(scenario, id)))) {
    if (Object.values(PIN_REQUIREMENTS).includes(name))
      throw refuse(`${name} has no scenarios of its own`, "on an HDL design, every scenario tests it");
    const ids = all.flatMap(({ id, requirement }) => [requirement, id]);
    throw refuse(`there is no scenario "${name}" in ${where}`, suggest(name, ids));
  }
}

function tagExpression(tags: string) {
  try {
    return parseTags(tags);
  } catch (error) {
    throw new InputError(oneLine(`--tags: ${(error as Error).message}`));
  }
}
