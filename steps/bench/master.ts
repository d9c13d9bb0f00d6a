/** Commands, made of a host's bytes. */
import { blockMask, onBus } from "../../specs/addressing.js";
import type { Spec } from "../../specs/spec.js";
import type { Host, Reading } from "./host.js";

/** A byte that the host sent, and the reply that holds its acknowledge bit. */
export interface Sent {
  role: "control byte" | "word address" | "data byte" | "byte";
  byte: number;
  index: number;
}

export class Master {
  /** How many writes with data have been ended by a STOP. */
  writes = 0;
  /** Where the device's pointer should be. A control byte names its block, so that both ways of reading agree. */
  private pointer = 0;
  private reading = false;
  /** How many bytes it has sent in a write to the device, if it is in one. */
  private written: number | undefined;

  constructor(
    private readonly host: Host,
    private readonly spec: Spec,
    /** The seven bits by which it calls the device, whatever the block. */
    public busAddress: number,
  ) {}

  controlByte(read: boolean): number {
    return (onBus(this.spec, this.busAddress, this.pointer).busAddress << 1) | Number(read);
  }

  start(byte: number): Sent {
    const differs = (byte >> 1) ^ this.busAddress;
    const own = (differs & ~blockMask(this.spec)) === 0;
    this.reading = own && (byte & 1) === 1;
    this.written = own && !this.reading ? 0 : undefined;
    return { role: "control byte", byte, index: this.host.start(byte) };
  }

  send(byte: number): Sent {
    const inWrite = this.written !== undefined && ++this.written;
    const role = !inWrite ? "byte" : inWrite > this.spec.memory.addressBytes ? "data byte" : "word address";
    return { role, byte, index: this.host.send(byte) };
  }

  receive(count: number, ackLast = false): Reading[] {
    const readings: Reading[] = [];
    for (let left = count; left > 0; left--) readings.push(this.host.receive(left > 1 || ackLast));
    if (this.reading) this.pointer = (this.pointer + count) % this.spec.memory.size;
    return readings;
  }

  stop(): void {
    if ((this.written ?? 0) > this.spec.memory.addressBytes) this.writes++;
    this.written = undefined;
    this.host.stop();
  }

  /** A device that acknowledges a read goes on to drive SDA, so only a byte and a NACK free the bus again. */
  poll(control = this.controlByte(false)): Sent {
    const sent = this.start(control);
    if (control & 1) this.receive(1);
    this.stop();
    return sent;
  }

  sendWordAddress(address: number): Sent[] {
    this.pointer = address;
    return onBus(this.spec, this.busAddress, address).wordAddress.map((byte) => this.send(byte));
  }

  /** The control byte for writing and a word address, with no STOP. */
  select(address: number): Sent[] {
    this.pointer = address;
    return [this.start(this.controlByte(false)), ...this.sendWordAddress(address)];
  }

  write(address: number, bytes: readonly number[]): Sent[] {
    const sent = [...this.select(address), ...bytes.map((byte) => this.send(byte))];
    const { pageSize } = this.spec.memory;
    this.pointer += ((address + bytes.length) % pageSize) - (address % pageSize);
    this.stop();
    return sent;
  }

  /** Without an address, a current address read. */
  read(count: number, address?: number): { sent: Sent[]; readings: Reading[] } {
    this.pointer = address ?? this.pointer;
    const sent = address === undefined || this.spec.memory.addressBytes === 0 ? [] : this.select(address);
    sent.push(this.start(this.controlByte(true)));
    const readings = this.receive(count);
    this.stop();
    return { sent, readings };
  }
}
