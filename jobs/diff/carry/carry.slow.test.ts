import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { loadSpec } from "../../../specs/loader/load.js";
import { scratch } from "../../../tools/testing/environment.js";
import { compareSpecs } from "../compare.js";
import { carrySpec } from "../documents/library.js";
import { ROWS, SECTIONS, SPEC, sheetText } from "../documents/sheet.fixture.js";

const NEW_RULE = "A write to the last page needs a second control byte.";
const newer = sheetText({
  rows: [...ROWS.with(2, ROWS[2].with(4, 1400)), ["Power-up delay", "tPUP", "min", 75, 75, "µs"]],
  sections: [["Overview", [NEW_RULE]], ...SECTIONS],
})
  .replace("+150°C", "+125°C")
  .replace("is copied", "is never copied");

async function carried(sheet, options = {}) {
  const cwd = scratch();
  const files = { "old.yaml": SPEC, "old.txt": sheetText(), "new.txt": sheet };
  for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
  const diff = await carrySpec("old.yaml", "new.txt", { cwd, ...options });
  writeFileSync(join(cwd, "new.yaml"), diff.carried.yaml);
  return { diff, specs: ["old.yaml", "new.yaml"].map((name) => loadSpec(name, cwd)) };
}

test.each([{}, { source: "old.txt" }])(
  "with %j the new spec has the changed values and numbers, and no others",
  async (options) => {
    const { diff, specs } = await carried(newer, options);
    expect(compareSpecs(...specs).changes.map(({ path, to }) => `${path}: ${to.value}`)).toEqual([
      "timing.tLOW.limits.fast: min 1400 ns",
      "ratings.storage.limits: -65 °C to 125 °C",
    ]);
    expect(specs[1].requirements.find(({ id }) => id === "page-write").refs).toEqual(["4.0"]);
    expect(diff.carried.touched).toContainEqual({ why: "tLOW changed", paths: ["clock-low-time"] });
    expect(diff.carried.unreflected.limits.map((at) => diff.limits[at].label.slice(0, 4))).toContain("tPUP");
  },
);

test("changed text names the requirements that cite it, and new text is listed as reflected by none", async () => {
  const { carried: found, sentences } = (await carried(newer, { source: "old.txt" })).diff;
  expect(found.touched).toContainEqual({ why: "The text of §3.0 changed", paths: ["memory", "page-write"] });
  expect(found.unreflected.sentences.map((at) => sentences[at].words[0].text)).toEqual([NEW_RULE]);
});

test("a spec's own datasheet changes nothing", async () => {
  const { diff } = await carried(sheetText({ width: 50 }));
  expect([diff.limits, diff.carried.facts, diff.outline]).toEqual([[], [], []]);
});

test("another part's datasheet is refused", async () => {
  await expect(carried(sheetText({ part: "24ZZ16" }))).rejects.toThrow(
    /datasheet of the 24ZZ16, and the spec is of the 24ZZ02/,
  );
});
