/**
 * Puts each failure down to a deviation.
 *
 *   the twin gives the same wrong reply ─────────► the answers without which it does not
 *   a derived fault does, and stands its tests ──► that fault
 *   neither: shrink it on the emulator ──────────► what it still needs, or a deviation whose cause is not known
 */
import type { Fault } from "../../generators/faults/index.js";
import type { Scenario } from "../../generators/scenario.js";
import type { Breach } from "../../model/traffic.js";
import { POINTS } from "../../specs/vocabulary.js";
import type { Failure, Outcome } from "../../steps/outcome.js";
import type { Draft } from "../certify/run.js";
import { EVERYDAY, impactOf } from "./explain/impact.js";
import { notation } from "./explain/notation.js";
import { OWN_WAY } from "./explain/own-way.js";
import { caseOf, gently, needsOf, shrink, type Wrong } from "./explain/shrink.js";
import { isTiming, timingCause, UNREPEATED, unknownCause } from "./explain/words.js";
import type { Lab } from "./measure/lab.js";
import type { Measurement } from "./measure/measure.js";
import { type Case, isExact } from "./twin/compare.js";
import type { Fit } from "./twin/fit.js";
import { type Answer, topicsOf, wordsFor } from "./twin/habits.js";

export interface Ran {
  scenario: Scenario;
  outcome: Outcome;
  /** It ran in the emulator's own way, so how it is addressed and how long it writes play no part. */
  ownWay?: boolean;
}

interface Failed extends Ran {
  failure: Failure;
  wrong: Wrong;
  /** Its wrong byte. */
  window: Case;
}

/** How often one shrinking may ask the emulator, and all of them together. */
const TRIES = { witness: 10, one: 24, all: 300 };
/** A longer recording is run on the twin only where nothing shorter will do. */
const COSTLY = 60_000;

export class Diagnosis {
  private readonly failures: Failed[] = [];
  private readonly passes: Ran[] = [];
  private readonly unknown = new Map<string, Draft>();
  private readonly witnesses = new Map<string, string>();
  private readonly shown = new Set<string>();
  private readonly windows = new WeakMap<Breach, Case>();
  private readonly fit: Fit;
  private tries: number;

  constructor(
    private readonly lab: Lab,
    private readonly measurement: Measurement,
    private readonly faultsFor: (ran: readonly Ran[]) => Promise<Fault[]>,
  ) {
    this.fit = measurement.fit;
    this.tries = lab.device.timeIsCostly ? TRIES.all / 4 : TRIES.all;
  }

  predicts = (one: Ran): boolean => {
    const failed = failedOf(one, this.measurement.reread);
    return !failed || this.delivered(failed) !== undefined || this.gives(failed.window);
  };

  /** Whether a breach needs no new deviation, may come of a known one that it follows, or is news. */
  standing(outcome: Outcome, breach: Breach): "known" | "tangled" | "new" {
    const { recording } = outcome;
    if (!recording) return "new";
    const window =
      this.windows.get(breach) ??
      caseOf({ ...recording, index: breach.index }, breach.kind === "edge" ? [breach.index - 1] : []);
    this.windows.set(breach, window);
    const unshown = [...topicsOf(this.fit.twin.answers)].filter(([id]) => !this.shown.has(id));
    if (this.gives(window)) return isExact(this.fit.compare(window, this.lacking(unshown))) ? "known" : "new";
    // After a wrong reply the referee may lose the thread, and fault a reply that any chip would give.
    if (isExact(this.fit.compare(window)) && breach !== outcome.breaches?.[0]) return "known";
    return this.unknown.size > 0 || this.stirred(window).length > 0 ? "tangled" : "new";
  }

  /** Notes on each failure the deviations that account for it. Foundations come first. */
  async explain(all: readonly Ran[]): Promise<void> {
    const failures = all.flatMap((one) => failedOf(one, this.measurement.reread) ?? []);
    this.failures.push(...failures);
    this.passes.push(...all.filter(({ outcome }) => !outcome.failure));
    if (!failures.every(this.predicts)) await this.tryFaults(all, failures);
    const leftOver = new Map<string, string[]>();
    for (const one of failures) {
      const { id } = one.outcome;
      const { requirement } = one.scenario;
      let ids = this.delivered(one) ?? this.blame(one.window, one.ownWay) ?? (await this.repeats(one));
      if (!ids) {
        // The others of a requirement are taken to fail as the shortest does.
        const key = `${requirement} ${this.stirred(one.window, one.ownWay).length > 0} ${one.scenario.refereed && id}`;
        const alike = failures.filter(
          (other) => other.scenario.requirement === requirement && !this.gives(other.window),
        );
        ids = leftOver.get(key) ?? (await this.investigate(one, alike));
        leftOver.set(key, ids);
      }
      for (const shown of ids) this.shown.add(shown);
      const transaction = one.outcome.wrong && notation(one.wrong, one.wrong, 3);
      Object.assign(one.failure, { deviations: ids, transaction });
    }
  }

