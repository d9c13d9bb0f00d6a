/**
 * The bus master at pin level. A clock begins with SCL's fall, and SDA is sampled at the end of its high time.
 *
 *   SCL  ‾‾‾‾‾\____/‾‾‾‾\____/‾‾‾‾\____/‾‾‾‾‾‾‾
 *   SDA  ‾‾\____X=========X=========\_____/‾‾‾‾
 *        START     sample^    sample^     STOP
 */
import type { Bit } from "../../model/device.js";
import type { Host, Reading } from "./host.js";
import type { Lines } from "./lines.js";
import type { Wire } from "./wire.js";

/** The samples at the end of a VCLK pulse's high time and of the low time after it. */
export interface Pulse {
  high: number;
  low: number;
}

export class PinHost implements Host {
  /** Something to do an exact time before the next START or STOP. */
  readonly before: { START?: { ns: number; act(): void }; STOP?: { ns: number; act(): void } } = {};
  /** Since when both lines have been high outside a command. */
  private freeSince: number | undefined = 0;

  constructor(
    private readonly wire: Wire,
    readonly lines: Lines,
  ) {}

  start(control: number): number {
    this.startCondition();
    return this.send(control);
  }

  startCondition(): void {
    const { timing } = this.lines;
    if (this.freeSince === undefined) {
      this.lines.low(1);
      this.lines.high(timing.startSetup);
    } else this.awaitBusFree();
    this.prepare("START");
    this.lines.moveSda(0, timing.startHold);
    this.freeSince = undefined;
  }

  send(byte: number): number {
    for (let bit = 7; bit >= 0; bit--) this.clock(((byte >> bit) & 1) as Bit);
    return this.clock(1);
  }

  receive(ack: boolean): Reading {
    // An array that grew would keep twice the room, for each byte of a long read.
    const reading: Reading = new Array(8);
    for (let bit = 0; bit < 8; bit++) reading[bit] = this.clock(1);
    this.clock(ack ? 0 : 1);
    return reading;
  }

  /** Takes no time after its edge, so that what follows can be timed from it. */
  stop(): void {
    this.lowerScl(0);
    this.lines.high(this.lines.timing.stopSetup);
    this.prepare("STOP");
    this.lines.moveSda(1, 0);
    this.free();
  }

  clock(bit: Bit): number {
    this.lowerScl(bit);
    return this.lines.high(this.lines.timing.high);
  }

  lowerScl(bit: Bit = 1): number {
    this.awaitBusFree();
    this.freeSince = undefined;
    return this.lines.low(bit);
  }

  releaseScl(): void {
    if (this.lines.scl === 0) this.lines.high(this.lines.timing.high);
    if (this.lines.sda === 1) this.free();
  }

  /** The next START comes straight from the present high time, with no clock before it. */
  free(): void {
    this.freeSince = this.wire.now;
  }

  /** A START and a STOP with no clock between. */
  pulseSda(): void {
    this.awaitBusFree();
    this.lines.moveSda(0, this.lines.timing.low);
    this.lines.moveSda(1, 0);
    this.free();
  }

  pulseVclk(): Pulse {
    if (this.freeSince !== undefined) this.wire.waitUntil(this.freeSince + this.lines.timing.settle);
    if (this.lines.vclk === 1) this.lines.vclkPhase(0);
    return { high: this.lines.vclkPhase(1), low: this.lines.vclkPhase(0) };
  }

  private awaitBusFree(): void {
    if (this.freeSince !== undefined) this.wire.waitUntil(this.freeSince + this.lines.timing.busFree);
  }

  private prepare(condition: "START" | "STOP"): void {
    const plan = this.before[condition];
    if (!plan) return;
    this.before[condition] = undefined;
    plan.act();
    if (plan.ns > 0) this.wire.wait(plan.ns);
  }
}
