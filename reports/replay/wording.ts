/** The sentences that the summary and the page share. */

import { oneLine } from "../../formats/escape.js";
import { citations, count, roughDuration, timestamp } from "../../formats/notation.js";
import type { ExercisedRequirement, Finding, Replay, WriteCycles } from "../../jobs/replay/result.js";
import type { Tone } from "../html/marks.js";

export const toneOf = ({ severity }: Finding): Tone => (severity === "failure" ? "bad" : "warn");

export const when = ({ at, occurrences }: Pick<Finding, "at" | "occurrences">): string =>
  occurrences > 1 ? `${occurrences} times, first at ${timestamp(at)}` : `at ${timestamp(at)}`;

export function mistakeLine(mistake: Omit<Finding, "by" | "severity">): string {
  const { sections, requirement, message } = mistake;
  return oneLine(`host: ${[citations(sections), requirement].filter(Boolean).join(" ")}, ${when(mistake)}: ${message}`);
}

export function verdictOf({ verdict, findings, spec }: Replay): { tone: Tone; headline: string } {
  if (verdict === "agrees") {
    if (findings.length === 0) return { tone: "good", headline: `The capture agrees with ${spec}` };
    return { tone: "warn", headline: `The capture agrees with ${spec}, with ${count(findings.length, "warning")}` };
  }
  const chipFailed = findings.some(({ by, severity }) => by === "chip" && severity === "failure");
  return { tone: "bad", headline: `The ${chipFailed ? "chip" : "host"} departs from ${spec}` };
}

export function traffic({ totals }: Replay): string {
  const { transactions, otherTransactions, bytesStreamed } = totals;
  const streamed = bytesStreamed > 0 ? `, ${count(bytesStreamed, "byte")} streamed` : "";
  const others = otherTransactions > 0 ? `, ${otherTransactions} for other addresses` : "";
  return `${count(transactions, "transaction")} for the chip${others}${streamed}`;
}

export function dataChecked({ totals: { bytesRead, bytesStreamed, bytesChecked } }: Replay): string {
  const sent = bytesRead + bytesStreamed;
  if (sent === 0) return "the chip sent none";
  const rest = bytesChecked < sent ? "; the others were not known beforehand (see --image)" : "";
  return `${bytesChecked} of the ${count(sent, "byte")} that the chip sent could be checked${rest}`;
}

/** Such a replay says nothing about what the chip holds, which a reader must know before the verdict. */
export function noDataChecked({ totals: { bytesRead, bytesStreamed, bytesChecked } }: Replay): string | undefined {
  if (bytesChecked > 0) return undefined;
  const sent = bytesRead + bytesStreamed;
  const cause = sent === 0 ? "none" : `${count(sent, "byte")}, with no value known beforehand (see --image)`;
  return `No data byte could be checked: the chip sent ${cause}`;
}

/** A rule that the host broke has come into play too, although it says nothing of the chip. */
export const isExercised = ({ id, status }: ExercisedRequirement, findings: Finding[]): boolean =>
  !status.startsWith("not-") || findings.some(({ requirement }) => requirement === id);

export function exercise({ requirements, findings }: Replay): string {
  const testable = requirements.filter(({ status }) => status !== "not-testable");
  const exercised = testable.filter((requirement) => isExercised(requirement, findings));
  return `${exercised.length} of ${count(testable.length, "requirement")} exercised`;
}

export function writeCycle({ count: writes, refusals, busyAt, readyBy, symbol, limit }: WriteCycles): string {
  const varies = (readyBy ?? 0) < (busyAt ?? 0);
  const bounds = [
    busyAt === undefined ? "never seen busy" : `still busy ${roughDuration(busyAt)} after a STOP`,
    readyBy === undefined
      ? "not seen ready again"
      : `${varies ? "at another write " : ""}ready by ${roughDuration(readyBy)}`,
  ];
  const allowed = limit === undefined ? "" : ` (${symbol} is at most ${roughDuration(limit)})`;
  const refused = refusals > 0 ? `, ${count(refusals, "control byte")} refused` : "";
  return `${bounds.join(", ")}${allowed}; ${count(writes, "write")}${refused}`;
}
