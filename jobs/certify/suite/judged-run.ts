/** What the two ways of running a suite share: the selection before, and the judgement after. */
import type { Envelope } from "@cucumber/messages";
import { InputError } from "../../../formats/input-error.js";
import type { Fault } from "../../../generators/faults/index.js";
import type { Scenario } from "../../../generators/scenario.js";
import { generateSuite } from "../../../generators/suite.js";
import { DEFAULT_SEED, walkIds } from "../../../generators/walks/ids.js";
import type { Device } from "../../../model/device.js";
import { refereeFor } from "../../../referee/bench/referee.js";
import type { Spec } from "../../../specs/spec.js";
import { checkSteps } from "../../../steps/language/gherkin.js";
import type { Outcome } from "../../../steps/outcome.js";
import { Session } from "../../../steps/session.js";
import { briefOf } from "../diagnosis/brief.js";
import { learnWorkarounds } from "../diagnosis/workarounds.js";
import { judge } from "../judge.js";
import { type Copies, rehearse } from "../rehearsal/rehearsal.js";
import type { Run, Scope, Waits, Walks } from "../run.js";
import { narrow, refereeWithin } from "../scope.js";
import { PinWatch } from "./pins.js";
import { Refereed } from "./refereed.js";
import { takeWalks } from "./walks.js";

export interface RunOptions {
  /** What a new part holds, for a device that can be neither loaded nor written. */
  image?: Uint8Array;
  select?(scenario: Scenario): boolean;
  /** Count `should` as `must`. */
  strict?: boolean;
  failFast?: boolean;
  /** Whether to keep the traces of all scenarios, and not only of those that fail. */
  keepTraces?: boolean | "none";
  signal?: AbortSignal;
  onScenario?(outcome: Outcome, done: number, total: number): void;
  onMessage?(envelope: Envelope): void;
  /** The spec's suite, where the caller has generated it already. */
  scenarios?: readonly Scenario[];
  /** The faults that the diagnosis knows: all of the spec's, unless given. With `none`, every failure is a finding. */
  dictionary?: readonly Fault[] | "none";
  /** Present if other shards run the rest of the scenarios. */
  shard?: { index: number; count: number };
  /** The requirements whose deviation is a known one. */
  listed?: readonly string[];
  /** How many random walks follow the scenarios, or the ids of those that do. None, unless given. */
  walks?: number | readonly string[];
  seed?: number;
  /** Whether the walks have their long waits. Unless given, they do if the device can take them quickly. */
  waits?: Waits;
  scope?: Scope;
  /** False to judge by the scenarios’ own checks alone. */
  referee?: false;
  /** Further copies of the implementation, to share the scenarios among. */
  copies?: Copies;
}

export type Runner = (selected: Scenario[], session: Session, record: (outcome: Outcome) => void) => Promise<void>;

