import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../tools/testing/environment.js";
import { pdfOf, TEXT } from "./datasheet.fixture.js";
import { gradesOf } from "./grades.js";
import { entryAt } from "./places.js";
import { parseDatasheet, readDatasheet } from "./read.js";

function read(content) {
  const folder = scratch();
  writeFileSync(join(folder, "sheet"), content);
  return readDatasheet("sheet", folder);
}
const limits = ({ limits }) => limits.map(({ column, bound, text }) => `${column} ${bound} ${text}`);
const rowsOf = (text) => parseDatasheet(`Table 1. AC\n${text}`).entries[0].rows;

test.for([
  ["text", TEXT],
  ["PDF", pdfOf()],
])("a %s gives its identity, its two columns in order, its cells and its figures", async ([, content]) => {
  const sheet = await read(content);
  expect(sheet.identity).toMatchObject({ parts: ["ZQ24C64"], number: "77-1234", revision: "C" });
  expect(sheet.entries.map(({ ref }) => ref).filter((ref) => /^\d/.test(ref))).toEqual(
    [1, 2, 3, 4, 5, 6, 7, 8, 9].map((n) => `${n}.0`),
  );
  expect(entryAt(sheet, "5").paragraphs.map(({ text }) => text)).toEqual([
    "If the WP pin is high, then writing to the top at 1800h-1FFFh is inhibited for as long as it stays so.",
  ]);
  expect(entryAt(sheet, "Table 1-2").rows.slice(3, 5).map(limits)).toEqual([
    ["0 min 4700 ns", "1 min 600 ns"],
    ["0 max 3500 ns", "1 max 900 ns"],
  ]);
  expect(gradesOf(sheet).map(({ clock, vcc }) => [clock, vcc])).toEqual([
    [1e5, [1800, 5500]],
    [4e5, [2500, 5500]],
  ]);
  expect(sheet.statements.map(({ kind, value }) => `${kind} ${value}`)).toEqual(
    expect.arrayContaining([
      "size 8192",
      "page-size 32",
      "address-bytes 2",
      "device-code 1010",
      "protects WP=1",
      "protected-range 6144,8191",
    ]),
  );
});

test.for([
  ["tabs with empty cells", "Name\tSymbol\tMin\tMax\tMin\tMax\tUnits\nRise\tTR\t\t1000\t_\t300\tns"],
  [
    "Markdown",
    "| Name | Symbol | Min | Max | Min | Max | Units |\n|--|--|--|--|--|--|--|\n| Rise | TR | - | 1000 | - | 300 | ns |",
  ],
  ["single spaces", "Min Max Min Max\nRise TR — 1000 — 300 ns (Note 1)"],
])("a row written with %s keeps its columns", ([, text]) => {
  expect(rowsOf(text).map(limits)).toEqual([["0 max 1000 ns", "1 max 300 ns"]]);
});

test("stacked cells come column by column, each with its condition", () => {
  const [row] = rowsOf("Sym. Min. Max. Units\n2T HIGH High time 4000\n600\n—\n—\nns 1.7V to 2.5V\n2.5V to 5.5V");
  expect(row.symbols).toEqual(["THIGH"]);
  expect(row.limits.map(({ text, conditions }) => `${text} at ${conditions}`)).toEqual([
    "4000 ns at 1.7V to 2.5V",
    "600 ns at 2.5V to 5.5V",
  ]);
});

test("a symbol in the middle of its lines takes those above it too", () => {
  const table = [
    "Symbol   Parameter     Min    Max    Unit",
    "                              1      mA",
    "ICC      Supply",
    "                              2      mA",
    "                              3      uA",
    "ISB      Standby",
    "                              4      uA",
  ];
  expect(rowsOf(table.join("\n")).map(limits)).toEqual([
    ["0 max 1 mA", "0 max 2 mA"],
    ["0 max 3 uA", "0 max 4 uA"],
  ]);
});

const CJK = `/Subtype /Type0 /BaseFont /X /Encoding /UniJIS-UCS2-H /DescendantFonts [<< /Type /Font /Subtype /CIDFontType0 /BaseFont /X
  /CIDSystemInfo << /Registry (Adobe) /Ordering (Japan1) /Supplement 2 >> /FontDescriptor << /FontName /X /Flags 4 >> >>]`;
const LOCKED = `/Encrypt << /Filter /Standard /V 1 /R 2 /P -4 /O (${"o".repeat(32)}) /U (${"u".repeat(32)}) >> /ID [(a) (a)] /Root`;

test.for([
  ["a scan", pdfOf(" "), "a scan needs OCR"],
  ["a font whose table is not in the file", pdfOf(TEXT, CJK), "a font in the encoding UniJIS-UCS2-H"],
  [
    "a font that scrambles its letters",
    pdfOf("Wkh ghylfh zloo qrw dqvzhu\n".repeat(30)),
    "a font whose letters cannot be read",
  ],
  ["an encrypted file", pdfOf().toString("latin1").replace("/Root", LOCKED), "it needs a password"],
])("%s is refused for that", async ([, content, message]) => {
  await expect(read(content)).rejects.toThrow(message);
});
