/** Where each bit of a byte and of an address goes. Telling contents are loaded, and one byte is read. */
import { allOf, hex } from "../../../formats/notation.js";
import { reach } from "../../../specs/addressing.js";
import type { Answer } from "../twin/habits.js";
import type { Lab } from "./lab.js";

/** What 0 becomes, and the bits of that which each bit flips. */
interface Wiring {
  base: number;
  flips: number[];
}

export const bitsOf = (mask: number): number[] => [...Array(32).keys()].filter((bit) => (mask >> bit) & 1).reverse();

export const bitsText = (mask: number): string =>
  `${bitsOf(mask).length > 1 ? "bits" : "bit"} ${allOf(bitsOf(mask).map(String))}`;

const through = ({ base, flips }: Wiring, value: number) =>
  flips.reduce((sum, flip, bit) => ((value >> bit) & 1 ? sum ^ flip : sum), base);

const moves = ({ base, flips }: Wiring, to: (bit: number) => number) =>
  base === 0 && flips.every((flip, bit) => flip === 1 << to(bit));

/** Nothing where it is straight, or is no matter of single bits. Two values that alternate tell which. */
async function wiringOf(
  width: number,
  seen: (value: number) => Promise<number | undefined>,
): Promise<Wiring | undefined> {
  const tests = [0x15555 % 2 ** width, 0xaaab % 2 ** width];
  const results = [await seen(tests[0] as number), await seen(tests[1] as number)];
  if (`${results}` === `${tests}` || results.includes(undefined)) return undefined;
  const wiring: Wiring = { base: (await seen(0)) ?? 0, flips: [] };
  for (let bit = 0; bit < width; bit++) wiring.flips.push(((await seen(1 << bit)) ?? 0) ^ wiring.base);
  return tests.every((value, place) => through(wiring, value) === results[place]) ? wiring : undefined;
}

export async function* bitAnswers(lab: Lab, { length }: Uint8Array, ask: Lab["ask"]): AsyncGenerator<Answer> {
  async function read(address: number, byteAt: (cell: number) => number) {
    const image = Uint8Array.from({ length }, (_, cell) => byteAt(cell));
    const { bytes, acknowledged } = await ask((host) => host.read(address), { image });
    return acknowledged.includes(false) || (bytes[0] ?? -1) < 0 ? undefined : bytes[0];
  }
  // With every cell alike, it does not matter which is read.
  const data = await wiringOf(8, (value) => read(2, () => value));
  const values = [...Array(256).keys()];
  const sent = (byte: number) => (data ? through(data, byte) : byte);
  if (data?.flips.some(Boolean))
    yield { question: "sent", habits: { sent }, says: `it sends each byte ${dataText(data)}`, breaks: ["random-read"] };
  if (new Set(values.map(sent)).size < 256) return;

  // Each cell holds a byte of its own address.
  const width = Math.log2(Math.min(lab.way.size, length, reach(lab.spec)));
  async function cellAt(address: number): Promise<number | undefined> {
    let cell = 0;
    for (let low = 0; low < width; low += 8) {
      const byte = await read(address, (at) => at >> low);
      if (byte === undefined) return undefined;
      cell += values.findIndex((value) => sent(value) === byte) << low;
    }
    return cell < length ? cell : undefined;
  }
  const isWide = lab.way.addressBytes === 2 && width > 8 && (await cellAt(1)) === 0x100 && (await cellAt(0x100)) === 1;
  const lowFirst = { base: 0, flips: Array.from({ length: 16 }, (_, bit) => 1 << (bit ^ 8)) };
  const cells = isWide ? lowFirst : await wiringOf(width, cellAt);
  const says = cells && addressText(cells);
  if (cells)
    yield { question: "cells", habits: { cells }, says, joins: ["addressBytes", says], breaks: ["random-read"] };
}

const movedText = ({ flips }: Wiring) =>
  flips.flatMap((flip, bit) => (flip && flip !== 1 << bit ? `bit ${bit} acts as ${bitsText(flip)}` : []));

function dataText(wiring: Wiring): string {
  const { base, flips } = wiring;
  if (moves(wiring, (bit) => 7 - bit)) return "least significant bit first";
  if (base === 0xff && moves({ base: 0, flips }, (bit) => bit)) return "inverted";
  if (flips.every((flip, bit) => flip === (2 << bit) % 256)) return "one bit early";
  if (flips.every((flip, bit) => flip === (1 << bit) >> 1)) return "one bit late";
  const stuck = 0xff & ~flips.reduce((all, flip) => all | flip);
  const parts = [
    ...bitsOf(stuck).map((bit) => `bit ${bit} is stuck at ${(base >> bit) & 1}`),
    ...bitsOf(base & ~stuck).map((bit) => `bit ${bit} is inverted`),
    ...movedText(wiring),
  ];
  return `wrongly: ${allOf(parts)}`;
}

function addressText(wiring: Wiring): string {
  const { base, flips } = wiring;
  if (flips.every((flip) => flip === 0)) return `every read starts at ${hex(base)}, whatever the word address`;
  if (moves(wiring, (bit) => flips.length - 1 - bit)) return "it takes the address least significant bit first";
  if (moves(wiring, (bit) => bit ^ 8)) return "it takes the low byte of the address first";
  const ignored = flips.reduce((mask, flip, bit) => (flip ? mask : mask | (1 << bit)), 0);
  const parts = [
    ignored && `it ignores ${bitsText(ignored)}`,
    ...movedText(wiring),
    base && `address 0 names cell ${hex(base)}`,
  ];
  return `of the address, ${allOf(parts.filter((part) => typeof part === "string"))}`;
}
