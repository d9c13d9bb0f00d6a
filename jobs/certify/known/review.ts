/** Holds a list of known deviations against the runs. It changes the exit status, never a verdict. */

import { DEFAULT_WALKS } from "../../../generators/walks/ids.js";
import {
  appliesTo,
  type Baseline,
  type Baselines,
  type Found,
  type KnownDeviation,
  knownReason,
  type ReviewedDeviation,
  scenariosOf,
  withStatus,
} from "../result.js";
import type { Run, ScenarioResult } from "../run.js";
import { SCOPES } from "../scope.js";
import { baselineOf, gainedClaims, groupOf, isCurrent } from "./baseline.js";
import { wasOfReferee } from "./regrouped.js";

type Listed = Pick<Found, "known"> & Partial<Pick<Found, "selection">> & { runs: Run[] };

/** While any of its scenarios has not run, a requirement may yet fail. */
const ranInFull = (run: Run, id: string) => withStatus(scenariosOf(run, id), "not-run").length === 0;

/** Whether the run was without something that had shown the deviation: a scenario, or the same walks. */
function mayHaveMissed(run: Run, id: string, baseline: Baseline | undefined): boolean {
  // No machine's speed may make an entry stale.
  if (!baseline) return run.walks?.shortBecause === "slow";
  const recorded = Object.keys(baseline.saw ?? {}).filter((scenario) => groupOf(scenario) === id);
  if (recorded.some((scenario) => !run.scenarios.some((one) => one.id === scenario))) return true;
  if (!wasOfReferee(baseline, run, id)) return false;
  const enough = (run.walks?.taken ?? 0) >= (baseline.walks?.count ?? DEFAULT_WALKS);
  const hadLongWaits = run.walks?.longWaits || baseline.walks?.longWaits === false;
  const isAsWide = SCOPES.indexOf(run.scope ?? "full") <= SCOPES.indexOf(baseline.scope ?? "full");
  const sameSeed = run.walks?.seed === (baseline.walks?.seed ?? run.walks?.seed);
  return !(enough && hadLongWaits && isAsWide && sameSeed && withStatus(run.scenarios, "not-run").length === 0);
}

export const passesInFull = (run: Run, id: string, baselines?: Baselines): boolean =>
  withStatus(run.requirements, "passed", "observed").some((requirement) => requirement.id === id) &&
  ranInFull(run, id) &&
  !mayHaveMissed(run, id, baselineOf(baselines, run));

/** An upgrade or a new claim may be all that makes an entry pass, and neither may fail the build. */
function isComparable(run: Run, { reason }: KnownDeviation, baselines: Baselines | undefined): boolean {
  const baseline = baselineOf(baselines, run);
  // A list of version 1.0.0 has no version. It can be told only by the reason that it filled in.
  if (!baseline) return baselines !== undefined || !/: expected .+, got /.test(reason);
  return isCurrent(baseline) && gainedClaims(baseline, run).length === 0;
}

/**
 * Why a failed scenario does not fail the build. In a shard, it may have stumbled over a known deviation that only
 * another shard tests; the merge settles that.
 */
export function excuseFor(certificate: Found, run: Run, scenario: ScenarioResult): string | undefined {
  const reason = knownReason(certificate, run, scenario.requirement);
  if (reason !== undefined || !certificate.selection.shard) return reason;
  const drafts = run.brief?.drafts?.filter(({ id }) => scenario.failure?.deviations?.includes(id)) ?? [];
  const cause = [...scenario.reliesOn, ...drafts.flatMap(({ breaks }) => breaks)].find(
    (id) => knownReason(certificate, run, id) !== undefined && !ranInFull(run, id),
  );
  return cause && `it relies on ${cause}, a known deviation that other shards test`;
}

export function reviewKnown({ known, runs, selection }: Listed): ReviewedDeviation[] {
  // Any requirement may fail in another shard's walks, so only the merge can tell that one passes.
  const isShare = (run: Run) => run.walks !== undefined && (selection?.shard?.count ?? 1) > 1;
  return (known?.entries ?? []).map((entry) => {
    const covered = runs.filter((run) => appliesTo(entry, run));
    if (covered.length > 0 && !covered.some((run) => run.requirements.some(({ id }) => id === entry.id))) {
      return { ...entry, status: "unmatched", problem: `is no requirement of ${names(covered)}` };
    }
    const passing = covered.filter((run) => !isShare(run) && passesInFull(run, entry.id, known?.baseline));
    const fails = covered.some((run) => run.findings.includes(entry.id));
    if (passing.length === 0) return { ...entry, status: fails ? "fails" : "untested" };
    if (!passing.some((run) => isComparable(run, entry, known?.baseline))) return { ...entry, status: "passes" };
    const advice = fails ? "list it only for the specs that it fails" : "take it off the list";
    return { ...entry, status: "passes", problem: `now passes for ${names(passing)}: ${advice}` };
  });
}

const names = (runs: Run[]) => runs.map(({ spec }) => spec).join(", ");
