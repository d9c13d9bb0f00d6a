/** What a bus master can do at either level. Each call only queues requests, and says which reply will answer it. */
import type { Request } from "../../model/device.js";
import type { Wire } from "./wire.js";

/** The replies that make up one byte read: eight bits, or the whole byte. */
export type Reading = number[];

export interface Host {
  /** A START or repeated START and a control byte. Returns the index of the acknowledge bit. */
  start(control: number): number;
  send(byte: number): number;
  receive(ack: boolean): Reading;
  stop(): void;
}

const READ_ACK: Request = { op: "read", ack: true };
const READ_NACK: Request = { op: "read", ack: false };
const STOP: Request = { op: "stop" };

export const byteHost = (wire: Wire): Host => ({
  start: (byte) => wire.push({ op: "start", byte }),
  send: (byte) => wire.push({ op: "write", byte }),
  receive: (ack) => [wire.push(ack ? READ_ACK : READ_NACK)],
  stop: () => void wire.push(STOP),
});

/** Stands for a byte that is not known, or that had an unresolved bit. */
export const UNKNOWN = -1;

export function byteOf(wire: Pick<Wire, "reply">, reading: Reading): number {
  if (reading.length === 1) return wire.reply(reading[0] as number);
  let byte = 0;
  for (const index of reading) {
    const bit = wire.reply(index);
    if (bit > 1) return UNKNOWN;
    byte = (byte << 1) | bit;
  }
  return byte;
}
