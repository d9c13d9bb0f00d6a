/** Two specs compared. Every output of `diff` is rendered from this, and results.json holds it without the traces. */

import type { Trace } from "../../formats/trace.js";
import type { Document, Level, PinLevel, Ref, Transition } from "../../specs/spec.js";
import type { Failure } from "../../steps/outcome.js";

export interface Diff {
  format: 1;
  from: Subject;
  to: Subject;
  /** Whether the two are revisions of one part. Only then is a change held against the revision history. */
  samePart: boolean;
  /** The entries of the newer revision's history that came after the older revision. */
  history: { revision: string; text: string }[];
  changes: Change[];
  /** Sections, tables and figures that were renumbered, retitled, added or removed. Empty for unlike documents. */
  outline: Change[];
  scenarios: ScenarioChange[];
  /** `from`'s chip held to `to`, then `to`'s chip held to `from`. */
  substitutions: Substitution[];
  /** Absent where none was given. */
  board?: Board;
}

/** Where the first part works today. What is left out may be anything that its datasheet allows. */
export interface Board {
  /** In millivolts. */
  vcc?: Span;
  /** In hertz. */
  clock?: number;
  /** In degrees Celsius. */
  temperature?: Span;
  /** By the pin's id in the first spec. */
  ties: Record<string, PinLevel>;
}

export interface Span {
  min: number;
  max: number;
}

export interface Subject {
  spec: string;
  part: string;
  document: Pick<Document, "title" | "number" | "revision" | "date">;
}

export const CLASSES = ["behavioural", "timing", "electrical", "editorial"] as const;
export type ChangeClass = (typeof CLASSES)[number];
export type Kind = "added" | "removed" | "changed";

export interface Change {
  /** `timing.TAA.limits.fast`: how a revision history names the fact. */
  path: string;
  /** The path in `from`, where the two specs give one row different keys. */
  formerPath?: string;
  kind: Kind;
  class: ChangeClass;
  label: string;
  from: Side;
  to: Side;
  /** What the limit was stated under, where both agree. */
  conditions?: string;
  effect?: Effect;
  announcement?: Announcement;
}

export interface Side {
  /** Absent where this document lacks the fact. */
  value?: string;
  /** Where the fact stands, or where it would stand. */
  refs: Ref[];
  /** The value in a sentence or, where there is no value, what is known of its absence. */
  note?: string;
}

export interface Effect {
  /** `shifted`: one end of a range got tighter and the other looser. */
  limit: "tighter" | "looser" | "shifted";
  /** Who has to keep to it. */
  binds: "host" | "device";
}

export interface Announcement {
  status: "announced" | "vague" | "unannounced";
  /** The revision whose entry names or covers the change. */
  revision?: string;
}

export interface ScenarioChange {
  kind: Kind;
  requirement: string;
  from?: ScenarioText;
  to?: ScenarioText;
}

export interface ScenarioText {
  id: string;
  name: string;
  level: Level;
  needs: string[];
  steps: string[];
}

/** Does a chip that conforms to one spec conform to the other? */
export interface Substitution {
  chip: string;
  heldTo: string;
  /** Of the chips tried, which differ in pace and at the open points. */
  conforms: "always" | "sometimes" | "never";
  tried: number;
  failed: number;
  /** One for each requirement missed, the `must` ones first. */
  witnesses: Witness[];
  /** The other requirements missed, whose failures the witnesses account for. */
  blocked: string[];
  /** What the answer takes for granted. */
  conditions: string[];
  /** What `heldTo` promises, `chip`'s spec does not, and running a model cannot show. */
  unproven: string[];
  /** What the two datasheets say about the swap. */
  fit: Fit;
}

export interface Fit {
  /** `no` for a conflict, else `unknown` for a silence, else `provided` for any other concern. */
  answer: "yes" | "provided" | "unknown" | "no";
  /** `at 400 kHz or less, from 2.7 V`. Absent if it holds wherever the other part does. */
  holds?: string;
  /** Speed, supply, temperature and endurance come first. */
  concerns: Concern[];
}

export interface Concern {
  /**
   * - `conflict`: the datasheets state things that cannot both hold.
   * - `limit`: it rules out some boards, which `holds` sums up.
   * - `caution`: a stated difference that matters only to a board that relies on it.
   * - `silence`: its spec lacks a promise that the other's makes.
   */
  kind: "conflict" | "limit" | "caution" | "silence";
  /** `clock`, `supply`, `endurance`, or a requirement's id, for example. */
  about: string;
  text: string;
  /** In the document of `chip`, and in that of `heldTo`. */
  places: { chip: Ref[]; heldTo: Ref[] };
}

/** Three or more specs side by side. */
export interface SpecTable {
  format: 1;
  specs: Subject[];
  /** Only the facts in which they differ. Each has a cell for each spec. */
  rows: { path: string; class: ChangeClass; label: string; cells: Side[] }[];
}

export interface Witness {
  requirement: string;
  level: Level;
  sections: Ref[];
  text: string;
  scenario: ScenarioText;
  /** The pace and outcomes that it takes. Empty if the plainest chip shows it. */
  given: Record<string, string>;
  /** `expected` is the answer of `heldTo`'s model, `actual` that of `chip`'s. */
  failure: Failure;
  traces?: { chip: Trace; heldTo: Trace };
}

export const transitionPath = ({ from, on }: Transition): string => `modes.transitions.${from}.${on}`;
