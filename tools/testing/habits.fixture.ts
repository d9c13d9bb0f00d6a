/**
 * An untimed EEPROM that takes the habits of real emulators. It shares no code with the model, the derived faults or
 * the twin, so that the diagnosis is tried on a chip that it was not built from. With no habit it is correct.
 */
import { loadSpec } from "../../specs/loader/load.js";

const WRITE_NS = 3e6;

class HabitChip {
  readonly level = "pins";
  readonly claims: string[];
  private glitched = false;

  constructor(
    private readonly part: { size: number; pageSize: number; addressBytes: number },
    private readonly habits: Set<string>,
  ) {
    const hasBlocks = part.size > 256 ** part.addressBytes;
    this.claims = ["reset", "load", "write", "wp", ...(hasBlocks ? [] : ["a0", "a1", "a2"])];
    this.blockBits = hasBlocks ? part.size / 256 - 1 : 0;
    this.size = part.size * (this.has("double-array") ? 2 : 1);
    this.reset();
  }

  has = (habit: string) => this.habits.has(habit);

  reset() {
    this.cells = new Uint8Array(this.size).fill(this.has("zeroed") ? 0 : 0xff);
    this.inputs = { a0: 0, a1: 0, a2: 0, wp: 0 };
    this.lines = this.has("lines-low") ? { scl: 0, sda: 0 } : { scl: 1, sda: 1 };
    this.drive = this.has("low-until-start") ? 0 : 1;
    Object.assign(this, { mode: "deaf", pointer: 0, edges: 0, shift: 0, now: 0, pending: [], blankByte: false });
    this.wroteAt = this.straps = undefined;
  }

  load(contents: Uint8Array) {
    this.cells.set(contents);
    if (this.has("lines-low")) this.lines = { scl: 0, sda: 0 };
  }

  set(name: string, value) {
    this.inputs[name] = Number(value === 1);
  }

  wait(ns: number) {
    this.now += ns;
    return this.has("low-while-receiving") && ["control", "address", "data"].includes(this.mode) ? 0 : this.drive;
  }

  bus(scl: number, sda: number, ns: number) {
    const before = this.lines;
    this.lines = { scl, sda };
    if (scl !== before.scl) scl ? this.rise(sda) : this.fall();
    else if (scl && sda !== before.sda && this.listens()) sda ? this.stop() : this.start();
    return this.wait(ns);
  }

  private listens() {
    if (this.has("deaf-before-ack") && this.edges === 8) return false;
    if (this.has("deaf-while-sending") && this.mode === "sending" && this.edges < 9) return false;
    return this.drive === 1 || !this.has("sees-the-line");
  }

  private start() {
    if (this.has("stores-at-restart")) this.program();
    if (!this.has("buffer-survives-restart")) this.pending = [];
    Object.assign(this, { mode: "control", edges: 0, drive: 1 });
  }

  private stop() {
    if (this.mode !== "data")
      this.pending = this.pending.map(([, byte], place) => [(this.pointer + place) % this.size, byte]);
    if (this.mode !== "data" || this.edges <= 1) this.program();
    if (this.has("stop-zeroes-pointer")) this.pointer = 0;
    Object.assign(this, { mode: "deaf", edges: 0, pending: [], drive: this.has("low-until-start") ? this.drive : 1 });
  }

  private program() {
    if (this.pending.length === 0 || this.inputs.wp) return;
    for (const [at, byte] of this.pending) this.cells[at] = byte;
    if (this.has("pointer-on-last-byte")) this.pointer = this.pending.at(-1)[0];
    if (!this.has("never-busy")) this.wroteAt = this.now;
  }

  private rise(sda: number) {
    if (this.mode === "deaf") return;
    this.hostAcked = sda === 0;
    if (++this.edges === 9) return;
    this.shift = (2 * this.shift + sda) % 256;
    if (this.mode === "sending" && this.has("bit-at-rise")) this.drive = (this.outgoing >> (8 - this.edges)) & 1;
    if (this.mode === "data" && this.has("stores-shift-register") && !this.inputs.wp)
      this.cells[this.pointer] = this.shift;
    if (this.mode === "address" && this.has("address-bit-by-bit")) {
      const bit = 1 << (8 - this.edges);
      this.pointer = (sda ? this.pointer | bit : this.pointer & ~bit) % this.size;
    }
  }

