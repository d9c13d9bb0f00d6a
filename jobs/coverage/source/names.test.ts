import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parseDatasheet } from "../../../formats/datasheet/read.js";
import { compareWithSource as compare } from "./names.js";

const compareWithSource = (spec, text) => compare(spec, parseDatasheet(text, "text", spec.outline));

const kindOf = (ref) => /^(Table|Figure)/.exec(ref)?.[1].toLowerCase() ?? "section";
const spec = (outline = {}, symbols = []) => ({
  outline: Object.entries(outline).map(([ref, title]) => ({ ref, title, kind: kindOf(ref) })),
  timing: symbols.map((symbol) => ({ symbol })),
  ratings: [],
  dc: [],
  prose: [],
});
const lacking = (text, against = spec()) => compareWithSource(against, text).notInSpec.map(({ name }) => name);

describe("sections", () => {
  const known = spec({ "1.0": "Overview", 1.1: "Limits", "1.1.1": "Heat", "2.0": "Reads" });
  const between = (line) => lacking(`1.0 OVERVIEW\n1.1 Limits\n1.1.1 HEAT\n${line}\n2.0 READS\n`, known);

  test.each([
    ["1.2 Block Erase", "1.2"],
    ["1.2\tBlock Erase", "1.2"],
    ["1.2. Block erase", "1.2"],
    ["## 1.2 <u>Block Erase</u>", "1.2"],
    ["**1.2 NC**", "1.2"],
    ["[text missing] 1.2 Block Erase", "1.2"],
    ["\f1.2 Block Erase", "1.2"],
    ["1.2\nBlock Erase", "1.2"],
    ["12 Block Erase", "1.2"],
    ["1,2 Block Erase", "1.2"],
    ["1.12 COLD", "1.1.2"],
    ["112 COLD", "1.1.2"],
    ["1.2 VCC", "1.2"],
    ["1.2 2-Wire Reset", "1.2"],
    ["1.2 Operation below 1.8V", "1.2"],
    ["1.2 Block Erase The whole array is cleared by one command.", "1.2"],
    ["TABLE 1-1: PIN TABLE\n1.2 A0, A1 Inputs", "1.2"],
    ["12.4 Far Out of Order", "12.4"],
  ])("%j is a heading", (line, number) => {
    expect(between(line)).toContain(number);
  });

  test.each([
    "1.2 V ≤ VCC ≤ 5.5 V",
    "1.2 V Single supply",
    "0.7 VCC",
    "2.5 VCC",
    "1.27 BSC",
    "1.2 Leakage current ILI -10 10 µA",
    "1.2 Leakage\tILI\t10",
    "1.2 Standby current 5 mA",
    "12 T HD:WP WP hold time",
    "1.2 This value is sampled, and not tested.",
    "2. Ground the clock.",
    "3: Sampled only",
    "5 WP",
    "1.5 volts or less",
    "12 Harbour Road",
    "12AB34X. They may float",
    "4.5\n—",
    "as told in Section\n6.3 Other Matters",
  ])("%j is no heading", (line) => {
    expect(between(line)).toEqual([]);
  });

  test("numbers that lost their dots match the spec's", () => {
    const result = compareWithSource(known, "10 OVERVIEW\n11 Limits\n1.11 HEAT\n20 READS FIGURE 2-1: A READ");
    expect(result).toMatchObject({ matched: { section: 4 }, notInText: [], notInSpec: [{ name: "Figure 2-1" }] });
  });

  test("chapters without a zero are told from pins and notes", () => {
    const text = "1. Pins\n2 SDA\n1.1 Clock\n2. Checked by design.\n2 Write operations\n2.1 Byte\n1. A note\n3 Reads";
    expect(lacking(text)).toEqual(["1", "1.1", "2", "2.1", "3"]);
  });

  test("both of two columns are read, and a table's row is not cut into headings", () => {
    const page = [
      "1.2     Block Erase                    1.4    Chip Erase",
      "the left column goes on                1.5    Locks",
      "1.3     Timers            FIGURE 1-1:     TIMER",
      "1.9     Leakage           10       µA",
    ];
    expect(between(page.join("\n"))).toEqual(["1.2", "1.4", "1.5", "1.3", "Figure 1-1"]);
  });

  test("headings without numbers are looked for, beside their text too", () => {
    const named = spec({ "Pin Description": "Pin Description", "Byte Write": "Byte Write", Standby: "Standby" });
    const text = "Pin Description      It has pins.\nBYTE WRITE: One byte.\nIt goes to standby";
    expect(compareWithSource(named, text)).toMatchObject({ matched: { section: 2 }, notInText: [{ name: "Standby" }] });
  });

  test("a heading without a number may wrap in the margin, beside its paragraph", () => {
    const text = "Read      It is read thus,\n          and so on.\nOperations\n";
    expect(compareWithSource(spec({ "Read Operations": "Read operations" }), text).notInText).toEqual([]);
  });

  test("a section that the text lost is a note", () => {
    expect(compareWithSource(known, "1.0 OVERVIEW\n1.1.1 HEAT\n2.0 READS")).toMatchObject({
      notInSpec: [],
      notInText: [{ kind: "section", name: "1.1" }],
    });
  });

  test("a finding gives its title and line, once", () => {
    expect(compareWithSource(spec(), "\r\n\r\n4.3 Block Erase\r\n4.3 Block Erase").notInSpec).toEqual([
      { kind: "section", name: "4.3", title: "Block Erase", line: 3 },
    ]);
  });
});

