/** All that tells one chip from another. Times are in nanoseconds, voltages in millivolts. */

export type Mode = "transmit-only" | "transition" | "bidirectional";
export type ModeEvent = "scl-fall" | "control-byte" | "vclk-pulse";
export type InputLevel = 0 | 1 | "open";

export interface ChipParameters {
  size: number;
  pageSize: number;
  /** Each byte is stored as it arrives. */
  unbuffered: boolean;
  addressBytes: number;
  /** The bits of the seven-bit address that name a block of the array. With no address bytes, a block is one byte. */
  blockMask: number;
  /** Seven bits, most significant first: `0`, `1`, `x`, or the input that the bit must equal. */
  address: string[];
  /** Each input, with the level that it takes when unconnected. */
  inputs: Record<string, InputLevel>;
  initialMode: Mode;
  transitions: Transition[];
  syncClocks: number;
  /** The first row that matches decides. With none, the array is writable. */
  protection: ProtectRow[];
  /** The pins count as they were when the word address ended, and not as they are at the STOP. */
  protectsBeforeData?: boolean;
  fuseAddress?: number;
  /** What a new part holds, whatever else it does. */
  preset?: { at: number; bytes: number[] };
  /** Nothing is written below this supply. */
  lockout: number;
  /** Slowest first. The last whose `vcc` the supply reaches is in force. */
  grades: [Grade, ...Grade[]];
  points: Points;
}

export interface Transition {
  from: Mode;
  on: ModeEvent;
  count: number;
  restartedBy?: ModeEvent;
  to: Mode;
}

export interface ProtectRow {
  pins: Record<string, InputLevel[]>;
  fuse: ("clear" | "set")[];
  readOnly?: { from: number; to: number };
}

export interface Grade {
  vcc: number;
  /** From SCL's fall to the change of SDA. */
  outputDelay: number;
  /** From VCLK's rise to the change of SDA. */
  streamDelay: number;
  /** From the SCL fall that ends the stream to the release of SDA. */
  releaseDelay: number;
  /** A shorter pulse is ignored. */
  filter: { scl: number; sda: number; vclk: number };
  writeCycle: number;
}

/** The chip's choice wherever real ones differ. */
export interface Points {
  "null-bit": "high" | "low";
  "stream-start": "first-address" | "other";
  "recovery-first-bit": "next-edge" | "same-edge" | "resynchronised";
  "start-before-first-fall": "counts" | "ignored";
  "pulses-while-scl-low": "ignored" | "counted";
  "protected-data": "ack" | "nack";
  "busy-after-protected-write": "ready" | "busy";
  "busy-after-address": "ready" | "busy";
  "busy-judged-at": "start" | "acknowledge";
  "stop-inside-byte": "dropped" | "written";
  "vclk-low-during-write": "prevented" | "written";
  "pointer-after-page-end": "page-start" | "next-page";
  "block-in-read": "ignored" | "followed";
  "pointer-at-power-up": "first-address" | "other";
  "pointer-after-streaming": "first-address" | "follows-stream" | "other";
  "pointer-after-protected-write": "advanced" | "word-address" | "other";
  "factory-contents": "erased" | "zeroed" | "other";
  "power-loss-during-write": "lost" | "written" | "other";
}

/** Where the outcome `other` puts a pointer: an address with nothing special about it. */
export const arbitraryAddress = ({ size }: ChipParameters): number => Math.floor(size * 0.71);

export function gradeAt({ grades }: ChipParameters, vcc: number): Grade {
  return grades.findLast((grade) => vcc >= grade.vcc) ?? grades[0];
}
