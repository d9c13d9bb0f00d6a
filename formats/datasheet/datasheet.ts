/** A datasheet as the reader finds it, in a PDF or in text. Nothing here is guessed: what was not found is absent. */
import type { Quantity } from "../quantity.js";

export interface Datasheet {
  /** As the user named it. */
  file: string;
  identity: Identity;
  /** In reading order, each `ref` once. What stands before the first heading is the section "Front page". */
  entries: Entry[];
  statements: Statement[];
  /** Every timing symbol that heads a row, also where the row's figures could not be read. */
  symbols: { name: string; aliases: string[]; place: Place }[];
  /** What is known to be missing from the text. */
  warnings: string[];
  /** The file itself, if it is a PDF. */
  pdf?: Uint8Array;
}

export interface Identity {
  /** Those that the document is about, in capitals, as it first names them. */
  parts: string[];
  title?: string;
  publisher?: string;
  number?: string;
  revision?: string;
  /** `1998` or `1998-07`. */
  date?: string;
}

/** A PDF has pages, and a text has lines. Both count from 1. */
export interface Place {
  page?: number;
  line: number;
}

/** A section, a table or a figure. */
export interface Entry {
  /** As a spec cites it: `4.2`, `Table 1-2`, `Figure 3`, or the heading itself where it has no number. */
  ref: string;
  kind: "section" | "table" | "figure";
  title: string;
  place: Place;
  /** Its prose or a table's notes, with lines joined and broken words mended. A list item is a paragraph. */
  paragraphs: Paragraph[];
  /** What is no prose, with a tab between cells: the lines of a table, or the labels of a figure. */
  lines: Paragraph[];
  /** The rows of limits among `lines`. A section has those of a table without a caption. */
  rows: Row[];
  /** Where `lines` stand in a PDF. */
  areas: Area[];
}

export interface Paragraph {
  text: string;
  place: Place;
}

/** In points from the page's top left corner. */
export interface Area {
  page: number;
  left: number;
  top: number;
  right: number;
  bottom: number;
}

export interface Row {
  /** Some tables give two: the maker's and the bus standard's. Some rows have none. */
  symbols: string[];
  name: string;
  place: Place;
  limits: Limit[];
}

export type Bound = "min" | "typ" | "max";

/** One cell with a figure in it. */
export interface Limit {
  bound: Bound;
  /** Which set of Min and Max columns it is in, from 0. */
  column: number;
  /** What stands over that set: `Fast Mode`, `2.5V, 5.0V`. It may be empty. */
  heading: string;
  /** What stands beside it: `1.7V ≤ VCC < 2.5V`, or the name of a part. It may be empty. */
  conditions: string;
  /** The figure with the row's unit: `4700 ns`. */
  text: string;
  /** Absent where the figure or its unit cannot be read. */
  quantity?: Quantity;
  /** Why it may be misread, if it may. */
  doubt?: string;
  place: Place;
}

/** Sizes are in bytes, voltages in millivolts, and times in nanoseconds. */
export type Stated =
  | { kind: "size" | "page-size" | "address-bytes" | "lockout" | "output-hold"; value: number }
  | { kind: "sync-clocks" | "recovery-pulses" | "fuse-address" | "protects-all"; value: number }
  | { kind: "supply" | "protected-range"; value: [from: number, to: number] }
  /** `device-code` is the control byte's leading bits, `1010`. `select-bits` are the rest: `000`, `xxx`, `A2 A1 A0`. */
  | { kind: "device-code" | "select-bits"; value: string }
  /** The pin and its level that forbid a write: `WP=1`. */
  | { kind: "protects"; value: string };

/** A figure that the prose states. */
export type Statement = Stated & {
  /** Of its entry. */
  ref: string;
  place: Place;
  /** The words that state it, as they stand in the entry. */
  words: string;
  /** The parts that it is about, where it is not about all. */
  parts: string[];
};
