/** Opens reports in headless Chromium, from a file and with no network, as their readers do. */
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { expect, onTestFinished } from "vitest";
import { findTool, needTools, scratch } from "../../tools/testing/environment.js";

type Context = Parameters<typeof needTools>[0];
type Setting = { dark?: boolean; phone?: boolean; scripts?: boolean };

/** The test fails if the page throws, or asks for anything but itself. */
export async function openFile(context: Context, path: string, { dark, phone, scripts = true }: Setting = {}) {
  needTools(context, "chromium");
  const browser = await chromium.launch({ executablePath: findTool("chromium") });
  const problems: string[] = [];
  onTestFinished(async () => {
    await browser.close();
    expect(problems).toEqual([]);
  });
  const page = await browser.newPage({
    offline: true,
    javaScriptEnabled: scripts,
    colorScheme: dark ? "dark" : "light",
    viewport: phone ? { width: 375, height: 740 } : { width: 1200, height: 900 },
  });
  const url = pathToFileURL(path).href;
  page.on("pageerror", (error) => problems.push(error.message));
  page.on("request", (request) => request.url().split("?")[0] !== url && problems.push(`requested ${request.url()}`));
  await page.goto(url);
  return page;
}

export function openPage(context: Context, html: string, setting?: Setting) {
  const path = join(scratch(), "index.html");
  writeFileSync(path, html);
  return openFile(context, path, setting);
}
