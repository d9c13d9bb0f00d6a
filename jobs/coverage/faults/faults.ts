/** Runs a spec's suite against every faulty and every correct device. */
import type { Fault } from "../../../generators/faults/index.js";
import type { Scenario } from "../../../generators/scenario.js";
import { generateSuite } from "../../../generators/suite.js";
import type { Spec } from "../../../specs/spec.js";
import { checkWrittenSteps } from "../../certify/suite/judged-run.js";
import type { FaultCoverage, FaultResult, VariantResult } from "./result.js";
import { type FaultyChip, type Report, type Sample, tryDiagnosis, usualSample } from "./sets.js";
import { type Sighting, subjectsOf } from "./subjects.js";
import { runAll } from "./threads.js";

export interface FaultOptions {
  onProgress?(done: number, total: number): void;
  /** In place of the spec's own. */
  scenarios?: readonly Scenario[];
  /** On how much to try the diagnosis. */
  sample?: Sample | "none";
  /** How many specs share the costly samples: those for the referee, the walks and the diagnosis. */
  among?: number;
}

export async function faultCoverage(spec: Spec, options: FaultOptions = {}): Promise<FaultCoverage> {
  const { scenarios = generateSuite(spec).scenarios, among = 1, sample = usualSample(spec, among) } = options;
  const workload = { spec, scenarios, stride: among };
  checkWrittenSteps(spec, workload.scenarios);
  const { faults, variants } = subjectsOf(workload);
  const sightings = await runAll<Sighting>(workload, [...[...faults, ...variants].keys()], options.onProgress);
  const reportsOn = (chips: FaultyChip[]) => runAll<Report>(workload, chips);
  const results = faults.map((fault, place) => faultResult(spec, fault, sightings[place] as Sighting));
  const failed = new Set(results.flatMap(({ caughtBy }) => caughtBy));
  const levelOf = (id: string) => spec.requirements.find((requirement) => requirement.id === id)?.level;
  return {
    faults: results,
    ...(sample !== "none" && { diagnosis: await tryDiagnosis(faults, sample, reportsOn) }),
    neverFailed: spec.requirements
      .filter(({ id, level, untestable }) => level !== "open" && !untestable && !failed.has(id))
      .map(({ id }) => id),
    variants: [
      ...variants.map(({ description, complete }, place): VariantResult => {
        const { troubles, verdict } = sightings[faults.length + place] as Sighting;
        const short =
          complete && verdict === "partial" ? ["the verdict is partial, though it claims enough to conform"] : [];
        return { description, alarms: [...troubles.map(alarm), ...short] };
      }),
      ...faults.flatMap((fault, place) =>
        levelOf(fault.breaks) === "should" ? [warned(fault, sightings[place] as Sighting)] : [],
      ),
    ],
  };
}

const alarm = ({ id, status, message }: Sighting["troubles"][number]) => `${id} ${status}: ${message}`;

/** A device that misses only a `should` has to get that warning, and nothing worse. */
function warned({ breaks, description }: Fault, { troubles, findings }: Sighting): VariantResult {
  const worse = troubles.filter(({ level, status }) => level !== "should" || status === "error").map(alarm);
  const unwarned = findings.includes(breaks) ? [] : [`no warning of ${breaks}`];
  return { description: `misses only ${breaks}: ${description}`, alarms: [...worse, ...unwarned] };
}

function faultResult(spec: Spec, fault: Fault, { findings, caughtByWalks }: Sighting): FaultResult {
  const { id, description, origin, breaks, also = [], unobservable } = fault;
  const result = { id, description, origin, breaks, caughtBy: findings, caughtByWalks };
  const [first] = findings;
  if (first === undefined)
    return { ...result, status: unobservable ? "unobservable" : "survived", reason: unobservable };
  const requirement = (name: string) => spec.requirements.find((one) => one.id === name);
  // A `must` that draws only a warning has passed a wrong device.
  if (requirement(breaks)?.level === "must" && requirement(first)?.level === "should")
    return { ...result, status: "survived" };
  const cites = [breaks, ...also].some((name) => requirement(first)?.refs.includes(requirement(name)?.refs[0] ?? ""));
  return { ...result, status: cites ? "caught" : "misattributed" };
}
