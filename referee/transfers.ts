/** Gathers bytes into transfers, each from a START to the next condition, and keeps a list of bounded size. */
import { hex, hexDigits } from "../formats/notation.js";
import { blockOf, blockSize } from "../specs/addressing.js";
import type { Spec } from "../specs/spec.js";
import type { Byte } from "./lines/events.js";
import type { Transaction } from "./result.js";

const MOST_TRANSACTIONS = 5000;
const MOST_BYTES = 1 << 18;

const HEX = Array.from({ length: 256 }, (_, byte) => hexDigits(byte));

export interface Transfer extends Omit<Transaction, "bytes" | "times" | "meaning"> {
  answeredAt: number;
  /** Of a write: its block and its first bytes, as a number. Of a read: the chip's pointer, or NaN. */
  wordAddress: number;
  /** The whole command, where the host has said what it was going to send. */
  intent?: Intent;
}

export interface Intent {
  /** The same for two tries of one command. */
  key: string;
  hasData: boolean;
}

/** How many bytes of a write follow its word address. */
export const dataLength = ({ direction, length }: Transfer, { memory }: Spec): number =>
  direction === "write" ? length - memory.addressBytes : 0;

export class Transfers {
  readonly list: Transaction[] = [];
  readonly totals = { transactions: 0, otherTransactions: 0, unlisted: 0, bytesRead: 0 };
  /** The addresses at which something answered, and whether each was the chip's. */
  readonly answered = new Map<number, boolean>();
  current: Transfer | undefined;
  private bytes: string[] = [];
  private listedBytes = 0;

  constructor(private readonly spec: Spec) {}

  begin(at: number, control: Byte, own: boolean, pointer = Number.NaN, intent?: Intent): void {
    const { spec } = this;
    const [address, reads] = [control.value >> 1, (control.value & 1) === 1];
    this.current = {
      at,
      end: control.answerAt,
      address,
      direction: reads ? "read" : "write",
      own,
      acknowledged: control.ack === true,
      length: 0,
      endedBy: "nothing",
      answeredAt: control.answerAt,
      wordAddress: reads && spec.memory.addressBytes > 0 ? pointer : blockOf(spec, address) / blockSize(spec),
      intent,
    };
    if (control.ack) this.answered.set(address, own);
  }

  add(byte: Byte): void {
    const { current } = this;
    if (!current) return;
    if (!byte.read && current.length < this.spec.memory.addressBytes) {
      current.wordAddress = current.wordAddress * 256 + byte.value;
    }
    current.length++;
    if (this.listedBytes++ < MOST_BYTES) this.bytes.push(byte.unresolved ? "??" : (HEX[byte.value] as string));
  }

  end(at: number, endedBy: Transaction["endedBy"]): Transfer | undefined {
    const { current, totals } = this;
    if (!current) return undefined;
    this.current = undefined;
    current.end = at;
    current.endedBy = endedBy;
    totals[current.own ? "transactions" : "otherTransactions"]++;
    if (current.own && current.acknowledged && current.direction === "read") totals.bytesRead += current.length;
    this.record(current, this.bytes.length > 0 ? this.bytes.splice(0).join(" ") : "");
    return current;
  }

  private record(transfer: Transfer, bytes: string): void {
    const last = this.list.at(-1);
    if (last && repeats(transfer, last) && this.totals.unlisted === 0) {
      last.times++;
      last.end = transfer.end;
    } else if (this.list.length < MOST_TRANSACTIONS) {
      const { answeredAt: _, wordAddress: __, intent: ___, ...listed } = transfer;
      const addressBytes = listed.direction === "write" ? Math.min(listed.length, this.spec.memory.addressBytes) : 0;
      const understood = transfer.own && { addressBytes, meaning: meaningOf(transfer, this.spec) };
      this.list.push({ ...listed, bytes, times: 1, ...understood });
    } else this.totals.unlisted++;
  }
}

const repeats = (next: Transfer, last: Transaction): boolean =>
  next.length + last.length === 0 &&
  next.address === last.address &&
  next.direction === last.direction &&
  next.acknowledged === last.acknowledged &&
  next.endedBy === last.endedBy &&
  next.own === last.own;

function meaningOf(transfer: Transfer, spec: Spec): string {
  const { acknowledged, direction, length, wordAddress, endedBy } = transfer;
  const bytes = (count: number) => `${count} byte${count === 1 ? "" : "s"}`;
  if (!acknowledged) return "not acknowledged";
  if (length === 0) return "poll";
  const address = Number.isNaN(wordAddress) ? "an unknown address" : hex(wordAddress);
  if (direction === "read") return `read ${bytes(length)} from ${address}`;
  const data = dataLength(transfer, spec);
  if (data <= 0) return data === 0 ? `set the pointer to ${address}` : "half a word address";
  return `write ${bytes(data)} at ${address}${endedBy === "stop" ? "" : ", with no STOP"}`;
}
