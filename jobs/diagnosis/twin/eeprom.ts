/** The model's commands and array, bent by an emulator's habits. */
import { Eeprom } from "../../../model/eeprom.js";
import type { ChipParameters } from "../../../model/parameters.js";
import type { Habits } from "./habits.js";

/** What the emulator is about to answer. The twin follows it where nothing says what is due. */
export interface Upcoming {
  acknowledges(): boolean;
  byte(): number;
}

/** A poll that comes at once finds any write cycle still running. */
const SOONEST = 200_000;

export class TwinEeprom extends Eeprom {
  /** Whether it is sending a cell whose contents are not known. */
  unsure = false;
  /** Something has set the emulator off on a course that the twin cannot follow. */
  lost = false;
  /** What left it idle. */
  ended: "new" | "idle" | "nacked" | "refused" = "new";
  private unknown: Int16Array | undefined;
  private foreign: Habits["foreignWrite" | "foreignRead"];
  private raw = 0;
  private carries = 0;
  private dataBytes = 0;
  private sentBytes = 0;
  private wroteAt = 0;
  private last = 0xff;
  private nacked = false;
  private wrote = false;
  private addressed = false;
  private misread = false;
  private blankOnce = false;
  private kept = new Map<number, number>();
  private allowed = new Map<number, boolean>();

  constructor(
    parameters: ChipParameters,
    readonly habits: Habits,
    private readonly upcoming: Upcoming,
    private readonly isOwn: (control: number) => boolean,
  ) {
    super(parameters);
    this.pointer = habits.firstPointer ?? this.pointer;
    this.unknown = habits.holds?.includes(-1) ? habits.holds.slice() : undefined;
    if (habits.holds) this.contents.set(habits.holds.subarray(0, parameters.size));
  }

  override load(contents: Uint8Array): void {
    if (this.habits.inert?.includes("load")) return;
    this.contents.set(contents.subarray(0, this.parameters.size));
    this.unknown?.fill(0, 0, contents.length);
  }

  override begin(): void {
    const { stores } = this.habits;
    if (stores === "at-start" && this.buffer.size > 0) this.commit();
    if (stores?.startsWith("kept") && this.buffer.size > 0) this.kept = this.buffer;
    if (this.habits.waitsToCount && this.dataBytes > 0) [this.pointer, this.dataBytes] = [this.wordAddress, 0];
    super.begin();
    this.ended = "refused";
  }

  override control(byte: number): boolean {
    // How long a write cycle takes may vary, within its limit.
    if (
      (this.busy || this.busyAtStart) &&
      this.now - this.wroteAt > SOONEST &&
      this.isOwn(byte) &&
      this.upcoming.acknowledges()
    ) {
      this.cells.finishWrite();
      this.busyAtStart = false;
    }
    const acknowledged = super.control(byte);
    const { foreignRead, foreignWrite } = this.habits;
    const isOwn = this.isOwn(byte) || (this.habits.codeSuffices && acknowledged && this.hasOwnCode(byte));
    this.foreign = isOwn ? undefined : byte & 1 ? foreignRead : foreignWrite;
    if (this.foreign === "nothing") this.endCommand();
    else if (this.foreign) this.beginCommand(this.foreign === "acknowledged" ? byte & 0xfe : byte);
    return acknowledged;
  }

  override beginCommand(control: number): void {
    super.beginCommand(this.habits.ignoresDirection && !this.addressed ? control & 0xfe : control);
    [this.misread, this.addressed] = [this.phase === "address" && (control & 1) === 1, false];
    if (this.phase === "address" && this.habits.intake?.startsWith("cleared"))
      this.pointer = this.habits.intake === "cleared-in-block" ? this.block * 256 ** this.parameters.addressBytes : 0;
    if (this.parameters.addressBytes === 0) this.pointer = this.wordAddress = this.cellOf(this.pointer);
  }

  override blockIn(control: number): number {
    const { blockShift } = this.habits;
    return blockShift === undefined ? super.blockIn(control) : (control >> blockShift) & this.parameters.blockMask;
  }

  override write(byte: number): boolean {
    return this.foreign === "acknowledged" || (super.write(byte) && this.foreign !== "obeyed");
  }

