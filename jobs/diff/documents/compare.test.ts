import { expect, test } from "vitest";
import { compareDocuments } from "./compare.js";
import { SECTIONS, sheetOf, sheetText } from "./sheet.fixture.js";

const TEXT = sheetText();
const diffTo = (text) => compareDocuments(sheetOf(TEXT), sheetOf(text));
const values = ({ limits }) => limits.map(({ from, to, doubt }) => `${from?.value} → ${to?.value}${doubt ? "?" : ""}`);

test("a sentence that comes or goes is found, though another section has it too", () => {
  const [title, sentences] = SECTIONS[1];
  const shorter = sheetText({ sections: SECTIONS.with(1, [title, sentences.slice(0, 2)]) });
  expect(diffTo(shorter).sentences).toMatchObject([{ kind: "removed", from: { ref: "3.0" }, doubt: undefined }]);
  expect(compareDocuments(sheetOf(shorter), sheetOf(TEXT)).sentences).toMatchObject([
    { kind: "added", to: { ref: "3.0" } },
  ]);
});

test("sections pair through new numbers and a new title", () => {
  const sections = [
    ["Overview", ["This section is new, and says nothing that matters."]],
    ...SECTIONS.with(2, ["Reading on", SECTIONS[2][1]]),
  ];
  const diff = diffTo(sheetText({ sections }));
  expect(diff.outline.map(({ from, to }) => [from?.ref, to.ref])).toEqual([
    [undefined, "2.0"],
    ["2.0", "3.0"],
    ["3.0", "4.0"],
    ["4.0", "5.0"],
  ]);
  expect(diff.sentences.map(({ kind }) => kind)).toEqual(["added"]);
});

test.each([
  ["+150°C", "+125°C", "-65°C to +150°C → -65°C to +125°C"],
  ["10 kΩ", "4.7 kΩ", "10 kΩ → 4.7 kΩ"],
  ["8 bytes", "16 bytes", "8 bytes → 16 bytes"],
  [/^Input rise.*\n/m, "", ["max 1000 ns → undefined", "max 300 ns → undefined"]],
])("%s to %s is a changed limit", (old, fresh, shown) => {
  expect(values(diffTo(TEXT.replace(old, fresh)))).toEqual([shown].flat());
});

test.each([
  ["another unit", /4700(.*)1300(.*)ns/, "4.7 $11.3 $2µs"],
  ["a lost minus sign", "-65°C", "65°C"],
  ["a misread letter", "buffer is copied", "buffer is copicd"],
  ["lost spaces", "holds in a", "holdsin a"],
  ["a word broken at the line's end", "acknowledges,", "acknow-\nledges,"],
  ["a lost full stop", "1010. A", "1010 A"],
])("%s is no change", (_, old, fresh) => {
  const text = sheetText({ width: 300 }).replace(old, fresh);
  expect(text).not.toBe(sheetText({ width: 300 }));
  expect(diffTo(text)).toMatchObject({ limits: [], sentences: [] });
});

test("a point that may have been lost is in doubt", () => {
  const pointed = sheetOf(TEXT.replace(/4700(.*)1300(.*)ns/, "4.7 $11.3 $2µs"));
  const pointless = sheetOf(TEXT.replace(/4700(.*)1300(.*)ns/, "47  $11.3 $2µs"));
  expect(values(compareDocuments(pointed, pointless))).toEqual([expect.stringMatching(/4\.7 .s → min 47 .s\?$/)]);
});

test("the documents of two unrelated parts are refused", () => {
  const other = sheetText({
    part: "93YY46",
    sections: [["Microwire", ["Three wires carry an opcode, whose leading bit is always a one."]]],
  });
  expect(() => diffTo(other)).toThrow(/24ZZ02.*93YY46.*are not revisions of one document/);
});
