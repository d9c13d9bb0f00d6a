/** A spec's geometry in the terms that scenarios use, and the steps that many of them share. */

import type { Bit } from "../../model/device.js";
import { blockMask, blockSize, onBus } from "../../specs/addressing.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";
import { ownAddresses, writableRange } from "../../specs/lookup.js";
import type { AddressRange, Spec } from "../../specs/spec.js";
import type { Point } from "../../specs/vocabulary.js";
import { addressText, spans } from "../../steps/language/parameters.js";
import { type Step, Then, When } from "../../steps/language/step.js";
import { allowedOutcomes } from "../parameters.js";
import { bitsOf, CYCLE_ENDED, range, type Steps } from "./draft.js";

/** Up to this size, a scenario can afford to look at the whole array. */
const SMALL = 256;
/** What stands for a page in a part that has none. */
const ROW = 16;
/** Up to this size, every offset in a page gets a scenario. */
const SHORT_PAGE = 32;

/** How many values each of the bench's patterns has. A smaller array cannot hold them all. */
export const PATTERN_VALUES = 128;

const ones = (byte: number) => byte.toString(2).replaceAll("0", "").length;
/** Of even parity, as no byte is that the bench puts in the array. Those that are easy to tell apart come first. */
const DATA = [...new Set([...range(1, 14).map((digit) => digit * 0x11), ...range(1, 254)])].filter(
  (byte) => ones(byte) % 2 === 0,
);

export class Part {
  readonly size: number;
  readonly page: number;
  /** Whether data waits in a page buffer for the STOP. */
  readonly buffered: boolean;
  /** Whether a word address follows the control byte. If not, that byte is the address and no other is foreign. */
  readonly wordAddressed: boolean;
  /** The last address that is reached with every block bit 0. */
  readonly blockEnd: number;
  readonly writable: AddressRange;
  readonly last: number;
  readonly small: boolean;
  /** The start of a page with nothing special about it, and with at least eight addresses from there on. */
  readonly base: number;
  /** Seven-bit bus addresses. */
  readonly own: number[];
  /** Those of them that differ only in their don't-care bits. */
  readonly aliases: number[];
  /** Those that it has to ignore. */
  readonly foreign: number[];
  /** The foreign address most like its own. */
  readonly neighbour: number | undefined;

  constructor(readonly spec: Spec) {
    const { size, pageSize, unbuffered, addressBytes } = spec.memory;
    this.size = size;
    this.page = unbuffered ? ROW : pageSize;
    this.buffered = !unbuffered;
    this.wordAddressed = addressBytes > 0;
    this.last = size - 1;
    this.blockEnd = this.wordAddressed ? Math.min(size, blockSize(spec)) - 1 : this.last;
    this.writable = writableRange(spec);
    this.small = this.size <= SMALL;
    const stride = Math.max(this.page, 8);
    const fuse = spec.writeProtect?.fuse?.address ?? -1;
    const plain = (start: number) => start + stride <= end && !(start <= fuse && fuse < start + stride);
    const first = Math.ceil(this.writable.from / stride) * stride;
    const end = Math.min(this.writable.to, Math.max(this.blockEnd, first + stride)) + 1;
    this.base = [2, 3, 0, 1].map((place) => first + place * stride).find(plain) ?? first;
    this.own = ownAddresses(spec);
    this.aliases = this.own.filter((address) => (address & blockMask(spec)) === 0);
    const flipped = range(0, 7).map((bit) => (this.own[0] as number) ^ (1 << bit));
    this.foreign = range(0, 128).filter((address) => !this.own.includes(address) && !this.isLeftAlone(address));
    this.neighbour = flipped.find((address) => this.foreign.includes(address)) ?? this.foreign[0];
  }

