/** What a run left out, and why, so that nobody takes its verdict for more than it is. */
import { count, hex } from "../../formats/notation.js";
import { type Certificate, filtersOf, withStatus } from "../../jobs/certify/result.js";
import type { Run, Walks } from "../../jobs/certify/run.js";
import { SCOPE_WORDS } from "./wording.js";

const SHORT_WAITS: Record<NonNullable<Walks["shortBecause"]>, string> = {
  asked: "The walks left out their long waits, as --waits short asks.",
  clocked:
    "The walks left out their long waits, since a clocked design takes too long over them. --waits long adds them.",
  slow: "The walks left out all but one of their long waits, since this emulator takes too long over them. --waits long adds them; --waits short leaves them out on every machine.",
};

export function omissions(certificate: Certificate, run: Run): string[] {
  const { scope = "full", otherAddresses, untestedLimits, walks } = run;
  const outside = run.requirements.filter(({ outOfScope }) => outOfScope).length;
  const lines = [
    scope !== "full" &&
      `The scope is ${scope}: ${SCOPE_WORDS[scope].covers}. It leaves out ${SCOPE_WORDS[scope].leaves} (${count(outside, "requirement")}).`,
    otherAddresses &&
      `Left alone, since other functions of the device answer there: ${otherAddresses.map((one) => hex(one)).join(", ")}.`,
    untestedLimits && `Not tested, since the spec gives no limit: ${untestedLimits.join(", ")}.`,
    walksNotTaken(certificate, run),
    walks?.longWaits === false && walks.taken > 0 && SHORT_WAITS[walks.shortBecause ?? "clocked"],
  ];
  return lines.filter((line) => typeof line === "string");
}

function walksNotTaken({ selection }: Certificate, { walks, stopped, scenarios }: Run): string | undefined {
  if (!walks?.count) {
    const why = filtersOf(selection).length > 0 ? "none was selected" : "--walks is 0";
    return `No random walk was taken, since ${why}.`;
  }
  if (walks.taken === walks.count) return undefined;
  const why = stopped ?? (withStatus(scenarios, "error").length > 0 ? "the implementation broke" : "the run stopped");
  return `Only ${walks.taken} of ${count(walks.count, "random walk")} ${walks.taken === 1 ? "was" : "were"} taken, since ${why}.`;
}
