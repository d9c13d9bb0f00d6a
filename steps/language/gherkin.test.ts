import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { InputError } from "../../formats/input-error.js";
import { generateSuite } from "../../generators/suite.js";
import { coreSpecIds, loadSpec } from "../../specs/loader/load.js";
import { checkSteps, PATTERNS, readStep, stepText } from "./gherkin.js";
import { PHRASES } from "./phrases.js";
import { Then, When } from "./step.js";

const used = new Map(
  coreSpecIds()
    .map((id) => loadSpec(id))
    .flatMap((spec) =>
      generateSuite(spec).scenarios.flatMap(({ steps }) => steps.map((step) => [stepText(step, spec.memory), step])),
    ),
);
const meaning = (step) => JSON.stringify(step, (key, value) => (["keyword", "text"].includes(key) ? undefined : value));

test("each generated step matches exactly one phrase, and reads back as the value that it was", () => {
  const patterns = [...PATTERNS.values()];
  expect([...used.keys()].filter((text) => patterns.filter((one) => one.test(text)).length !== 1)).toEqual([]);
  expect([...used].filter(([text, step]) => meaning(readStep(text)) !== meaning(step))).toEqual([]);
});

test("the manual lists every step, and no other", () => {
  const manual = readFileSync(new URL("../../docs/steps.md", import.meta.url), "utf8");
  const rows = [...manual.slice(manual.indexOf("## Starting points")).matchAll(/^\| `(.+?)` \|/gm)];
  const listed = rows.flatMap(([, phrases]) => phrases.split("`, `"));
  const phrases = Object.values(PHRASES).map(([phrase]) => phrase);
  expect(listed.sort()).toEqual(phrases.sort());
});

test.each([
  ["the host writes 01 to 03 ff at 1FFFh", When.write([1, 2, 3, 255], 0x1fff)],
  ["the host reads 1 byte at 7Eh to 7Fh, 00h", When.read(1, [0x7e, 0x7f, 0])],
  ["1.5 us pass", When.wait(1500)],
  ["the supply is 1.499 V", When.supply(1499)],
  ['the datasheet allows "a", "b c" or "d"', Then.datasheetAllows(["a", "b c", "d"])],
])("%s", (text, step) => {
  expect(meaning(readStep(text))).toBe(meaning(step));
  expect(stepText(readStep(text), { size: 128, addressBytes: 1 })).toBe(text);
});

test("lists of bytes and addresses read back as they were written", () => {
  const again = (step) => readStep(stepText(step, { size: 512, addressBytes: 1 }));
  fc.assert(
    fc.property(
      fc.array(fc.nat(255), { minLength: 1 }),
      fc.array(fc.nat(300), { minLength: 1 }),
      (bytes, addresses) => {
        expect(again(When.send(bytes)).bytes).toEqual(bytes);
        expect(again(Then.allUnchanged(addresses)).addresses).toEqual(addresses);
      },
    ),
    { seed: 21 },
  );
});

test("a step inside another is checked too", () => {
  expect(() => checkSteps([readStep("if the device acknowledges, then it sings")])).toThrow('no step "it sings"');
});

test("a damaged step is either another step or refused by name", () => {
  fc.assert(
    fc.property(
      fc.constantFrom(...used.keys()),
      fc.nat(60),
      fc.nat(3),
      fc.string({ maxLength: 3 }),
      (text, at, cut, insert) => {
        const step = readStep(text.slice(0, at) + insert + text.slice(at + cut));
        if (step.do === "unknown") expect(() => checkSteps([step])).toThrow(InputError);
        else expect(Object.values(step).flat()).not.toContain(Number.NaN);
      },
    ),
    { seed: 21, numRuns: 2000 },
  );
});
