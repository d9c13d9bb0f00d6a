import { describe, expect, it } from "vitest";
import { loadSpec } from "../../../specs/loader/load.js";
import { openPage } from "../../html/browser.fixture.js";
import { renderBadge } from "../badge.js";
import { certificateOf, faulty, runOf, spec } from "../certificate.fixture.js";
import { renderJunit } from "../junit.js";
import { renderSummary } from "../summary.js";
import { renderCertificate } from "./page.js";

const passing = await runOf(spec);
const failing = await runOf(faulty);
const unlike = await runOf(spec, loadSpec("24LC21-F"));
const open = (context, runs, setting, fields) =>
  openPage(context, renderCertificate(certificateOf(runs, fields)), setting);
const byId = (page, id) => page.locator(`[id="${spec.id}:${id}"]`);

it("shows a pass with its scope, every section in order, the timings and the open points", async (context) => {
  const page = await open(context, [passing], { scripts: false });
  expect(await page.locator("h1").innerText()).toBe(`Conforms to ${spec.id}`);
  const facts = await page.locator(".card.facts").innerText();
  for (const text of [passing.implementation.name, spec.document.number, "vclk", "chipcert certify"]) {
    expect(facts).toContain(text);
  }
  const headings = await page.locator(".matrix .heading").allInnerTexts();
  expect(headings).toEqual(spec.outline.map(({ title }) => expect.stringContaining(title)));
  expect(await byId(page, "part:timings").innerText()).toMatch(
    /TAA .*\s+Fast mode\s+≤ 900 ns\s+900 ns.*\s0 ns\s+within/s,
  );
  expect(await byId(page, "part:open-points").innerText()).toMatch(/null-bit.*?high, low\s+high/s);
  expect(await page.locator(".finding").count()).toBe(0);
});

describe("a failing report", () => {
  it("shows the rule, the steps, expected against actual and the decoded waveform", async (context) => {
    const page = await open(context, [failing], {}, { selection: { tags: "@must" } });
    const { id, steps, failure } = failing.scenarios.find(
      ({ requirement, status }) => requirement === "page-write-wraps" && status === "failed",
    );
    expect(await page.locator("h1").innerText()).toBe(`Fails ${spec.id}`);
    expect(await page.locator(".card.facts").innerText()).toContain("Only tags @must");
    const rule = spec.requirements.find((requirement) => requirement.id === "page-write-wraps").text;
    expect(await byId(page, "finding:page-write-wraps").innerText()).toContain(rule);
    const evidence = byId(page, `failure:${id}`);
    expect(await evidence.locator(".steps li").allInnerTexts()).toEqual(steps);
    expect(await evidence.locator(".steps .bad").innerText()).toBe(steps[failure.step]);
    expect(await evidence.locator(".compared dd").allInnerTexts()).toEqual([failure.expected, failure.actual]);
    expect(await evidence.getByRole("img").getAttribute("aria-label")).toContain("A1h: read 50h, ACK");
    expect(await evidence.locator(".command").innerText()).toBe(
      `${failing.command} --out chipcert-rerun --scenario ${id}`,
    );
    expect(await byId(page, "part:timings").innerText()).toMatch(/TAA .*outside/s);
    expect(await byId(page, "finding:output-valid-time").innerText()).toMatch(/TAA fails here.*to scale/s);
  });

  it("is searched and filtered, and a link leads into what was hidden", async (context) => {
    const page = await open(context, [failing]);
    const shown = async () => new Set(await page.locator(".matrix [data-row]:visible code").allInnerTexts());
    await page.getByLabel("Result", { exact: true }).selectOption("failed");
    expect(await shown()).toEqual(new Set(failing.findings));
    await page.getByLabel("Search sections and requirements").fill("WRAPS §4.2");
    expect(await shown()).toEqual(new Set(["page-write-wraps"]));
    await byId(page, "scenarios:random-read").getByRole("link", { name: "random-read" }).click();
    await byId(page, "requirement:random-read")
      .getByRole("link", { name: /\d scenario/ })
      .click();
    expect(await page.locator(":target").getAttribute("id")).toBe(`${spec.id}:scenarios:random-read`);
  });

  it("fits a phone in the dark, and gives each result a word and a sign", async (context) => {
    const page = await open(context, [failing], { phone: true, dark: true });
    expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(375);
    const background = () => page.evaluate("getComputedStyle(document.body).backgroundColor");
    expect(await background()).toMatch(/^rgb\(\d\d, \d\d, \d\d\)$/);
    const marks = await page
      .locator(".matrix .mark")
      .evaluateAll((all) => all.map((mark) => getComputedStyle(mark, "::before").content + mark.textContent));
    expect(marks).toEqual(expect.arrayContaining(['"✕"failed', '"✓"passed', '"◆"observed', '"–"not testable']));
    await page.emulateMedia({ media: "print" });
    expect(await background()).toBe("rgb(255, 255, 255)");
    expect(await page.locator("form:visible").count()).toBe(0);
  });
});

it("puts the closest of several specs first in view, and every link has one target", async (context) => {
  const page = await open(context, [unlike, failing, { ...passing, spec: "other", part: "Other" }], { phone: true });
  expect(await page.locator("h1").first().innerText()).toBe("Closest to Other");
  expect(await page.locator(".run[open] > summary strong").allInnerTexts()).toEqual(["other"]);
  const ids = await page.locator("[id]").evaluateAll((all) => all.map(({ id }) => `#${id}`));
  const links = await page.locator("a[href^='#']").evaluateAll((all) => all.map(({ hash }) => hash));
  const targets = new Set(ids);
  expect(targets.size).toBe(ids.length);
  expect(links.filter((link) => !targets.has(link))).toEqual([]);
  await page.locator(".overview").getByRole("link", { name: unlike.findings[0] }).click();
  await page.locator(".finding:target").waitFor();
  expect(await page.evaluate("document.documentElement.scrollWidth")).toBe(375);
});

it("keeps other people's text as text in the page, JUnit, the badge and the terminal", async (context) => {
  const text = `</pre></title>]]>--><img src="x" class='injected'>&amp;{{x}}\u001B[2J\0`;
  const fields = "spec|part|name|title|text|message|expected|actual|symbol|grade|outcome|reason|command|file|stopped";
  const hostile = (key, value) => {
    if (typeof value === "string" && new RegExp(`^(${fields}|tags)$`).test(key)) return value + text;
    return /^(log|hints|claimed|notClaimed|steps)$/.test(key) ? [...value, text] : value;
  };
  const known = {
    file: "",
    entries: [
      { id: "output-valid-time", reason: "" },
      { id: text, reason: "" },
    ],
  };
  const extras = { known, stopped: "", selection: { tags: "" }, leftOut: [{ spec: "", reason: "" }] };
  const certificate = JSON.parse(JSON.stringify(certificateOf([failing, unlike], extras)), hostile);
  const page = await openPage(context, renderCertificate(certificate));
  expect(await page.locator(".injected").count()).toBe(0);
  expect(await page.locator("main").innerText()).toContain(`<img src="x" class='injected'>&amp;{{x}}`);
  for (const xml of [renderJunit(certificate), renderBadge(certificate)]) {
    const parsed = await page.evaluate((source) => {
      const root = new DOMParser().parseFromString(source, "text/xml").documentElement;
      return { strays: root.querySelectorAll("parsererror, img").length, text: root.textContent };
    }, xml);
    expect(parsed).toEqual({ strays: 0, text: expect.stringContaining("]]>--><img") });
  }
  expect(renderSummary(certificate, (_, plain) => plain)).not.toMatch(/[^\P{Cc}\n]/u);
});
