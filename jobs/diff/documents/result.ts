/** Two datasheets compared, or a spec and a newer datasheet. Every output is rendered from this. */
import type { Identity, Place } from "../../../formats/datasheet/datasheet.js";
import type { Kind } from "../result.js";

export interface DocumentDiff {
  format: 1;
  from: Source;
  to: Source;
  /** What is known to be missing from either text, or to make the comparison less sure. */
  warnings: string[];
  limits: LimitChange[];
  /** In the order of the newer document. Absent where one side is a spec, which holds no text. */
  sentences?: SentenceChange[];
  /** Sections, tables and figures that were renumbered, retitled, added or removed. */
  outline: HeadingChange[];
  /** Present when a spec is carried to the newer document. */
  carried?: Carried;
}

export interface Source extends Identity {
  /** Or the spec's id. */
  file: string;
}

export interface Cited {
  ref: string;
  /** Absent in a spec. */
  place?: Place;
}

export interface LimitChange {
  kind: Kind;
  label: string;
  from?: Cited & { value: string; conditions?: string };
  to?: Cited & { value: string; conditions?: string };
  /** What else to know when reading the values. */
  note?: string;
  /** Why it may be the damage of extraction, and no change. */
  doubt?: string;
}

export interface SentenceChange {
  kind: Kind;
  /** The heading that it stands under. */
  section: string;
  from?: Cited;
  to?: Cited;
  /** The words of both versions in order, each stretch with the version that has it. */
  words: { text: string; only?: "from" | "to" }[];
  doubt?: string;
  /** It is about packages, ordering, the revision history, offices or legal terms. */
  backMatter?: true;
}

export interface HeadingChange {
  kind: Kind;
  from?: { ref: string; title: string };
  to?: { ref: string; title: string };
  doubt?: string;
}

export interface Carried {
  spec: string;
  /** The values of the spec that the newer document changes or drops. `recorded` says whether `yaml` has it. */
  facts: { path: string; from: string; to?: string; cited?: Cited; recorded: boolean }[];
  /** The requirements and facts that rest on something that changed. */
  touched: { why: string; paths: string[] }[];
  /** The spec's values that could not be found in the newer document. */
  unchecked: string[];
  /** Indices into `limits` and `sentences`: what changed where nothing in the spec rests. */
  unreflected: { limits: number[]; sentences: number[] };
  /** A spec that extends the old one with the changed values. */
  yaml: string;
}
