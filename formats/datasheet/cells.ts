/** What the cells of a table of limits hold: figures, dashes, units and symbols. */
import { parseQuantity } from "../quantity.js";
import type { Limit, Place } from "./datasheet.js";
import { type Column, NOTE_MARK } from "./header.js";
import { latinised } from "./lines.js";

const NUMBER = String.raw`(?:10\^\d+|\d{1,3}(?:,\d{3})+|\d*\.\d+|\d+)`;
const SUPPLY = "V ?(?:CC|DD|cc|dd|Cc)";
/** `4700`, `±1`, `1M`, `0.7 VCC`, `VCC x 0.3`, `VCC + 0.5`, `20 + 0.1 CB` */
export const FIGURE = [
  `${NUMBER} ?\\+ ?${NUMBER}(?:\\s?C[Bb])?`,
  `${SUPPLY}(?: ?[-–+x×*] ?${NUMBER})?`,
  `(?:[-–+]|± ?)?${NUMBER}(?: ?[x×*]? ?${SUPPLY}|[MK]\\b)?`,
].join("|");
export const BLANK = String.raw`[-–—―_⎯─\ue000-\uf8ff]`;
export const UNIT = String.raw`(?:[pnuμm]?[sS](?:ec)?(?:/V)?|[kKM]?Hz|[mk]?V|[nuμm]?A|[pn]F|[kKM]?Ω|°C|(?:Write |Program\W+Erase )?[Cc]ycles|(?<!Write\s)[Cc]ycle|[Tt]imes(?:/byte)?|[Yy]ears?)`;

/** Recognition splits units, and takes a V for other signs. */
export const cleaned = (text: string): string =>
  latinised(text)
    .replace(/μ (?=[As]\b)/g, "μ")
    .replace(/^(?:[>٧] ?)+$|(?<= )\\[%Y];?(?= |$)/g, (lost) => lost.replace(/\S+/g, "V"))
    .replace(NOTE_MARK, " ")
    .replace(/\s+/g, " ")
    .trim();

const VALUE = new RegExp(`(?:${FIGURE}|${BLANK}+)(?: |$)`, "gy");
const LEADING_UNIT = new RegExp(`^${UNIT}(?= |$)`);

/** The figures and dashes that a text begins with, the unit after them, and the rest. */
export function valuesIn(text: string): { values: string[]; unit?: string; rest: string } {
  const values = text.match(VALUE) ?? [];
  const rest = text.slice(values.join("").length);
  const [unit] = LEADING_UNIT.exec(rest) ?? [];
  return { values: values.map((value) => value.trim()), unit, rest: rest.slice(unit?.length).trim() };
}

const NOT_SYMBOLS = /^(?:VCLK|FAST|TYP|TTL|TIME|IN|CLOCK|READ|CMOS|I2C|TSSOP|TDFN)$/;

/** `strict` is for a word among others, which has to have the look of a symbol. */
export function isSymbol(word: string, strict: boolean): boolean {
  if (NOT_SYMBOLS.test(word) || word.length > 12) return false;
  if (/^(?:[tf][A-Z]|[TF][A-Za-z]+[:;.][A-Za-z]|[TFVICRZN][A-Z/]{1,6}\d?$)/.test(word))
    return /^[\w:;./(),]+$/.test(word);
  return (
    !strict &&
    /^[TtFfVICRZ][A-Za-z]{1,6}\d?$/.test(word) &&
    !/^(?:time|value|current|clock|input|voltage|to|for|from|typ|read|cycles?|the|free|fall|rise|In)$/i.test(word)
  );
}

/** `ICC Write`, `CIN, COUT`, `tSU; STA` */
export function symbolsIn(text: string): string[] {
  const whole = text.replace(/(?<=[:;]) /, "");
  const words = whole.split(/,? /);
  if (words.length === 2 && /^(?:read|write)$/i.test(words[1] ?? "") && /^I\w\w$/.test(words[0] ?? "")) return [whole];
  return words.length < 3 && words.every((word) => isSymbol(word, words.length > 1 && !whole.includes(",")))
    ? words
    : [];
}

export function limitOf(
  figure: string,
  unit: string,
  { bound, set, heading }: Column,
  conditions: string,
  place: Place,
): Limit[] {
  if (!/\d|V/.test(figure)) return [];
  const usual = /cycle|times/i.test(unit)
    ? "cycles"
    : /year/i.test(unit)
      ? "years"
      : unit.replace(/(?:ec)?(?:\/V)?$/, "").replace(/S$/, "s");
  const text = spelt(
    figure.replace(/–/g, "-").replace(/V ?(cc|dd)/i, (_, rest) => `V${rest.toUpperCase()}`),
    usual,
  );
  const quantity = parseQuantity(text);
  return [{ bound, column: set, heading, conditions, text, ...(quantity && { quantity }), place }];
}

/** As a spec writes it. */
function spelt(figure: string, unit: string): string {
  const whole = figure
    .replace(/(?<!\d)\./g, "0.")
    .replace(/^(V..) ?[x×*] ?(.*)/, "$2 $1")
    .replace(/ ?[x×*]? ?(V..)$/, " $1")
    .trim();
  if (/V..$/.test(whole)) return whole;
  if (/C[Bb]$/.test(whole)) return whole.replace(/ ?\+ ?(.*?) ?C.$/, ` ${unit} + $1 CB`);
  return `${whole.replace(/(?<=V..) ?([-+]) ?/, " $1 ").replace(/^(\d+),(\d+)$/, "$1$2")} ${unit}`.trim();
}
