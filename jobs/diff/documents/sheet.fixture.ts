/** A small datasheet of an invented part, as `pdftotext -layout` would write it. */
import { parseDatasheet } from "../../../formats/datasheet/read.js";

export const ROWS: [
  name: string,
  symbol: string,
  bound: "min" | "max",
  standard: number,
  fast: number,
  unit: string,
][] = [
  ["Clock frequency", "fSCL", "max", 100, 400, "kHz"],
  ["Clock high time", "tHIGH", "min", 4000, 600, "ns"],
  ["Clock low time", "tLOW", "min", 4700, 1300, "ns"],
  ["Input rise time", "tR", "max", 1000, 300, "ns"],
  ["Input fall time", "tF", "max", 300, 300, "ns"],
  ["Start hold time", "tHD.STA", "min", 4000, 600, "ns"],
  ["Start setup time", "tSU.STA", "min", 4700, 600, "ns"],
  ["Data setup time", "tSU.DAT", "min", 250, 100, "ns"],
  ["Output valid from clock", "tAA", "max", 3500, 900, "ns"],
  ["Write cycle time", "tWR", "max", 10, 10, "ms"],
];

export const SECTIONS: [title: string, sentences: string[]][] = [
  [
    "Addressing",
    [
      "Every command opens with a control byte, and the part answers only if the upper half of it is 1010.",
      "A part that was not named keeps its data line high until the host begins another command.",
    ],
  ],
  [
    "Page write",
    [
      "The host may follow the word address with up to 8 bytes, which the part holds in a buffer.",
      "The buffer is copied to the array after the host has ended the command.",
      "The part will acknowledge each byte that it receives.",
    ],
  ],
  [
    "Sequential read",
    [
      "For as long as the host acknowledges, the part sends the contents of the next higher address.",
      "The part will acknowledge each byte that it receives.",
      "A pull-up resistor of 10 kΩ on the data line suits a slow bus with few parts on it.",
    ],
  ],
];

const line = (cells: (string | number)[]) =>
  cells
    .map((cell, at) => `${cell}`.padEnd([30, 12][at] ?? 9))
    .join("")
    .trimEnd();

export function sheetText({ rows = ROWS, sections = SECTIONS, width = 70, first = 2, part = "24ZZ02" } = {}): string {
  const wrapped = (text: string) => text.replace(new RegExp(`(.{1,${width}})(?: |$)`, "g"), "$1\n");
  const pair = (bound: string, value: number) => (bound === "min" ? [value, "—"] : ["—", value]);
  return [
    `${part}\nSerial EEPROM\n`,
    "1.0 ELECTRICAL CHARACTERISTICS\n",
    "1.1 Absolute Maximum Ratings\n",
    "Storage temperature .................... -65°C to +150°C\n",
    "TABLE 1-1: AC CHARACTERISTICS\n",
    line(["Parameter", "Symbol", "Min", "Max", "Min", "Max", "Units"]),
    ...rows.map(([name, symbol, bound, standard, fast, unit]) =>
      line([name, symbol, ...pair(bound, standard), ...pair(bound, fast), unit]),
    ),
    ...sections.flatMap(([title, sentences], at) => [
      `\n${first + at}.0 ${title.toUpperCase()}\n`,
      wrapped(sentences.join(" ")),
    ]),
  ].join("\n");
}

export const sheetOf = (text: string) => parseDatasheet(text, "sheet.txt");

const ROLES =
  "clock-frequency clock-high-time clock-low-time - - start-hold-time start-setup-time data-setup-time output-valid-time write-cycle-time".split(
    " ",
  );

const rowYaml = ([name, symbol, bound, standard, fast, unit]: (typeof ROWS)[number], at: number) =>
  `  ${symbol}: { name: ${name}, symbol: ${symbol}, ${ROLES[at] === "-" ? "untestable: analogue" : `role: ${ROLES[at]}`}, standard: { ${bound}: ${standard} ${unit} }, fast: { ${bound}: ${fast} ${unit} } }`;

/** The spec of that datasheet. */
export const SPEC = `format: 1
part: 24ZZ02
document: { title: Serial EEPROM }
outline:
  "1.0": Electrical characteristics
  "1.1": Absolute maximum ratings
  Table 1-1: AC characteristics
  "2.0": Addressing
  "3.0": Page write
  "4.0": Sequential read
pins:
  SDA: { kind: bus, function: Data, ref: "2.0" }
  SCL: { kind: bus, function: Clock, ref: "2.0" }
supply: { min: 2.5 V, max: 5.5 V, ref: "1.0" }
ratings:
  ref: "1.1"
  storage: { name: Storage temperature, min: -65 °C, max: +150 °C }
speedGrades:
  standard: { name: Standard mode, vcc: { min: 2.5 V, max: 5.5 V }, ref: Table 1-1 }
  fast: { name: Fast mode, vcc: { min: 4.5 V, max: 5.5 V }, ref: Table 1-1 }
timing:
  ref: Table 1-1
${ROWS.map(rowYaml).join("\n")}
memory: { size: 256 bytes, pageSize: 8 bytes, addressBytes: 1, refs: { size: "2.0", pageSize: "3.0", addressBytes: "3.0" } }
address: { pattern: 1010 xxx, ref: "2.0" }
requirements:
  page-write: { level: must, refs: ["3.0"] }
  clock-low-time: { level: must, refs: [Table 1-1] }
`;
