/** What the two ways of running a suite share: the selection before, and the judgement after. */
import type { Envelope } from "@cucumber/messages";
import { InputError } from "../../../formats/input-error.js";
import type { Fault } from "../../../generators/faults/index.js";
import type { Scenario } from "../../../generators/scenario.js";
import { generateSuite } from "../../../generators/suite.js";
import { DEFAULT_SEED, walkIds } from "../../../generators/walks/ids.js";
import { type Device, DeviceError } from "../../../model/device.js";
import type { Traffic } from "../../../model/traffic.js";
import { refereeFor } from "../../../referee/bench/referee.js";
import type { Spec } from "../../../specs/spec.js";
import { Survey } from "../../../steps/contents/survey.js";
import { checkSteps } from "../../../steps/language/gherkin.js";
import type { Outcome } from "../../../steps/outcome.js";
import { Session } from "../../../steps/session.js";
import type { Examination } from "../../diagnosis/examine.js";
import type { Break } from "../../diagnosis/measure/lab.js";
import { judge } from "../judge.js";
import { type Copies, rehearse } from "../rehearsal/rehearsal.js";
import type { HintedRun } from "../result.js";
import type { Scope, Waits, Walks } from "../run.js";
import { breachesWithin, claimsWithin, narrow } from "../scope.js";
import { PinWatch } from "./pins.js";
import { Refereed } from "./refereed.js";
import { SecondCore } from "./second-core.js";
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
  /** The faults that the diagnosis knows: all of the spec's, unless given. With `none`, nothing is measured. */
  dictionary?: readonly Fault[] | "none";
  /** Present if other shards run the rest of the scenarios. */
  shard?: { index: number; count: number };
  /** How it broke before this run began. */
  breaks?: readonly Break[];
  /** How many random walks follow the scenarios, or the ids of those that do. None, unless given. */
  walks?: number | readonly string[];
  seed?: number;
  /** Whether the walks have their long waits. Unless given, they do if the device can take them quickly. */
  waits?: Waits;
  scope?: Scope;
  /** False to judge by the scenarios’ own checks alone. */
  referee?: false;
  /** Whether the referee works in a thread of its own. */
  secondCore?: boolean;
  /** Further copies of the implementation, to share the scenarios among. */
  copies?: Copies;
}

export type Runner = (selected: Scenario[], session: Session, record: (outcome: Outcome) => void) => Promise<void>;