export async function judgedRun(spec: Spec, device: Device, options: RunOptions, runner: Runner): Promise<Run> {
  const { image, strict, failFast, keepTraces, signal, scope = "full", waits } = options;
  const { scenarios, outside } = narrow(scope, options.scenarios ?? generateSuite(spec).scenarios);
  const select = (scenario: Scenario) => options.select?.(scenario) ?? true;
  if (image && image.length !== spec.memory.size) {
    throw new InputError(`the image has ${image.length} bytes, but ${spec.id} holds ${spec.memory.size}`);
  }
  const selected = scenarios.filter(select);
  checkWrittenSteps(spec, selected);
  const { walks = 0, seed = DEFAULT_SEED } = options;
  const ids = typeof walks === "number" ? walkIds(walks, seed) : walks;
  const warnsOnly = ({ id, status }: Outcome) =>
    status === "failed" &&
    !strict &&
    [...selected, ...refereed.scenarios].find((one) => one.id === id)?.level === "should";
  const traces = keepTraces === "none" ? "none" : keepTraces ? "all" : "failures";
  const needed = selected.length + ids.length > 0 ? scenarios : [];
  const { workarounds, pace, broke } = await learnWorkarounds(spec, device, needed, { image, signal });
  const stopsAt = (one: Outcome) => !!failFast && !warnsOnly(one);
  const referee = options.referee === false ? undefined : refereeWithin(scope, outside, refereeFor(spec));
  const shared = selected.length + ids.length > 1 ? options.copies : undefined;
  const rehearsal = shared && rehearse(spec, device, shared, { image, signal, workarounds, pace });
  const settings = { image, traces, signal, workarounds, pace, stopsAt, referee, before: rehearsal?.before } as const;
  const session = new Session(spec, rehearsal?.device ?? device, settings);
  const pins = new PinWatch(session.device);
  const outcomes = new Map<string, Outcome>();
  const refereed = new Refereed(session, scenarios, outcomes);
  function advance(outcome: Outcome, walk?: Scenario): void {
    pins.note(outcome, walk);
    options.onScenario?.(outcome, outcomes.size, selected.length);
  }
  let ranAll: boolean;
  let walked: Omit<Walks, "seed"> | undefined;
  try {
    rehearsal?.plan(selected);
    if (selected.length > 0) {
      await runner(selected, session, (outcome) => {
        outcomes.set(outcome.id, outcome);
        advance(outcome);
      });
    }
    if (broke) charge(outcomes, broke);
    ranAll = outcomes.size === selected.length;
    if (ids.length > 0)
      walked = await takeWalks(session, refereed, {
        ids,
        select,
        onWalk: advance,
        plan: rehearsal?.plan,
        scope,
        waits,
      });
  } finally {
    await rehearsal?.end();
  }
  await refereed.reviewSuite(select);
  const all = [...scenarios, ...refereed.scenarios];
  // Where scenarios came by the contents in several ways, the weakest is the one to own up to.
  const contents = (["read", "image", "written", "loaded"] as const).find((way) => session.survey.used.has(way));
  const { name, level, claims } = device;
  // No fault of the model drives a pin, so the diagnosis has nothing to say of these.
  const explained = await diagnosed(session, all, outcomes, options);
  const brief = options.shard && briefOf(session, explained);
  const misdriven = await pins.review(session, scenarios, explained);
  return judge({
    spec,
    scenarios: [...all, ...misdriven],
    brief,
    scope,
    outside,
    seesDrive: device.misdriven !== undefined,
    walks: walked && { seed, ...walked },
    outcomes: explained,
    implementation: { name, level, claimed: [...claims], contents: contents ?? "unknown" },
    strict,
    stopped: ranAll && walked?.taken === walked?.count ? undefined : session.stopped,
    workedRound: workarounds.map(({ requirement, how }) => ({ requirement, how })),
  });
}

/** An emulator that broke must not pass because it happened not to break again, so the first scenario pays for it. */
function charge(outcomes: Map<string, Outcome>, { failure, log }: Outcome): void {
  const ran = [...outcomes.values()].filter(({ status }) => status !== "not-claimed");
  if (!ran[0] || ran.some(({ status }) => status === "error")) return;
  const { id } = ran[0];
  outcomes.set(id, {
    id,
    status: "error",
    failure: { step: 0, message: failure?.message ?? "" },
    measurements: [],
    log,
  });
}

/** A run without a failure does not even load the faults. */
async function diagnosed(
  session: Session,
  scenarios: readonly Scenario[],
  outcomes: Map<string, Outcome>,
  { dictionary, shard, listed }: RunOptions,
): Promise<Map<string, Outcome>> {
  if (dictionary === "none" || ![...outcomes.values()].some(({ status }) => status === "failed")) return outcomes;
  const { diagnose } = await import("../diagnosis/diagnose.js");
  return diagnose(session, scenarios, outcomes, { dictionary, listed: shard && listed });
}

/** A step that does not exist is a mistake in the spec, and no finding against the device. */
export function checkWrittenSteps(spec: Spec, scenarios: readonly Scenario[]): void {
  for (const scenario of scenarios.filter(({ topic }) => topic === "written")) {
    try {
      checkSteps(scenario.steps);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`${spec.id}, scenario "${scenario.name}" of ${scenario.requirement}: ${error.message}`);
    }
  }
}
