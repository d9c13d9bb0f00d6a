/** What happened on the chip's pins, with no opinion on it. A capture shows the wired line, not who pulled it low. */
import type { Bit, PinValue } from "../../model/device.js";

export interface Byte {
  kind: "byte";
  /** When its first bit was clocked. */
  at: number;
  /** The fall of SCL after its last bit, when the receiver answers. */
  end: number;
  /** When the answer was clocked. */
  answerAt: number;
  /** 0 for the control byte. */
  index: number;
  /** Whether a device sent it, rather than the host. */
  read: boolean;
  /** Fewer than 8 if it was cut short. They stand in the top of `value`. */
  bits: number;
  value: number;
  /** Absent if there was no ninth clock. A device's answer counts only if it lasted while SCL was high. */
  ack?: boolean;
  /** Whether SDA was `x` in a bit, or in the answer. */
  unresolved: boolean;
  answerUnresolved: boolean;
  /** When SDA moved while SCL was high, which ended the byte. */
  brokenAt?: number;
  /** SDA at the rise of that last clock, which a chip may have taken for a bit. */
  rising?: Bit;
  /** The longest that a device took to pull SDA low between two bits of its own, and when it did. */
  delay: number;
  delayAt: number;
  /** How long SCL was high for the first bit, and for the answer. */
  firstHigh: number;
  answerHigh: number;
}

export const newByte = (index: number, read: boolean, at: number): Byte => ({
  kind: "byte",
  at,
  end: at,
  answerAt: at,
  index,
  read,
  bits: 0,
  value: 0,
  ack: undefined,
  unresolved: false,
  answerUnresolved: false,
  brokenAt: undefined,
  rising: undefined,
  delay: 0,
  delayAt: 0,
  firstHigh: 0,
  answerHigh: 0,
});

/** SDA at the end of a period of VCLK. */
export interface Sample {
  kind: "sample";
  at: number;
  /** Absent where the host may be the one who holds it low. */
  level?: Bit;
  /** For a level of 0 that began in this period: how long after the rise of VCLK. */
  delay?: number;
  /** Whether it began just after the fall of VCLK. */
  afterFall?: boolean;
}

export interface PinChange {
  kind: "pin";
  at: number;
  name: string;
  value: PinValue;
  scl: Bit;
}

export type LineEvent =
  | Byte
  | Sample
  | PinChange
  | { kind: "start" | "stop"; at: number }
  /** Of SCL. Only the first after a START, a STOP or a change of another pin is told, since the rest change no mode. */
  | { kind: "fall"; at: number }
  /** The idle bus had both lines low for long, as when a board loses power. */
  | { kind: "dark"; at: number }
  /** The supply has gone below the lock-out, or come back. Nothing is told of the bus in between. */
  | { kind: "brown-out"; at: number };

export type Listener = (event: LineEvent) => void;
