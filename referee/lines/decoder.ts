/**
 * Gathers edges of SCL and SDA into conditions and bytes. A bit counts once SCL has fallen again, because the host
 * prepares each STOP and repeated START with what looks like a bit until then.
 */
import type { Bit, Sda } from "../../model/device.js";
import { type Byte, type Listener, newByte, type PinChange } from "./events.js";

/** Far longer than a host holds both lines low before a first bit, and shorter than any power cycle. */
const DARK_NS = 1e6;
/** Changes of other pins during one answer. With more, the host has stalled and VCLK runs on. */
const MOST_OVERDUE = 8;

/** Hears each edge just before the decoder does. */
export interface EdgeWatcher {
  sclEdge(level: Bit, at: number, bus: Decoder): void;
  sdaEdge(level: Bit, at: number, bus: Decoder): void;
}

export class Decoder {
  scl: Bit = 1;
  sda: Bit = 1;
  /** SDA is `x`, and `sda` is its last level. */
  unresolved = false;
  /** The byte in progress, between a START and a STOP. */
  byte: Byte | undefined;
  /** Whether SCL has fallen since the START. Until then the START may be a zero of the chip's stream. */
  clocked = false;
  private tellFall = true;
  private readonly held: PinChange[] = [];
  private overdue = 0;
  private reading = false;
  private sampled: Bit | undefined;
  private sampledUnresolved = false;
  private roseAt = 0;
  private fellAt = Number.NaN;
  private sdaAt = Number.NaN;

  constructor(
    private readonly emit: Listener,
    private readonly watchers: EdgeWatcher[] = [],
  ) {}

  /** Whether the bit now on the bus is a device's to send. */
  get deviceSends(): boolean {
    return this.byte !== undefined && this.byte.bits < 8 === this.byte.read;
  }

  /** When both lines move at once, SDA moved while SCL was low. */
  move(scl: Bit, sda: Sda, at: number): void {
    if (scl < this.scl) this.sclEdge(0, at);
    this.unresolved = sda === "x";
    if (sda !== "x" && sda !== this.sda) this.sdaEdge(sda, at);
    if (scl > this.scl) this.sclEdge(1, at);
  }

  private sclEdge(level: Bit, at: number): void {
    for (const watcher of this.watchers) watcher.sclEdge(level, at, this);
    this.scl = level;
    if (level === 1) {
      this.checkDark(at);
      this.sampled = this.sda;
      this.sampledUnresolved = this.unresolved;
      this.roseAt = at;
      return;
    }
    if (this.byte && this.sampled !== undefined) this.takeBit(this.byte, this.sampled, at);
    if (this.tellFall) this.emit({ kind: "fall", at });
    this.tellFall = false;
    this.clocked = this.byte !== undefined;
    this.sampled = undefined;
    this.fellAt = at;
  }

  private sdaEdge(level: Bit, at: number): void {
    for (const watcher of this.watchers) watcher.sdaEdge(level, at, this);
    if (this.scl === 0) this.checkDark(at);
    this.sda = level;
    this.sdaAt = at;
    if (this.scl === 0) return;
    this.breakOff(at);
    this.emit({ kind: level ? "stop" : "start", at });
    this.tellFall = true;
    if (level === 0) this.begin(0, at);
  }

  /** A byte is told only with its answer. A pin that changes after the chip has chosen that answer waits for it. */
  pinChange(change: PinChange): void {
    this.tellFall = true;
    if (this.byte?.bits === 8 && this.overdue++ < MOST_OVERDUE) this.held.push(change);
    else {
      this.release();
      this.emit(change);
    }
  }

  /** Ends the transfer: by a condition at `brokenAt`, or because the capture or the supply ends. */
  breakOff(brokenAt?: number): void {
    const { byte, sampled } = this;
    if (byte && byte.bits === 8 && sampled !== undefined) {
      byte.ack = sampled === 0 && (byte.read || brokenAt === undefined);
      byte.answerAt = this.roseAt;
    }
    const inRead = byte?.read && sampled !== undefined;
    if (byte && (byte.bits > 0 || inRead)) this.emit({ ...byte, brokenAt, rising: sampled });
    this.release();
    this.byte = this.sampled = undefined;
    this.clocked = false;
  }

  private release(): void {
    if (this.held.length > 0) for (const change of this.held.splice(0)) this.emit(change);
  }

  private begin(index: number, at: number): void {
    this.overdue = 0;
    this.byte = newByte(index, index > 0 && this.reading, at);
  }

  private takeBit(byte: Byte, bit: Bit, at: number): void {
    if (byte.bits === 8) {
      byte.ack = bit === 0;
      byte.answerAt = this.roseAt;
      byte.answerHigh = at - this.roseAt;
      byte.answerUnresolved = this.sampledUnresolved;
      if (byte.index === 0) this.reading = (byte.value & 1) === 1;
      this.emit(byte);
      this.release();
      this.begin(byte.index + 1, at);
      return;
    }
    if (byte.bits === 0) {
      byte.at = this.roseAt;
      byte.firstHigh = at - this.roseAt;
    } else if (byte.read && bit === 0 && this.sdaAt - this.fellAt > byte.delay) {
      // Only falls are timed: a rise is as slow as the board's pull-up makes it.
      byte.delay = this.sdaAt - this.fellAt;
      byte.delayAt = this.sdaAt;
    }
    byte.value |= bit << (7 - byte.bits++);
    byte.unresolved ||= this.sampledUnresolved;
    byte.end = at;
  }

  private checkDark(at: number): void {
    const idle = !this.byte || (this.byte.index === 0 && this.byte.bits === 0);
    if (idle && this.sda === 0 && at - Math.max(this.fellAt, this.sdaAt) >= DARK_NS) this.emit({ kind: "dark", at });
  }
}
