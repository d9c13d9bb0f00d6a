/** A reader's place, filters and folds, and the printed page, in both browsers. */
import { describe, expect, it } from "vitest";
import { loadSpec } from "../../../specs/loader/load.js";
import { BROWSERS, bothBrowsers, printed, stranded } from "../../html/both-browsers.fixture.js";
import { certificateOf, faulty, runOf, spec } from "../certificate.fixture.js";
import { renderCertificate } from "./page.js";

const open = bothBrowsers();
const failing = await runOf(faulty);
const html = renderCertificate(certificateOf([failing]));
const select = ({ requirement }) => requirement === "random-read";
const other = await runOf(spec, loadSpec("24LC21-F"), { select });
const id = (name) => `[id="${spec.id}:${name}"]`;
const FORM = `form[data-filter="${spec.id}:part:matrix"]`;

const visible = (page, selector) =>
  page.$$eval(selector, (all) => all.filter((one) => one.checkVisibility()).map((one) => one.textContent.trim()));
const top = (page, selector) => page.$eval(selector, (one) => Math.round(one.getBoundingClientRect().top));
const settles = (read) => expect.poll(read, { timeout: 30_000 });
const address = (page) => page.evaluate("location.href");
async function search(page, text) {
  await page.$eval(`${FORM} input`, (input) => input.select());
  await page.type(`${FORM} input`, text);
}
const view = async (page) => ({
  filter: await page.$eval(`${FORM} select`, ({ value }) => value),
  rows: await visible(page, ".matrix [data-row] code"),
  folds: await page.$$eval("details[open]", (all) => all.map(({ id }) => id)),
});

describe.for(BROWSERS)("in %s", (browser) => {
  it("Back, Forward, a reload and a sent link keep the place, the filter and the folds", async (context) => {
    const page = await open(context, browser, html);
    await page.click(".evidence[open] > summary");
    await page.click(`${id("scenario:random-read.1")} summary`);
    await page.select(`${FORM} select`, "failed");
    const link = `${id("requirement:page-write-wraps")} a[href*=":scenarios:"]`;
    await page.$eval(link, (one) => one.scrollIntoView({ block: "center" }));
    const [before, place, sent] = [await view(page), await top(page, link), await address(page)];
    expect(new Set(before.rows)).toEqual(new Set(failing.findings));
    const expectAsBefore = async () => {
      await settles(() => view(page)).toEqual(before);
      await settles(async () => Math.abs((await top(page, link)) - place)).toBeLessThan(3);
    };

    await page.click(link);
    await settles(() => top(page, id("scenarios:page-write-wraps"))).toBeLessThan(50);
    await page.click(`${id("scenario:page-write-wraps.1")} summary`);
    // This leads to a row that the filter hides.
    await page.click(`${id("scenarios:random-read")} h3 a`);
    await settles(() => visible(page, `${id("requirement:random-read")} code`)).toEqual(["random-read"]);
    await page.evaluate("history.go(-2)");
    await expectAsBefore();
    await page.evaluate("history.forward()");
    await settles(async () => (await view(page)).folds).toContain(`${spec.id}:scenario:page-write-wraps.1`);
    await page.evaluate("history.back()");
    await expectAsBefore();
    await page.reload();
    await expectAsBefore();

    await page.goto("about:blank");
    await page.goto(sent);
    expect(await view(page)).toEqual(before);
    await settles(async () => Math.abs(await top(page, FORM))).toBeLessThan(50);
  });

  it("a spec that was opened stays open", async (context) => {
    const page = await open(context, browser, renderCertificate(certificateOf([other, { ...other, spec: "twin" }])));
    await page.click('[id="twin:run"] > summary');
    await settles(() => address(page)).toContain("open=twin:run");
    await page.reload();
    expect(await visible(page, ".run h1")).toHaveLength(2);
  });

  it("the search finds a section by its number, also an untestable one, and counts as the head does", async (context) => {
    const page = await open(context, browser, html);
    for (const text of ["4.2", "§4.2"]) {
      await search(page, text);
      expect(await visible(page, ".matrix .heading")).toEqual([expect.stringMatching(/^§4\.2 /)]);
    }
    const { title } = spec.outline.find(({ untestable }) => untestable === "analogue");
    await search(page, title);
    expect(await visible(page, ".matrix .heading")).toContainEqual(expect.stringContaining(title));
    await search(page, " ");
    await page.select(`${FORM} select`, "passed");
    const passed = failing.requirements.filter(({ status }) => status === "passed").length;
    expect(await visible(page, `${FORM} output`)).toEqual([`${passed} of ${failing.requirements.length} requirements`]);
    await page.click(`${id("requirement:random-read")} code`);
    await settles(() => address(page)).toMatch(/#.*:requirement:random-read$/);
  });

  it("a command is copied by its button", async (context) => {
    const page = await open(context, browser, html);
    const box = ".evidence[open] .copyable";
    await page.click(`${box} button`);
    await settles(async () => (await visible(page, `${box} button`))[0]).toBe("Copied");
    await page.focus(`${FORM} input`);
    await page.keyboard.down("Control");
    await page.keyboard.press("v", { commands: browser === "chromium" ? ["Paste"] : undefined });
    const [command] = await visible(page, `${box} pre`);
    expect(command).toContain("--out chipcert-rerun");
    await settles(() => page.$eval(`${FORM} input`, ({ value }) => value)).toBe(command);
  });

  it("it prints whole under a filter, with no heading at the foot of a sheet", async (context) => {
    const page = await open(context, browser, html);
    const whole = await printed(page);
    await page.select(`${FORM} select`, "failed");
    await page.click(".evidence[open] > summary");
    await settles(() => address(page)).toContain("shut=");
    const before = [await view(page), await address(page)];
    expect(await printed(page)).toEqual(whole);
    expect([await view(page), await address(page)]).toEqual(before);
    for (const { id } of failing.requirements) expect(whole.join()).toContain(id);
    for (const sheets of [whole, await printed(page, { format: "letter" }), await printed(page, { landscape: true })]) {
      expect(await stranded(page, sheets)).toEqual([]);
    }
  });
});
