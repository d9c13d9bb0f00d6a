/** What a datasheet states of one of its parts. */
import type { Datasheet, Stated, Statement } from "./datasheet.js";
import { samePart } from "./identity.js";
import { commonest } from "./lines.js";

export type Said<K extends Stated["kind"]> = Statement & { kind: K };

/** In bytes. A family's names end in the kilobits, or in `M` and the megabits. */
export function sizeInName(part: string): number | undefined {
  const [, letters = "", digits] = /\d\d([A-Z]+)(\d+)/i.exec(part) ?? [];
  const bits = [digits, digits?.slice(0, 2)].map(Number).find((number) => Number.isInteger(Math.log2(number)));
  return bits && bits * (/M$/i.test(letters) && bits < 8 ? 2 ** 17 : 2 ** 7);
}

/** Those that name the part, or else those that name none, or else all if they agree. */
export function statedOf<K extends Stated["kind"]>(sheet: Datasheet, part: string, kind: K): Said<K>[] {
  const all = sheet.statements.filter((one): one is Said<K> => one.kind === kind);
  const density = `${(sizeInName(part) ?? 0) / 2 ** 7}K`;
  const own = all.filter(({ parts }) => parts.some((name) => name === density || samePart(name, part)));
  const general = all.filter(({ parts }) => parts.length === 0);
  // A sentence may name the only part of its document, or the last of a list.
  if (sheet.identity.parts.length < 2 || new Set(all.map(({ value }) => String(value))).size === 1)
    return [...own, ...all.filter((one) => !own.includes(one) && (one.parts.length === 0 || own.length === 0))];
  return own.length > 0 ? own : general;
}

/** Those of the value that is stated most often. */
export function agreed<T extends Statement>(statements: T[]): T[] {
  const value = commonest(statements.map((one) => [String(one.value), 1]));
  return statements.filter((one) => String(one.value) === value);
}

export function sizeOf(sheet: Datasheet, part: string): Said<"size">[] {
  const all = statedOf(sheet, part, "size");
  const named = all.filter(({ value }) => value === sizeInName(part));
  return named.length > 0 ? named : agreed(all);
}

/** The account of two address bytes also speaks of each alone. */
export function addressBytesOf(sheet: Datasheet, part: string): Said<"address-bytes">[] {
  const all = statedOf(sheet, part, "address-bytes");
  const two = all.filter(({ value }) => value === 2);
  return two.length > 0 ? two : all;
}

/** The last three bits of the device's address, highest first, and what states them. A bit that none does is absent. */
export function selectBitsOf(
  sheet: Datasheet,
  part: string,
): { bits: (string | undefined)[]; said: Said<"select-bits">[] } {
  const all = statedOf(sheet, part, "select-bits");
  const fixed = agreed(all.filter(({ value }) => /^[01x]{3}$/.test(value)));
  if (fixed[0]) return { bits: [...fixed[0].value], said: fixed };
  const pins = all.flatMap(({ value }) => value.split(" "));
  const said = all.toSorted((a, b) => b.value.length - a.value.length);
  return {
    bits: ["2", "1", "0"].map((digit) => commonest(pins.filter((pin) => pin.endsWith(digit)).map((pin) => [pin, 1]))),
    said,
  };
}