  /** Whether another function of the device answers at this bus address. */
  isLeftAlone = (address: number): boolean => this.spec.address.others?.includes(address) ?? false;
  has = (requirement: RequirementId): boolean => this.spec.requirements.some(({ id }) => id === requirement);
  at = (address: number): string => addressText(address, this.spec.memory);
  canWrite = (address: number): boolean => this.writable.from <= address && address <= this.writable.to;
  /** The bus address by which an address of the array is reached. */
  busAddress = (address: number): number => onBus(this.spec, this.own[0] as number, address).busAddress;
  list = (addresses: readonly number[]): string => spans(addresses, this.at);
  pageOf = (address: number): number[] => range(address - (address % this.page), this.page);
  /** Differs from call to call by `skip`. */
  data = (count: number, skip = 0): number[] => range(skip, count).map((place) => DATA[place % DATA.length] as number);

  control(direction: "write" | "read", address = this.busAddress(this.base)): number {
    return (address << 1) | Number(direction === "read");
  }

  /** The control byte for writing. */
  get controlBits(): Bit[] {
    return bitsOf(this.control("write"));
  }

  start(direction: "write" | "read", address?: number): Step {
    return When.call(this.control(direction, address));
  }

  /** Every address of a small array. Of a large one: both ends, and each address bit set alone and clear alone. */
  get sample(): number[] {
    if (this.small) return range(0, this.size);
    const bits = range(0, Math.log2(this.size)).flatMap((bit) => [1 << bit, this.last ^ (1 << bit)]);
    return [...new Set([0, ...bits, this.last])].sort((a, b) => a - b);
  }

  get writableSample(): number[] {
    const { from, to } = this.writable;
    return [...new Set([from, ...this.sample.filter(this.canWrite), to])];
  }

  /** Every offset in a short page. In a long one: both ends, and each side of every power of two. */
  get offsets(): number[] {
    const { page } = this;
    const isEdge = (offset: number) => [offset, offset + 1, page - offset].some((n) => (n & (n - 1)) === 0);
    return range(0, page).filter((offset) => page <= SHORT_PAGE || isEdge(offset));
  }

  /** The requirement that a write of several bytes rests on. */
  get longWrite(): RequirementId {
    return !this.buffered ? "sequential-write" : this.page > 1 ? "page-write" : "byte-write";
  }

  /** For a large array: the pages of these addresses, and those on either side. */
  around(addresses: readonly number[]): number[] {
    const pages = addresses.flatMap((address) => [address - this.page, address, address + this.page]);
    const starts = new Set(pages.map((address) => this.pageOf((address + this.size) % this.size)[0] as number));
    return [...starts].sort((a, b) => a - b).flatMap(this.pageOf);
  }

  restUnchanged(...near: number[]): Step {
    return this.small ? Then.restUnchanged() : Then.nothingElseChanged(this.around(near));
  }

  allUnchanged(...near: number[]): Step {
    return this.small ? Then.arrayUnchanged() : Then.allUnchanged(this.around(near));
  }

  read(address: number, count = 1): Steps {
    return [When.read(count, [address]), this.sends(address, count)];
  }

  readCurrent(address: number, count = 1): Steps {
    return [When.readCurrent(count), this.sends(address, count)];
  }

  sends(address: number, count = 1): Step {
    return Then.sendsContents(range(address, count).map((at) => at % this.size));
  }

  /** A write that stays in its page, through to its check. */
  stores(address: number, bytes: number[]): Steps {
    return [When.write(bytes, address), CYCLE_ENDED, Then.holds(address, bytes)];
  }

  /** Names the outcome at a point by the first check that holds, and judges it. */
  observe(point: Point, checks: Record<string, Step | "otherwise">, besides: string[] = []): Steps {
    const allowed = [...allowedOutcomes(this.spec, point), ...besides];
    // In some parts two outcomes look alike, and then the one that is allowed has to win.
    const rank = ([outcome, check]: [string, Step | "otherwise"]) =>
      check === "otherwise" ? 2 : allowed.includes(outcome) ? 0 : 1;
    const ordered = Object.entries(checks).sort((a, b) => rank(a) - rank(b));
    return [
      ordered.map(([outcome, check]) =>
        check === "otherwise" ? Then.outcomeOtherwise(outcome) : Then.outcomeIf(outcome, check),
      ),
      Then.datasheetAllows(allowed),
    ];
  }
}
