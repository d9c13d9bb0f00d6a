import type { Spec } from "../../specs/spec.js";
import { compareFacts } from "./changes.js";
import { withPinsOf } from "./counterparts.js";
import { historyBetween } from "./history.js";
import { compareOutlines } from "./outline.js";
import type { Change, Diff, Subject } from "./result.js";

/** All of a diff that can be read off the two specs, without running anything. */
export function compareSpecs(from: Spec, to: Spec): Omit<Diff, "scenarios" | "substitutions"> {
  const samePart = from.part.toLowerCase() === to.part.toLowerCase();
  const outlines = compareOutlines(from, to, samePart);
  const history = samePart ? historyBetween(from, to, outlines) : undefined;
  const marked = (change: Change): Change => ({ ...change, announcement: history?.judge(change) });
  return {
    format: 1,
    from: subjectOf(from),
    to: subjectOf(to),
    samePart,
    history: history?.entries.map(({ revision, text }) => ({ revision, text })) ?? [],
    changes: compareFacts(withPinsOf(from, to), to, outlines, samePart).map(marked),
    outline: outlines.changes.map(marked),
  };
}

export function subjectOf({ id, part, document: { title, number, revision, date } }: Spec): Subject {
  return { spec: id, part, document: { title, number, revision, date } };
}