  /** For an emulator that does not wait for the whole byte. `bit` counts from 1, and `shift` ends with it. */
  takeBit(bit: number, shift: number): void {
    const { intake, stores } = this.habits;
    const { addressBytes, size } = this.parameters;
    if (this.phase === "data" && stores?.startsWith("shifting")) this.store(this.pointer, shift);
    if (this.phase === "data" && stores === "shifted") this.store(this.pointer, bit > 1 ? shift >> 1 : this.raw & 0xff);
    if (this.phase === "data" && stores === "shifts-cell")
      this.store(this.pointer, 2 * (this.contents[this.pointer] ?? 0) + (shift & 1));
    if (this.phase !== "address") return;
    const low = 8 * (addressBytes - 1 - this.bytesReceived);
    const put = (mask: number, value: number) => ((this.pointer & ~mask) | (value & mask)) % size;
    if (intake === "overwritten" || intake === "cleared-bitwise")
      this.pointer = put(1 << (low + 8 - bit), (shift & 1) << (low + 8 - bit));
    if (intake === "shifted") this.pointer = put(0xff << low, (((this.pointer >> low) << 1) | (shift & 1)) << low);
    if (intake === "shifted-whole") this.pointer = put(-1, (this.pointer << 1) | (shift & 1));
  }

  override takeAddress(byte: number): boolean {
    const { intake, stale = 0, beyond, afterWrite } = this.habits;
    const { size } = this.parameters;
    const old = this.pointer;
    this.raw = ((this.bytesReceived === 1 ? this.block : this.raw) << 8) | byte;
    super.takeAddress(byte);
    if (this.phase === "address") {
      const partly = {
        "high-byte": (byte << 8) | (old & 0xff),
        "high-alone": byte << 8,
        "low-byte": (old << 8) | byte,
      };
      if (intake && intake in partly) this.pointer = partly[intake as keyof typeof partly] % size;
      return true;
    }
    this.addressed = !this.misread;
    const isBeyond = this.raw >= size;
    this.pointer = this.wordAddress = isBeyond && beyond === "blank" ? this.raw : this.cellOf(this.raw) | (old & stale);
    this.blankOnce = isBeyond && beyond === "first-byte";
    [this.kept, this.carries, this.wrote] = [new Map(), 0, false];
    if (afterWrite === "data") Object.assign(this, { phase: "address", bytesReceived: 0 });
    if (isBeyond && beyond === "refused") this.endCommand();
    return this.phase !== "idle";
  }

  override takeData(given: number): boolean {
    const { pastPage, pastWorth, stores, stored, protectsEachByte } = this.habits;
    const { pageSize } = this.parameters;
    const [at, byte, count] = [this.pointer, stored?.(given) ?? given, ++this.dataBytes];
    this.wrote = true;
    const excess =
      (pastWorth && count > pastWorth[0] && pastWorth[1]) ||
      ((this.wordAddress % pageSize) + count > pageSize && pastPage);
    if (excess === "dropped" || excess === "refused") {
      this.pointer = this.nextInPage(at);
      return excess === "dropped";
    }
    const early = stores === "at-once" || stores?.startsWith("shift");
    if (early || protectsEachByte) this.allowed.set(at, super.writable(at));
    if (early) this.store(at, byte);
    return super.takeData(byte);
  }

  override nextInPage(address: number): number {
    const { pastPage } = this.habits;
    if (pastPage === "spills") return this.next(address);
    return pastPage === "stays" && (address + 1) % this.parameters.pageSize === 0 ? address : super.nextInPage(address);
  }

  override writable(address: number): boolean {
    return this.allowed.get(address) ?? super.writable(address);
  }

  override stop(insideByte = false): void {
    const { stores, stopZeroes } = this.habits;
    if (this.kept.size > 0 && (stores !== "kept-for-poll" || this.phase === "address")) {
      const { size } = this.parameters;
      const moved = [...this.kept.values()].map((byte, place) => [(this.pointer + place) % size, byte] as const);
      const page = (stores === "kept-moved" ? moved : [...this.kept]).filter(([at]) => this.writable(at));
      if (page.length > 0) this.program(new Map(page));
      this.kept = new Map();
    }
    if (this.habits.rewrites && !this.busy && this.wrote && this.phase === "address" && this.bytesReceived === 0)
      this.program(new Map());
    super.stop(insideByte);
    if (stopZeroes) this.pointer = 0;
    this.ended = "idle";
  }

