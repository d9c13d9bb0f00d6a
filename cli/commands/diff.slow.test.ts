import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { BASE, specFile } from "../../jobs/diff/spec.fixture.js";
import { chipcert, scratch } from "../../tools/testing/environment.js";

const read = (folder, name) => readFileSync(join(folder, "chipcert-report", name), "utf8");

test("a user's spec is compared in every format, and differences exit with 0", () => {
  const folder = scratch();
  const own = specFile("memory: { pageSize: 16 bytes }", "my part");
  const { status, stdout } = chipcert(["diff", BASE.toLowerCase(), own, "--markdown"], folder);
  expect(status).toBe(0);
  expect(stdout).toBe(read(folder, "diff.md"));
  expect(stdout).toContain("| changed | Page size | 8 bytes (§4.2) | 16 bytes (§4.2) |");
  expect(read(folder, "index.html")).toContain('class="waveform"');
  const results = JSON.parse(read(folder, "results.json"));
  expect(results).toMatchObject({
    format: 1,
    changes: [{ path: "memory.pageSize", class: "behavioural" }],
    substitutions: [{ conforms: "never" }, { conforms: "never" }],
  });
  expect(results.substitutions[1].witnesses.map(({ requirement }) => requirement)).toContain("page-write-wraps");
  expect(results.substitutions[1].witnesses[0]).not.toHaveProperty("traces");

  const again = chipcert(["diff", BASE, "missing.yaml"], folder);
  expect([again.status, again.stdout]).toEqual([2, ""]);
  expect(again.stderr).toMatch(/^chipcert: .*missing\.yaml.*\n$/);
  for (const stale of ["index.html", "diff.md"]) expect(existsSync(join(folder, "chipcert-report", stale))).toBe(false);
});

test("the answer for a board takes one screen", () => {
  const board = ["--vcc", "3.3", "--clock", "400kHz", "--temperature", "-40..85", "--tie", "WP=1"];
  const { status, stdout } = chipcert(["diff", "24LCS21A-H", "24LC21A", ...board], scratch());
  expect(status).toBe(0);
  expect(stdout).toContain("Board: 3.3 V, 400 kHz, -40 °C to 85 °C, WP tied to 1");
  expect(stdout).toMatch(/24LC21A-G cannot stand in for 24LCS21A-H on this board\n.*It is slower: 100 kHz/);
  expect(stdout).not.toContain("fuse");
  expect(stdout.split("\n").length).toBeLessThan(24);
});
