/** From the outcomes of scenarios to findings and a verdict. */
import { printed, type Scenario } from "../../generators/scenario.js";
import type { Spec } from "../../specs/spec.js";
import type { Outcome } from "../../steps/outcome.js";
import { fileDeviations } from "../diagnosis/filing.js";
import type {
  Deviation,
  Draft,
  Implementation,
  Measured,
  RequirementResult,
  Run,
  ScenarioResult,
  Scope,
  Status,
  Verdict,
  Walks,
} from "./run.js";
import { meets, narrowerScopeMet } from "./scope.js";
import { untestedLimits } from "./untested-limits.js";

export interface Evidence {
  spec: Spec;
  /** All of them, foundations first. */
  scenarios: readonly Scenario[];
  outcomes: ReadonlyMap<string, Outcome>;
  implementation: Omit<Implementation, "notClaimed">;
  strict?: boolean;
  stopped?: string;
  drafts?: Draft[];
  measured?: Measured;
  walks?: Walks;
  isShard?: boolean;
  /** Whether the adapter saw how the pins were driven. */
  seesDrive?: boolean;
  scope?: Scope;
  /** The requirements that the scope leaves out. */
  outside?: ReadonlySet<string>;
}

export const PIN_REQUIREMENTS = { sda: "sda-open-drain", scl: "scl-never-held" };
const isOfPins = (id: string) => Object.values(PIN_REQUIREMENTS).includes(id);

export function judge({
  spec,
  scenarios,
  outcomes,
  implementation,
  strict = false,
  stopped,
  drafts = [],
  measured,
  walks,
  isShard,
  seesDrive,
  scope = "full",
  outside,
}: Evidence): Run {
  const has = new Set([...implementation.claimed, implementation.level]);
  const wanted = [
    ...scenarios.flatMap(({ needs }) => needs),
    ...[...outcomes.values()].flatMap((one) => one.missing ?? []),
  ];
  const notRun: Omit<Outcome, "id" | "status"> & { status: "not-run" } = {
    status: "not-run" as const,
    measurements: [],
    log: [],
  };
  return conclude(
    {
      spec: spec.id,
      part: spec.part,
      document: spec.document,
      outline: spec.outline,
      implementation: { ...implementation, notClaimed: [...new Set(wanted)].filter((claim) => !has.has(claim)) },
      scope,
      ...(spec.address.others?.length && { otherAddresses: spec.address.others }),
      ...(scope === "full" && { untestedLimits: untestedLimits(spec) }),
      strict,
      stopped,
      ...(measured && { measured }),
      ...(walks && { walks }),
      ...(isShard && { brief: { drafts } }),
      requirements: spec.requirements.map(({ id, level, refs, text, untestable, lacks, outcomes: allowed }) => {
        const reason = seesDrive && isOfPins(id) && !lacks ? undefined : untestable;
        return {
          id,
          level,
          sections: refs,
          text,
          status: "not-run",
          reason,
          lacks,
          outcomes: allowed,
          ...(outside?.has(id) && { outOfScope: true as const }),
        };
      }),
      scenarios: scenarios.map((scenario) => {
        const { recording: _, wrong: __, breaches: ___, ...outcome } = outcomes.get(scenario.id) ?? notRun;
        const observed = outcome.status === "passed" && scenario.level === "open";
        return { ...printed(spec, scenario), ...outcome, ...(observed && { status: "observed" as const }) };
      }),
    },
    drafts,
  );
}

type Unjudged = Omit<Run, "verdict" | "findings">;

