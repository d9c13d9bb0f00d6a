/** Figures as datasheets print them: `4.7 µs`, `±1 µA`, `0.7 VCC`, `VCC + 1.0 V`, `20 ns + 0.1 CB`, `7Fh`. */

export type Unit = "ns" | "Hz" | "mV" | "µA" | "pF" | "Ω" | "°C" | "cycles" | "years";

/** `value` in `unit`, plus an optional multiple of another figure: `0.7 VCC`, `20 ns + 0.1 CB`. */
export interface Quantity {
  value: number;
  unit: Unit;
  term?: { factor: number; of: string };
  /** As the spec wrote it. */
  text: string;
}

const SCALES: Record<Unit, Record<string, number>> = {
  ns: { ps: 1e-3, ns: 1, μs: 1e3, us: 1e3, ms: 1e6, s: 1e9 },
  Hz: { Hz: 1, kHz: 1e3, KHz: 1e3, MHz: 1e6 },
  mV: { mV: 1, V: 1e3, kV: 1e6 },
  µA: { nA: 1e-3, μA: 1, uA: 1, mA: 1e3, A: 1e6 },
  pF: { pF: 1, nF: 1e3, μF: 1e6, uF: 1e6 },
  Ω: { Ω: 1, ohm: 1, kΩ: 1e3, KΩ: 1e3, kohm: 1e3, MΩ: 1e6, Mohm: 1e6 },
  "°C": { "°C": 1, C: 1, degC: 1 },
  cycles: { cycles: 1, kcycles: 1e3, Kcycles: 1e3, Mcycles: 1e6 },
  years: { years: 1 },
};

const UNITS = new Map(
  Object.entries(SCALES).flatMap(([unit, scales]) =>
    Object.entries(scales).map(([name, scale]) => [name, { unit: unit as Unit, scale }] as const),
  ),
);

export const UNIT_NAMES = [...UNITS.keys()];

/** A comma only groups thousands, so that `2,5 V` is refused and not misread. */
const TERM = /^(±|\+\/-|[+-])?([1-9]\d{0,2}(?:,\d{3}){2,}|\d+(?:\.\d+)?|\.\d+)?[*×]?([^\d+.,-]*)$/;
/** Supplies and the capacitance of the bus. */
const SYMBOL = /^(VCC|VDD|CB)$/i;

export function parseQuantity(text: string): Quantity | undefined {
  const plain = text
    .replace(/º/g, "°")
    .replace(/(?<=10)(?=[⁰¹²³⁴-⁹])/, "^")
    .normalize("NFKC")
    .replace(/(?:(\d+) ?[x×*] ?)?\b10\^(\d\d?)(?!\d)/, (_, factor = 1, power) => factor + "0".repeat(power))
    .replace(/[−–]/g, "-")
    .replace(/(?<!\d)\s|\s(?!\d)/g, "");
  let fixed: { value: number; unit: Unit } | undefined;
  let term: Quantity["term"];
  for (const piece of plain.split(/(?<=[^/])(?=[+-])/)) {
    const [, sign, digits, name = ""] = TERM.exec(piece) ?? [];
    const number = Number(digits?.replaceAll(",", "") ?? 1) * (sign === "-" ? -1 : 1);
    const known = UNITS.get(name);
    if (!Number.isFinite(number * 1e9)) return undefined;
    if (known && digits && !fixed) fixed = { value: Number((number * known.scale).toPrecision(12)), unit: known.unit };
    else if (SYMBOL.test(name) && !term) term = { factor: number, of: name.toUpperCase() };
    else return undefined;
  }
  fixed ??= term?.of.startsWith("V") ? { value: 0, unit: "mV" } : undefined;
  return fixed && { ...fixed, ...(term && { term }), text };
}

/** `7Fh`, `0x7F` or 127. */
export function parseAddress(written: string | number): number | undefined {
  const [, before, after, decimal] =
    /^(?:0x([\da-f]{1,8})|([\da-f]{1,8})h|(\d{1,9}))$/i.exec(String(written).trim()) ?? [];
  const digits = before ?? after ?? decimal;
  return digits === undefined ? undefined : Number.parseInt(digits, decimal ? 10 : 16);
}

/** `1800h-1FFFh` */
export function parseRange(written: string): { from: number; to: number } | undefined {
  const [from, to, ...rest] = written.split(/[-–]|\.\.|to/).map(parseAddress);
  return from === undefined || to === undefined || rest.length > 0 ? undefined : { from, to };
}

/** `128 bytes`, `8 KiB` or 128, in bytes. */
export function parseSize(written: string | number): number | undefined {
  const [, digits, unit] = /^(\d{1,9})\s*(bytes?|B|KiB)?$/.exec(String(written)) ?? [];
  return digits === undefined ? undefined : Number(digits) * (unit === "KiB" ? 1024 : 1);
}
