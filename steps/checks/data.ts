/** Checks of the bytes that the device sends. */
import { InputError } from "../../formats/input-error.js";
import { hex, hexDigits } from "../../formats/notation.js";
import type { Bench } from "../bench/bench.js";
import { byteOf, type Reading, UNKNOWN } from "../bench/host.js";
import { runsOf } from "../contents/transfer.js";
import { Mismatch, NotClaimed } from "../errors.js";
import { expectAcknowledged } from "./acknowledges.js";

const SHOWN = 8;

export const showBytes = (bytes: readonly number[]): string =>
  bytes.map((byte) => (byte === UNKNOWN ? "xx" : hexDigits(byte))).join(" ");

/** `describe` names the byte at a place among the readings. */
export function expectBytes(
  { wire, known }: Bench,
  readings: readonly Reading[],
  expected: readonly number[],
  describe: (place: number) => string,
  addresses: readonly number[] = [],
): void {
  if (readings.length !== expected.length) {
    throw new InputError(`the steps before this one read ${readings.length} bytes, but it names ${expected.length}`);
  }
  const actual = readings.map((reading) => byteOf(wire, reading));
  const place = actual.findIndex((byte, at) =>
    expected[at] === UNKNOWN ? byte === UNKNOWN && known.filled : byte !== expected[at],
  );
  if (place < 0) {
    if (expected.every((byte) => byte === UNKNOWN)) throw new NotClaimed(["load"]);
    return;
  }
  const show = (bytes: readonly number[]) => showBytes(bytes.slice(place, place + SHOWN));
  const [address, due = 0, got = 0, reading = []] = [addresses[place], expected[place], actual[place], readings[place]];
  const bit =
    got === UNKNOWN ? reading.findIndex((index) => wire.reply(index) > 1) : Math.clz32((due ^ got) & 0xff) - 24;
  throw new Mismatch(describe(place), {
    expected: expected[place] === UNKNOWN ? "a byte with every bit resolved" : show(expected),
    actual: show(actual),
    index: reading[bit] ?? reading[0],
    bit,
    kind: address !== undefined && got === known.at(address) ? "lost" : "data",
  });
}

export function inArray({ spec }: Bench, addresses: readonly number[]): void {
  const outside = addresses.find((address) => address >= spec.memory.size);
  if (outside === undefined) return;
  throw new InputError(`${hex(outside)} is outside the array, which ends at ${hex(spec.memory.size - 1)}`);
}

/** Reads the addresses back, in reads of at most `length` bytes, and from then on knows them to hold these bytes. */
export async function expectContents(
  bench: Bench,
  addresses: readonly number[],
  expected: readonly number[],
  length: number,
): Promise<void> {
  inArray(bench, addresses);
  const reads = runsOf(addresses, length).map((run) =>
    bench.briskly(run.length, () => bench.master.read(run.length, run[0])),
  );
  await expectAcknowledged(
    bench,
    reads.flatMap(({ sent }) => sent),
  );
  const readings = reads.flatMap((read) => read.readings);
  if (expected.includes(UNKNOWN)) bench.known.mustAgree(addresses, (place) => readings[place]?.at(-1));
  expectBytes(bench, readings, expected, (place) => `the contents of ${hex(addresses[place] as number)}`, addresses);
  addresses.forEach((address, place) => {
    bench.known.bytes[address] = expected[place] as number;
  });
}

export function expectUnchanged(bench: Bench, addresses?: readonly number[]): Promise<void> {
  const { size } = bench.spec.memory;
  const all = addresses ?? Array.from({ length: size }, (_, address) => address);
  return expectContents(
    bench,
    all,
    all.map((address) => bench.known.at(address)),
    size,
  );
}
