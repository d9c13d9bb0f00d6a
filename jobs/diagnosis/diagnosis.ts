/**
 * Puts each failure down to a deviation.
 *
 *   the twin gives the same wrong reply ─────────► the answers without which it does not
 *   a derived fault does, and stands its tests ──► that fault
 *   neither: shrink it on the emulator ──────────► what it still needs, or a deviation whose cause is not known
 */
import type { Fault } from "../../generators/faults/index.js";
import type { Breach } from "../../model/traffic.js";
import type { Outcome } from "../../steps/outcome.js";
import type { Draft } from "../certify/run.js";
import { blame, gives, lacking, stirred, topicIds } from "./explain/blame.js";
import { draftsOf } from "./explain/drafts.js";
import { type Failed, failedOf, type Ran, windowOf } from "./explain/failed.js";
import { tryFaults } from "./explain/faults.js";
import { Leftovers } from "./explain/leftovers.js";
import { notation } from "./explain/notation.js";
import type { Lab } from "./measure/lab.js";
import type { Measurement } from "./measure/measure.js";
import { type Case, isExact } from "./twin/compare.js";

export class Diagnosis {
  private readonly ran: Ran[] = [];
  private readonly leftovers: Leftovers;
  private readonly witnesses = new Map<string, string>();
  /** The deviations that some failure has been put down to. */
  private readonly shown = new Set<string>();
  private readonly windows = new WeakMap<Breach, Case>();

  constructor(
    private readonly lab: Lab,
    private readonly measurement: Measurement,
    private readonly faultsFor: (ran: readonly Ran[]) => Promise<Fault[]>,
  ) {
    this.leftovers = new Leftovers(lab, measurement.fit);
  }

  /** That an input does nothing is refuted by any scenario in which it did something. */
  checkClaims(ran: readonly Ran[]): void {
    const { fit } = this.measurement;
    for (const answer of fit.twin.answers.filter(({ habits }) => habits?.inert || habits?.inverted)) {
      const without = fit.twin.without((one) => one === answer);
      const refutes = ({ outcome: { recording, failure } }: Ran) =>
        recording && !failure && fit.compare(recording).misses > 0 && fit.compare(recording, without).misses === 0;
      if (ran.some(refutes)) fit.twin = without;
    }
  }

  predicts = (one: Ran): boolean => {
    const failed = failedOf(one, this.measurement.reread);
    return !failed || this.leftovers.delivered(failed) !== undefined || gives(this.measurement.fit, failed.window);
  };

  /** Whether a breach needs no new deviation, may come of a known one that it follows, or is news. */
  standing({ recording, breaches }: Outcome, breach: Breach): "known" | "tangled" | "new" {
    if (!recording) return "new";
    const { fit } = this.measurement;
    const window = this.windows.get(breach) ?? windowOf({ ...recording, index: breach.index }, breach.kind);
    this.windows.set(breach, window);
    const unshown = topicIds(fit).filter((id) => !this.shown.has(id));
    if (gives(fit, window)) return isExact(fit.compare(window, lacking(fit, unshown))) ? "known" : "new";
    // After a wrong reply the referee may lose the thread, and fault a reply that any chip would give.
    if (isExact(fit.compare(window)) && breach !== breaches?.[0]) return "known";
    return this.leftovers.hasUnknown || stirred(fit, window).length > 0 ? "tangled" : "new";
  }

  /** Notes on each failure the deviations that account for it. Foundations come first. */
  async explain(all: readonly Ran[]): Promise<void> {
    const { lab, leftovers } = this;
    const { fit, reread } = this.measurement;
    const failures = all.flatMap((one) => failedOf(one, reread) ?? []);
    this.ran.push(...all);
    if (!failures.every(this.predicts)) {
      const witnesses = await tryFaults(lab, fit, await this.faultsFor(all), all, failures);
      for (const [id, witness] of witnesses) this.witnesses.set(id, witness);
    }
    const investigated = new Map<string, string[]>();
    /** The others of a requirement are taken to fail as the first does, unless a known deviation plays a part in one. */
    const investigate = async (one: Failed) => {
      const { requirement, refereed, id } = one.scenario;
      const key = `${refereed ? id : requirement} ${stirred(fit, one.window, one.ownWay)}`;
      const alike = failures.filter((other) => other.scenario.requirement === requirement && !this.predicts(other));
      return investigated.get(key) ?? investigated.set(key, await leftovers.investigate(one, alike)).get(key);
    };
    for (const one of failures) {
      const deviations = leftovers.delivered(one) ?? blame(fit, one.window, one.ownWay) ?? (await investigate(one));
      for (const id of deviations ?? []) this.shown.add(id);
      Object.assign(one.failure, { deviations, transaction: one.outcome.wrong && notation(one.wrong, one.wrong, 3) });
    }
  }

  /** All that was found, whether or not a scenario has shown it. */
  async drafts(): Promise<Draft[]> {
    const named = await draftsOf(this.lab, this.measurement.fit, this.ran, this.witnesses);
    return [...named, ...this.leftovers.drafts.values()];
  }
}
