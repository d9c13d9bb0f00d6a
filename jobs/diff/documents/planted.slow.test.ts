import fc from "fast-check";
import { expect, test } from "vitest";
import { compareDocuments } from "./compare.js";
import { ROWS, SECTIONS, sheetOf, sheetText } from "./sheet.fixture.js";

const TEXT = sheetText();
const diffTo = (text) => compareDocuments(sheetOf(TEXT), sheetOf(text));
const values = ({ limits }) => limits.map(({ from, to, doubt }) => `${from?.value} → ${to?.value}${doubt ? "?" : ""}`);
const marked = ({ sentences }) =>
  sentences.map(({ words }) => words.flatMap(({ only, text }) => (only ? `${only}: ${text}` : [])));
const SEEDED = { seed: 23, numRuns: 25 };
const widths = fc.integer({ min: 45, max: 110 });

test("a value planted in a table is found alone, however the lines are broken", () => {
  fc.assert(
    fc.property(
      fc.nat(ROWS.length - 1),
      fc.constantFrom(3, 4),
      fc.integer({ min: 1, max: 89 }),
      widths,
      (at, column, step, width) => {
        const [, symbol, bound, , , unit] = ROWS[at];
        const [old, fresh] = [ROWS[at][column], ROWS[at][column] + step];
        const diff = diffTo(sheetText({ rows: ROWS.with(at, ROWS[at].with(column, fresh)), width }));
        expect(values(diff)).toEqual([`${bound} ${old} ${unit} → ${bound} ${fresh} ${unit}`]);
        expect([diff.limits[0].label.split(" ")[0], diff.sentences]).toEqual([symbol, []]);
      },
    ),
    SEEDED,
  );
});

test("a word planted in a sentence is found alone, in its section", () => {
  const places = SECTIONS.flatMap(([, sentences], section) => sentences.map((_, at) => [section, at]));
  const plants = fc.constantFrom("never", "not", "always", "twice");
  fc.assert(
    fc.property(
      fc.constantFrom(...places),
      fc.nat(7),
      plants,
      fc.boolean(),
      widths,
      ([section, at], index, word, replaces, width) => {
        const [title, sentences] = SECTIONS[section];
        const edited = sentences[at]
          .split(" ")
          .toSpliced(index + 1, Number(replaces), word)
          .join(" ");
        const diff = diffTo(
          sheetText({ sections: SECTIONS.with(section, [title, sentences.with(at, edited)]), width }),
        );
        expect(diff.sentences).toMatchObject([{ kind: "changed", to: { ref: `${section + 2}.0` }, doubt: undefined }]);
        expect(marked(diff)[0]).toContain(`to: ${word}`);
      },
    ),
    { ...SEEDED, numRuns: 40 },
  );
});
