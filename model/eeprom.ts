/**
 * The chip in Bidirectional mode, a byte at a time.
 *
 *   idle ─ control byte, write ─► address ─► data ─ STOP ─► write cycle
 *        └ control byte, read ──► read ─ NACK ─► idle
 */
import { Cells, type Page } from "./cells.js";
import { copyOf } from "./copy.js";
import type { ByteEmulator, PinValue } from "./device.js";
import { Inputs } from "./inputs.js";
import { arbitraryAddress, type ChipParameters, gradeAt } from "./parameters.js";

export class Eeprom implements ByteEmulator {
  readonly level = "bytes";
  readonly claims: readonly string[];
  cells: Cells;
  inputs: Inputs;
  now = 0;
  pointer = 0;
  phase: "idle" | "address" | "data" | "read" = "idle";
  /** The page buffer. In a part that has none, it only records the command's data. */
  buffer = new Map<number, number>();
  /** As the last control byte named it. */
  block = 0;
  wordAddress = 0;
  /** Of this command, after its control byte. */
  bytesReceived = 0;
  busyAtStart = false;
  vclkWasLow = false;
  refused = false;
  /** The levels of the pins when the word address ended, for a part that looks at them then. */
  sampled: Inputs["levels"] | undefined = undefined;

  constructor(readonly parameters: ChipParameters) {
    this.claims = ["reset", "load", "write", "vcc", ...Object.keys(parameters.inputs)];
    this.cells = new Cells(parameters);
    this.inputs = new Inputs(parameters);
    this.pointer = this.pointerAtPowerUp();
  }

  get contents(): Uint8Array {
    return this.cells.contents;
  }

  get busy(): boolean {
    return this.cells.cycle !== undefined;
  }

  reset(): void {
    this.cells = new Cells(this.parameters);
    this.inputs = new Inputs(this.parameters);
    this.now = 0;
    this.powerUp();
  }

  load(contents: Uint8Array): void {
    this.cells.load(contents);
  }

  set(name: string, value: PinValue): void {
    const wasOff = this.inputs.vcc === 0;
    this.inputs.set(name, value);
    if (this.inputs.levels.vclk === 0) this.vclkWasLow = true;
    if (this.inputs.vcc === 0 && !wasOff) this.cells.losePower();
    if ((this.inputs.vcc === 0) !== wasOff) this.powerUp();
  }

  wait(ns: number): void {
    this.advanceTo(this.now + ns);
  }

  advanceTo(time: number): void {
    this.now = time;
    if (this.cells.cycle && time >= this.cells.cycle.endsAt) this.cells.finishWrite();
  }

  start(control: number): boolean {
    this.begin();
    return this.control(control);
  }

  /** The START condition alone. */
  begin(): void {
    this.endCommand();
    this.busyAtStart = this.busy;
    this.vclkWasLow = this.inputs.levels.vclk === 0;
  }

  control(byte: number): boolean {
    const busy = this.parameters.points["busy-judged-at"] === "start" ? this.busyAtStart : this.busy;
    if (busy || this.inputs.vcc === 0 || !this.inputs.selects(byte)) return false;
    this.beginCommand(byte);
    return true;
  }

  /** What follows from a control byte that is accepted. */
  beginCommand(control: number): void {
    const { addressBytes, blockMask, points } = this.parameters;
    this.phase = control & 1 ? "read" : addressBytes > 0 ? "address" : "data";
    if (blockMask === 0) return;
    this.block = this.blockIn(control);
    const named = (this.block << (8 * addressBytes)) + (this.pointer % 256 ** addressBytes);
    if (addressBytes === 0) this.pointer = this.wordAddress = named;
    else if (control & 1 && named !== this.pointer && points["block-in-read"] === "followed") this.pointer = named;
  }

  blockIn(control: number): number {
    const { blockMask } = this.parameters;
    return ((control >> 1) & blockMask) / (blockMask & -blockMask);
  }

  write(byte: number): boolean {
    if (this.phase !== "address" && this.phase !== "data") return false;
    this.bytesReceived++;
    return this.phase === "address" ? this.takeAddress(byte) : this.takeData(byte);
  }

