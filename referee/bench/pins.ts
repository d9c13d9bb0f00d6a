/**
 * Follows the host's edges. The decoder hears the device only in the clocks that are the device's, so that a line
 * pulled low at any other time is a breach of its own and spoils no bit of the host's.
 */
import { type Bit, type Request, UNRESOLVED } from "../../model/device.js";
import type { Traffic } from "../../model/traffic.js";
import { Decoder } from "../lines/decoder.js";
import type { Hearing } from "./hearing.js";
import { LineWatch, NOT_SEEN } from "./line-watch.js";

/** Whether a short request moves a line that the next puts back. */
const isSpike = (request: Request & { op: "bus" }, next: Request | undefined, scl: Bit, sda: Bit): boolean =>
  request.ns > 0 && next?.op === "bus" && next.scl === scl && next.sda === sda;

export class PinFollower {
  private readonly bus: Decoder;
  private readonly line: LineWatch;
  private readonly longestSpike: number;
  /** As in the model, a float from the start. */
  private now = -0;
  private scl: Bit = 1;
  private sda: Bit = 1;
  private vclk = 0;
  private fellAt = Number.NEGATIVE_INFINITY;
  /** The decoder hears of a rise only at the next edge, by when the device's bit has been sampled. */
  private roseAt: number | undefined;

  constructor(
    private readonly hearing: Hearing,
    private readonly traffic: Traffic,
  ) {
    this.bus = new Decoder(hearing.hear);
    this.line = new LineWatch(hearing, this.bus, traffic.phase);
    const { rules } = hearing;
    this.longestSpike = Math.max(rules.limit("spike-filter") ?? 0, rules.limit("vclk-spike-filter") ?? 0);
  }

  run(): void {
    const { hearing, line } = this;
    const { requests, replies, phase } = this.traffic;
    for (let index = 0; index < replies.length && !hearing.ended; index++) {
      const request = requests[index] as Request;
      if (request.op === "set") index = this.set(request, index);
      if (request.op !== "bus" && request.op !== "wait") continue;
      if (request.op === "bus") {
        if (request.ns <= this.longestSpike && isSpike(request, requests[index + 1], this.scl, this.sda)) {
          this.now += request.ns;
          continue;
        }
        if (request.scl !== this.scl) this.moveScl(request.scl);
        else if (request.sda !== this.sda) this.moveSda(request.sda, index);
      }
      this.now += request.ns;
      // How soon after a fall of SCL the device moves is for the timing scenarios to say.
      const settled = this.scl === 1 ? request.ns > 0 : this.now - this.fellAt >= phase;
      if (settled && this.sda === 1 && hearing.supply === "on") line.sample(replies[index] as number, index, this.now);
    }
    if (!hearing.ended) this.endTransfer();
  }

  private moveScl(level: Bit): void {
    const { bus, line, hearing } = this;
    this.scl = level;
    if (hearing.supply !== "on") return;
    if (level === 1) {
      this.roseAt = this.now;
      return;
    }
    this.fellAt = this.now;
    line.endPulse();
    this.tellRise();
    bus.move(0, bus.sda, this.now);
    line.beginClock(bus.deviceSends && (!bus.byte?.read || hearing.judge.sending));
  }

  private moveSda(level: Bit, index: number): void {
    const { bus, line, hearing } = this;
    if (this.scl === 1 && hearing.supply === "on") {
      line.endPulse();
      if (line.owed && line.level === NOT_SEEN) this.sampleAfter(index);
      if (line.owed && line.level !== 1) {
        // The line cannot move, so a chip sees no condition, while an emulator that is told the host's level may.
        this.tellRise();
        bus.move(0, bus.sda, this.now);
        bus.breakOff();
        hearing.ended = true;
        return;
      }
      this.tellRise();
      bus.move(1, level, this.now);
      line.condition();
    }
    this.sda = level;
  }

  /** The host has hidden the device's bit so far, by holding SDA low for a STOP. */
  private sampleAfter(index: number): void {
    const next = this.traffic.requests[index + 1];
    const shown = next?.op === "wait" && index + 1 < this.traffic.replies.length ? index + 1 : index;
    this.line.sample(this.traffic.replies[shown] as number, shown, this.now);
  }

  private tellRise(): void {
    const { bus, line, roseAt } = this;
    if (roseAt === undefined) return;
    this.roseAt = undefined;
    if (line.owed) this.hearing.shownBy[bus.byte?.bits ?? 0] = line.index;
    const heard = line.owed && this.sda === 1 ? line.level : this.sda;
    bus.move(1, heard === UNRESOLVED ? "x" : heard === 0 ? 0 : 1, roseAt);
  }

  /** Returns the index of the last request that it has dealt with. */
  private set({ name, value }: Request & { op: "set" }, index: number): number {
    const { bus, line, hearing, now } = this;
    if (name === "vcc") {
      const before = hearing.supply;
      if (before === "on" && Number(value) < hearing.rules.spec.supply.min) this.endTransfer();
      hearing.setSupply(Number(value), now);
      if (before !== "on") [bus.scl, bus.sda] = [this.scl, this.sda];
      return index;
    }
    const [lasts, back] = [this.traffic.requests[index + 1], this.traffic.requests[index + 2]];
    if (name === "vclk" && lasts?.op === "wait" && lasts.ns <= this.longestSpike && back?.op === "set") {
      this.now += lasts.ns;
      return index + 2;
    }
    const rises = name === "vclk" && value === 1 && this.vclk !== 1;
    if (name === "vclk") this.vclk = Number(value);
    if (rises) line.endPulse();
    this.finishByte();
    bus.pinChange({ kind: "pin", at: now, name, value, scl: this.scl });
    if (rises) line.beginPulse(now);
    return index;
  }

  /** The host rests with SCL high after an answer, and the judge must have that byte before what happens meanwhile. */
  private finishByte(): void {
    const { bus, line } = this;
    if (this.roseAt === undefined || bus.byte?.bits !== 8 || (line.owed && line.level === NOT_SEEN)) return;
    this.tellRise();
    bus.move(0, bus.sda, this.now);
    bus.scl = 1;
    bus.sda = this.sda;
  }

  private endTransfer(): void {
    this.line.endPulse();
    this.finishByte();
    this.roseAt = undefined;
    this.bus.breakOff();
    this.line.reset();
  }
}
