/** Decides all that rests on more than one run: the closest spec, what is known, and whether the build passes. */

import { closestSpecs } from "./closest.js";
import { ratchet } from "./known/ratchet.js";
import { excuseFor, reviewKnown } from "./known/review.js";
import { featurePath, vcdPath } from "./paths.js";
import { type Certificate, type CertifiedRun, decides, type Found, mapScenarios, withStatus } from "./result.js";
import { whyUnjudged } from "./unjudged.js";

export function issueCertificate(found: Found): Certificate {
  const { known: list, runs: plain, ...head } = found;
  const known = list && { ...list, entries: reviewKnown(found), ...ratchet(found, list) };
  const runs = mapScenarios(plain, (scenario, run) => ({
    ...scenario,
    vcd: scenario.trace && vcdPath(run.spec, scenario.id),
    feature: scenario.refereed && featurePath(run.spec, scenario.id),
    excuse: scenario.status === "failed" ? excuseFor({ ...found, known }, run, scenario) : undefined,
  }));
  const fails = runs.some(failsBuild) || known?.entries.some(({ problem }) => problem) || known?.losses.length;
  const unjudged = fails || found.selection.shard ? undefined : whyUnjudged(runs);
  const build = fails ? "fails" : found.stopped || unjudged ? "undecided" : "passes";
  return { ...head, closest: closestSpecs(found), known, unjudged, runs, build };
}

const failsBuild = (run: CertifiedRun) =>
  withStatus(run.scenarios, "error").length > 0 ||
  withStatus(run.scenarios, "failed").some((scenario) => decides(run, scenario) && scenario.excuse === undefined);
