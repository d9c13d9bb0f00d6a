/** What one spec and its scenarios account for. Every output of `coverage` is rendered from these. */
import type { Entry, Identity, Place } from "../../formats/datasheet/datasheet.js";
import type { Scenario } from "../../generators/scenario.js";
import type { Document, Erratum, Level, OutlineEntry, Reading, Ref, Untestable } from "../../specs/spec.js";
import type { FaultCoverage } from "./faults/result.js";
import type { SourceComparison } from "./source/names.js";

/** `results.json`. */
export interface CoverageResults {
  format: 1;
  kind: "coverage";
  /** Whether no spec has a gap. */
  complete: boolean;
  specs: SpecCoverage[];
}

export interface SpecCoverage extends Review {
  complete: boolean;
  gaps: Gap[];
  values: Value[];
  source?: SourceCheck;
  faults?: FaultCoverage;
}

export interface Review {
  spec: string;
  part: string;
  document: Document;
  outline: EntryCoverage[];
  requirements: RequirementCoverage[];
  scenarios: Pick<Scenario, "id" | "name" | "requirement">[];
  /** Scenarios without a requirement. */
  orphans: { requirement: string; name: string }[];
  /** Scenarios that the spec spells out, and that its own model fails. */
  failing: { id: string; name: string; requirement: string; message: string }[];
  errata: Erratum[];
}

/** One figure or setting of the spec. Without `--source` it has no status. */
export interface Value extends Partial<Checked> {
  /** As `timing.tLOW.fast.min`. */
  path: string;
  name: string;
  value: string;
  ref: Ref;
}

export interface Checked {
  /** `read`: the document agrees once a reading of the spec has mended it. */
  status: "confirmed" | "read" | "contradicted" | "not-found";
  seen?: Seen;
  reading?: Reading;
}

/** What the document has. */
export interface Seen {
  /** As the spec would write it. */
  text: string;
  ref: string;
  place: Place;
  /** As the document has it, for marking it there. */
  words?: string;
  /** Why it may be misread. It then contradicts nothing. */
  doubt?: string;
}

export interface SourceCheck extends SourceComparison {
  file: string;
  identity: Identity;
  warnings: string[];
  /** Why it is not the spec's document. Nothing is then compared. */
  other?: string;
  rules: RuleCheck[];
  text: EntryText[];
}

export interface RuleCheck {
  id: string;
  /** `unsure` is for the reviewer to settle. */
  status: "gap" | "unsure" | "omitted";
  /** Empty for a rule that is nowhere in the document. */
  ref: Ref;
  message: string;
}

export interface EntryText extends Pick<Entry, "ref" | "kind" | "title" | "place" | "areas"> {
  paragraphs: Sentence[][];
  lines: string[];
}

export interface Sentence {
  text: string;
  /** The requirements that it seems to speak of. */
  rules: string[];
  /** Its words that match a rule or a value. */
  marks: string[];
  /** It states behaviour, and nothing in the spec matches it. */
  unaccounted?: boolean;
}

export interface Standing {
  status: "covered" | "untestable" | "gap";
  /** For `untestable`. */
  reason?: Untestable;
  /** Ids. None for an untestable item. */
  scenarios: string[];
}

export interface EntryCoverage extends Omit<OutlineEntry, "untestable">, Standing {
  requirements: string[];
  rows: RowCoverage[];
}

/** A row of a table, or a figure that the prose gives. */
export interface RowCoverage extends Standing {
  name: string;
  requirements: string[];
}

export interface RequirementCoverage extends Standing {
  id: string;
  level: Level;
  sections: Ref[];
  text: string;
  /** At an open point: the outcomes allowed. */
  outcomes?: string[];
  evidence?: string;
}

export interface Gap {
  kind:
    | "entry"
    | "row"
    | "requirement"
    | "scenario"
    | "written"
    | "document"
    | "source"
    | "value"
    | "rule"
    | "survivor"
    | "misattributed"
    | "never-failed"
    | "alarm";
  /** What it is about: a place in the outline, the path of a value, or the id of a requirement or a fault. */
  subject: string;
  message: string;
}

type Tally = Record<Standing["status"] | "total", number>;

export function tally(items: Standing[]): Tally {
  const counts = { total: items.length, covered: 0, untestable: 0, gap: 0 };
  for (const { status } of items) counts[status]++;
  return counts;
}

export const placeOf = ({ page, line }: Place): string => (page ? `on page ${page}` : `at line ${line}`);
