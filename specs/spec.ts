/** A datasheet as the loader resolves it: `extends` merged, units parsed, references checked. */
import type { Quantity } from "../formats/quantity.js";
import type { Mode, ModeEvent, TimingRole } from "./vocabulary.js";

/** A place in the outline, as that revision prints it: `4.2`, `Table 1-2`, `Figure 2-1`, `Features`. */
export type Ref = string;

export interface Spec {
  id: string;
  part: string;
  document: Document;
  /** In the datasheet's order. */
  outline: OutlineEntry[];
  pins: Pin[];
  supply: Supply;
  temperatureGrades: Parameter[];
  ratings: Parameter[];
  dc: Parameter[];
  /** Figures that stand in prose, such as pull-up values. */
  prose: Parameter[];
  /** Slowest first. */
  speedGrades: SpeedGrade[];
  timing: TimingRow[];
  memory: Memory;
  address: AddressPattern;
  /** Absent for a part that is always in Bidirectional mode. */
  modes?: Modes;
  /** Present exactly when a mode is `transmit-only`. */
  stream?: Stream;
  writeProtect?: WriteProtect;
  requirements: Requirement[];
  /** Rules of the catalogue that would apply, each with the reason for leaving it out. */
  omitted?: Record<string, string>;
  errata: Erratum[];
}

export interface Document {
  title: string;
  publisher?: string;
  number?: string;
  revision?: string;
  /** `1998` or `1998-07`. */
  date?: string;
  /** False for a spec that was not written from a datasheet. */
  transcribed: boolean;
  /** `chipcert draft` wrote the spec, and nobody has checked it yet. */
  draft?: boolean;
  notes: string[];
  history: HistoryEntry[];
  readings?: Reading[];
}

/** Where the document, or the text extracted from it, has one thing and means another. */
export interface Reading {
  /** Their paths, or the beginnings of them: `timing.tLOW`, `ratings.storage.min`. */
  values: string[];
  reads: string;
  means: string;
  why?: string;
}

/** One statement of the document's revision history. */
export interface HistoryEntry {
  revision: string;
  text: string;
  /** The changes that it names, as paths of facts: `temperatureGrades.commercial`. */
  announces: string[];
  /** The places that it says were touched, without saying how. */
  touches: Ref[];
}

/** `not-applicable` is never written in a file: the loader finds it from the catalogue. */
export type Untestable = "analogue" | "mechanical" | "informative" | "figure-not-available" | "not-applicable";

export interface OutlineEntry {
  ref: Ref;
  kind: "section" | "table" | "figure";
  title: string;
  /** Why no scenario covers it. */
  untestable?: Untestable;
  note?: string;
}

export interface Limits {
  min?: Quantity;
  typ?: Quantity;
  max?: Quantity;
}

export interface Parameter extends Limits {
  /** The row's key, which it keeps across revisions. */
  id: string;
  symbol?: string;
  name: string;
  conditions?: string;
  notes: string[];
  ref: Ref;
}

export type PinLevel = 0 | 1 | "open";

export interface Pin {
  /** In lower case, as the device protocol names it. */
  id: string;
  name: string;
  function: string;
  /** Only an `input` can be claimed and driven. */
  kind: "supply" | "bus" | "input" | "unconnected";
  /** The levels that a board may give an input. */
  levels: PinLevel[];
  number?: number;
  pull?: "up" | "down";
  ref: Ref;
}

/** In millivolts. */
export interface Supply {
  min: number;
  max: number;
  ref: Ref;
  /** Below this, nothing is written. */
  lockout?: { below: number; ref: Ref };
}

export interface SpeedGrade {
  id: string;
  name: string;
  /** In millivolts. */
  vcc: { min: number; max: number };
  ref: Ref;
}

export interface TimingRow {
  /** The row's key: its symbol, where it has one. */
  id: string;
  symbol?: string;
  name: string;
  /** Absent for a row that logic levels cannot show; `untestable` then says why. */
  role?: TimingRole;
  untestable?: Untestable;
  /** By speed grade id. A row with a role has that role's bound in every grade. */
  limits: Record<string, Limits>;
  conditions?: string;
  notes: string[];
  ref: Ref;
}

/** In bytes. Both sizes are powers of two. */
export interface Memory {
  size: number;
  pageSize: number;
  /** There is no page buffer: each byte is stored as it arrives. A write wraps with the array, so `pageSize` is `size`. */
  unbuffered?: true;
  /** After the control byte. */
  addressBytes: 0 | 1 | 2;
  /** What every new part holds, in an area that is always read-only. */
  preset?: { at: number; bytes: number[]; ref: Ref };
  refs: { size: Ref; pageSize: Ref; addressBytes: Ref };
}

export interface AddressPattern {
  /** Seven, most significant first: `0`, `1`, `x`, the input pin that it must equal, or an address bit, as `(a8)`. */
  bits: string[];
  /** Seven-bit addresses that belong to other functions of the device. Nothing is asked of it there. */
  others?: number[];
  ref: Ref;
}

export interface Modes {
  initial: Mode;
  transitions: Transition[];
}

export interface Transition {
  from: Mode;
  on: ModeEvent;
  /** How many of the event it takes: 1 for all but `vclk-pulse`. */
  count: number;
  restartedBy?: "scl-fall";
  to: Mode;
  ref: Ref;
}

export interface Stream {
  syncClocks: number;
  ref: Ref;
}

export type FuseState = "clear" | "set";

export interface WriteProtect {
  ref: Ref;
  /** The ids of the pins that head its columns. */
  pins: string[];
  fuse?: { address: number; ref: Ref };
  /** No gap, no contradiction, and one setting of the pins protects no more than all do, whatever the fuse. */
  rows: ProtectRow[];
}

export interface ProtectRow {
  /** Every column, with `any` spelt out as the pin's levels. */
  pins: Record<string, PinLevel[]>;
  /** `["clear"]` in a table without a fuse. */
  fuse: FuseState[];
  /** The addresses that cannot be written, both ends included and in whole pages. Absent in a writable row. */
  readOnly?: AddressRange;
}

export interface AddressRange {
  from: number;
  to: number;
}

export type Level = "must" | "should" | "open";

export interface Requirement {
  id: string;
  level: Level;
  /** The place that states it comes first. */
  refs: Ref[];
  text: string;
  untestable?: Untestable;
  /** For `not-applicable`: what keeps it from applying to the part, as in "it has no write protection". */
  lacks?: string;
  /** For an id in `POINTS`: the outcomes allowed. The model takes the first. */
  outcomes?: string[];
  evidence?: string;
  /** Scenarios that the spec spells out, besides those generated for its id. */
  scenarios: WrittenScenario[];
}

export interface WrittenScenario {
  name: string;
  needs: string[];
  /** Each with its Gherkin keyword. */
  steps: string[];
}

export interface Erratum {
  id: string;
  refs: Ref[];
  text: string;
  reading: string;
}