  /** All that was found, whether or not a scenario has shown it. */
  async drafts(): Promise<Draft[]> {
    const { fit, lab } = this;
    const topics = topicsOf(fit.twin.answers);
    const deviant = [...topics.values()].flat();
    const plain = fit.twin.without((one) => deviant.includes(one));
    const drafts: Draft[] = [];
    for (const [id, group] of topics) {
      const own = this.failures.filter(({ failure }) => failure.deviations?.includes(id));
      const breaks = group.flatMap((one) => (one.says && one.breaks) || []);
      const timed = own.filter(({ scenario }) => scenario.requirement === breaks[0]).map(({ failure }) => failure);
      // Of a time, what was measured says more than the fault that stands in for it.
      const measured = group[0]?.derived && isTiming(breaks[0] ?? "") && !group[0]?.wrap && timed.length > 0;
      const rivals = measured ? [] : group.flatMap((one) => (one.says ? fit.rivalsOf(one) : []));
      const either = [wordsFor(group), ...new Set(rivals.map(({ says }) => says ?? "none of these"))];
      const alone = fit.twin.without((one) => deviant.includes(one) && !group.includes(one));
      const wouldShow = ({ scenario, outcome: { recording } }: Ran) =>
        scenario.requirement === breaks[0] && recording && fit.parts(recording, plain, alone);
      drafts.push({
        id,
        hidden: own.length === 0 && this.passes.some(wouldShow),
        breaks,
        cause: measured
          ? timingCause(timed)
          : rivals.length > 0
            ? `the cause is not known. The experiments cannot tell these apart: ${either.join("; or ")}`
            : wordsFor(group),
        confirmed: rivals.length === 0,
        instead: group.find(({ instead }) => instead)?.instead,
        impact: group[0]?.derived && EVERYDAY.includes(breaks[0] ?? "") ? "breaks-driver" : impactOf(lab, alone, plain),
        transaction: this.witnesses.get(group[0]?.question ?? "") ?? (await this.witness(group)),
      });
    }
    return [...drafts, ...this.unknown.values()];
  }

  /** Whether the twin gives this wrong reply, and would not without its deviations. */
  private gives(window: Case): boolean {
    const plain = this.lacking([...topicsOf(this.fit.twin.answers)]);
    return isExact(this.fit.compare(window)) && !isExact(this.fit.compare(window, plain));
  }

  /** The topics without which the twin would not give this wrong reply. Nothing, if it does not give it. */
  private blame(window: Case, ownWay = false): string[] | undefined {
    const { fit } = this;
    if (!this.gives(window)) return undefined;
    const topics = [...topicsOf(fit.twin.answers)];
    // The wrong reply itself says most. Where it is the byte as a whole that is wrong, any of its bits may.
    const last =
      window.wrong && (fit.compare(window, this.lacking(topics)).first ?? 0) <= Math.max(...window.wrong)
        ? Math.max(...window.wrong)
        : Infinity;
    const needs = (some: typeof topics) =>
      (fit.compare(window, this.lacking(some)).first ?? Infinity) < Math.min(last + 1, Infinity);
    const needed = topics.filter((one) => needs([one]));
    const enough = needed.length > 0 ? needed : topics.filter((one) => !needs(topics.filter((other) => other !== one)));
    const ids = (enough.length > 0 ? enough : topics).map(([id]) => id);
    return ownWay ? ids.filter((id) => !OWN_WAY.includes(id)) : ids;
  }

  /** The topics that have already led the twin off a correct chip's course. */
  private stirred(window: Case, ownWay = false): string[] {
    const topics = [...topicsOf(this.fit.twin.answers)].filter(([id]) => !ownWay || !OWN_WAY.includes(id));
    const { misses, strays } = this.fit.compare(window);
    const careless = misses === 0 && strays.length > 0;
    if (!careless && !this.fit.parts(window, this.lacking(topics))) return [];
    return topics.flatMap((one) =>
      (one[0] === "low" ? careless : this.fit.parts(window, this.lacking([one]))) ? one[0] : [],
    );
  }

