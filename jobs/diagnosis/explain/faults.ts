/** The derived faults may have a name for what the questions do not cover, such as the modes and the timing. */
import type { Fault } from "../../../generators/faults/index.js";
import { POINTS } from "../../../specs/vocabulary.js";
import type { Lab } from "../measure/lab.js";
import { isExact } from "../twin/compare.js";
import type { Fit } from "../twin/fit.js";
import { type Answer, topicsOf } from "../twin/habits.js";
import { gives, stirred, topicIds } from "./blame.js";
import type { Failed, Ran } from "./failed.js";
import { notation } from "./notation.js";
import { caseOf, shrink, WITNESS_TRIES } from "./shrink.js";
import { isTiming } from "./words.js";

/** A longer recording is run on the twin only where nothing shorter will do. */
const COSTLY = 60_000;
/** So many failures of each requirement are looked up. */
const ATTEMPTS = 3;

/** Every scenario becomes evidence, and what it saw at an open point becomes an answer. */
function learnFrom(
  fit: Fit,
  { scenario: { requirement, level }, outcome: { recording, failure, observed } }: Ran,
): void {
  // What is seen at an open point may itself come of the fault, so it cannot tell against one.
  if (recording && level !== "open" && recording.replies.length < COSTLY) fit.evidence.push(recording);
  const outcomes: readonly string[] = Object.entries(POINTS).find(([point]) => point === requirement)?.[1] ?? [];
  if (failure || !observed || observed.outcome === "other" || !outcomes.includes(observed.outcome)) return;
  if (!fit.twin.answers.some(({ question }) => question === requirement))
    fit.twin = fit.twin.with({ question: requirement, outcomes: { [requirement]: observed.outcome } });
}

/** Adds to the twin the faults that stand their tests, and gives the witness of each. */
export async function tryFaults(
  lab: Lab,
  fit: Fit,
  faults: readonly Fault[],
  all: readonly Ran[],
  failures: readonly Failed[],
) {
  for (const one of all) learnFrom(fit, one);
  const ofModes = new Set(
    all.flatMap(({ scenario }) => (["transmit-only", "modes"].includes(scenario.topic) ? scenario.requirement : [])),
  );
  const witnesses = new Map<string, string>();
  const requirements = new Set(failures.map(({ scenario }) => scenario.requirement));
  const of = (id: string) =>
    failures.filter(({ scenario }) => scenario.requirement === id).sort((a, b) => a.wrong.index - b.wrong.index);
  for (const id of requirements)
    for (const [place, { wrong, window }] of of(id).entries())
      if (place === 0 || wrong.index < COSTLY) fit.evidence.push(window);

  for (const requirement of requirements) {
    const answers = faults
      .filter(({ breaks, also }) => breaks === requirement || also?.some((id) => id === requirement))
      .map(asAnswer);
    // A wrong mode can show first in any scenario of the stream.
    const relatives = ofModes.has(requirement)
      ? faults.filter(({ breaks }) => ofModes.has(breaks) && !requirements.has(breaks)).map(asAnswer)
      : [];
    const [before, earlier] = [fit.twin, topicIds(fit)];
    const open = () => of(requirement).filter(({ window }) => !gives(fit, window));
    for (const one of open().slice(0, ATTEMPTS)) {
      const answer = gives(fit, one.window)
        ? undefined
        : (fit.settle(one.window, answers) ?? fit.settle(one.window, relatives));
      const witness = answer && (await confirm(lab, fit, answer, one));
      if (witness) witnesses.set(answer.question, witness);
    }
    // A fault that leaves other failures of its requirement over is only a part of the truth.
    const isLeft = ({ window, ownWay }: Failed) => !stirred(fit, window, ownWay).some((id) => earlier.includes(id));
    if (!isTiming(requirement) && open().some(isLeft)) fit.twin = before;
  }
  // A chip that never leaves its mode answers at no address, and that is then no deviation of its own.
  if (fit.twin.answers.some(({ derived }) => derived))
    fit.prune(({ says, question }) => says !== undefined && question !== "late", false);
  return witnesses;
}

function asAnswer({ id, description, breaks, ...recipe }: Fault): Answer {
  const topic = isTiming(breaks) ? breaks : undefined;
  return { ...recipe, question: id, topic, derived: true, says: description, breaks: [breaks] };
}

/** Each shorter form of the failure is an experiment that the fault was not chosen for. One that fails them goes. */
async function confirm(lab: Lab, fit: Fit, answer: Answer, { wrong, scenario }: Failed): Promise<string | undefined> {
  const without = fit.twin.without((other) => other === answer);
  let stands = !fit.refutes(answer);
  const shortest = await shrink(lab, wrong, stands ? WITNESS_TRIES : 0, (shorter) => {
    const [withIt, withoutIt] = [fit.twin, without].map((twin) => isExact(fit.compare(caseOf(shorter), twin)));
    stands &&= Boolean(withIt || !withoutIt);
    return Boolean(withIt && !withoutIt);
  });
  if (!stands || lab.gaveUp) {
    fit.twin = without;
    return undefined;
  }
  // One that accounts for an experiment on a known habit is that habit, in a place that nobody asked about.
  const overlaps = ([, group]: [string, Answer[]]) => {
    const instead = fit.twin.without((one) => group.includes(one));
    const isRelated = group.some(({ breaks }) => breaks?.includes(scenario.requirement));
    return isRelated && fit.support(group, without).some((one) => isExact(fit.compare(one, instead)));
  };
  const [topic] = [...topicsOf(without.answers)].find(overlaps) ?? [];
  if (topic) fit.twin = fit.twin.with({ ...answer, topic, says: undefined });
  return notation(shortest, shortest);
}
