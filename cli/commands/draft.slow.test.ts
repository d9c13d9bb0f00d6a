/** From a PDF to a draft, and on to the page on which it is reviewed. */
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { pdfOf, TEXT } from "../../formats/datasheet/datasheet.fixture.js";
import { openPage } from "../../reports/html/browser.fixture.js";
import { chipcert, scratch } from "../../tools/testing/environment.js";

test("a draft is reviewed beside its PDF, whose text stays text", async (context) => {
  const folder = scratch();
  writeFileSync(join(folder, "my sheet.pdf"), pdfOf(TEXT.replace("never sing", "never <img src=x>")));
  const draft = chipcert(["draft", "my sheet.pdf"], folder);
  expect(draft).toMatchObject({ status: 0, stderr: expect.stringMatching(/^\d+ things to check/) });
  expect(chipcert(["draft", "my sheet.pdf", "--part", "ZQ24C32"], folder)).toMatchObject({ status: 2, stdout: "" });

  writeFileSync(join(folder, "mine.yaml"), draft.stdout.replace("pageSize: 32", "pageSize: 64"));
  const review = chipcert(["coverage", "--spec", "mine.yaml", "--source", "my sheet.pdf"], folder);
  expect(review).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/Page is 64 bytes .* §4.0 has 32 bytes on page 2[\s\S]*an unchecked draft/),
  });

  const page = await openPage(context, readFileSync(join(folder, "chipcert-report", "index.html"), "utf8"));
  await page.getByRole("link", { name: /Page is 64 bytes/ }).click();
  expect(await page.locator(".entry:has(:target) mark").allInnerTexts()).toContain("32-byte page");
  await page.getByText("Sentences that nothing accounts for").click();
  await page.getByRole("link", { name: /never <img src=x>/ }).click();
  expect(await page.locator(":target").innerText()).toBe("The part will never <img src=x> while it is so engaged.");
  expect(await page.locator("img").count()).toBe(0);
  expect(await page.locator(".entry", { hasText: "Table 1-2" }).locator(".picture").count()).toBe(1);
  // A blank page takes about 4,000 characters.
  expect((await page.locator("#page-1").getAttribute("href")).length).toBeGreaterThan(10_000);
});
