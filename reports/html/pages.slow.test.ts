/** What every kind of page owes its reader. The certificate has a fuller test of its own. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { chipcert, scratch } from "../../tools/testing/environment.js";
import { traceOf } from "../trace.fixture.js";
import { renderVcd } from "../vcd.js";
import { BROWSERS, bothBrowsers, printed, stranded } from "./both-browsers.fixture.js";

const open = bothBrowsers();
const COMMANDS = {
  coverage: "coverage --spec 24LC21A",
  diff: "diff 24LCS21A-E 24LCS21A-H",
  replay: "replay capture.vcd --spec 24C02",
};
const pages = new Map();

function pageOf(kind: string) {
  if (pages.has(kind)) return pages.get(kind);
  const folder = scratch();
  const { trace } = traceOf(`${"S A0 a 06 a 11 a 22 a 33 a P 10ms ".repeat(40)}S 48 n P`);
  writeFileSync(join(folder, "capture.vcd"), renderVcd(trace, "writes"));
  const { status, stderr } = chipcert(COMMANDS[kind].split(" "), folder);
  expect(status, stderr).toBeLessThan(2);
  return pages.set(kind, readFileSync(join(folder, "chipcert-report/index.html"), "utf8")).get(kind);
}

const view = (page) =>
  page.$$eval("[data-row], details", (all) => all.map((one) => [one.checkVisibility(), one.open].join()));

test.for(BROWSERS.flatMap((browser) => Object.keys(COMMANDS).map((kind) => [kind, browser])))(
  "the %s page keeps a filter and a fold through a reload, and prints whole, in %s",
  async ([kind, browser], context) => {
    const page = await open(context, browser, pageOf(kind));
    const [untouched, whole] = [await view(page), await printed(page)];
    expect(await stranded(page, whole)).toEqual([]);
    await page.$eval("details > summary", (summary) => summary.click());
    await page.$eval("form[data-filter] input", (input) => {
      input.value = "a word that no row has";
      input.dispatchEvent(new Event("input", { bubbles: true }));
    });
    const changed = await view(page);
    expect(changed).not.toEqual(untouched);
    await page.reload();
    expect(await view(page)).toEqual(changed);
    expect(await printed(page)).toEqual(whole);
    const commands = await page.$$eval("pre.command", (all) => all.map((one) => one.nextSibling?.textContent));
    expect(commands.filter((button) => button !== "Copy")).toEqual([]);
  },
);