  private lacking(topics: [string, Answer[]][]) {
    return this.fit.twin.without((answer) => topics.some(([, group]) => group.includes(answer)));
  }

  /** The derived faults may have a name for what the questions did not cover, such as the modes and the timing. */
  private async tryFaults(all: readonly Ran[], failures: Failed[]): Promise<void> {
    const { fit, lab } = this;
    for (const { scenario, outcome } of all) {
      const { recording, failure, observed, wrong } = outcome;
      if (recording && (!failure || wrong) && recording.replies.length < COSTLY)
        fit.evidence.push({ ...recording, to: wrong?.index });
      const known: readonly string[] = Object.hasOwn(POINTS, scenario.requirement)
        ? POINTS[scenario.requirement as "null-bit"]
        : [];
      const isNew = !fit.twin.answers.some(({ question }) => question === scenario.requirement);
      if (!failure && isNew && observed && known.includes(observed.outcome))
        fit.twin = fit.twin.with({
          question: scenario.requirement,
          outcomes: { [scenario.requirement]: observed.outcome },
        });
    }
    const shortFirst = (some: Failed[]) => some.toSorted((a, b) => a.wrong.index - b.wrong.index);
    const faults = await this.faultsFor(all);
    const requirements = new Set(failures.map(({ scenario }) => scenario.requirement));
    const of = (requirement: string) =>
      shortFirst(failures.filter(({ scenario }) => scenario.requirement === requirement));
    fit.evidence.push(
      ...[...requirements].flatMap((id) =>
        of(id)
          .filter(({ wrong }, place) => place === 0 || wrong.index < COSTLY)
          .map(({ window }) => window),
      ),
    );
    for (const requirement of requirements) {
      const answers = faults
        .filter(({ breaks, also }) => breaks === requirement || also?.some((id) => id === requirement))
        .map(
          ({ id, description, breaks, ...recipe }): Answer => ({
            ...recipe,
            question: id,
            topic: isTiming(breaks) ? breaks : undefined,
            derived: true,
            says: description,
            breaks: [breaks],
          }),
        );
      const before = fit.twin;
      const open = () => of(requirement).filter(({ window }) => !this.gives(window));
      for (const one of open().slice(0, 3)) {
        const answer = this.gives(one.window) ? undefined : fit.settle(one.window, answers);
        const without = fit.twin.without((other) => other === answer);
        // Each shorter form of the failure is an experiment that the fault was not chosen for.
        let stands = true;
        const shortest =
          answer &&
          (await shrink(lab, one.wrong, TRIES.witness, (shorter) => {
            const [withIt, withoutIt] = [fit.twin, without].map((twin) => isExact(fit.compare(caseOf(shorter), twin)));
            stands &&= Boolean(withIt || !withoutIt);
            return Boolean(withIt && !withoutIt);
          }));
        if (!shortest || !stands || fit.refutes(answer)) fit.twin = without;
        else {
          this.witnesses.set(answer.question, notation(shortest, shortest));
          // One that accounts for an experiment on a known habit is that habit, in a place that nobody asked about.
          const overlaps = ([, group]: [string, Answer[]]) =>
            group.some(({ breaks }) => breaks?.includes(requirement)) &&
            fit.support(group, without).some((other) => isExact(fit.compare(other, this.lacking([["", group]]))));
          const [topic] = [...topicsOf(without.answers)].find(overlaps) ?? [];
          if (topic) fit.twin = fit.twin.with({ ...answer, topic, says: undefined });
        }
      }
      // A fault that leaves other failures of its requirement over is only a part of the truth.
      const others = [...topicsOf(before.answers).keys()];
      const isLeft = ({ window, ownWay }: Failed) => !this.stirred(window, ownWay).some((id) => others.includes(id));
      if (!isTiming(requirement) && open().some(isLeft)) fit.twin = before;
    }
  }

  /** What a new part holds is given to the twin, so it is no answer that a failure could be put down to. */
  private delivered(one: Failed): string[] | undefined {
    const holds = new Set(
      one.scenario.requirement === "factory-contents" ? this.fit.twin.habits.holds?.subarray(1) : [],
    );
    if (holds.size === 0 || (holds.size === 1 && holds.has(0xff))) return undefined;
    const cause = `a new part holds ${holds.size === 1 && holds.has(0) ? "00h" : "other bytes"}, where the datasheet says FFh`;
    return this.file("holds", one, { cause, confirmed: true, impact: "unusual-host" });
  }

