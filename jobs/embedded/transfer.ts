/** A whole transfer in one call, as I²C libraries make it, over either level of the model. */
import { InputError } from "../../formats/input-error.js";
import type { Bit } from "../../model/device.js";
import type { LiveHost } from "../../referee/host/live.js";
import { limitOf, longest } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";

interface Bus {
  start(control: number): boolean;
  write(byte: number): boolean;
  read(ack: boolean): number;
  stop(): void;
}

const USUAL_HERTZ = 100_000;

/** In nanoseconds: half a period at 100 kHz, unless the part is slower. */
function phaseOf(spec: Spec): number {
  const rates = spec.speedGrades.map((grade) => limitOf(spec, "clock-frequency", grade) ?? USUAL_HERTZ);
  return Math.max(5e8 / Math.min(USUAL_HERTZ, ...rates), longest(spec, "output-valid-time"));
}

export function byteBus(chip: Bus & { wait(ns: number): void }, spec: Spec): Bus {
  const byteTime = 18 * phaseOf(spec);
  function taking<T>(answer: T): T {
    chip.wait(byteTime);
    return answer;
  }
  return {
    start: (control) => taking(chip.start(control)),
    write: (byte) => taking(chip.write(byte)),
    read: (ack) => taking(chip.read(ack)),
    stop: () => chip.stop(),
  };
}

export function pinBus(chip: { bus(scl: Bit, sda: Bit, ns: number): Bit }, spec: Spec): Bus {
  const phase = phaseOf(spec);
  let last: Bit = 1;
  function clock(sda: Bit): number {
    chip.bus(0, last, phase / 2);
    chip.bus(0, sda, phase / 2);
    last = sda;
    return chip.bus(1, sda, phase);
  }
  function condition(to: Bit): void {
    clock(to ? 0 : 1);
    last = to;
    chip.bus(1, to, phase);
  }
  const bits = (byte: number) =>
    [7, 6, 5, 4, 3, 2, 1, 0].reduce((sum, place) => 2 * sum + clock((byte >> place) & 1 ? 1 : 0), 0);
  function write(byte: number): boolean {
    bits(byte);
    return clock(1) === 0;
  }
  return {
    write,
    start(control) {
      condition(0);
      return write(control);
    },
    read(ack) {
      const byte = bits(0xff);
      clock(ack ? 0 : 1);
      return byte;
    },
    stop: () => condition(1),
  };
}

const within = (value: number, most: number) => Number.isInteger(value) && value >= 0 && value <= most;

export function transfer(
  bus: Bus,
  { memory }: Spec,
  host: LiveHost | undefined,
  address: number,
  write: ArrayLike<number> = [],
  read = 0,
): Uint8Array | undefined {
  const sent = Array.from(write ?? []);
  if (!within(address, 0x7f)) throw new InputError(`an address has seven bits, such as 0x50, not ${address}`);
  if (typeof write !== "object" || !sent.every((byte) => within(byte, 0xff)))
    throw new InputError(`a write is a list of bytes, not ${write}`);
  if (!within(read, 2 ** 32)) throw new InputError(`a read is a number of bytes, not ${read}`);
  const hasData = sent.length > memory.addressBytes;
  // Anything less than data, or a read from a given address, may be a poll.
  if (hasData || (read > 0 && sent.length > 0)) host?.announce({ key: `${address} ${sent} ${read}`, hasData });
  const written = (sent.length === 0 && read > 0) || (bus.start(2 * address) && sent.every((byte) => bus.write(byte)));
  const answered = written && (read === 0 || bus.start(2 * address + 1));
  const bytes = answered ? Uint8Array.from({ length: read }, (_, place) => bus.read(place < read - 1)) : undefined;
  bus.stop();
  host?.announce(undefined);
  return bytes;
}
