/** The words that every output shares. */
import { citations, count } from "../../formats/notation.js";
import {
  type Announcement,
  type Change,
  CLASSES,
  type Diff,
  type Effect,
  type Kind,
  type ScenarioChange,
  type Side,
  type Subject,
  type Witness,
} from "../../jobs/diff/result.js";
import type { Tone } from "../html/marks.js";

export const KIND_SIGNS: Record<Kind, string> = { added: "+", removed: "-", changed: "~" };
export const ANNOUNCEMENT_TONES: Record<Announcement["status"], Tone> = {
  announced: "good",
  vague: "warn",
  unannounced: "bad",
};

export const capitalised = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The specs' names, told apart even when an edited copy keeps its original's id. */
export const distinct = (names: string[]): string[] =>
  names.map((name, at) => {
    if (names.indexOf(name) === names.lastIndexOf(name)) return name;
    return `${name} (${names.length === 2 ? ["first", "second"][at] : at + 1})`;
  });

export const namesOf = ({ from, to }: Pick<Diff, "from" | "to">) => distinct([from.spec, to.spec]) as [string, string];

export const documentText = ({ document: { title, number, revision, date } }: Subject): string =>
  [title, number, revision && `revision ${revision}`, date].filter(Boolean).join(", ");

export interface Group {
  id: string;
  title: string;
  changes: Change[];
}

/** The changes that matter, by class. Every count in every output is of these, or of `editorialOf`. */
export const groupsOf = ({ changes }: Diff): Group[] =>
  CLASSES.filter((id) => id !== "editorial")
    .map((id) => ({ id, title: capitalised(id), changes: changes.filter((change) => change.class === id) }))
    .filter((group) => group.changes.length > 0);

export const editorialOf = ({ changes, outline }: Diff): Change[] =>
  [...changes, ...outline].filter((change) => change.class === "editorial");

export function headline(diff: Diff): string {
  const [groups, editorial] = [groupsOf(diff), editorialOf(diff).length];
  const total = groups.flatMap(({ changes }) => changes).length;
  if (total === 0) return editorial > 0 ? `Only ${count(editorial, "editorial change")}` : "No differences";
  const parts = groups.map(({ id, changes }) => `${changes.length} ${id}`).join(", ");
  const calm = groups[0]?.id === "behavioural" ? "" : "; no behavioural change";
  return `${count(total, "change")}: ${parts}${calm}${editorial > 0 ? `. Besides these, ${editorial} editorial` : ""}`;
}

export const valueText = ({ value, note }: Side): string => value ?? note ?? "none";

export const placesText = ({ refs }: Side): string => citations(refs) || "–";

/** Whether the values are themselves places, which need no citing. */
export const isAboutPlace = ({ path }: Change): boolean => path.startsWith("outline.") || path.endsWith(".refs");

const EFFECTS = {
  host: { tighter: "asks more of the board", looser: "asks less of the board" },
  device: { tighter: "promises more", looser: "promises less" },
};

export const effectText = ({ limit, binds }: Effect): string =>
  limit === "shifted" ? "shifted: one end is tighter and the other looser" : `${limit}: it ${EFFECTS[binds][limit]}`;

export function announcementText({ status, revision }: Announcement): string {
  if (status === "unannounced") return status;
  return status === "announced" ? `announced in ${revision}` : `only a vague entry in ${revision}`;
}

export function historyText(diff: Diff): string {
  if (diff.history.length === 0) return "No revision history covers this step, so every change is unannounced.";
  const changes = groupsOf(diff).flatMap((group) => group.changes);
  const tally = (status: Announcement["status"]) => changes.filter((it) => it.announcement?.status === status).length;
  return (
    `Of the ${count(changes.length, "change")}, the revision history announces ${tally("announced")}, ` +
    `covers ${tally("vague")} only vaguely and leaves ${tally("unannounced")} unannounced.`
  );
}

export const witnessTitle = ({ requirement, level, sections }: Witness): string =>
  `${requirement} (${level}, ${citations(sections)})`;

export const givenText = ({ given }: Witness): string =>
  Object.entries(given)
    .map(([point, outcome]) => `${point}: ${outcome}`)
    .join(", ");

/** The steps up to the one at which the chips part. */
export const witnessSteps = ({ scenario, failure }: Witness): string[] => scenario.steps.slice(0, failure.step + 1);

/** What the chips answer differently: the other chip's answer first, then the stand-in's. */
export function partingOf({ failure: { message, expected, actual } }: Witness): { about: string; answers: string[] } {
  if (expected === undefined || actual === undefined) return { about: "This step", answers: ["passes", message] };
  const [about = ""] = message.split(": expected ");
  return { about: capitalised(about), answers: [expected, actual] };
}

export function scenarioTally(scenarios: ScenarioChange[]): string {
  const kinds = (["added", "removed", "changed"] as const).flatMap((kind) => {
    const number = scenarios.filter((scenario) => scenario.kind === kind).length;
    return number > 0 ? `${number} ${kind}` : [];
  });
  return kinds.join(", ") || "none added, removed or changed";
}

export const byRequirement = (scenarios: ScenarioChange[]): [string, ScenarioChange[]][] =>
  [...new Set(scenarios.map(({ requirement }) => requirement))].map((id) => [
    id,
    scenarios.filter(({ requirement }) => requirement === id),
  ]);
