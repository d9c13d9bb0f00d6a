/** Opens reports in Chromium and in Firefox. Playwright cannot drive a stock Firefox, so this uses Puppeteer. */
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launch } from "puppeteer-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { findTool, needTools, scratch } from "../../tools/testing/environment.js";

export const BROWSERS = ["chromium", "firefox-esr"];

const CHROMIUM_FLAGS = ["--disable-component-update", ...(process.getuid?.() === 0 ? ["--no-sandbox"] : [])];

/** Call once at the top of a test file. Each browser starts once, and a test fails if its page throws. */
export function bothBrowsers() {
  const running = new Map();
  afterAll(() => Promise.all([...running.values()].map(async (browser) => (await browser).close())));
  return async function open(context, name: string, html: string) {
    needTools(context, name, "pdftotext");
    const kind = name === "chromium" ? { args: CHROMIUM_FLAGS } : { browser: "firefox" };
    const settings = { executablePath: findTool(name), timeout: 0, defaultViewport: { width: 1200, height: 900 } };
    if (!running.has(name)) running.set(name, launch({ ...kind, ...settings }));
    const page = await (await running.get(name)).newPage();
    const problems: string[] = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.setDefaultTimeout(60_000);
    onTestFinished(async () => {
      await page.close();
      expect(problems).toEqual([]);
    });
    const path = join(scratch(), "index.html");
    writeFileSync(path, html);
    await page.goto(pathToFileURL(path).href);
    return page;
  };
}

/** The lines of text on each sheet. */
export async function printed(page, options = {}): Promise<string[][]> {
  const margin = Object.fromEntries(["top", "right", "bottom", "left"].map((side) => [side, "12mm"]));
  const input = await page.pdf({ format: "a4", margin, timeout: 0, ...options });
  const text = execFileSync("pdftotext", ["-layout", "-", "-"], { input, encoding: "utf8", maxBuffer: 1 << 26 });
  const lines = (sheet: string) => sheet.split("\n").flatMap((line) => line.replace(/\s+/g, " ").trim() || []);
  return text.split("\f").slice(0, -1).map(lines);
}

/** The headings that stand last on a sheet, alone or with only their introduction or a table's head. */
export async function stranded(page, sheets: string[][]): Promise<string[]> {
  const leads = await page.$$eval(
    "h2, h3, h4, summary, tr.heading:not(:only-child), thead, :is(h2, h3) + p:not(:last-child)",
    (all) => all.map((element) => element.textContent.replace(/[^\p{L}\d]/gu, "")),
  );
  const isLead = (line: string) => {
    const letters = line.replace(/[^\p{L}\d]/gu, "");
    return letters !== "" && leads.some((lead) => (letters.length > 20 ? lead.endsWith(letters) : lead === letters));
  };
  return sheets.slice(0, -1).flatMap((lines) => (isLead(lines.at(-1) ?? "") ? lines.at(-1) : []));
}
