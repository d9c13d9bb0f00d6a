/** Every bundled spec against its maker's PDF, and against the two-column text of it. */
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { parseDatasheet, readDatasheet } from "../../formats/datasheet/read.js";
import { isSectionNumber } from "../../formats/datasheet/section-numbers.js";
import { bundledSpecIds, loadSpec } from "../../specs/loader/load.js";
import { chipcert, needData, scratch } from "../../tools/testing/environment.js";
import { compareWithSource } from "./source.js";

const FOLDER = "datasheets/family";
/** Only extracted text is known of the dual-mode parts' documents. */
const specs = bundledSpecIds()
  .map((id) => loadSpec(id))
  .filter(({ document, modes }) => document.transcribed && !modes);
const documents = [...new Set(specs.map(({ document }) => document.number))];
/** Their unit is a rate, which no timing row has. */
const UNSEEN = ["tVR", "tVF"];

function find(context, number: string) {
  const folder = needData(context, FOLDER);
  const texts = readdirSync(folder)
    .filter((name) => name.endsWith(".txt"))
    .map((name) => ({
      pdf: join(folder, name.replace(/txt$/, "pdf")),
      text: readFileSync(join(folder, name), "utf8"),
    }));
  const found = texts.filter(({ text }) => text.includes(number));
  expect(found).toHaveLength(1);
  return found[0];
}

test.for(documents)("%s has all that its specs list, and nothing more", async (number, context) => {
  const { pdf, text } = find(context, number);
  const parts = specs.filter(({ document }) => document.number === number);
  const extracted = await readDatasheet(pdf, ".", parts[0].outline);
  for (const spec of parts) {
    const { notInSpec, notInText } = compareWithSource(spec, extracted);
    expect([spec.id, notInSpec, notInText.filter(({ name }) => !UNSEEN.includes(name))]).toEqual([spec.id, [], []]);
  }
  const columns = compareWithSource(parts[0], parseDatasheet(text, "text", parts[0].outline));
  expect([columns.notInSpec, columns.notInText.filter(({ kind }) => kind !== "symbol")]).toEqual([[], []]);

  const { outline, timing } = parts[0];
  const lost = [
    ...outline.filter(({ ref }) => isSectionNumber(ref)).slice(-1),
    ...outline.filter(({ kind }) => kind === "table").slice(0, 1),
    ...timing.filter(({ role }) => role === "clock-low-time"),
  ];
  const kept = (entry) => !lost.includes(entry);
  const short = compareWithSource(
    { ...parts[0], outline: outline.filter(kept), timing: timing.filter(kept) },
    extracted,
  );
  expect(short.notInSpec.map(({ name }) => name)).toEqual(lost.map((entry) => entry.symbol ?? entry.ref));
});

test("the command takes a PDF, and gives the page of what another maker's spec lacks", (context) => {
  const { pdf } = find(context, "DS21754M");
  const against = (spec) => chipcert(["coverage", "--spec", spec, "--source", pdf], scratch());
  expect(against("24LC512")).toMatchObject({ status: 0, stderr: "" });
  expect(against("M24C08")).toMatchObject({ status: 1, stdout: expect.stringMatching(/§8\.3 .* on page 13,/) });
});