export async function judgedRun(spec: Spec, device: Device, options: RunOptions, runner: Runner): Promise<HintedRun> {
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
  const { dictionary } = options;
  const breaks = [...(options.breaks ?? [])];
  const stopsAt = (one: Outcome) => !!failFast && !warnsOnly(one);
  const [counted, inFull] = [breachesWithin(scope, outside), refereeFor(spec)];
  const referee = options.referee === false ? undefined : (traffic: Traffic) => counted(inFull(traffic));
  const shared = selected.length + ids.length > 1 ? options.copies : undefined;
  const pace = shared && device.timeIsCostly ? await paceOf(spec, device, breaks) : undefined;
  const rehearsal = shared && rehearse(spec, device, shared, { image, signal, pace });
  const records = dictionary !== "none";
  const settings = { image, traces, signal, records, pace, stopsAt, referee, before: rehearsal?.before } as const;
  const secondCore = options.secondCore && referee ? new SecondCore(spec, device, referee, counted) : undefined;
  const session = new Session(spec, rehearsal?.device ?? device, { ...settings, later: secondCore?.later });
  const pins = new PinWatch(session.device);
  const outcomes = new Map<string, Outcome>();
  const refereed = new Refereed(session, scenarios, outcomes);
  function advance(outcome: Outcome, walk?: Scenario): void {
    pins.note(outcome, walk);
    options.onScenario?.(outcome, outcomes.size, selected.length);
  }
  let ranAll: boolean;
  let examination: Examination | undefined;
  let walked: Omit<Walks, "seed"> | undefined;
  try {
    rehearsal?.plan(selected);
    if (selected.length > 0) {
      await runner(selected, session, (outcome) => {
        outcomes.set(outcome.id, outcome);
        advance(outcome);
      });
    }
    await secondCore?.settle(outcomes.values());
    ranAll = outcomes.size === selected.length;
    if (dictionary !== "none" && selected.length + ids.length > 0 && !signal?.aborted && !session.isBroken) {
      // The copies' tapes are of scenarios, so experiments go to the emulator itself.
      await rehearsal?.before("");
      const { examine } = await import("../../diagnosis/examine.js");
      const claims = claimsWithin(scope, device.claims);
      examination = await examine(session, scenarios, outcomes, { claims, dictionary, isShard: !!options.shard });
      refereed.diagnosis = examination.diagnosis;
    }
    if (ids.length > 0)
      walked = await takeWalks(session, refereed, {
        ids,
        select,
        onWalk: advance,
        plan: rehearsal?.plan,
        scope,
        waits,
        secondCore,
      });
  } finally {
    await secondCore?.end();
    await rehearsal?.end();
  }
  await refereed.reviewSuite(select);
  const all = [...scenarios, ...refereed.scenarios];
  // Where scenarios came by the contents in several ways, the weakest is the one to own up to.
  const contents = (["read", "image", "written", "loaded"] as const).find((way) => session.survey.used.has(way));
  const { name, level, claims } = device;
  const { drafts = [], measured, hints = [] } = (await examination?.finish(refereed.scenarios)) ?? {};
  const [broke] = [...breaks, ...(examination?.breaks ?? [])];
  if (broke) charge(outcomes, broke);
  const misdriven = await pins.review(session, scenarios, outcomes);
  for (const { id, requirement } of misdriven) {
    const cause = outcomes.get(id)?.failure?.message ?? "";
    drafts.push({ id: requirement, breaks: [requirement], cause, confirmed: true, impact: "unusual-host" });
  }
  const run = judge({
    spec,
    scenarios: [...all, ...misdriven],
    isShard: options.shard !== undefined,
    drafts,
    measured,
    scope,
    outside,
    seesDrive: device.misdriven !== undefined,
    walks: walked && { seed, ...walked },
    outcomes,
    implementation: { name, level, claimed: [...claims], contents: contents ?? "unknown" },
    strict,
    stopped: ranAll && walked?.taken === walked?.count ? undefined : session.stopped,
  });
  return { ...run, hints: [...hints, ...loadHint(spec, outcomes)] };
}

/** An emulator that broke must not pass because it happened not to break again, so a scenario pays for it. */
function charge(outcomes: Map<string, Outcome>, { message, log }: Break): void {
  const ran = [...outcomes.values()].filter(({ status }) => status !== "not-claimed");
  if (!ran[0] || ran.some(({ status }) => status === "error")) return;
  const { id } = ran.find(({ failure }) => !failure) ?? ran[0];
  outcomes.set(id, {
    id,
    status: "error",
    failure: { step: 0, message: `${message}, in an experiment` },
    measurements: [],
    log,
  });
}

/** Measured once, so that each copy need not. */
async function paceOf(spec: Spec, device: Device, breaks: Break[]) {
  try {
    await device.renew();
    return await new Survey(spec, device).pace();
  } catch (error) {
    if (!(error instanceof DeviceError)) throw error;
    breaks.push({ message: error.message, log: device.takeLog() });
    return {};
  }
}

function loadHint({ memory }: Spec, outcomes: Map<string, Outcome>): string[] {
  const refused = [...outcomes.values()].some(({ failure }) =>
    /^the emulator refused "load.*: .*(size|length|bytes)/i.test(failure?.message ?? ""),
  );
  return refused
    ? [`It refused to load ${memory.size} bytes. If its array has another size, name that part with --spec.`]
    : [];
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
