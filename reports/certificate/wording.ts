/** How every output words a result. */
import { citation, count } from "../../formats/notation.js";
import { decides, findingsOf, withStatus } from "../../jobs/certify/result.js";
import type { Impact, Implementation, Run, Scope, Status, Walks } from "../../jobs/certify/run.js";
import type { Level } from "../../specs/spec.js";
import type { Tone } from "../html/marks.js";

export type Standing = Status | "warning" | "not-applicable" | "out-of-scope";

/** Worst first. */
export const STANDINGS: Record<Standing, { tone: Tone; label: string }> = {
  failed: { tone: "bad", label: "failed" },
  error: { tone: "bad", label: "error" },
  warning: { tone: "warn", label: "warning" },
  blocked: { tone: "blocked", label: "blocked" },
  passed: { tone: "good", label: "passed" },
  observed: { tone: "info", label: "observed" },
  "not-claimed": { tone: "none", label: "not claimed" },
  "not-run": { tone: "none", label: "not run" },
  "not-testable": { tone: "none", label: "not testable" },
  "not-applicable": { tone: "none", label: "cannot apply" },
  "out-of-scope": { tone: "none", label: "out of scope" },
};

type Judged = { status: Status; level: Level; lacks?: string; outOfScope?: true };

export function standingOf(run: Run, item: Judged): Standing {
  if (item.lacks) return "not-applicable";
  if (item.outOfScope) return "out-of-scope";
  return item.status === "failed" && !decides(run, item) ? "warning" : item.status;
}

export const SCOPE_WORDS: Record<Exclude<Scope, "full">, { as: string; covers: string; leaves: string }> = {
  rom: {
    as: "as a ROM",
    covers: "reading, and the pins that are claimed",
    leaves: "writing, the supply, any stream and timing",
  },
  memory: {
    as: "as a memory",
    covers: "reading, writing, and the pins that are claimed",
    leaves: "the supply, any stream and timing",
  },
};

/** ` as a ROM`, to follow a verdict. Nothing for the whole datasheet. */
export const asScope = (scope: Scope = "full"): string => (scope === "full" ? "" : ` ${SCOPE_WORDS[scope].as}`);

export const wouldMeetText = ({ wouldMeet }: Run): string | undefined =>
  wouldMeet && `It would conform${asScope(wouldMeet)}: --scope ${wouldMeet} gives that verdict.`;

/** Only the standings that occur. */
export function tally(run: Run, items: Judged[]): { standing: Standing; tone: Tone; text: string }[] {
  const standings = items.map((item) => standingOf(run, item));
  return (Object.keys(STANDINGS) as Standing[]).flatMap((standing) => {
    const number = standings.filter((other) => other === standing).length;
    const { tone, label } = STANDINGS[standing];
    const text = standing === "warning" || standing === "error" ? count(number, label) : `${number} ${label}`;
    return number > 0 ? [{ standing, tone, text }] : [];
  });
}

export const tallyText = (run: Run, items: Judged[]): string =>
  tally(run, items)
    .map(({ text }) => text)
    .join(", ");

/** A run that ended early must not look like one that found nothing. */
export function verdictOf({ verdict, stopped }: Run): { tone: Tone; label: string } {
  if (verdict === "fails") return { tone: "bad", label: "fails" };
  if (stopped) return { tone: "blocked", label: "unfinished" };
  return { tone: verdict === "conforms" ? "good" : "warn", label: verdict };
}

export function explainVerdict(run: Run): string {
  const entries = run.deviations?.filter(({ id }) => id !== "break") ?? Object.values(findingsOf(run)).flat();
  const [deviations, warnings] = [
    entries.filter((one) => decides(run, one)),
    entries.filter((one) => !decides(run, one)),
  ];
  const errors = withStatus(run.scenarios, "error").length;
  const within = asScope(run.scope) && ` within the scope ${run.scope}`;
  const found = [
    deviations.length > 0 && `${count(deviations.length, "deviation")} from the datasheet`,
    errors > 0 && `it broke in ${count(errors, "scenario")}`,
    run.verdict === "conforms" &&
      (run.document.transcribed
        ? `every testable rule that the datasheet states holds${within}`
        : `every testable rule holds${within}, in a spec that was not written from a datasheet`),
    run.verdict === "partial" && "no deviation in what was tested, but not everything was",
    warnings.length > 0 && count(warnings.length, "warning"),
  ];
  return found.filter(Boolean).join("; ");
}

export const IMPACTS: Record<Impact, string> = {
  "breaks-driver": "It breaks an ordinary driver.",
  "hides-bug": "It hides a driver's bug: code that works here can fail on the real part.",
  "unusual-host": "It shows only to a host that does more than plain random reads, writes and polls.",
  unknown: "What it matters to is not known.",
};

export function ordinaryUse({ deviations = [] }: Run): string {
  const has = (impact: Impact) => deviations.filter((one) => one.impact === impact).length;
  if (has("breaks-driver") > 0)
    return `Ordinary use does not work: ${count(has("breaks-driver"), "deviation")} would break a correct driver.`;
  if (has("unknown") > 0) return "Whether ordinary use works is not known, since not every cause is.";
  return `Ordinary use works${has("hides-bug") > 0 ? ", but a faulty driver may work here too" : ""}.`;
}

export function walksText({ taken, breaches = {} }: Walks): string {
  const failed = Object.keys(breaches).length;
  return failed ? `${taken}, of which ${failed} met a deviation` : `${taken}`;
}

export const DRAFT = "This spec is a draft that nobody has checked against its datasheet, so the verdict may be wrong.";

export const sentence = (text: string): string =>
  `${text.charAt(0).toUpperCase()}${text.slice(1).replace(/\.?$/, ".")}`;

export const citations = (sections: string[]): string => sections.map(citation).join(", ");

/** `§4.2 Page write`. A place that has no number is its title. */
export function sectionHeading({ outline }: Run, ref: string): string {
  const title = outline.find((entry) => entry.ref === ref)?.title ?? ref;
  return title.toLowerCase() === ref.toLowerCase() ? title : `${citation(ref)} ${title}`;
}

export const LEVELS: Record<Implementation["level"], string> = { pins: "pin level", bytes: "byte level" };

export const CONTENTS: Record<Implementation["contents"], string> = {
  loaded: "chipcert loaded contents of its own choice.",
  written: "chipcert wrote contents of its own choice over the bus.",
  image: "Reads were held against the image given.",
  read: "chipcert read the array once and held later reads against that. --image would check the contents too.",
  unknown: "chipcert could not learn what the array holds. --image would tell it.",
};
