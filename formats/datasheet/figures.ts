/** The figures with a unit in a sentence, or in a line that is no row of limits. */
import { latinised } from "./lines.js";

const NUMBER = String.raw`(?:10\^\d+|\d{1,3}(?:,\d{3})+|\d*\.\d+|\d+|\bone)`;
const UNIT = `[nuμm]?s|[kM]?Hz|[mk] ?V|V|volts|[nuμm]A|pF|[kK] ?Ω|° ?C|-?years?|(?:[a-z/]+[ -]){0,2}cycles|read/writes`;
const FIGURE = new RegExp(
  String.raw`(?<![\w.^]|\d,)(V ?(?:CC|DD) ?\+ ?)?([-–+±] ?)?(${NUMBER})\s?(million |trillion |M (?=\w))?(${UNIT})(?![a-z\d])`,
  "gi",
);
const SCALES: Record<string, string> = { million: "000000", m: "000000", trillion: "000000000000" };

/** `text` is as a spec writes it. `end` says which end of a range it is. */
export function figuresIn(line: string): { text: string; words: string; end?: "min" | "max" }[] {
  // Recognition takes the V at the end of a line for a stroke.
  const text = latinised(line.replaceAll("Ω", "ohm").replace(/\\\s*$/, "V"))
    .replaceAll("ohm", "Ω")
    .replace(/(?:\. ?){3,}/g, " ")
    .replace(/(?<=\d)(?= to [-–+]?[\d.]+\s+(°C|V)(?!\w))/g, " $1");
  return [...text.matchAll(FIGURE)].map(
    ({ 0: words, 1: supply, 2: sign = "", 3: digits = "", 4: scale = "", 5: unit = "", index }) => {
      const [before, after] = [text.slice(0, index), text.slice(index + words.length)];
      const number =
        digits.replace(/one/i, "1").replace(/^(\d+),(\d+)$/, "$1$2") + (SCALES[scale.trim().toLowerCase()] ?? "");
      const name = /cycles|writes/i.test(unit) ? "cycles" : /year/i.test(unit) ? "years" : unit.replace(/volts/i, "V");
      const isRange = /[-–]/.test(sign) && /[\dVC]$/.test(before);
      const minus = /[-–]/.test(sign) && !isRange ? "-" : "";
      const end = /^\s*(?:up )?to\s/.test(after)
        ? "min"
        : isRange || /[\dVC]\s*(?:up )?to\s*$/.test(before)
          ? "max"
          : undefined;
      return { text: `${supply ? "VCC + " : minus}${number} ${name}`, words, end };
    },
  );
}
