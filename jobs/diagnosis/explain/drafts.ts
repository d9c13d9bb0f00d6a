/** Puts each of the twin's deviations into words, with its witness and its impact. */
import type { Draft } from "../../certify/run.js";
import type { Lab } from "../measure/lab.js";
import { isExact } from "../twin/compare.js";
import type { Fit } from "../twin/fit.js";
import { type Answer, topicsOf, wordsFor } from "../twin/habits.js";
import { lacking, topicIds } from "./blame.js";
import type { Ran } from "./failed.js";
import { EVERYDAY, impactOf } from "./impact.js";
import { notation } from "./notation.js";
import { caseOf, shrink, WITNESS_TRIES, type Wrong } from "./shrink.js";
import { isTiming, timingCause } from "./words.js";

/** `witnesses` are those that the derived faults have already, by their ids. */
export async function draftsOf(
  lab: Lab,
  fit: Fit,
  ran: readonly Ran[],
  witnesses: Map<string, string>,
): Promise<Draft[]> {
  const plain = lacking(fit, topicIds(fit));
  const drafts: Draft[] = [];
  for (const [id, group] of topicsOf(fit.twin.answers)) {
    const [{ question, derived, wrap }] = group as [Answer];
    // Of what it may break, only that is certain which its rivals break too.
    const all = group.flatMap((one) => (one.says && one.breaks) || []);
    const rivals = group.flatMap((one) => (one.says ? fit.rivalsOf(one) : []));
    const shared = all.filter((wanted) => rivals.every((rival) => !rival.says || rival.breaks?.includes(wanted)));
    const breaks = shared.length > 0 ? shared : all;
    const [home = ""] = breaks;
    const blamed = ran.filter(({ outcome }) => outcome.failure?.deviations?.includes(id));
    const atHome = ({ scenario }: Ran) => scenario.requirement === home;
    const timed = blamed.filter(atHome).flatMap(({ outcome }) => outcome.failure ?? []);
    const alone = lacking(
      fit,
      topicIds(fit).filter((other) => other !== id),
    );
    const wouldShow = ({ outcome: { recording, failure } }: Ran) =>
      !failure && recording && fit.parts(recording, plain, alone);
    drafts.push({
      id,
      breaks,
      // Of a time, what was measured says more than the fault that stands in for it.
      ...(derived && isTiming(home) && !wrap && timed.length > 0
        ? { cause: timingCause(timed), confirmed: true }
        : causeOf(fit, group)),
      hidden: blamed.length === 0 && ran.filter(atHome).some(wouldShow),
      instead: group.find(({ instead }) => instead)?.instead,
      impact: derived && EVERYDAY.includes(home) ? "breaks-driver" : impactOf(lab, { alone, plain, whole: fit.twin }),
      transaction: witnesses.get(question) ?? (await witness(lab, fit, group)),
    });
  }
  return drafts;
}

function causeOf(fit: Fit, group: Answer[]): Pick<Draft, "cause" | "confirmed"> {
  const rivalsOf = (one: Answer) => (one.says ? fit.rivalsOf(one) : []).filter(({ says }) => says);
  const agree = (one: Answer) => rivalsOf(one).every(({ atLeast }) => atLeast && atLeast === one.atLeast);
  const modest = group.map((one) => (rivalsOf(one).length > 0 && agree(one) ? { ...one, says: one.atLeast } : one));
  if (group.every(agree)) return { cause: wordsFor(modest), confirmed: true };
  const either = [wordsFor(group), ...new Set(group.flatMap(rivalsOf).map(({ says }) => says))]
    .slice(0, 3)
    .join("; or ");
  return { cause: `the cause is not known. The experiments cannot tell these apart: ${either}`, confirmed: false };
}

/** The shortest experiment that the twin gets right only with these answers. */
async function witness(lab: Lab, fit: Fit, group: Answer[]): Promise<string | undefined> {
  const without = fit.twin.without((one) => group.includes(one));
  const shown = fit.support(group).map((one): Wrong => {
    const { miss, first = 0 } = fit.compare(one, without);
    return { requests: one.requests, replies: one.replies, index: miss ?? first };
  });
  const [earliest] = shown.sort((a, b) => a.index - b.index);
  const shows = (wrong: Wrong) => isExact(fit.compare(caseOf(wrong))) && !isExact(fit.compare(caseOf(wrong), without));
  const shortest = earliest && (await shrink(lab, earliest, WITNESS_TRIES, shows));
  return shortest && notation(shortest, shortest, 8);
}