  read(ack: boolean): number {
    const byte = this.send();
    this.hostAnswers(ack);
    return byte;
  }

  /** The next byte of a read, which the pins need before the host has answered it. */
  send(): number {
    if (this.phase !== "read") return 0xff;
    const byte = this.cells.contents[this.pointer] as number;
    this.pointer = (this.pointer + 1) % this.parameters.size;
    return byte;
  }

  hostAnswers(ack: boolean): void {
    if (!ack && this.phase === "read") this.endCommand();
  }

  stop(insideByte = false): void {
    const dropped = insideByte && this.parameters.points["stop-inside-byte"] === "dropped";
    if (this.phase === "data" && !dropped) this.commit();
    this.endCommand();
  }

  clone(): this {
    const parts = { cells: this.cells.clone(), inputs: this.inputs.clone(), buffer: new Map(this.buffer) };
    return copyOf<Eeprom>(this, parts) as this;
  }

  powerUp(): void {
    this.endCommand();
    this.pointer = this.pointerAtPowerUp();
  }

  endCommand(): void {
    this.phase = "idle";
    this.bytesReceived = 0;
    this.refused = false;
    this.sampled = undefined;
    if (this.buffer.size > 0) this.buffer = new Map();
  }

  takeAddress(byte: number): boolean {
    const { addressBytes, size } = this.parameters;
    this.wordAddress = (((this.bytesReceived === 1 ? this.block : this.wordAddress) << 8) | byte) % size;
    if (this.bytesReceived === addressBytes) {
      this.pointer = this.wordAddress;
      this.phase = "data";
      if (this.parameters.protectsBeforeData) this.sampled = { ...this.inputs.levels };
    }
    return true;
  }

  takeData(byte: number): boolean {
    const { points, unbuffered } = this.parameters;
    const at = this.pointer;
    const refused = points["protected-data"] === "nack" && !this.writable(at);
    this.buffer.set(at, byte);
    this.pointer = this.nextInPage(at);
    if (unbuffered && this.writable(at)) this.program(new Map([[at, byte]]));
    else if (unbuffered && points["pointer-after-protected-write"] === "word-address") this.pointer = at;
    // A byte that was refused stays unwritten, even if VCLK rises before the STOP.
    this.refused ||= refused;
    return !refused;
  }

  nextInPage(address: number): number {
    const { pageSize, size } = this.parameters;
    return (address - (address % pageSize) + ((address + 1) % pageSize)) % size;
  }

  writable(address: number): boolean {
    const countsAsLow = this.vclkWasLow && this.parameters.points["vclk-low-during-write"] === "prevented";
    return this.inputs.allowsWrite(address, this.cells.fuse, countsAsLow ? { vclk: 0 } : (this.sampled ?? {}));
  }

  commit(): void {
    const { points, pageSize, size, unbuffered } = this.parameters;
    if (this.buffer.size === 0) {
      if (this.bytesReceived > 0 && points["busy-after-address"] === "busy") this.program(new Map());
      return;
    }
    const page = new Map(this.refused ? [] : [...this.buffer].filter(([at]) => this.writable(at)));
    if (page.size > 0) {
      if (unbuffered) return;
      const atPageEnd = this.pointer % pageSize === 0 && points["pointer-after-page-end"] === "next-page";
      if (atPageEnd) this.pointer = (this.pointer + pageSize) % size;
      this.program(page);
      return;
    }
    if (points["pointer-after-protected-write"] === "word-address" && !unbuffered) this.pointer = this.wordAddress;
    if (points["pointer-after-protected-write"] === "other") this.pointer = arbitraryAddress(this.parameters);
    if (points["busy-after-protected-write"] === "busy") this.program(page);
  }

  program(page: Page): void {
    this.cells.cycle = { page, endsAt: this.now + gradeAt(this.parameters, this.inputs.vcc).writeCycle };
    this.advanceTo(this.now);
  }

  private pointerAtPowerUp(): number {
    return this.parameters.points["pointer-at-power-up"] === "other" ? arbitraryAddress(this.parameters) : 0;
  }
}
