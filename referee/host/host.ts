/** All the checks of the host's side of the bus, for a capture and for a running model alike. */
import type { Findings } from "../findings.js";
import type { Byte, LineEvent } from "../lines/events.js";
import { type LineOptions, Lines } from "../lines/lines.js";
import { SpikeFilter, spikeWidths } from "../lines/spikes.js";
import type { Transaction } from "../result.js";
import type { Rules } from "../rules.js";
import { type Intent, Transfers } from "../transfers.js";
import { Addresses } from "./addresses.js";
import { BusTiming } from "./bus-timing.js";
import { createGauges, type Gauges } from "./limits.js";
import { PinTiming } from "./pin-timing.js";
import { ReadEnds } from "./read-ends.js";
import { Writes } from "./writes.js";

/** What the host's checks ask of the chip. */
export interface Addressee {
  selects(control: number): boolean;
  protects(address: number): boolean;
  readonly pointer: number | undefined;
}

export class Host {
  readonly gauges: Gauges;
  readonly transfers: Transfers;
  readonly writes: Writes;
  /** Bytes with an `x` in them. */
  unresolved = 0;
  /** Set by a host that says what each transfer is for. */
  intent: Intent | undefined;
  private readonly addresses: Addresses;
  private busTiming: BusTiming;
  private pinTiming: PinTiming;
  private startedAt = 0;

  constructor(
    readonly rules: Rules,
    private readonly findings: Findings,
  ) {
    this.gauges = createGauges(rules);
    this.transfers = new Transfers(rules.spec);
    this.writes = new Writes(rules, findings);
    this.addresses = new Addresses(rules.spec, findings);
    this.busTiming = new BusTiming(this.gauges, rules);
    this.pinTiming = new PinTiming(this.gauges, rules);
  }

  /** Decodes a stretch of levels for `listener`, which calls `hear`. No byte, transfer or time reaches across its end. */
  stretch(listener: (event: LineEvent) => void, options: Omit<LineOptions, "watcher">) {
    const { gauges, rules } = this;
    [this.busTiming, this.pinTiming] = [new BusTiming(gauges, rules), new PinTiming(gauges, rules)];
    const readEnds = new ReadEnds(rules, this.findings, () => this.transfers.current?.own === true, listener);
    const lines = new Lines(readEnds.take, rules, { ...options, watcher: this.busTiming });
    const filter = new SpikeFilter(spikeWidths(options.pins, rules), lines.change);
    const end = (at: number) => {
      filter.flush();
      lines.finish(at);
      readEnds.finish(at);
      this.busTiming.endTransfer();
      this.endTransfer(at, "nothing");
      this.writes.retries.conclude(at, this.findings);
      this.losePower();
    };
    return { filter, end };
  }

  hear(event: LineEvent, chip: Addressee): void {
    if (event.kind === "byte" && event.bits === 8) this.takeByte(event, chip);
    else if (event.kind === "start" || event.kind === "stop") this.endTransfer(event.at, event.kind, chip);
    else if (event.kind === "pin") this.pinTiming.change(event);
    if (event.kind === "start") this.startedAt = event.at;
    if (event.kind === "dark" || (event.kind === "pin" && event.name === "vcc")) {
      this.endTransfer(event.at, "nothing");
      this.losePower();
    }
  }

  private losePower(): void {
    this.writes.losePower();
    this.addresses.forget();
  }

  private endTransfer(at: number, by: Transaction["endedBy"], chip?: Addressee): void {
    const transfer = this.transfers.end(at, by);
    if (!transfer?.own) return;
    this.pinTiming.command(transfer);
    this.addresses.take(transfer);
    if (this.writes.take(transfer, chip)) this.pinTiming.write(transfer);
  }

  private takeByte(byte: Byte, chip: Addressee): void {
    if (byte.unresolved) this.unresolved++;
    const { current } = this.transfers;
    if (byte.index > 0) {
      this.transfers.add(byte);
      if (current?.own) this.writes.arrives(current, chip);
    } else if (!byte.unresolved) {
      const own = chip.selects(byte.value);
      // A byte that a condition ends is heard after the timing has moved on to the next transfer.
      this.busTiming.own = own && byte.brokenAt === undefined;
      this.transfers.begin(this.startedAt, byte, own, byte.value & 1 ? chip.pointer : undefined, this.intent);
    }
  }
}