  override program(page: ReadonlyMap<number, number>): void {
    this.wroteAt = this.now;
    const taken =
      this.habits.stores === "never" || this.habits.stores === "shifting-only" ? new Map<number, number>() : page;
    for (const at of taken.keys()) this.unknown?.fill(0, at, at + 1);
    super.program(taken);
  }

  override endCommand(): void {
    const { wordAddress, dataBytes } = this;
    const { pageSize, size } = this.parameters;
    const start = wordAddress - (wordAddress % pageSize);
    const last = start + ((wordAddress + dataBytes - 1) % pageSize);
    const pointers = {
      "word-address": wordAddress,
      last,
      "last-stored": this.wroteAt === this.now ? last : this.pointer,
      counted: wordAddress + dataBytes,
      "counted-in-page": wordAddress + ((dataBytes - 1) % pageSize) + 1,
      "page-end": Math.min(wordAddress + dataBytes, start + pageSize),
      zero: 0,
      data: this.pointer,
    };
    if (dataBytes > 0 && this.habits.afterWrite) this.pointer = pointers[this.habits.afterWrite] % size;
    super.endCommand();
    [this.dataBytes, this.sentBytes, this.nacked, this.foreign] = [0, 0, false, undefined];
    if (this.allowed.size > 0) this.allowed = new Map();
  }

  override send(): number {
    if (this.phase !== "read") return 0xff;
    const { advance, afterNack, filler = 0xff, sent } = this.habits;
    const at = this.pointer;
    const held = this.blankOnce ? filler : (this.contents[at] ?? filler);
    const mode = this.nacked ? (afterNack === "paused" ? "silent" : afterNack) : this.foreign;
    this.unsure =
      ++this.sentBytes > (this.habits.longest ?? Infinity) ||
      mode === "noise" ||
      (this.unknown?.[at] === -1 && !this.blankOnce && mode !== "silent");
    this.blankOnce = false;
    if ((advance ?? "twice") === "twice" && mode !== "noise" && mode !== "same") this.pointer = this.next(at);
    if (mode !== "same")
      this.last = mode === "silent" ? 0xff : this.unsure ? this.upcoming.byte() : (sent?.(held) ?? held);
    return this.last;
  }

  override hostAnswers(ack: boolean): void {
    if (this.phase !== "read") return;
    const { advance, afterNack } = this.habits;
    if (this.foreign === "noise") return;
    if (advance === "sent" || advance === (ack ? "acknowledged" : "twice")) this.pointer = this.next(this.pointer);
    this.nacked = !ack || (this.nacked && afterNack === "silent");
    if (!ack) this.ended = "nacked";
    if (!afterNack) super.hostAnswers(ack);
  }

  private hasOwnCode(control: number): boolean {
    return [0, 2, 4, 6, 8, 10, 12, 14].some((select) => this.isOwn((control & 0xf1) | select));
  }

  private next(address: number): number {
    const { span, atEnd } = this.habits;
    const { size } = this.parameters;
    if (this.habits.orsBlock && address % 256 === 255) return (256 * (this.block | ++this.carries)) % size;
    if (span) return address - (address % span) + ((address + 1) % span);
    if (address + 1 < size || atEnd === "runs-on" || address >= size) return address + 1;
    return atEnd === "stays" ? address : 0;
  }

  private cellOf(address: number): number {
    const { base = 0, flips } = this.habits.cells ?? {};
    const cell = flips?.reduce((sum, flip, bit) => ((address >> bit) & 1 ? sum ^ flip : sum), base) ?? address;
    return cell % this.parameters.size;
  }

  private store(at: number, byte: number): void {
    if (!this.writable(at)) return;
    this.contents[at] = byte;
    this.unknown?.fill(0, at, at + 1);
  }
}
