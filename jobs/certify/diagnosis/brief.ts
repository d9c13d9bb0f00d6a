/** What the diagnosis takes from a run besides its results. A shard keeps it, so that the merge can diagnose the whole. */

import { parsed } from "../../../generators/scenario.js";
import { refereeFor } from "../../../referee/bench/referee.js";
import type { Outcome } from "../../../steps/outcome.js";
import { Session } from "../../../steps/session.js";
import { modelDevice } from "../../model.js";
import type { Brief, Run, ScenarioResult } from "../run.js";

export const briefOf = ({ spec, options, survey }: Session, outcomes: ReadonlyMap<string, Outcome>): Brief => ({
  spec,
  workarounds: options.workarounds ?? [],
  image: options.image && [...options.image],
  survey: survey.notes(),
  requests: Object.fromEntries([...outcomes].map(([id, { requests = 0 }]) => [id, requests])),
});

/** The scenarios of all the shards, with the failures noted as one run would have noted them. */
export async function diagnoseAnew(
  { scenarios, implementation: { level, claimed } }: Pick<Run, "scenarios" | "implementation">,
  briefs: [Brief, ...Brief[]],
): Promise<ScenarioResult[]> {
  const requests: Brief["requests"] = Object.assign({}, ...briefs.map((brief) => brief.requests));
  const outcomes = new Map<string, Outcome>();
  for (const one of scenarios.filter(({ id }) => Object.hasOwn(requests, id))) {
    const status = one.status === "observed" ? "passed" : one.status === "blocked" ? "failed" : one.status;
    const failure = one.failure && { ...one.failure, faults: undefined, suspects: undefined, cause: undefined };
    if (status !== "not-run") outcomes.set(one.id, { ...one, status, failure, requests: requests[one.id] });
  }
  if (![...outcomes.values()].some(({ status }) => status === "failed")) return scenarios;
  const [{ spec, workarounds, image }] = briefs;
  const device = { ...(await modelDevice(spec)), level, claims: new Set(claimed) };
  const session = new Session(spec, device, {
    workarounds,
    image: image && Uint8Array.from(image),
    referee: refereeFor(spec),
  });
  for (const { survey } of briefs) session.survey.recall(survey);
  const { diagnose } = await import("./diagnose.js");
  const known = scenarios.filter(({ id, refereed }) => !refereed || outcomes.has(id));
  const diagnosed = await diagnose(session, known.map(parsed), outcomes);
  return scenarios.map((one) => ({ ...one, failure: diagnosed.get(one.id)?.failure ?? one.failure }));
}
