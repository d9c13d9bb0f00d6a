/** Records what a run claimed, passed and failed, scenario by scenario. How failures are grouped is no part of it. */
import { createHash } from "node:crypto";
import { VERSION } from "../../../formats/version.js";
import { type Baseline, type Baselines, type Found, filtersOf } from "../result.js";
import type { Run, ScenarioResult } from "../run.js";
import { byName, holds } from "./ranges.js";

export const baselineOf = (baselines: Baselines | undefined, { spec }: Run): Baseline | undefined =>
  baselines && Object.hasOwn(baselines, spec) ? baselines[spec] : undefined;

/** Whether this version wrote it. Another may have had other scenarios and walks, or run them in another way. */
export const isCurrent = ({ chipcert, saw }: Baseline): boolean => chipcert === VERSION && saw !== undefined;

/** The pin level counts as a claim, since scenarios need it. */
export const claimsOf = ({ implementation: { level, claimed } }: Run): string[] =>
  [...claimed, ...(level === "pins" ? [level] : [])].sort();

export const gainedClaims = ({ claims }: Baseline, run: Run): string[] =>
  claimsOf(run).filter((claim) => !claims.includes(claim));

export const passes = ({ status }: ScenarioResult): boolean => status === "passed" || status === "observed";

export const goesWrong = ({ status }: ScenarioResult): boolean => status === "failed" || status === "blocked";

/** `byte-write` of `byte-write.3`. */
export const groupOf = (id: string): string => id.replace(/\.\d+$/, "");

export const numberOf = (id: string): number => Number(id.slice(id.lastIndexOf(".") + 1));

export const passedBefore = ({ passed }: Baseline, id: string): boolean => holds(passed, groupOf(id), numberOf(id));

export const sawBefore = ({ saw }: Baseline, id: string): string | undefined =>
  saw && Object.hasOwn(saw, id) ? saw[id] : undefined;

/** The message is for people. Only the digest is compared: of the step, the wrong answers' places and the first of them. */
export function sawNow({ failure }: ScenarioResult): string {
  const answers = JSON.stringify([failure?.step, failure?.wrongAt, failure?.expected, failure?.actual]);
  return `${failure?.message} [${createHash("sha256").update(answers).digest("hex").slice(0, 8)}]`;
}

export const digestOf = (saw: string): string => saw.slice(saw.lastIndexOf(" [") + 1);
export const messageOf = (saw: string): string => saw.replace(/ \[\w+\]$/, "");

/** Whether the run took the very walks that are recorded, or some of them. */
export function takesSameWalks(baseline: Baseline, run: Run): boolean {
  const { walks, scope = "full", claims } = baseline;
  const alike = walks?.seed === run.walks?.seed && walks?.longWaits === run.walks?.longWaits;
  return (
    isCurrent(baseline) &&
    alike &&
    scope === (run.scope ?? "full") &&
    String(claims.toSorted()) === String(claimsOf(run))
  );
}

/** Other specs' records stay, and so does what a filter kept from running. */
export function updateBaselines(before: Baselines | undefined, { runs, reference, selection }: Found): Baselines {
  const filtered = filtersOf(selection).length > 0;
  const records = runs.map((run): [string, Baseline] => {
    const old = filtered ? baselineOf(before, run) : undefined;
    const keeps = (one: ScenarioResult) => old !== undefined && one.status === "not-run";
    const passing = run.scenarios.filter((one) => passes(one) || (old && keeps(one) && passedBefore(old, one.id)));
    const head = {
      chipcert: old?.chipcert ?? VERSION,
      ...(reference && { reference }),
      ...(run.scope !== undefined && run.scope !== "full" && { scope: run.scope }),
      claims: claimsOf(run),
      passed: byName(passing.map(({ id }) => [groupOf(id), numberOf(id)])),
    };
    if (old && !isCurrent(old)) return [run.spec, { ...old, ...head }];
    const saw = run.scenarios.flatMap((one) => {
      const text = goesWrong(one) ? sawNow(one) : old && keeps(one) && sawBefore(old, one.id);
      return text && !one.refereed ? [[one.id, text]] : [];
    });
    const findings = [...new Set([...(old?.findings ?? []), ...run.findings])];
    const walks = filtered ? old?.walks : walksOf(run);
    return [run.spec, { ...head, findings, saw: Object.fromEntries(saw), ...(walks && { walks }) }];
  });
  return { ...before, ...Object.fromEntries(records) };
}

function walksOf({ walks }: Run): Baseline["walks"] {
  if (!walks?.taken) return undefined;
  const { seed, taken: count, longWaits, breaches = {} } = walks;
  const pairs = Object.entries(breaches).flatMap(([id, broken]) => broken.map((one) => [one, numberOf(id)] as const));
  return { seed, count, longWaits, breaches: byName(pairs) };
}
