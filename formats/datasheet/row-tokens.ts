/** A text as the words, values and units of table rows, however extraction spread a row over lines. */
import { type Line, latinised } from "./lines.js";

export interface Token {
  text: string;
  kind: "symbol" | "value" | "time-unit" | "other-unit" | "word";
  line: Line;
  /** First in its line or cell, a row's number apart. */
  leads: boolean;
  /** Last in its line or cell. */
  ends: boolean;
}

const SYMBOL = /^[TtFf][A-Za-z][A-Za-z\d]{0,7}(?:[:;._(][A-Za-z\d]{1,6}\)?)?$|^[TtFf][_(][A-Za-z\d:;_]{1,10}\)?$/;
const VALUE = /^(?:[-+±]?\.?\d[\d.,+]*(?:C[Bb])?|[-—–−_+]+|\(\d\)|C[Bb])$/;
const TIME_UNIT = /^(?:[pnuμm][sS]|s|[nuμm]?sec|[kKM]?Hz)$/;
const OTHER_UNIT = /^(?:°C?|[mk]?V|[nuμm]A|pF|mm|cycles|years)$/i;
/** Words and package names that stand in tables and begin as a timing symbol does. */
const WORDS =
  /^(?:table|tape|tbd|tdfn|temp|test|than|that|the|then|these|this|times?|timing|to|total|tssop\d*|ttl|two|typ|type|typical|fall|falling|fast|features|fifo|figure|filter|first|for|free|from|full)$/;

export function toTokens(lines: Line[]): Token[] {
  const prose = new Set(lines.flatMap(({ text }) => text.match(/(?<![\p{L}\d:])[tf][a-z]{3,}\b/gu) ?? []));
  return lines.flatMap((line) =>
    rejoined(line.text)
      .split(/\t| {2,}/)
      .flatMap((cell) => {
        const words = cell.split(" ").filter(Boolean);
        const first = /^[A-Z]?\d{1,3}[A-Za-z]?$/.test(words[0] ?? "") ? 1 : 0;
        return words.map((text, index) => ({
          text,
          kind: kindOf(text, prose),
          line,
          leads: index <= first,
          ends: index === words.length - 1,
        }));
      }),
  );
}

/** Subscripts come loose (`2T HIGH`), units split (`5 m s`) or stick (`—5ms`). */
export function rejoined(text: string): string {
  return latinised(text)
    .replace(/(?<=\b[Tt][A-Z]{2}[:;]) (?=[A-Z]{3}\b)/g, "")
    .replace(/\(Notes? ?\d[^()]{0,20}\)|(?<=[A-Za-z\d])(?:\(\d{1,2}\)|\[[\d, ]{1,8}\])+/g, "")
    .replace(/(?<=\bt[A-Z][A-Z\d]{1,7} {1,20})(?:\(\d{1,2}\))+(?= {1,20}t[A-Z])/g, "") // A note's mark between two symbols
    .replace(/(?<!\S)(\d{0,2})([TtFf]) {1,2}([A-Z][A-Z\d:;.]{0,9})(?![a-z\d])/g, "$1 $2$3")
    .replace(/(?<!\S)(\d{1,2})(?=[TF][A-Z]{1,6}\b)/g, "$1 ")
    .replace(/[—–]/g, " $& ")
    .replace(/(?<=[\d ])([nuμm]) s\b|(?<=[\d ])([kM]) ?H z\b/g, (unit) => unit.replaceAll(" ", ""))
    .replace(/(?<=\d)(?=(?:[nuμm]s|[kM]Hz|°C)\b)/g, " ");
}

function kindOf(text: string, prose: Set<string>): Token["kind"] {
  if (VALUE.test(text)) return "value";
  if (TIME_UNIT.test(text)) return "time-unit";
  if (OTHER_UNIT.test(text)) return "other-unit";
  const name = text.replace(/,$/, "");
  if (!SYMBOL.test(name) || /\d\d/.test(name)) return "word";
  if (/^[tf][A-Z]|[:;_]/.test(name)) return "symbol";
  const lower = name.toLowerCase();
  return name === lower || WORDS.test(lower) || prose.has(lower) ? "word" : "symbol";
}
