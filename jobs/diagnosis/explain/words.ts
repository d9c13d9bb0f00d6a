/** What to say of failures that no answer explains. */
import { TIMING_ROLES } from "../../../specs/vocabulary.js";
import type { Failure } from "../../../steps/outcome.js";

const MOST_SAID = 3;

export const isTiming = (requirement: string): boolean => Object.hasOwn(TIMING_ROLES, requirement);

const conditions = ({ when }: Failure) => (when ? `when ${when.join(" and ")}` : "");

export const unknownCause = (failure: Failure): string =>
  `the cause is not known. What was seen${failure.when ? `, ${conditions(failure)}` : ""}: ${failure.message}`;

export const UNREPEATED = "it failed once, and did not repeat, so the cause is not known";

export const ERRATIC = "it answers the same requests differently from one run to the next, so the cause is not known";

/** For times that were measured, and for commands that work once the host slows down and leaves its spikes out. */
export function timingCause(failures: readonly Failure[]): string {
  const said = new Map<string, string>();
  for (const failure of failures) {
    const text =
      failure.kind === "time"
        ? `${conditions(failure)}${failure.when ? ", " : ""}${failure.seen}`
        : `it goes wrong ${conditions(failure)}`;
    // The same again at another supply adds nothing, but on another line it does.
    const key = `${failure.kind === "time" || failure.when?.at(-1)?.replace(/\d+/g, "")}`;
    if (!said.has(key)) said.set(key, text);
  }
  return [...said.values()].slice(0, MOST_SAID).join("; ");
}
