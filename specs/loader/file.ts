/** A spec as its YAML has it, once `extends` is merged and schema.json has passed it. */
import type { FuseState, Pin, PinLevel, Reading, Ref, Requirement, Transition, Untestable } from "../spec.js";
import type { Mode, TimingRole } from "../vocabulary.js";

export interface SpecFile {
  id?: string;
  part: string;
  document?: {
    title: string;
    publisher?: string;
    number?: string;
    revision?: string;
    date?: string | number;
    transcribed?: boolean;
    draft?: boolean;
    readings?: Reading[];
    notes?: string[];
    history?: { revision: string; text: string; announces?: string[]; touches?: Ref[] }[];
  };
  outline: Record<Ref, { title?: string; untestable?: Untestable; note?: string }>;
  pins: Record<string, Pick<Pin, "function" | "kind" | "number" | "pull" | "ref"> & { levels?: PinLevel[] }>;
  supply: { min: string; max: string; ref: Ref; lockout?: { below: string; ref: Ref } };
  temperatureGrades?: Table<Row & LimitTexts>;
  ratings?: Table<Row & LimitTexts>;
  dc?: Table<Row & LimitTexts>;
  prose?: Table<Row & LimitTexts>;
  speedGrades: Record<string, { name: string; vcc: { min: string; max: string }; ref: Ref }>;
  timing: Table<TimingFileRow>;
  memory: {
    size: string | number;
    pageSize: string | number;
    preset?: { at: string | number; bytes: string; ref: Ref };
    writeCycle?: "none";
    addressBytes: 0 | 1 | 2;
    refs: { size: Ref; pageSize: Ref; addressBytes: Ref };
  };
  address: { pattern: string; others?: (string | number)[]; ref: Ref };
  modes?: { initial: Mode; transitions: (Omit<Transition, "count"> & { count?: number })[] };
  stream?: { syncClocks: number; ref: Ref };
  writeProtect?: { ref: Ref; fuse?: { address: string | number; ref: Ref }; rows: ProtectFileRow[] };
  requirements: Record<string, RequirementFile>;
  omitted?: Record<string, string>;
  errata?: Record<string, { refs: Ref[]; text: string; reading: string }>;
}

/** A part with no page has no write cycle either. */
export const isNeverBusy = (memory: { pageSize?: unknown; writeCycle?: unknown } | undefined): boolean =>
  memory?.pageSize === "none" || memory?.writeCycle === "none";

export const PARAMETER_TABLES = ["temperatureGrades", "ratings", "dc", "prose"] as const;

/** Every other key is a row. */
export type Table<R> = { ref?: Ref; notes?: Record<string, string> } & { [id: string]: R };

export interface Row {
  name: string;
  symbol?: string;
  conditions?: string;
  /** The number of one of the table's notes, or a note of its own. */
  notes?: (string | number)[];
  ref?: Ref;
}

export type LimitTexts = { min?: string; typ?: string; max?: string };

/** Every other key is a speed grade. */
type TimingFileRow = Row & { role?: TimingRole; untestable?: Untestable };
export const TIMING_KEYS = ["name", "symbol", "conditions", "notes", "ref", "role", "untestable"];

/** Every other key is a pin. */
export type ProtectFileRow = { array: "read-only" | "writable"; range?: string; fuse?: FuseState | "any" };
const PROTECT_KEYS = ["array", "range", "fuse"];

interface RequirementFile extends Omit<Requirement, "id" | "scenarios" | "lacks"> {
  scenarios?: { name: string; needs?: string[]; steps: string[] }[];
}

const otherEntries = <T>(map: object, known: readonly string[]): [string, T][] =>
  Object.entries(map).filter(([key]) => !known.includes(key));

export const rowsOf = <R>(table: Table<R> | undefined): [string, R][] => otherEntries(table ?? {}, ["ref", "notes"]);
export const gradesOf = (row: TimingFileRow): [string, LimitTexts][] => otherEntries(row, TIMING_KEYS);
export const cellsOf = (row: ProtectFileRow): [string, PinLevel | PinLevel[] | "any"][] =>
  otherEntries(row, PROTECT_KEYS);
