/** The diagnosis of one run: what it is given, what else it runs, and what it hands back. */
import type { Fault } from "../../generators/faults/index.js";
import type { Scenario } from "../../generators/scenario.js";
import { generateSuite } from "../../generators/suite.js";
import { runScript } from "../../steps/direct.js";
import type { Outcome } from "../../steps/outcome.js";
import { Session } from "../../steps/session.js";
import type { Draft, Measured } from "../certify/run.js";
import { Diagnosis } from "./diagnosis.js";
import type { Ran } from "./explain/failed.js";
import { ownSpec } from "./explain/own-way.js";
import { hintsFor } from "./hints.js";
import { type Break, Lab } from "./measure/lab.js";
import { measure } from "./measure/measure.js";
import { measuredOf } from "./measured.js";

export interface Examination {
  diagnosis: Diagnosis;
  breaks: Break[];
  /** For the scenarios that the referee has added since. */
  finish(added: readonly Scenario[]): Promise<{ drafts: Draft[]; measured: Measured; hints: string[] }>;
}

export interface ExamineOptions {
  /** Those of its claims that the scope takes in. */
  claims: ReadonlySet<string>;
  /** All of the spec's derived faults, unless given. */
  dictionary?: readonly Fault[];
  isShard: boolean;
}

const failingOf = (ran: readonly Ran[]) =>
  new Set(ran.flatMap(({ scenario, outcome }) => (outcome.failure ? scenario.requirement : [])));

/** Call once the suite has run, so that no experiment uses up a failure that comes only once. */
export async function examine(
  session: Session,
  suite: readonly Scenario[],
  outcomes: Map<string, Outcome>,
  { claims, dictionary, isShard }: ExamineOptions,
): Promise<Examination> {
  const { spec, device, survey, options } = session;
  const lab = new Lab(spec, { ...device, claims }, options.signal);
  lab.thorough = [...outcomes.values()].some(({ failure }) => failure);
  const measurement = await measure(lab, options.image);
  const measured = measuredOf(lab, measurement);
  const diagnosis = new Diagnosis(lab, measurement, async (ran) => {
    const { deriveFaults, measuredFaults } = await import("../../generators/faults/index.js");
    const times = ran.flatMap(({ outcome }) => (outcome.failure ? outcome.measurements.slice(-1) : []));
    return [...measuredFaults(spec, times), ...(dictionary ?? deriveFaults(spec))];
  });
  const ranOf = (scenarios: readonly Scenario[]) =>
    scenarios.flatMap((scenario): Ran[] => {
      const outcome = outcomes.get(scenario.id);
      return outcome ? [{ scenario, outcome }] : [];
    });
  const quiet = { ...options, traces: "none", stopsAt: undefined, before: undefined, referee: undefined } as const;
  async function run(scenarios: readonly Scenario[], on: Session, ownWay?: boolean): Promise<Ran[]> {
    const ran: Ran[] = [];
    for (const scenario of scenarios) {
      const outcome =
        outcomes.get(ownWay ? "" : scenario.id) ?? ((await on.goesOn()) && (await runScript(scenario, on)));
      if (outcome && outcome.status === "error" && !outcomes.has(scenario.id))
        lab.breaks.push({ message: outcome.failure?.message ?? "", log: outcome.log });
      if (outcome) ran.push({ scenario, outcome, ownWay });
    }
    return ran;
  }

  let ran = ranOf(suite);
  diagnosis.checkClaims(ran);
  let failing = failingOf(ran);
  const own = failing.size > 0 ? ownSpec(spec, lab.way, measurement.fit.twin.habits) : undefined;
  // A cause must not depend on which scenarios were selected, so the others become experiments.
  if (!ran.every(diagnosis.predicts) || (isShard && own)) {
    const wanted = suite.filter(
      (one) => isShard || !device.timeIsCostly || outcomes.has(one.id) || failing.has(one.requirement),
    );
    ran = await run(wanted, new Session(spec, device, { ...quiet, survey }));
    if (isShard) failing = failingOf(ran);
  }
  const spoilt = own ? generateSuite(own).scenarios.filter(({ requirement }) => failing.has(requirement)) : [];
  const again = own ? await run(spoilt, new Session(own, device, quiet), true) : [];
  await diagnosis.explain([...ran, ...again]);

  return {
    diagnosis,
    breaks: lab.breaks,
    async finish(added) {
      await diagnosis.explain(ranOf(added));
      const all = ranOf([...suite, ...added]);
      const troubled = all.some(({ outcome }) => outcome.failure);
      const drafts = troubled ? await diagnosis.drafts() : [];
      const broke = all.find(({ outcome }) => outcome.status === "error");
      if (broke?.scenario.requirement === "unused-address-bits-ignored" && measurement.geometry.breaksThere) {
        const cause = `an address past the array breaks it: ${broke.outcome.failure?.message}`;
        drafts.push({ id: "break", breaks: [], cause, confirmed: true, impact: "unusual-host" });
      }
      return { drafts, measured, hints: await hintsFor(lab, measurement, troubled) };
    },
  };
}
