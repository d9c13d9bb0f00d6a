/**
 * Finds a command that the busy chip refused and the host never tried again. On the bus it is only a control byte, as
 * a poll is, so this goes by what the host does next.
 */
import { roughDuration } from "../../formats/notation.js";
import { longest } from "../../specs/lookup.js";
import type { Findings } from "../findings.js";
import type { Rules } from "../rules.js";
import { dataLength, type Transfer } from "../transfers.js";
import { HOST_RULES } from "./host-rules.js";

/** As shares of the longest write cycle: a wait before the first try that is no accident, and a silence that is final. */
const [DELIBERATE, FINAL] = [0.1, 5];
/** A host that backs off does not lengthen its wait by more than this. */
const BACK_OFF = 2.5;

interface Refusals {
  first: Transfer;
  last: Transfer;
  count: number;
  /** From the write's STOP to the first, and between the last two. */
  delay: number;
  gap: number;
}

export class Retries {
  private refusals: Refusals | undefined;
  private lastWrite: Transfer | undefined;
  /** The host has been seen to poll until it was acknowledged. */
  private polls = false;
  /** How many writes in a row have skipped as many writes' worth of addresses as there were refusals. */
  private skips = 0;
  private readonly cycle: number;

  constructor(
    private readonly rules: Rules,
    private readonly findings: Findings,
  ) {
    this.cycle = longest(rules.spec, "write-cycle-time");
  }

  /** A transfer that addresses the chip. `writtenAt` is the STOP of a write whose cycle may still run. */
  take(transfer: Transfer, writtenAt: number | undefined): void {
    const { refusals } = this;
    if (refusals?.last.intent) {
      // A poll may come between two tries of a command.
      if (!transfer.intent) return;
      if (transfer.intent.key !== refusals.last.intent.key)
        this.add(refusals, this.findings, "It was not tried again.");
      this.refusals = undefined;
    } else if (refusals && transfer.acknowledged) this.judge(refusals, transfer);
    if (transfer.acknowledged) {
      this.refusals = undefined;
      if (transfer.length > 0) this.lastWrite = dataLength(transfer, this.rules.spec) > 0 ? transfer : undefined;
    } else if (writtenAt !== undefined && transfer.length === 0) this.refuse(transfer, transfer.at - writtenAt);
    else this.refusals = undefined;
  }

  /** What follows if the host does nothing more before `now`. */
  conclude(now: number, findings: Findings): void {
    const { refusals } = this;
    if (!refusals) return;
    const silence = now - refusals.last.end;
    const gaveUp = refusals.last.intent?.hasData || silence > FINAL * this.cycle || this.fellSilent(refusals, silence);
    if (gaveUp && (refusals.last.intent || !this.polls)) this.add(refusals, findings, "It was not tried again.");
  }

  forget(): void {
    this.refusals = this.lastWrite = undefined;
  }

  private refuse(last: Transfer, delay: number): void {
    const before = last.intent ? undefined : this.refusals;
    if (before) this.refusals = { ...before, last, count: before.count + 1, gap: last.at - before.last.at };
    else this.refusals = { first: last, last, count: 1, delay, gap: 0 };
  }

  private judge(refusals: Refusals, next: Transfer): void {
    const silence = next.at - refusals.last.end;
    this.polls ||= next.length === 0;
    this.skips = this.skipsRefused(refusals, next) ? this.skips + 1 : 0;
    if (this.polls) return;
    if (this.skips > 1) this.add(refusals, this.findings, "It was not tried again: the next write skips its address.");
    else if (this.fellSilent(refusals, silence)) {
      this.add(
        refusals,
        this.findings,
        `It seems not to be tried again: the next came ${roughDuration(silence)} later.`,
      );
    }
  }

  /** A host that waits a fixed time and then retries has no reason to stay away for longer than a whole write cycle. */
  private fellSilent({ delay, gap }: Refusals, silence: number): boolean {
    return delay >= DELIBERATE * this.cycle && silence > Math.max(this.cycle, BACK_OFF * gap);
  }

  private skipsRefused({ count, delay }: Refusals, next: Transfer): boolean {
    const { lastWrite, rules } = this;
    if (!lastWrite || delay < DELIBERATE * this.cycle || dataLength(next, rules.spec) <= 0) return false;
    return next.wordAddress - lastWrite.wordAddress === (count + 1) * dataLength(lastWrite, rules.spec);
  }

  private add({ first, delay }: Refusals, findings: Findings, sequel: string): void {
    const waited = roughDuration(delay);
    findings.add("host", {
      requirement: HOST_RULES.retry,
      at: first.answeredAt,
      message: `A command came ${waited} after a write, and the busy chip refused it. ${sequel}`,
      expected: `polling, or a wait of ${roughDuration(this.cycle)}`,
      actual: `a wait of ${waited}`,
    });
  }
}
