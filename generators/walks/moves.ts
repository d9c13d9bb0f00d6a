/**
 * What a walk is made of. Any list of moves is legal, since `Speller` leaves out what a host may not do where it stands,
 * and ends each command and waits for each write unless a move says otherwise. So a walk with fewer moves is never odder.
 */
import type { PinLevel } from "../../specs/spec.js";

export type Move =
  /** Only as the first move: begin at power-up, and not with the part ready for commands. */
  | { do: "begin-new" }
  /** A START and the control byte for the block of `address`. `flip` inverts bits of its bus address. */
  | { do: "call"; read: boolean; address: number; flip: number }
  | { do: "address"; address: number; half?: boolean }
  /** With `dip`, VCLK is low meanwhile. It is so for whole bytes, since a chip may look at it only on a clock. */
  | { do: "send"; bytes: number[]; dip?: boolean }
  | { do: "take"; count: number }
  /** The first `count` clocks of a byte, which the next START or STOP cuts short. */
  | { do: "cut"; count: number; bits: number }
  /** More bytes after the NACK that ends a read. */
  | { do: "overrun"; count: number }
  | { do: "stop" }
  /** A STOP that no START has preceded. */
  | { do: "lone-stop" }
  /** The next START comes in place of the STOP. */
  | { do: "restart" }
  /** The write cycle is not waited for. */
  | { do: "hurry" }
  /** Bytes that no START has preceded, or without any a single pulse of SCL. */
  | { do: "stray"; bytes: number[] }
  /** A START and a STOP with no clock between. */
  | { do: "blip" }
  /** Polls every bus address. */
  | { do: "scan"; read: boolean }
  | { do: "supply"; millivolts: number }
  /** A write while the supply is below the lock-out. */
  | { do: "brown-out"; address: number; bytes: number[] }
  /** Into Bidirectional mode, with VCLK high. */
  | { do: "wake" }
  | Aside;

/** These end the command in hand first, unless they are to come `within` it. */
export type Aside = {
  within?: boolean;
} /** With `vital`, an emulator that is only found to be slow still gets it. */ & (
  | { do: "wait"; ns: number; vital?: boolean }
  | { do: "pulse"; count: number }
  | { do: "pin"; pin: string; level: PinLevel }
  | { do: "power-cycle" }
);

const fewer = (count: number) => [...new Set([1, count >> 1, count - 1])].filter((one) => one > 0 && one < count);

/** Moves like this one but plainer, the plainest first. */
export function plainer(move: Move, size: number): Move[] {
  const options: Move[] = [];
  if ("within" in move && move.within) options.push({ ...move, within: false });
  if ("flip" in move && move.flip) options.push({ ...move, flip: 0 });
  if ("dip" in move && move.dip) options.push({ ...move, dip: false });
  if ("half" in move && move.half) options.push({ ...move, half: false });
  if ("address" in move && move.address >= size) options.push({ ...move, address: move.address % size });
  if ("count" in move) options.push(...fewer(move.count).map((count) => ({ ...move, count })));
  if ("bytes" in move)
    options.push(...fewer(move.bytes.length).map((to) => ({ ...move, bytes: move.bytes.slice(0, to) })));
  return options;
}

/**
 * For a walk that only reads on after a write that it does not wait for: the same write, then only a poll, and a look at
 * the pointer after `ns`.
 */
export function withOnlyAPoll(moves: readonly Move[], ns: number): Move[] | undefined {
  const end = moves.findLastIndex((move) => move.do === "hurry") + 1;
  const call = moves.slice(0, end).findLast((move) => move.do === "call");
  if (!call || moves.slice(end).some((move) => move.do === "address")) return undefined;
  return [...moves.slice(0, end), call, { do: "wait", ns }, { ...call, read: true }];
}
