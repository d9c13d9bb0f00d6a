/** Numbers as datasheets print them. */

export const hexDigits = (value: number, width = 2): string => value.toString(16).toUpperCase().padStart(width, "0");

/** `7Fh`, or `1FFFh` once a value needs more than one byte. */
export const hex = (value: number): string => `${hexDigits(value, value > 0xff ? 4 : 2)}h`;

/** `11 22 33` */
export const hexBytes = (bytes: Iterable<number>): string => Array.from(bytes, (byte) => hexDigits(byte)).join(" ");

/** The largest unit that keeps the number whole: `10 ms`, `4 µs`, `4700 ns`. */
export function duration(ns: number): string {
  if (ns !== 0 && ns % 1e9 === 0) return `${ns / 1e9} s`;
  if (ns !== 0 && ns % 1e6 === 0) return `${ns / 1e6} ms`;
  if (ns !== 0 && ns % 1e3 === 0) return `${ns / 1e3} µs`;
  return `${ns} ns`;
}

export const volts = (millivolts: number): string => `${millivolts / 1000} V`;

export const hertz = (value: number): string =>
  value >= 1e6 ? `${value / 1e6} MHz` : value >= 1e3 ? `${value / 1e3} kHz` : `${value} Hz`;

export const degrees = (celsius: number): string => `${celsius} °C`;

/** `3.3 V`, or `3 V to 3.6 V`. */
export const spanText = ({ min, max }: { min: number; max: number }, unit: (value: number) => string): string =>
  min === max ? unit(min) : `${unit(min)} to ${unit(max)}`;

/** A heading without a number may still begin with a digit, as `2-wire Reset` does. */
export const isNumbered = (ref: string): boolean => /^\d[\d.]*[a-z]?$/i.test(ref);

/** `§4.2`, but `Table 1-2` and `Features` as they are. */
export const citation = (ref: string): string => (isNumbered(ref) ? `§${ref}` : ref);

export const citations = (refs: readonly string[]): string => refs.map(citation).join(", ");

/** How a step names a row of the AC table. */
export const stepName = ({ id, symbol = id }: { id: string; symbol?: string }): string =>
  symbol
    .toUpperCase()
    .replace(/[^\w:.-]/g, "_")
    .replace(/^(?![A-Z])/, "T");

/** `1 scenario`, `2 scenarios` */
export const count = (number: number, noun: string): string => `${number} ${noun}${number === 1 ? "" : "s"}`;

/** A time to three or four figures: `49 ns`, `4.7 µs`, `10.02 ms`. */
export function roughDuration(ns: number): string {
  const size = Math.abs(ns);
  const [scale, unit] = size >= 1e9 ? [1e9, "s"] : size >= 1e6 ? [1e6, "ms"] : size >= 1e3 ? [1e3, "µs"] : [1, "ns"];
  return `${Number((ns / scale).toPrecision(4))} ${unit}`.replace("-", "−");
}

/** Exact enough to find the edge in a waveform viewer. */
export const timestamp = (ns: number): string => `${(ns / 1e6).toFixed(4).replace("-", "−")} ms`;

/** An unnumbered part of a datasheet is cited by its title. */
export const entryName = ({ ref, title }: { ref: string; title: string }): string =>
  ref.toLowerCase() === title.toLowerCase() ? ref : `${citation(ref)} ${title}`;

/** `a, b and c` */
export const allOf = (items: readonly string[]): string => items.join(", ").replace(/, ([^,]+)$/, " and $1");
