/** What a verdict is about: which scenarios, walks and rules a scope takes in, and when a run has met it. */
import { InputError } from "../../formats/input-error.js";
import type { Scenario } from "../../generators/scenario.js";
import type { Breach } from "../../model/traffic.js";
import type { Run, ScenarioResult, Scope } from "./run.js";

/** Widest first. */
export const SCOPES = ["full", "memory", "rom"] as const satisfies Scope[];

const CLAIMS_LEFT_OUT: Record<Scope, string[]> = {
  full: [],
  memory: ["vcc", "timing"],
  rom: ["vcc", "timing", "write"],
};
const STREAM_TOPICS = ["transmit-only", "modes"];

export function checkScope(scope: Scope = "full"): Scope {
  if (SCOPES.includes(scope)) return scope;
  throw new InputError(`scope is rom, memory or full, not ${JSON.stringify(scope)}`);
}

export const claimsWithin = (scope: Scope, claims: Iterable<string>): Set<string> =>
  new Set([...claims].filter((claim) => !CLAIMS_LEFT_OUT[scope].includes(claim)));

export function isWithin(scope: Scope, { topic, needs }: Omit<Scenario, "steps">): boolean {
  if (scope === "full") return true;
  const streams =
    STREAM_TOPICS.includes(topic) || (topic === "written" && needs.includes("vclk") && needs.includes("pins"));
  return !streams && !needs.some((claim) => CLAIMS_LEFT_OUT[scope].includes(claim));
}

/** The scenarios within the scope, and the requirements that it leaves with none. */
export function narrow(scope: Scope, suite: readonly Scenario[]): { scenarios: Scenario[]; outside: Set<string> } {
  const scenarios = suite.filter((one) => isWithin(scope, one));
  const outside = new Set(suite.map(({ requirement }) => requirement));
  for (const { requirement } of scenarios) outside.delete(requirement);
  return { scenarios, outside };
}

/**
 * Drops the breaches of rules outside the scope. A ROM that takes no `load` is filled by writes, and the referee blames
 * a wrong byte on the write that stored it. Those writes were checked before the run, so the read is at fault.
 */
export function breachesWithin(scope: Scope, outside: ReadonlySet<string>): (breaches: Breach[]) => Breach[] {
  const judged = (breach: Breach): Breach[] => {
    if (!outside.has(breach.requirement)) return [breach];
    return scope === "rom" && breach.kind === "data" ? [{ ...breach, requirement: "random-read" }] : [];
  };
  return (breaches) => (scope === "full" ? breaches : breaches.flatMap(judged));
}

/** A narrow scope tests the pin level and each pin only where they are claimed. */
const mayLack = (claim: string) => !["write", "load", "a blank array"].includes(claim);

/** Whether all that decides the verdict within the scope has run and passed. */
export function meets(scope: Scope, run: Pick<Run, "requirements" | "scenarios" | "strict">): boolean {
  const isSettled = (one: ScenarioResult) =>
    one.status === "passed" ||
    !isWithin(scope, one) ||
    (scope !== "full" && one.status === "not-claimed" && (one.missing ?? []).every(mayLack));
  return run.requirements.every(({ id, level, status, outOfScope }) => {
    if (outOfScope || status === "not-testable" || level === "open" || (level === "should" && !run.strict)) return true;
    const own = run.scenarios.filter(({ requirement }) => requirement === id);
    return own.length > 0 ? own.every(isSettled) : status === "passed";
  });
}

/** The widest scope, of those narrower than the run's, that it has met. */
export const narrowerScopeMet = (scope: Scope, run: Parameters<typeof meets>[1]): Scope | undefined =>
  SCOPES.slice(SCOPES.indexOf(scope) + 1).find((narrower) => meets(narrower, run));