  private fall() {
    const reads = this.mode === "sending" || this.mode === "counting";
    if (this.mode === "deaf") return;
    if (this.edges === 8) {
      if (reads && !this.has("nack-keeps-pointer")) this.advance();
      this.drive = reads || !this.receive(this.shift) ? 1 : 0;
      return;
    }
    if (this.edges === 9) this.nextByte();
    if (this.mode === "sending" && !this.has("bit-at-rise")) this.drive = (this.outgoing >> (7 - this.edges)) & 1;
  }

  private nextByte() {
    Object.assign(this, { edges: 0, drive: 1 });
    if (this.mode === "sending" && this.hostAcked && this.has("nack-keeps-pointer")) this.advance();
    if (this.mode === "sending" && !this.hostAcked && !this.has("sends-after-nack"))
      this.mode = this.has("clocks-move-pointer") ? "counting" : "deaf";
    if (this.mode === "refused") this.mode = "deaf";
    if (this.mode === "called") this.mode = "sending";
    if (this.mode !== "sending") return;
    this.outgoing = this.blankByte ? 0 : (this.cells[this.pointer] ?? 0xff);
    this.blankByte = false;
    if (this.has("glitches-once") && !this.glitched && this.inputs.wp && this.outgoing !== 0xff) {
      this.outgoing ^= 1;
      this.glitched = true;
    }
  }

  private advance() {
    const span = this.has("reads-wrap-at-32") ? 32 : this.has("no-wrap-at-end") ? Infinity : this.size;
    this.pointer += (this.pointer + 1) % span === 0 ? 1 - span : 1;
  }

  private receive(byte: number) {
    if (this.mode === "control") return this.control(byte);
    if (this.mode === "address") this.address(byte);
    else if (this.mode === "data") this.data(byte);
    return true;
  }

  private control(byte: number) {
    const { a0, a1, a2 } = this.inputs;
    const tied = ((4 * a2 + 2 * a1 + a0) * (this.has("select-shifted") ? 2 : 1)) % 8;
    this.straps = this.has("select-latched") ? (this.straps ?? tied) : tied;
    const since = this.now - (this.wroteAt ?? -Infinity);
    const busy = (this.has("time-in-32-bits") ? since % 2 ** 32 : since) < WRITE_NS;
    const ignored = this.has("ignores-selects") ? 7 : this.blockBits;
    if (!busy) this.wroteAt = undefined;
    this.mode = this.has("segment-pointer") && byte === 0x60 ? "segment" : "refused";
    if (busy || ((byte >> 1) ^ (0x50 | this.straps)) & ~ignored) return this.mode === "segment";
    this.word = (this.has("block-shifted") ? byte : byte >> 1) & this.blockBits;
    if (byte & 1 && this.has("block-shifted")) this.pointer = 256 * this.word + (this.pointer % 256);
    this.mode = byte & 1 ? "called" : "address";
    this.missing = this.has("two-address-bytes") ? 2 : this.part.addressBytes;
    return true;
  }

  private address(byte: number) {
    this.word = 256 * this.word + byte;
    if (--this.missing > 0) return;
    if (this.has("address-bits-swapped") && [1, 2].includes((this.word >> 4) & 3)) this.word ^= 0x30;
    this.blankByte = this.has("first-byte-unmasked") && this.word >= this.size;
    this.pointer = (this.word | (this.has("high-byte-ored") ? this.pointer & 0xff00 : 0)) % this.size;
    Object.assign(this, { mode: "data", pending: [], taken: 0 });
  }

  private data(given: number) {
    const { pageSize } = this.part;
    const byte = this.has("stores-inverted") ? given ^ 0xff : given;
    const isPast = (this.word % pageSize) + this.taken++ >= pageSize;
    if (!isPast || !this.has("drops-past-page")) this.pending.push([this.pointer, byte]);
    if (this.has("stores-at-once") && !this.inputs.wp) for (const [at, value] of this.pending) this.cells[at] = value;
    if (this.has("spills")) this.advance();
    else if (!this.has("write-pointer-stuck")) this.pointer += (this.pointer + 1) % pageSize === 0 ? 1 - pageSize : 1;
  }
}

/** A function that makes a new part with these habits, for `certify`. */
export function withHabits(part: string, ...habits: string[]) {
  const { memory } = loadSpec(part);
  return () => new HabitChip(memory, new Set(habits));
}
