/** The three ways in which a new fault shows behind a listed one. Each problem fails the build. */
import { count } from "../../../formats/notation.js";
import { type Baseline, scenariosOf } from "../result.js";
import type { Run, ScenarioResult } from "../run.js";
import {
  digestOf,
  gainedClaims,
  goesWrong,
  groupOf,
  isCurrent,
  messageOf,
  numberOf,
  passedBefore,
  passes,
  sawBefore,
  sawNow,
  takesSameWalks,
} from "./baseline.js";
import { holds, sizeOf } from "./ranges.js";

const MOST_NAMED = 4;
/** With one of these claims, the same scenario is set up or judged in another way. */
const RESHAPING = ["load", "write", "timing", "pins", "vclk"];
/** Version 1.1.0 worked round these deviations, and so passed scenarios that they spoil. */
const ONCE_WORKED_ROUND = [
  "stop-ends-command",
  "write-cycle-time",
  "acknowledge-polling",
  "nack-ends-read",
  "random-read",
  "sequential-read",
];

/** `gone` are the claims that were lost. What they kept from running is no further loss. */
export function lostScenarios(
  baseline: Baseline,
  run: Run,
  gone: string[],
  isKnown: (id: string) => boolean,
): string[] {
  const reshaped = gainedClaims(baseline, run).some((claim) => RESHAPING.includes(claim));
  const unaided = !baseline.saw && ONCE_WORKED_ROUND.some((id) => Object.hasOwn(baseline.failed ?? {}, id));
  const isAccountedFor = ({ status, requirement, blockedBy }: ScenarioResult) =>
    status === "blocked"
      ? (reshaped || unaided) && blockedBy?.every(isKnown)
      : status === "failed" && reshaped && isKnown(requirement);
  const isWanting = (one: ScenarioResult) =>
    !passes(one) &&
    one.status !== "not-run" &&
    !one.missing?.some((claim) => gone.includes(claim)) &&
    !(passedBefore(baseline, one.id) && isAccountedFor(one));
  // Another version may number its scenarios otherwise, so there a requirement has to pass fewer.
  const passesFewer = ([{ requirement }]: Group) =>
    scenariosOf(run, requirement).filter((one) => !isWanting(one)).length < sizeOf(baseline.passed, requirement);
  const groups = byRequirement(run.scenarios.filter((one) => passedBefore(baseline, one.id) && isWanting(one)));
  return groups
    .filter((own) => isCurrent(baseline) || passesFewer(own))
    .map((own) => {
      const [shown, more] = [own.slice(0, MOST_NAMED), own.length - MOST_NAMED];
      const names = shown.map(({ id, status }) => `${id} (${status.replace("-", " ")})`).join(", ");
      return `${names}${more > 0 ? ` and ${more} more` : ""} passed before and now ${own.length === 1 ? "does" : "do"} not`;
    });
}

/** Any new claim may change what a failure looks like, if only through the time that it takes to set a pin. */
export function changedFailures(baseline: Baseline, run: Run): string[] {
  if (!isCurrent(baseline) || gainedClaims(baseline, run).length > 0) return [];
  const changed = run.scenarios.filter((one) => {
    const before = goesWrong(one) ? sawBefore(baseline, one.id) : undefined;
    return before !== undefined && digestOf(before) !== digestOf(sawNow(one));
  });
  return byRequirement(changed).map(([first, ...others]) => {
    const [before, now] = [messageOf(sawBefore(baseline, first.id) ?? ""), messageOf(sawNow(first))];
    const wrong = count(first.failure?.wrongAt?.length ?? 1, "wrong answer");
    const change =
      before === now
        ? `it still begins with "${now}", but at another place or with others after it (now ${wrong} in step ${(first.failure?.step ?? 0) + 1})`
        : `before "${before}", now "${now}"`;
    return `${first.id}${others.length > 0 ? `, like ${others.length} more,` : ""} fails in another way: ${change}`;
  });
}

export function newBreaches(baseline: Baseline, run: Run): string[] {
  const { walks } = baseline;
  if (!walks || !takesSameWalks(baseline, run)) return [];
  const first = new Map<string, string>();
  for (const [id, broken] of Object.entries(run.walks?.breaches ?? {})) {
    if (groupOf(id) !== `walk.${walks.seed}` || numberOf(id) > walks.count) continue;
    for (const one of broken) if (!holds(walks.breaches, one, numberOf(id)) && !first.has(one)) first.set(one, id);
  }
  return [...first].map(([requirement, id]) => `${id} now breaks ${requirement}, which it did not before`);
}

type Group = [ScenarioResult, ...ScenarioResult[]];

const byRequirement = (scenarios: ScenarioResult[]): Group[] =>
  [...new Set(scenarios.map(({ requirement }) => requirement))].map(
    (id) => scenarios.filter(({ requirement }) => requirement === id) as Group,
  );
