/** The values that a step can hold: how each is written in Gherkin, and read back. */
import { InputError } from "../../formats/input-error.js";
import { duration, hex, hexBytes, hexDigits, volts } from "../../formats/notation.js";
import type { Bit } from "../../model/device.js";
import type { Memory, PinLevel } from "../../specs/spec.js";

/** What sets how many digits an address has. */
export type Geometry = Pick<Memory, "size" | "addressBytes">;

export interface Parameter<Value> {
  /** Without capturing groups. */
  pattern: string;
  read(text: string): Value;
  write(value: Value, memory: Geometry): string;
}

const parameter = <Value>(
  pattern: string,
  read: (text: string) => Value,
  write: (value: Value, memory: Geometry) => string = String,
): Parameter<Value> => ({ pattern, read, write });

const oneOf = <const Word extends string>(...words: Word[]) => parameter(words.join("|"), (text) => text as Word);

function quantity(units: Record<string, number>, write: (value: number) => string) {
  const read = (text: string) => {
    const [value, unit = ""] = text.split(" ");
    return Math.round(Number(value) * (units[unit] as number));
  };
  return parameter(String.raw`\d+(?:\.\d+)? (?:${Object.keys(units).join("|")})`, read, write);
}

const fromHex = (digits: string) => Number.parseInt(digits, 16);

/** `a to b` counts up from one to the other. */
function expand(text: string, separator: RegExp): number[] {
  return text.split(separator).flatMap((item) => {
    const [from = 0, to = from] = item.split(" to ").map(fromHex);
    if (to < from) throw new InputError(`"${item}" runs backwards`);
    return Array.from({ length: to - from + 1 }, (_, step) => from + step);
  });
}

/** `00h to 07h, 10h` */
export function spans(numbers: readonly number[], write: (number: number) => string): string {
  const runs: [number, number][] = [];
  for (const number of numbers) {
    const run = runs.at(-1);
    if (run?.[1] === number - 1) run[1] = number;
    else runs.push([number, number]);
  }
  return runs.map(([from, to]) => (from === to ? write(from) : `${write(from)} to ${write(to)}`)).join(", ");
}

/** All the addresses of a part have the same number of digits. */
export const addressText = (address: number, { addressBytes, size }: Geometry): string =>
  `${hexDigits(address, Math.max(2, 2 * addressBytes, (size - 1).toString(16).length))}h`;

function bytesText(bytes: readonly number[]): string {
  const countsUp = bytes.length >= 256 && bytes.slice(0, 256).every((byte, place) => byte === place);
  return countsUp ? `00 to FF ${hexBytes(bytes.slice(256))}`.trim() : hexBytes(bytes);
}

export const levelWord = (level: PinLevel): string => (level === "open" ? level : level ? "high" : "low");
const listed = (items: readonly (string | number)[]) => items.join(", ").replace(/, ([^,]+)$/, " or $1");

const ADDRESS = "[0-9A-Fa-f]{1,5}h";
const ADDRESSES = `${ADDRESS}(?:(?:, | to )${ADDRESS})*`;
const BYTE = "[0-9A-Fa-f]{2}";
const NAME = String.raw`[A-Z][\w:.-]*`;
const LEVELS: Record<string, PinLevel> = { low: 0, high: 1, open: "open" };

const readAddresses = (text: string): readonly number[] => expand(text, /, /);

export const PARAMETERS = {
  count: parameter(String.raw`[1-9]\d{0,5}`, Number),
  counts: parameter(String.raw`\d+(?:(?:, | or )\d+)*`, (text) => text.split(/, | or /).map(Number), listed),
  address: parameter(ADDRESS, fromHex, addressText),
  addresses: parameter(ADDRESSES, readAddresses, (list, memory) => spans(list, (one) => addressText(one, memory))),
  busAddress: parameter(ADDRESS, fromHex, (address) => hex(address)),
  busAddresses: parameter(ADDRESSES, readAddresses, (list) => spans(list, hex)),
  byte: parameter(BYTE, fromHex, (byte) => hexDigits(byte)),
  bytes: parameter<readonly number[]>(
    `${BYTE}(?: (?:to )?${BYTE})*`,
    (text) => expand(text, /(?<! to) (?!to )/),
    bytesText,
  ),
  bits: parameter(
    "[01]+",
    (text) => [...text].map(Number) as Bit[],
    (bits) => bits.join(""),
  ),
  /** In nanoseconds. */
  duration: quantity({ ns: 1, µs: 1e3, μs: 1e3, us: 1e3, ms: 1e6, s: 1e9 }, duration),
  /** In hertz. */
  frequency: quantity({ Hz: 1, kHz: 1e3, MHz: 1e6 }, (hertz) => (hertz % 1e3 ? `${hertz} Hz` : `${hertz / 1e3} kHz`)),
  /** In millivolts. */
  voltage: quantity({ mV: 1, V: 1e3 }, volts),
  /** Its id, which is in lower case. */
  pin: parameter(
    NAME,
    (text) => text.toLowerCase(),
    (id) => id.toUpperCase(),
  ),
  /** Of a row of the AC table. */
  symbol: parameter(NAME, String),
  level: parameter("high|low|open", (text) => LEVELS[text] as PinLevel, levelWord),
  direction: oneOf("reading", "writing"),
  condition: oneOf("START", "STOP"),
  unit: oneOf("byte", "page"),
  pattern: oneOf("A", "B", "C"),
  outcome: parameter(
    '"[^"]+"',
    (text) => text.slice(1, -1),
    (outcome) => `"${outcome}"`,
  ),
  outcomes: parameter(
    '"[^"]+"(?:(?:, | or )"[^"]+")*',
    (text) => text.slice(1, -1).split(/"(?:, | or )"/),
    (outcomes) => listed(outcomes.map((outcome) => `"${outcome}"`)),
  ),
};
