/** The host's mistakes in naming an address, most of which show only in the transfer that follows. */
import { count, hex } from "../../formats/notation.js";
import { blockMask } from "../../specs/addressing.js";
import type { Spec } from "../../specs/spec.js";
import type { Findings } from "../findings.js";
import { dataLength, type Transfer } from "../transfers.js";
import { HOST_RULES } from "./host-rules.js";

export class Addresses {
  /** The chip's last transfer, if that was a write of at least a byte. */
  private last: Transfer | undefined;
  /** A write of one data byte, after which the busy chip refused a read. */
  private doubtful: Transfer | undefined;
  private unread = 0;

  constructor(
    private readonly spec: Spec,
    private readonly findings: Findings,
  ) {}

  /** A transfer that addresses the chip. */
  take(transfer: Transfer): void {
    const { last, spec } = this;
    const { acknowledged, direction, length } = transfer;
    const reads = direction === "read" && length > 0;
    if (this.doubtful && direction === "write") this.checkUnread(this.doubtful);
    const refusedRead = direction === "read" && !acknowledged;
    this.doubtful = refusedRead && last?.length === 2 && spec.memory.addressBytes === 1 ? last : undefined;
    if (last && dataLength(last, spec) > 0) this.checkStop(last, reads);
    else if (last && reads && acknowledged) this.checkRead(last, transfer);
    if (acknowledged && dataLength(transfer, spec) > 0) this.checkRange(transfer);
    this.last = acknowledged && direction === "write" && length > 0 ? transfer : undefined;
  }

  forget(): void {
    this.last = this.doubtful = undefined;
  }

  private checkStop(write: Transfer, readFollows: boolean): void {
    const { addressBytes, unbuffered } = this.spec.memory;
    if (write.endedBy !== "start" || unbuffered) return;
    const [data, sent] = [count(dataLength(write, this.spec), "data byte"), count(write.length, "address byte")];
    const cause =
      readFollows && write.length <= 2
        ? `It seems to send ${write.length === 2 ? "two address bytes" : sent} to a part that takes ${addressBytes ? "one" : "none"}.`
        : "Only a STOP stores a write.";
    const message = `The host sent ${data} and then a repeated START. ${cause}`;
    this.add(HOST_RULES.noStop, write.end, message, "a STOP after data", "a repeated START");
  }

  /** A host that polls with reads would have tried another. Once may still have been a poll. */
  private checkUnread({ end, wordAddress }: Transfer): void {
    if (++this.unread < 2) return;
    const message = `The host wrote one byte at ${hex(wordAddress)}, tried to read while the chip was busy, and gave up. It seems to send two address bytes to a part that takes one.`;
    this.add(HOST_RULES.addressLength, end, message, "1 address byte", "2 bytes, the second taken for data");
  }

  /** Drivers also poll with a word address, or half of one, so it counts only when a read depends on it. */
  private checkRead(setter: Transfer, read: Transfer): void {
    if (dataLength(setter, this.spec) < 0) {
      const message = "The host sent one address byte to a part that takes two, and then read.";
      this.add(HOST_RULES.addressLength, setter.end, message, "2 address bytes", "1 address byte");
      return;
    }
    this.checkRange(setter);
    const stated = this.spec.requirements.find(({ id }) => id === HOST_RULES.block)?.outcomes;
    if (!((setter.address ^ read.address) & blockMask(this.spec)) || stated?.join() === "ignored") return;
    const [expected, actual] = [hex(2 * setter.address + 1), hex(2 * read.address + 1)];
    const message = `The host set the address ${hex(setter.wordAddress)}, but the read's control byte ${actual} names another block. Chips differ on which they send.`;
    this.add(HOST_RULES.block, read.answeredAt, message, expected, actual);
  }

  private checkRange({ wordAddress, end }: Transfer): void {
    const { size } = this.spec.memory;
    if (wordAddress < size) return;
    const message = `The host named the address ${hex(wordAddress)}, past the array of ${size} bytes. The chip takes it for ${hex(wordAddress % size)}.`;
    this.add(HOST_RULES.pastArray, end, message, `at most ${hex(size - 1)}`, hex(wordAddress));
  }

  private add(requirement: string, at: number, message: string, expected: string, actual: string): void {
    this.findings.add("host", { requirement, at, message, expected, actual });
  }
}
