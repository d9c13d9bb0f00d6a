/** The host's mistakes in writing, and the write cycle as its polls measure it. */
import { count, hex } from "../../formats/notation.js";
import { hasWriteCycle } from "../../specs/lookup.js";
import type { Findings } from "../findings.js";
import type { WriteCycles } from "../result.js";
import type { Rules } from "../rules.js";
import { dataLength, type Transfer } from "../transfers.js";
import { HOST_RULES } from "./host-rules.js";
import { Retries } from "./retries.js";

interface Protector {
  protects(address: number): boolean;
}

export class Writes {
  readonly retries: Retries;
  private count = 0;
  private refusals = 0;
  private busyAt: number | undefined;
  private readyBy: number | undefined;
  /** The STOP of the last write, until the chip acknowledges again. */
  private writtenAt: number | undefined;
  /** The first address of this transfer that was protected when its data came. */
  private protectedAt: number | undefined;

  constructor(
    private readonly rules: Rules,
    private readonly findings: Findings,
  ) {
    this.retries = new Retries(rules, findings);
  }

  get cycles(): WriteCycles | undefined {
    const { count, refusals, busyAt, readyBy, rules } = this;
    const limit = rules.limit("write-cycle-time");
    const stated = limit === undefined ? {} : { symbol: rules.symbol("write-cycle-time"), limit };
    return count && hasWriteCycle(rules.spec) ? { count, refusals, busyAt, readyBy, ...stated } : undefined;
  }

  /** A byte of a transfer that addresses the chip. A page is protected whole, so its first byte tells. */
  arrives(transfer: Transfer, chip: Protector): void {
    const { size, unbuffered } = this.rules.spec.memory;
    const place = dataLength(transfer, this.rules.spec) - 1;
    if (place < 0 || (place > 0 && !unbuffered)) return;
    const address = (transfer.wordAddress + place) % size;
    if (chip.protects(address)) this.protectedAt ??= address;
  }

  /** Returns whether the transfer, which addresses the chip, was a write that its STOP completed. */
  take(transfer: Transfer, chip?: Protector): boolean {
    const length = dataLength(transfer, this.rules.spec);
    const { protectedAt } = this;
    this.protectedAt = undefined;
    this.retries.take(transfer, this.writtenAt);
    if (!transfer.acknowledged) {
      this.refused(transfer, length);
      return false;
    }
    if (this.writtenAt !== undefined) {
      const ready = transfer.answeredAt - this.writtenAt;
      this.readyBy = Math.min(ready, this.readyBy ?? ready);
      this.writtenAt = undefined;
    }
    if (protectedAt !== undefined) this.checkProtection(transfer, protectedAt, chip);
    if (length <= 0 || transfer.endedBy !== "stop") return false;
    this.count++;
    this.writtenAt = transfer.end;
    this.checkPage(transfer, length);
    return true;
  }

  losePower(): void {
    this.writtenAt = undefined;
    this.retries.forget();
  }

  private refused(transfer: Transfer, written: number): void {
    const { at, answeredAt, direction } = transfer;
    const length = direction === "read" ? transfer.length : written;
    if (this.writtenAt === undefined) return;
    this.refusals++;
    this.busyAt = Math.max(at - this.writtenAt, this.busyAt ?? 0);
    if (length <= 0) return;
    this.findings.add("host", {
      requirement: HOST_RULES.busy,
      at: answeredAt,
      message: `The host went on with a ${direction} that the busy chip had not acknowledged, so ${
        direction === "read" ? "it read only the idle line" : "its data was lost"
      }.`,
      expected: "a new START, until the chip acknowledges",
      actual: count(length, "data byte"),
    });
  }

  /** Chips differ on when they look at their pins, so a buffered write has to be protected at both ends. */
  private checkProtection({ end, endedBy }: Transfer, address: number, chip?: Protector): void {
    if (!this.rules.spec.memory.unbuffered && !(endedBy === "stop" && chip?.protects(address))) return;
    const [requirement, cause] = this.protection();
    this.findings.add("host", {
      requirement,
      at: end,
      message: `The host wrote at ${hex(address)} while ${cause}, so nothing was stored there.`,
      expected: "a writable address",
      actual: "a protected one",
    });
  }

  private protection() {
    const { spec, supply = Number.NaN } = this.rules;
    if (supply < (spec.supply.lockout?.below ?? 0)) return [HOST_RULES.lockout, "the supply was too low"] as const;
    if (spec.writeProtect?.pins.join() === "vclk") return [HOST_RULES.vclk, "VCLK was low"] as const;
    return [HOST_RULES.protection, "it was write-protected"] as const;
  }

  private checkPage({ wordAddress, end }: Transfer, length: number): void {
    const { pageSize, size, unbuffered } = this.rules.spec.memory;
    const room = pageSize - (wordAddress % pageSize);
    if (length <= room || unbuffered) return;
    const from = hex(wordAddress % size);
    this.findings.add("host", {
      requirement: HOST_RULES.page,
      at: end,
      message: `The host wrote ${length} bytes at ${from}, across the end of a page of ${pageSize}, so the write wraps.`,
      expected: `at most ${count(room, "byte")}`,
      actual: `${length} bytes`,
    });
  }
}
