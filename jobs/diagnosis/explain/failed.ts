/** A failed scenario, with the part of its traffic that is in question. */
import type { Scenario } from "../../../generators/scenario.js";
import type { Failure, Outcome } from "../../../steps/outcome.js";
import type { Case } from "../twin/compare.js";
import { caseOf, type Wrong } from "./shrink.js";

export interface Ran {
  scenario: Scenario;
  outcome: Outcome;
  /** It ran in the emulator's own way, so how it is addressed and how long it writes play no part. */
  ownWay?: boolean;
}

export interface Failed extends Ran {
  failure: Failure;
  wrong: Wrong;
  /** Its wrong byte. */
  window: Case;
}

/** An edge is a difference between two replies. */
export const windowOf = (wrong: Wrong, kind?: string): Case => caseOf(wrong, kind === "edge" ? [wrong.index - 1] : []);

const cache = new WeakMap<Outcome, Failed>();

/** Reads that disagree were made on another part, so `reread` stands in for them. */
export function failedOf(ran: Ran, reread: Case): Failed | undefined {
  const { outcome } = ran;
  const { recording, failure } = outcome;
  if (outcome.status !== "failed" || !recording || !failure || cache.has(outcome)) return cache.get(outcome);
  const wrong = { ...recording, index: recording.replies.length - 1, ...outcome.wrong };
  // At an open point, no single reply is the wrong one.
  const own =
    outcome.wrong && !outcome.observed && ran.scenario.level !== "open" ? windowOf(wrong, failure.kind) : recording;
  return cache
    .set(outcome, { ...ran, failure, wrong, window: failure.kind === "disputed" ? reread : own })
    .get(outcome);
}