/** The shards of one run as a whole, to be judged anew: what one shard took for a finding, another's may block. */
export function joinRuns(runs: readonly Run[]): Unjudged {
  const [{ brief: _, workedRound: __, ...first }] = runs as [Run];
  const ran = new Map(
    runs.flatMap((run) => run.scenarios.filter((one) => one.status !== "not-run")).map((one) => [one.id, one]),
  );
  const { walks } = first;
  const total = (of: "count" | "taken") => runs.reduce((sum, run) => sum + (run.walks?.[of] ?? 0), 0);
  const short = runs.find((run) => run.walks?.longWaits === false)?.walks;
  const breaches = Object.assign({}, ...runs.map((run) => run.walks?.breaches));
  const suite = first.scenarios.filter((one) => !one.refereed);
  const refereed = [...ran.values()].filter((one) => one.refereed);
  // In the order in which one run finds them: the walks, and then the suite's traffic.
  const place = ({ id, topic }: ScenarioResult) =>
    topic === "walks" ? -1 / Number(id.split(".")[2]) : suite.findIndex((one) => id.startsWith(`${one.id}.`));
  const known = runs.find((run) => run.implementation.contents !== "unknown") ?? first;
  return {
    ...first,
    implementation: {
      ...known.implementation,
      notClaimed: [...new Set(runs.flatMap((run) => run.implementation.notClaimed))],
    },
    stopped: runs.find((run) => run.stopped)?.stopped,
    ...(walks && { walks: { ...(short ?? walks), count: total("count"), taken: total("taken"), breaches } }),
    scenarios: [...suite.map((one) => ran.get(one.id) ?? one), ...refereed.sort((a, b) => place(a) - place(b))],
  };
}

export function conclude(run: Unjudged, drafts: readonly Draft[] = []): Run {
  // The walks come in no order of rank, and a warning of theirs may follow from a failure that a later one shows.
  const comesLast = ({ refereed, level }: ScenarioResult) => Number(refereed === true && level === "should");
  const inOrder = run.scenarios.toSorted((a, b) => comesLast(a) - comesLast(b));
  const { scenarios, deviations } = fileDeviations({ ...run, scenarios: inOrder }, drafts);
  const byRequirement = new Map<string, ScenarioResult[]>();
  for (const one of scenarios) byRequirement.set(one.requirement, [...(byRequirement.get(one.requirement) ?? []), one]);
  const requirements = run.requirements.map((one) => {
    const own = byRequirement.get(one.id);
    // Any scenario that passes has tested the pins.
    return summarise(
      one,
      deviations,
      own ?? (isOfPins(one.id) ? scenarios.filter(({ status }) => status === "passed") : []),
    );
  });
  // At an open point, only an outcome that no reading allows is a failure.
  const decides = ({ level }: { level: string }) => level !== "should" || run.strict;
  const failed = scenarios.filter(({ status }) => status === "failed");
  const findings = deviations
    .map(({ requirement }) => requirement)
    .filter((id) => failed.some((one) => one.requirement === id));
  const { scope = "full", strict, stopped } = run;
  let verdict: Verdict = !stopped && meets(scope, { requirements, scenarios, strict }) ? "conforms" : "partial";
  if (failed.some(decides) || scenarios.some(({ status }) => status === "error")) verdict = "fails";
  const wouldMeet =
    verdict === "partial" && !stopped ? narrowerScopeMet(scope, { requirements, scenarios, strict }) : undefined;
  const { spec, ...rest } = run;
  return { spec, ...rest, verdict, wouldMeet, findings: [...new Set(findings)], deviations, requirements, scenarios };
}

const WORST_FIRST: Status[] = ["failed", "error", "blocked", "passed", "observed", "not-claimed"];

function summarise(
  { untested: _, blockedBy: __, cause: ___, ...requirement }: RequirementResult,
  deviations: Deviation[],
  scenarios: ScenarioResult[],
): RequirementResult {
  if (requirement.reason) return { ...requirement, status: "not-testable" };
  const status = WORST_FIRST.find((worst) => scenarios.some((one) => one.status === worst)) ?? "not-run";
  const causes = deviations.flatMap((one) =>
    one.requirement === requirement.id && one.id !== "break" ? one.cause : [],
  );
  const untested = scenarios.filter((one) => one.status === "not-claimed" || one.status === "not-run").length;
  return {
    ...requirement,
    status,
    ...((status === "passed" || status === "observed") && untested > 0 && { untested }),
    ...(status === "failed" && { cause: causes.join("; ") }),
    ...(status === "blocked" && { blockedBy: [...new Set(scenarios.flatMap((one) => one.blockedBy ?? []))] }),
  };
}