describe("tables", () => {
  test("captions count in each maker's style, and mentions do not", () => {
    const captions = "TABLE 1-2: AC\nTable 5. Ratings\nTable 3–1. Pins\nsome text TABLE 4-1: MODES\nTABLE 6-1\n";
    const mentions = "Table 7-1 shows it\n(Table 7-2).\nTable 7-3, reworded\nlisted in\nTable 7-4. Then more";
    expect(lacking(captions + mentions)).toEqual(["Table 1-2", "Table 5", "Table 3-1", "Table 4-1", "Table 6-1"]);
  });

  test("a caption that lost its dash matches, unless the real one is there too", () => {
    const known = spec({ "Table 1-2": "AC" });
    expect(lacking("TABLE 12: AC", known)).toEqual([]);
    expect(lacking("TABLE 1-2: AC\nTABLE 12: MORE", known)).toEqual(["Table 12"]);
  });
});

describe("timing symbols", () => {
  test.each([
    ["Erase time TER — 7 — 7 ms Any block", "TER"],
    ["Erase time\tTer\t\t7\t_\t7\tms", "Ter"],
    ["| Erase time | t<sub>ER</sub> | - | 7 | ms |", "tER"],
    ["Erase time TER 7 ms", "TER"],
    ["19T ER Erase time 70\n60\n—\n—\nµs 1.7V", "TER"],
    ["19 T SU:ER Erase setup time\n—7 m s", "TSU:ER"],
    ["tSU.ER\nErase setup time\n0.7\n0.3\nus", "tSU.ER"],
    ["TYWW\nErase time TER — 7 ms", "TER"],
    ["| FER  Erase Frequency  -  100  kHz  |", "FER"],
    ["Erase clock FER — 70 kHz", "FER"],
    ["tER(1)   Erase time   -   70(8)   ns", "tER"],
    ["tCLER   (5)   tER   Erase time   900   ns", "tCLER"],
  ])("%j is a row", (text, symbol) => {
    expect(lacking(text)).toEqual([symbol]);
  });

  test.each([
    "TA = 25°C, FCLK = 1 MHz",
    "TSTG Storage temperature -65 150 °C\nWrite time — 5 ms",
    "3: No TI figure is needed. Spikes last 20 50 ns",
    "TSU:STA\nTHD:DAT\nSDA",
    "Bus Free Time 4700 — ns",
    "FEATURES\nPage write 3 5 ms",
    "TSSOP 1 2 3 4",
    "Finland - Espoo\nErase time — 7 ms",
  ])("%j is no row", (text) => {
    expect(lacking(text)).toEqual([]);
  });

  test("symbols match through other alphabets, doubled letters and misread ones", () => {
    const text = "a ΤνάΑ — 2 ns\nb TLowW 4 — ns\nc Tor — 3 ns\nd tSU;STA 4 — ns";
    const result = compareWithSource(spec({}, ["TVAA", "TLOW", "TOF", "TSU:STA"]), text);
    expect(result).toMatchObject({ matched: { symbol: 4 }, notInSpec: [], notInText: [] });
  });

  test("a new symbol is not excused by one that looks like it", () => {
    expect(lacking("fall TOF — 3 ns\nrise TOR — 3 ns", spec({}, ["TOF"]))).toEqual(["TOR"]);
    expect(lacking("write TWC — 3 ms", spec({}, ["TWR"]))).toEqual(["TWC"]);
  });

  test("a row with two symbols needs one of them, in a table that was flattened to a line", () => {
    const text = "| tCHCL  tHIGH  High time  600  -  ns  tCLCH  tLOW  Low time  1300  -  ns |";
    expect(lacking(text, spec({}, ["THIGH"]))).toEqual(["tCLCH"]);
  });
});

test("any text can be read, and a heading added to it is found on its line", () => {
  const piece = fc.constantFrom("1.0", "31", "TABLE", "1-2:", "T", "SU:STA", "ns", "—", "\t", "\n", "Word", "<u>", "|");
  const noise = fc.array(fc.oneof(piece, fc.string({ unit: "binary", maxLength: 6 })), { maxLength: 60 });
  fc.assert(
    fc.property(noise, (pieces) => {
      const before = `${pieces.join(" ").replaceAll("\r", "")}\nend\n`;
      expect(compareWithSource(spec(), `${before}17.9 Added Here`).notInSpec).toContainEqual({
        kind: "section",
        name: "17.9",
        title: "Added Here",
        line: before.split("\n").length,
      });
    }),
    { seed: 21, numRuns: 300 },
  );
});
