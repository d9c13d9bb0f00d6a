/** What the referee reports of a bus. Times are in nanoseconds. */
import type { Ref } from "../specs/spec.js";

/** The first time that a requirement was broken. */
export interface Finding {
  by: "chip" | "host";
  severity: "failure" | "warning";
  requirement: string;
  sections: Ref[];
  at: number;
  message: string;
  expected: string;
  actual: string;
  occurrences: number;
}

export interface WriteCycles {
  count: number;
  /** Control bytes that were not acknowledged between a write and the next acknowledge. */
  refusals: number;
  /** The longest time from a write's STOP to the START of a control byte that was refused. */
  busyAt?: number;
  /** The shortest time from a write's STOP to the next acknowledge. */
  readyBy?: number;
  symbol?: string;
  limit?: number;
}

export interface HostTiming {
  symbol: string;
  name: string;
  /** The least that is allowed. For the clock frequency this is a period. */
  limit: number;
  shortest: number;
  /** `unresolved` is within the capture's resolution of the limit. */
  status: "kept" | "broken" | "unresolved";
}

/** From a START to the next START or STOP. */
export interface Transaction {
  at: number;
  end: number;
  /** Seven bits. */
  address: number;
  direction: "read" | "write";
  /** Whether the address is the chip's. */
  own: boolean;
  acknowledged: boolean;
  /** After the control byte, in hex: `00 FF`. A byte with an unresolved bit is `??`. */
  bytes: string;
  /** Of the chip's writes: how many of those bytes are the word address. */
  addressBytes?: number;
  /** How many there were, which is more than `bytes` shows once the list is full. */
  length: number;
  endedBy: "stop" | "start" | "nothing";
  /** Equal ones without bytes, such as polls, are listed once. */
  times: number;
  /** What it means to the chip. */
  meaning?: string;
}
