/** The words in which experiments are written. It addresses the emulator in the emulator's own way. */
import type { Bit } from "../../../model/device.js";
import { onBus } from "../../../specs/addressing.js";
import type { PinLevel } from "../../../specs/spec.js";
import type { Reading } from "../../../steps/bench/host.js";
import type { Rig } from "../../../steps/bench/rig.js";

export interface Way {
  busAddress: number;
  addressBytes: number;
  size: number;
  /** After a write, in nanoseconds. */
  wait: number;
}

/** Bytes to write. Few of them are in `contents`' first pages by chance, and none is 00h or FFh. */
export const marks = (count: number, first = 0): number[] =>
  Array.from({ length: count }, (_, place) => ((0x5a + 0x67 * (first + place)) % 253) + 1);

const images = new Map<number, Uint8Array>();

/** Without any order, so that three bytes tell where they are from. Blocks sum to zero, as those of an EDID do. */
export function contents(size: number): Uint8Array {
  if (images.has(size)) return images.get(size) as Uint8Array;
  let state = 1;
  const image = Uint8Array.from({ length: size }, () => {
    state = (state * 48271) % 0x7fffffff;
    return 1 + ((state >> 8) % 254);
  });
  for (let end = 128; end <= size; end += 128)
    image[end - 1] = -image.subarray(end - 128, end - 1).reduce((a, b) => a + b);
  images.set(size, image);
  return image;
}

export class Host {
  /** The replies that hold each acknowledge, and each byte read. */
  readonly acks: number[] = [];
  readonly readings: Reading[] = [];
  private pointer = 0;

  constructor(
    readonly rig: Rig,
    private readonly way: Way,
    private readonly loaded: boolean,
  ) {}

  /** What the word address cannot hold goes into the control byte. */
  control(read = 0, address = this.pointer): number {
    const { spec } = this.rig;
    const { busAddress, addressBytes, size } = this.way;
    const asSpec = addressBytes === spec.memory.addressBytes && Math.max(address + 1, size) <= spec.memory.size;
    const high = address >> (8 * addressBytes);
    return 2 * (asSpec ? onBus(spec, busAddress, address).busAddress : (addressBytes && busAddress) | high) + read;
  }

  start(control = this.control()): this {
    this.acks.push(this.rig.master.start(control).index);
    return this;
  }

  send(...bytes: number[]): this {
    for (const byte of bytes) this.acks.push(this.rig.master.send(byte).index);
    return this;
  }

  take(count: number, ackLast = false): this {
    this.readings.push(...this.rig.master.receive(count, ackLast));
    return this;
  }

  stop(): this {
    this.rig.master.stop();
    return this;
  }

  /** Clocks that need not make a byte, such as `101`. */
  bits(levels: string): this {
    for (const level of levels) this.rig.pins.clock(Number(level) as Bit);
    return this;
  }

  /** A START with no control byte. */
  begin(): this {
    this.rig.pins.startCondition();
    return this;
  }

  wait(ns = this.way.wait): this {
    this.rig.wire.wait(ns);
    return this;
  }

  pin(name: string, level: PinLevel): this {
    this.rig.board.settle(() => this.rig.board.drive(name, level));
    return this;
  }

  powerCycle(): this {
    this.rig.board.powerCycle();
    return this;
  }

  poll(control = this.control()): this {
    return this.start(control)
      .take(control & 1)
      .stop();
  }

  select(address: number, control = this.control(0, address)): this {
    this.pointer = address;
    return this.start(control).send(...[(address >> 8) & 0xff, address & 0xff].slice(2 - this.way.addressBytes));
  }

  write(address: number, bytes: number[]): this {
    return this.select(address)
      .send(...bytes)
      .stop()
      .wait();
  }

  /** Up to the first bit that the emulator sends. */
  open(address: number): this {
    return (this.way.addressBytes > 0 ? this.select(address) : this).start(this.control(1, address));
  }

  read(address: number, count = 1): this {
    return this.open(address).take(count).stop();
  }

  /** A current address read. */
  next(count = 2): this {
    return this.start(this.control(1)).take(count).stop();
  }

  /** Gives cells contents of their own, where they could not be loaded. Each write costs simulated time. */
  fill(from: number, count: number): this {
    const { device, spec } = this.rig;
    if (this.loaded || !device.claims.has("write")) return this;
    const most = this.way.wait > 1e6 && device.timeIsCostly ? Math.min(4, spec.memory.pageSize) : 1;
    const { size } = this.way;
    for (let at = from - (from % most); at < from + count; at += most)
      this.write(at % size, [...contents(size).subarray(at % size, (at % size) + most)]);
    return this;
  }
}
