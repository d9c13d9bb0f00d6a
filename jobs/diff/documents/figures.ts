/** The figures in a piece of prose. */
import { latinised } from "../../../formats/datasheet/lines.js";
import { rounded } from "../wording.js";
import { LEADERS } from "./folding.js";

export interface Figure {
  /** As printed. */
  text: string;
  at: number;
  value: number;
  unit: string;
}

const PREFIXES: Record<string, number> = {
  p: 1e-12,
  n: 1e-9,
  u: 1e-6,
  μ: 1e-6,
  µ: 1e-6,
  m: 1e-3,
  k: 1e3,
  K: 1e3,
  M: 1e6,
};
const WORDS = "one two three four five six seven eight nine ten".split(" ");
const NUMBER = String.raw`(?<![\w.,]|[A-Za-z]-)([-–+±]?)(\d{1,3}(?:,\d{3})+|\d+(?:\.\d+)?|\.\d+)`;
/** Recognition reads Ω as Q. */
const MEASURE = String.raw` ?([pnuμµmkKM]?) ?(V/[μµmu]?s|(?:[x×] ?)?V ?(?:CC|cc|DD)|Hz|[sVAFΩQ]|[Oo]hms?|° ?C)(?![A-Za-z\d])`;
const COUNTED = String.raw`(cycles|years|bytes?|bits?|pulses|clocks)\b`;
const PATTERNS = [
  new RegExp(NUMBER + MEASURE, "g"),
  new RegExp(`${NUMBER} ?(M|K|million)?[- ](?:[a-z/]+ ){0,2}?${COUNTED}`, "gi"),
  new RegExp(String.raw`()\b(${WORDS.join("|")})( million)?[- ]${COUNTED}`, "gi"),
];

export function figuresIn(text: string): Figure[] {
  const plain = text.replace(LEADERS, (dots) => " ".repeat(dots.length)).replace(/[ΑΜΚ]/g, latinised);
  const found = PATTERNS.flatMap((pattern, kind) =>
    [...plain.matchAll(pattern)].map(
      ({ 0: printed, 1: sign, 2: digits = "", 3: prefix = "", 4: unit = "", index: at }) => {
        const number = WORDS.indexOf(digits.toLowerCase()) + 1 || Number(digits.replaceAll(",", ""));
        const scale = /million/i.test(prefix) ? 1e6 : (PREFIXES[kind > 0 ? prefix.toUpperCase() : prefix] ?? 1);
        const name =
          kind > 0
            ? unit.toLowerCase().replace(/s$/, "")
            : unit
                .replace(/^(Q|ohms?)$/i, "Ω")
                .replace(/[ x×]/g, "")
                .toUpperCase();
        return {
          text: printed,
          at,
          value: rounded(number * scale) * (sign === "-" || sign === "–" ? -1 : 1),
          unit: name,
        };
      },
    ),
  );
  return found.sort((a, b) => a.at - b.at).filter(({ at }, index, all) => at !== all[index - 1]?.at);
}

/** Without its sign, which extraction often loses. */
export const figureKey = ({ value, unit }: Pick<Figure, "value" | "unit">): string => `${Math.abs(value)} ${unit}`;

/** Every number, whatever follows it. */
export const numbersIn = (text: string): number[] =>
  (text.replace(LEADERS, " ").match(/\d{1,3}(?:,\d{3})+|\d*\.\d+|\d+/g) ?? []).map((digits) =>
    Number(digits.replaceAll(",", "")),
  );

/** A figure with the other end of its range, if it is one end of one. */
export function rangeAround(text: string, figure: Figure): Figure {
  const all = figuresIn(text);
  const index = all.findIndex(({ at }) => at === figure.at);
  const joined = (a?: Figure, b?: Figure) => a && b && /^ ?to ?$/.test(text.slice(a.at + a.text.length, b.at));
  const [first = figure, last = figure] = joined(all[index - 1], figure)
    ? [all[index - 1]]
    : joined(figure, all[index + 1])
      ? [figure, all[index + 1]]
      : [];
  return { ...figure, at: first.at, text: text.slice(first.at, last.at + last.text.length) };
}

/** `40°C to +125°C` */
export const lostMinus = (range: string): boolean => /^[1-9.].* to \+/.test(range);
