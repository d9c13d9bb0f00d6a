import { expect, test } from "vitest";
import { generateSuite } from "../../generators/suite.js";
import { compareSpecs } from "../../jobs/diff/compare.js";
import { compareScenarios } from "../../jobs/diff/scenarios.js";
import { planOf, substitute } from "../../jobs/diff/substitution/substitution.js";
import { loadSpec } from "../../specs/loader/load.js";
import { openPage } from "../html/browser.fixture.js";
import { renderHtml } from "./html/page.js";
import { renderMarkdown } from "./markdown.js";
import { renderText } from "./text.js";

const specs = [loadSpec("24LC21-1998"), loadSpec("24LC21A-G")];
const unpainted = (_, text) => text;
const factsOnly = (from, to) => ({ ...compareSpecs(from, to), scenarios: [], substitutions: [] });

/** One chip is enough for witnesses. */
function tryPlainest(chip, heldTo) {
  const plan = planOf(chip, heldTo);
  return substitute({ ...plan, chips: plan.chips.slice(0, 1) }, () => {});
}

const diff = {
  ...compareSpecs(...specs),
  scenarios: compareScenarios(...specs.map((spec) => generateSuite(spec).scenarios)),
  substitutions: [await tryPlainest(...specs), await tryPlainest(...specs.toReversed())],
};

test("the terminal and Markdown both give every change, both answers and a witness", () => {
  for (const output of [renderText(diff, unpainted), renderMarkdown(diff)]) {
    for (const { label } of diff.changes.filter((it) => it.class !== "editorial")) expect(output).toContain(label);
    expect(output).toContain("24LC21-1998 cannot stand in for 24LC21A-G");
    expect(output).toContain("24LC21A-G cannot stand in for 24LC21-1998");
    expect(output).toMatch(/control byte A2h:\s+(- )?24LC21A-G: +NACK\s+(- )?24LC21-1998: ACK/);
    expect(output).toContain("software models of 24LC21A-G");
  }
});

test("a silence is kept apart from what the datasheets state, and makes the answer a may", () => {
  const places = { chip: ["4.1"], heldTo: [] };
  const concerns = [
    { kind: "silence", text: "It does not say: this", places },
    { kind: "caution", text: "It endures fewer writes", places },
  ];
  const passing = { tried: 9, failed: 0, witnesses: [], blocked: [], conditions: ["WP is held high"] };
  const substitutions = [
    { ...passing, fit: { answer: "yes", concerns: [] } },
    { ...passing, fit: { answer: "unknown", holds: "from 2.7 V", concerns } },
  ];
  const text = renderText({ ...diff, substitutions }, unpainted);
  expect(text).toMatch(
    /! 24LC21A-G may stand in for 24LC21-1998 only from 2.7 V.*\n.*fewer writes.*\n +Not promised.*\n.*not say/,
  );
  expect(text).toMatch(/✓ 24LC21-1998 can stand in for 24LC21A-G\n.*WP is held high/);
});

test("the summary's counts are those of the page's filters", async (context) => {
  const revisions = [loadSpec("24LCS21A-E"), loadSpec("24LCS21A-H")];
  const facts = factsOnly(...revisions);
  const [, ...counts] = /Of the (\d+) .* announces (\d+), covers (\d+) .* leaves (\d+)/.exec(
    renderText(facts, unpainted),
  );
  const page = await openPage(context, renderHtml(facts, revisions));
  const shown = [];
  for (const status of ["", "announced", "vague", "unannounced"]) {
    await page.getByLabel("Revision history").selectOption(status);
    shown.push(String(await page.locator("[data-row]:visible").count()));
  }
  expect([shown, counts[0]]).toEqual([counts, "8"]);
});

test("the page shows both mode diagrams and two waveforms a witness, and fits a phone", async (context) => {
  const page = await openPage(context, renderHtml(diff, specs), { phone: true });
  const modes = await page.locator("svg.modes").evaluateAll((all) => all.map((svg) => svg.textContent));
  expect(modes.map((text) => text.includes("Transition"))).toEqual([false, true]);
  const witnesses = diff.substitutions.flatMap((it) => it.witnesses);
  expect(await page.locator(".witness .waveform").count()).toBe(2 * witnesses.length);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(375);
  await page.getByLabel("Class", { exact: true }).selectOption("timing");
  await page.getByLabel("Search the changes").fill("tvhz");
  expect(await page.locator("[data-row]:visible").allInnerTexts()).toEqual([
    expect.stringMatching(/max 500 ns[\s\S]*max 1000 ns/),
  ]);
});

test("the page has no mode diagrams where the modes agree", () => {
  const revisions = [loadSpec("24LCS21A-E"), loadSpec("24LCS21A-H")];
  expect(renderHtml(factsOnly(...revisions), revisions)).not.toContain("<svg");
});

const HOSTILE = '<img src=x onerror="throw 1"> | **b** [a](b) @all ```\n# c \u001B[2J';

/** Puts the text into every sentence and name of a diff. */
const poisoned = () =>
  JSON.parse(JSON.stringify(diff), (key, value) => {
    if (["steps", "unproven", "refs", "sections"].includes(key)) return value.map(() => HOSTILE);
    const free = ["spec", "title", "label", "value", "conditions", "text", "name", "requirement", "message", "actual"];
    return free.includes(key) ? HOSTILE : value;
  });

test("a spec's text stays text in the terminal and in Markdown", () => {
  const [text, markdown] = [renderText(poisoned(), unpainted), renderMarkdown(poisoned())];
  for (const output of [text, markdown]) {
    expect(output).not.toContain("\u001B");
    expect(output).not.toMatch(/^# c/m);
  }
  const outsideCode = markdown.replace(/^````gherkin$[\s\S]*?^````$/gm, "");
  expect(outsideCode).toContain("\\<img");
  expect(outsideCode).not.toMatch(/(?<!\\)<img|\*\*b\*\*|\[a\]\(|@all|```| \| \\\*/);
});

test("a spec's text stays text in the page", async (context) => {
  const page = await openPage(context, renderHtml(poisoned(), specs));
  expect(await page.locator("img").count()).toBe(0);
  expect(await page.locator("h1").innerText()).toContain("<img src=x");
});
