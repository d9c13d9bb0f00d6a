/** Tries the diagnosis on chips with one fault, and with several at once. It is not told of a third of those faults. */
import { createHash } from "node:crypto";
import { connectEmulator } from "../../../adapters/in-process.js";
import { builder, combined } from "../../../generators/faults/fault.js";
import type { Fault } from "../../../generators/faults/index.js";
import type { Spec } from "../../../specs/spec.js";
import { runDirectly } from "../../certify/suite/direct.js";
import type { DiagnosisResult } from "./result.js";
import type { Workload } from "./subjects.js";

export interface Sample {
  faults: number;
  sets: number;
  seed: string;
}

/** Each spec has a seed of its own, since revisions of one datasheet have much the same faults. */
export const usualSample = ({ id }: Spec, among: number): Sample => ({
  faults: Math.max(6, Math.ceil(36 / among)),
  sets: Math.max(3, Math.ceil(40 / among)),
  seed: id,
});

const WITHHELD_SHARE = 1 / 3;
const SET_SIZES = [2, 3, 4];

/** A chip by the ids of its faults, and those that the dictionary lacks. */
export interface FaultyChip {
  faults: string[];
  withheld: string[];
}

export interface Report {
  findings: string[];
  /** How many requirements. */
  blocked: number;
  /** The scenarios that failed or were blocked. */
  spoilt: string[];
  /** For each finding, the scenarios that show it. */
  shownBy: string[][];
}

export async function reportOn(
  { spec, scenarios }: Workload,
  all: readonly Fault[],
  chip: FaultyChip,
): Promise<Report> {
  const recipe = combined(all.filter(({ id }) => chip.faults.includes(id)));
  const dictionary = all.filter(({ id }) => !chip.withheld.includes(id));
  const device = await connectEmulator("subject", builder(spec, recipe));
  const run = await runDirectly(spec, device, { scenarios, dictionary, keepTraces: "none" });
  const failed = run.scenarios.filter(({ status }) => status === "failed");
  return {
    findings: run.findings,
    blocked: run.requirements.filter(({ status }) => status === "blocked").length,
    spoilt: run.scenarios.flatMap(({ id, failure }) => (failure ? id : [])),
    shownBy: run.findings.map((finding) =>
      failed.flatMap(({ id, requirement }) => (requirement === finding ? id : [])),
    ),
  };
}

export async function tryDiagnosis(
  all: readonly Fault[],
  sample: Sample,
  reportsOn: (chips: FaultyChip[]) => Promise<Report[]>,
): Promise<DiagnosisResult> {
  const observable = all.filter(({ unobservable }) => !unobservable).map(({ id }) => id);
  const pool = shuffled(observable, sample.seed).slice(0, sample.faults);
  const withheld = pool.slice(0, Math.round(pool.length * WITHHELD_SHARE));
  const reports = await reportsOn(pool.map((id) => ({ faults: [id], withheld })));
  const alone = (id: string) => reports[pool.indexOf(id)] as Report;
  const sets = drawSets(pool, alone, sample);
  const together = await reportsOn(sets.map((faults) => ({ faults, withheld })));
  return {
    singles: pool.map((id) => {
      const { findings, blocked } = alone(id);
      return { fault: id, withheld: withheld.includes(id), findings, blocked };
    }),
    sets: sets.flatMap((faults, place) => {
      const due = faults.flatMap((id) => alone(id).findings);
      const { findings, spoilt } = together[place] as Report;
      // One fault can undo another, as a chip that stores nothing stores nothing too early.
      const isLeft = (id: string) =>
        ownScenarios(id, faults, alone).every((ids) => ids.some((one) => spoilt.includes(one)));
      const without = (some: string[], others: string[]) => some.filter((id) => !others.includes(id));
      return faults.every(isLeft) ? { faults, missing: without(due, findings), extra: without(findings, due) } : [];
    }),
  };
}

type Alone = (fault: string) => Report;

/** For each finding of a fault, the scenarios that show it and that no other fault of the set spoils. */
function ownScenarios(id: string, set: string[], alone: Alone): string[][] {
  const spoilt = new Set(set.flatMap((other) => (other === id ? [] : alone(other).spoilt)));
  return alone(id).shownBy.map((scenarios) => scenarios.filter((scenario) => !spoilt.has(scenario)));
}

/** Faults are independent if each of their findings shows in a scenario of its own. */
function drawSets(pool: string[], alone: Alone, { sets, seed }: Sample): string[][] {
  const shows = (id: string, set: string[]) => {
    const findings = set.flatMap((other) => alone(other).findings);
    return findings.length === new Set(findings).size && ownScenarios(id, set, alone).every(({ length }) => length > 0);
  };
  const drawn = new Map<string, string[]>();
  for (let draw = 0; drawn.size < sets && draw < 10 * sets; draw++) {
    const set: string[] = [];
    for (const id of shuffled(pool, `${seed} ${draw}`)) {
      const fits = set.length < (SET_SIZES[draw % SET_SIZES.length] as number) && alone(id).findings.length > 0;
      if (fits && [...set, id].every((one, _, larger) => shows(one, larger))) set.push(id);
    }
    if (set.length > 1) drawn.set(set.sort().join(), set);
  }
  return [...drawn.values()];
}

function shuffled(ids: readonly string[], seed: string): string[] {
  const key = (id: string) => createHash("sha256").update(`${seed} ${id}`).digest("hex");
  return ids
    .map((id) => `${key(id)} ${id}`)
    .sort()
    .map((keyed) => keyed.slice(keyed.indexOf(" ") + 1));
}
