import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { sheetText } from "../../jobs/diff/documents/sheet.fixture.js";
import { BASE } from "../../jobs/diff/spec.fixture.js";
import { chipcert, scratch } from "../../tools/testing/environment.js";

test.each([
  [[BASE], /missing required argument/],
  [[BASE, BASE, BASE, "--vcc", "3.3"], /--vcc asks whether one part can replace another/],
  [[BASE, BASE, "--tie", "WP"], /--tie takes a pin and its level/],
  [[BASE, "24LC12"], /no spec named "24LC12"/],
  [[BASE, BASE, "--json", "--markdown"], /cannot be used with/],
])("diff %j is refused", (args, message) => {
  const { status, stderr } = chipcert(["diff", ...args], scratch());
  expect([status, stderr]).toEqual([2, expect.stringMatching(message)]);
});

test("three specs give a table, which --csv prints alone", () => {
  const folder = scratch();
  const { status, stdout } = chipcert(["diff", "24LC21-F", "24LC21A", BASE, "--csv"], folder);
  expect([status, stdout]).toEqual([0, readFileSync(join(folder, "chipcert-report/diff.csv"), "utf8")]);
  expect(stdout).toMatch(/"Write-protect fuse","none","","none","","set by a write to 7Fh","§6.0"\r\n/);
});

test("two datasheets are compared with no spec, and a table of them is refused", () => {
  const folder = scratch();
  writeFileSync(join(folder, "old.txt"), sheetText());
  writeFileSync(join(folder, "new"), sheetText().replace("3500", "3450"));
  const { status, stdout } = chipcert(["diff", "old.txt", "new"], folder);
  expect([status, stdout]).toEqual([0, expect.stringMatching(/tAA .* at 100 kHz: max 3500 ns → max 3450 ns/)]);
  expect(chipcert(["diff", "old.txt", "new", BASE], folder).stderr).toMatch(
    /a table needs specs, and old.txt is a datasheet/,
  );
});