  /** Nothing if the emulator gives the wrong reply again. */
  private async repeats(one: Failed): Promise<string[] | undefined> {
    const { requirement } = one.scenario;
    if (
      this.failures.some(
        (other) => other !== one && other.scenario.requirement === requirement && !this.gives(other.window),
      )
    )
      return undefined;
    const { requests, replies, index } = one.wrong;
    const again = await this.lab.again(requests.slice(0, index + 1));
    if (!one.outcome.wrong || again.error || again.replies[index] === replies[index]) return undefined;
    return this.file(`once ${requirement}`, one, { cause: UNREPEATED }, one.wrong);
  }

  private async investigate(one: Failed, alike: Failed[]): Promise<string[]> {
    const { fit, lab } = this;
    const { requirement } = one.scenario;
    const isWrong = (wrong: Wrong) => !isExact(fit.compare(caseOf(wrong)));
    if (isTiming(requirement)) {
      const gentle = one.failure.kind !== "time" && one.failure.when && (await lab.query(gently(one.wrong)));
      if (
        one.failure.kind === "time" ||
        (gentle && !gentle.error && isWrong(one.wrong) && !isWrong({ ...gentle, index: one.wrong.index }))
      ) {
        const cause = timingCause(alike.map(({ failure }) => failure));
        if (one.failure.kind !== "time" || this.stirred(one.window).length === 0)
          return this.file(requirement, one, { cause, confirmed: true, impact: "unusual-host" }, one.wrong);
      }
    }
    const tries = isWrong(one.wrong) ? Math.min(this.tries, TRIES.one) : 0;
    const count = lab.count;
    const shortest = await shrink(lab, one.wrong, tries, isWrong);
    this.tries -= lab.count - count;
    const stirred = this.stirred(shortest === one.wrong ? one.window : caseOf(shortest), one.ownWay);
    if (stirred.length > 0) return stirred;
    const needs = needsOf(lab.spec, shortest);
    // What could not be shrunk may need less than it shows.
    const part = (id: string) =>
      tries === 0 &&
      id.startsWith("needs ") &&
      id
        .slice(6)
        .split(", ")
        .every((need) => !need || needs.includes(need));
    const id = [...this.unknown.keys()].find(part) ?? `needs ${needs.join(", ")}`;
    return this.file(id, one, { cause: unknownCause(one.failure) }, one.outcome.wrong && shortest);
  }

  private file(id: string, { scenario }: Failed, draft: Partial<Draft> & { cause: string }, wrong?: Wrong): string[] {
    const transaction = wrong && notation(wrong, wrong, 8);
    const whole: Draft = {
      id,
      breaks: [scenario.requirement],
      confirmed: false,
      impact: "unknown",
      transaction,
      ...draft,
    };
    if (!this.unknown.has(id)) this.unknown.set(id, whole);
    return [id];
  }

  /** The shortest experiment that the twin gets right only with these answers. */
  private async witness(group: Answer[]): Promise<string | undefined> {
    const { fit, lab } = this;
    const without = fit.twin.without((one) => group.includes(one));
    const [one] = fit
      .support(group)
      .toSorted((a, b) => (fit.compare(a, without).first ?? 0) - (fit.compare(b, without).first ?? 0));
    const index = one && (fit.compare(one, without).miss ?? fit.compare(one, without).first);
    if (!one || index === undefined) return undefined;
    const shows = (wrong: Wrong) =>
      isExact(fit.compare(caseOf(wrong))) && !isExact(fit.compare(caseOf(wrong), without));
    const shortest = await shrink(lab, { requests: one.requests, replies: one.replies, index }, TRIES.witness, shows);
    return notation(shortest, shortest, 8);
  }
}

const failed = new WeakMap<Outcome, Failed>();

/** Reads that disagree were made on another part, so `reread` stands in for them. */
function failedOf(ran: Ran, reread: Case): Failed | undefined {
  const { outcome } = ran;
  const { recording, failure } = outcome;
  if (outcome.status !== "failed" || !recording || !failure || failed.has(outcome)) return failed.get(outcome);
  const wrong = { ...recording, index: recording.replies.length - 1, ...outcome.wrong };
  // An edge is a difference between two replies.
  const window =
    failure.kind === "disputed"
      ? reread
      : outcome.wrong && !outcome.observed
        ? caseOf(wrong, failure.kind === "edge" ? [wrong.index - 1] : [])
        : recording;
  return failed.set(outcome, { ...ran, failure, wrong, window }).get(outcome);
}
