/** A draft of the made-up datasheet is right, and each mistake planted in it is one gap. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { TEXT } from "../../../formats/datasheet/datasheet.fixture.js";
import { parseDatasheet } from "../../../formats/datasheet/read.js";
import { loadSpec } from "../../../specs/loader/load.js";
import { limitOf } from "../../../specs/lookup.js";
import { scratch } from "../../../tools/testing/environment.js";
import { draftFrom } from "../../draft/draft.js";
import { judgeCoverage } from "../gaps.js";
import { openPassages } from "../passages.js";
import { checkSource } from "./check.js";

const drafted = (text = TEXT) => draftFrom(parseDatasheet(text));
const { yaml } = drafted();

function load(content) {
  const path = join(scratch(), "mine.yaml");
  writeFileSync(path, content);
  return loadSpec(path);
}
function check(content, text = TEXT) {
  const spec = load(content);
  const { source, values = [] } = checkSource(spec, parseDatasheet(text, "sheet", spec.outline));
  const review = { outline: [], requirements: [], orphans: [], failing: [] };
  return { source, values, gaps: judgeCoverage([{ ...review, source, values }]).specs[0].gaps };
}

test("the draft is valid, says that it is one, and has the document's figures", () => {
  const spec = load(yaml);
  expect(spec).toMatchObject({
    part: "ZQ24C64",
    document: { draft: true },
    memory: { size: 8192, pageSize: 32, addressBytes: 2 },
  });
  expect(spec.speedGrades.map((grade) => limitOf(spec, "clock-low-time", grade))).toEqual([4700, 1300]);
  expect(limitOf(spec, "ready-time", spec.speedGrades[0])).toBe(1e6);
  expect(spec.requirements.find(({ id }) => id === "page-write-wraps").refs[0]).toBe("4.0");
  const { gaps, values } = check(yaml);
  expect([gaps, values.filter(({ status }) => status !== "confirmed")]).toEqual([[], []]);
});

test.for([
  ["a write cycle of 3 ms", "standard: { max: 5 ms }", "standard: { max: 3 ms }", "timing.tWR.standard.max"],
  ["the other column's limit", "fast: { min: 600 ns }", "fast: { min: 4700 ns }", "timing.tSU:STA.fast.min"],
  ["another clock", "max: 400 kHz", "max: 1 MHz", "timing.fSCL.fast.max"],
  ["another page", "pageSize: 32", "pageSize: 64", "memory.pageSize"],
  ["another device code", "pattern: 1010", "pattern: 1011", "address.code"],
  ["a pin taken for a fixed bit", "A1 A0 #", "A1 0 #", "address.select"],
  ["another protected range", "1800h", "1000h", "writeProtect.range"],
  ["WP inverted", /wp: 0(.*)wp: 1/, "wp: 1$1wp: 0", "writeProtect.wp"],
  ["another current", "max: 2 uA", "max: 2 mA", "dc.ISB.max"],
  ["a rule left out", /.*page-write-wraps.*/, "", "page-write-wraps"],
  ["a rule lowered", "page-write-wraps: { level: must", "page-write-wraps: { level: should", "page-write-wraps"],
  ["a rule cited elsewhere", /(page-write-wraps.*)"4.0"/, '$1"6.0"', "page-write-wraps"],
])("%s is one gap", ([, right, wrong, subject]) => {
  expect(check(yaml.replace(right, wrong)).gaps.map((gap) => gap.subject)).toEqual([subject]);
});

test("a rule may be left out with a reason", () => {
  const { gaps, source } = check(
    `${yaml.replace(/.*page-write-wraps.*/, "")}\nomitted: { page-write-wraps: It is in doubt. }`,
  );
  expect([gaps, source.rules.filter(({ status }) => status === "omitted").map(({ id }) => id)]).toEqual([
    [],
    ["page-write-wraps"],
  ]);
});

test("what the document lacks is not found, and is no gap", () => {
  const { gaps, values } = check(yaml, TEXT.replace("32-byte page", "page"));
  expect([gaps, values.find(({ path }) => path === "memory.pageSize").status]).toEqual([[], "not-found"]);
});

test("ms for µs is marked in a draft, whose reading excuses the unit and not the figure", () => {
  const damaged = TEXT.replace(/(tLOW.*)us/, "$1ms");
  const draft = drafted(damaged);
  expect(draft.checks).toContain("timing.tLOW: the text has ms, which is taken for µs");
  expect(check(draft.yaml, damaged).values.filter(({ status }) => status === "read")).toHaveLength(2);
  expect(check(draft.yaml.replace("4.7 µs", "4.8 µs"), damaged).gaps).toHaveLength(1);
  expect(check(yaml, damaged).gaps).toHaveLength(2);
});

test("a draft of a document without a page size or an AC table is valid, and marks its placeholders", () => {
  const { yaml, checks } = drafted(TEXT.replace("32-byte page", "page").replace(/^[tf][A-Z].*\n/gm, ""));
  expect(load(yaml).timing).toHaveLength(5);
  expect(checks.filter((one) => /placeholder/.test(one))).toHaveLength(6);
});

test.for([
  ["another part's document", /ZQ24C64|77-1234/g, "ZQ24C32"],
  ["another document of this part", /Rev\. C/g, "Rev. D"],
])("%s is said once", ([message, own, other]) => {
  expect(check(yaml, TEXT.replace(own, other).replace("4700", "4000")).gaps).toMatchObject([
    { kind: "document", message: expect.stringContaining(message) },
  ]);
});

test("a sentence that states behaviour and matches nothing stands out", () => {
  const sentences = check(yaml).source.text.flatMap(({ paragraphs }) => paragraphs.flat());
  expect(sentences.filter(({ unaccounted }) => unaccounted).map(({ text }) => text)).toEqual([
    "The part will never sing while it is so engaged.",
  ]);
});

test("a requirement's passage is its sentence, or its row", async () => {
  const folder = scratch();
  writeFileSync(join(folder, "sheet"), TEXT);
  const passages = await openPassages("sheet", load(yaml), folder);
  expect(passages("page-write-wraps")[0]).toMatchObject({
    ref: "4.0",
    text: expect.stringContaining("will roll over in the page"),
  });
  expect(passages("clock-low-time")[0].text).toMatch(/^tLOW, Clock low time: min 4.7 us \(1.8V to 5.5V\)/);
});
