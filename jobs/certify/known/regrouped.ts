/**
 * Findings that are on the list under another name. A new version, or a new claim, may put the same failures down to
 * another requirement, or tell apart two deviations that were one finding.
 */
import { type Baseline, type Found, knownReason, type Ratchet, scenariosOf, withStatus } from "../result.js";
import type { Run, ScenarioResult } from "../run.js";
import { baselineOf, digestOf, isCurrent, passedBefore, sawBefore, sawNow, takesSameWalks } from "./baseline.js";

export function regrouped(found: Pick<Found, "known">, run: Run): Ratchet["regrouped"] {
  const baseline = baselineOf(found.known?.baseline, run);
  const isListed = (id: string) => knownReason(found, run, id) !== undefined;
  const recorded = baseline?.findings ?? Object.keys(baseline?.failed ?? {});
  // An entry that was struck off by hand is meant to fail the build, under whatever name.
  const isWhole = recorded.every((id) => isListed(id) || levelOf(run, id) === "should" || !goesWrongIn(run, id));
  if (!isWhole) return [];
  /** The entries that are no longer findings. */
  const vacant = run.requirements.map(({ id }) => id).filter((id) => isListed(id) && !run.findings.includes(id));
  const ofReferee =
    baseline && !takesSameWalks(baseline, run) ? vacant.filter((id) => wasOfReferee(baseline, run, id)) : [];

  function formerName(finding: string): string | undefined {
    const own = withStatus(scenariosOf(run, finding), "failed");
    if (baseline && own.some(({ id }) => passedBefore(baseline, id))) return undefined;
    const taken = vacant.find((id) => scenariosOf(run, id).some((one) => one.blockedBy?.includes(finding)));
    if (taken && (baseline || !mayHaveSwamped(run, finding, taken))) return taken;
    const old = baseline && recorded.length > 0 && own.find((one) => failedBefore(baseline, one));
    if (old) return old.id;
    return own.every(({ refereed }) => refereed) ? ofReferee.shift() : undefined;
  }

  return run.findings.flatMap((id) => {
    const former = isListed(id) ? undefined : formerName(id);
    if (former === undefined) return [];
    const reason = knownReason(found, run, former);
    const said = reason === undefined ? `${former} failed when the list was written` : `listed as ${former}: ${reason}`;
    return [{ spec: run.spec, id, reason: said }];
  });
}

/**
 * A new fault that breaks everything also takes over the failures of a listed one. Where nothing is recorded, that is
 * told by its being more basic than the entry, since the list would then have named it instead.
 */
const mayHaveSwamped = (run: Run, finding: string, entry: string): boolean =>
  placeOf(run, finding) < placeOf(run, entry) &&
  !run.deviations?.every(
    ({ requirement, impact }) => requirement !== finding || ["unusual-host", "hides-bug"].includes(impact),
  );

/** Lists of format 2 record only what passed, so any other scenario that could run had failed. */
function failedBefore(baseline: Baseline, one: ScenarioResult): boolean {
  if (!baseline.saw) return !one.refereed && one.needs.every((claim) => baseline.claims.includes(claim));
  const saw = sawBefore(baseline, one.id);
  return saw !== undefined && (!isCurrent(baseline) || digestOf(saw) === digestOf(sawNow(one)));
}

/** A requirement that was listed while none of its scenarios failed was found by a walk or by the referee. */
export const wasOfReferee = (baseline: Baseline, run: Run, id: string): boolean =>
  scenariosOf(run, id).every(
    (one) =>
      passedBefore(baseline, one.id) ||
      (baseline.saw ? sawBefore(baseline, one.id) === undefined : !failedBefore(baseline, one)),
  );

const levelOf = ({ requirements, strict }: Run, wanted: string) =>
  strict ? "must" : requirements.find(({ id }) => id === wanted)?.level;

const goesWrongIn = (run: Run, id: string) => withStatus(scenariosOf(run, id), "failed", "blocked").length > 0;

const placeOf = ({ scenarios }: Run, id: string) => scenarios.findIndex(({ requirement }) => requirement === id);
