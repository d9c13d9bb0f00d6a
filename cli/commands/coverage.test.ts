import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { bundledSpecIds, coreSpecIds } from "../../specs/loader/load.js";
import { chipcert, needData, scratch } from "../../tools/testing/environment.js";

const SPEC = "24LCS21A-H";

function coverage(args, files = {}) {
  const folder = scratch();
  for (const [name, content] of Object.entries(files)) writeFileSync(join(folder, name), content);
  return { ...chipcert(["coverage", ...args], folder), report: join(folder, "chipcert-report") };
}
const againstText = (text, spec = SPEC) =>
  coverage(["--spec", spec, "--source", "a text", "--json"], { "a text": text });
const gaps = ({ stdout }) => JSON.parse(stdout).specs[0].gaps.map(({ kind, subject }) => `${kind} ${subject}`);

test("no bundled spec has a gap, and the report is written", () => {
  const { status, stdout, report } = coverage([]);
  const { specs } = JSON.parse(readFileSync(join(report, "results.json"), "utf8"));
  expect(specs.map(({ spec, gaps }) => [spec, gaps])).toEqual(bundledSpecIds().map((id) => [id, []]));
  expect(status).toBe(0);
  expect(stdout).toContain(`No gaps in ${specs.length} specs`);
  expect(readFileSync(join(report, "index.html"), "utf8")).toContain(`<h1>No gaps in ${specs.length} specs</h1>`);
});

test.for([
  ["a section that nothing cites", 'outline: { "9.9": Block Erase }', ["entry 9.9"]],
  [
    "a requirement that no generator knows",
    'requirements: { erases: { level: must, refs: ["4.1"], text: It erases. } }',
    ["requirement erases"],
  ],
  [
    "a requirement removed from under its scenarios",
    "requirements: { clock-low-time: null }",
    ["row Table 1-2", "scenario clock-low-time"],
  ],
])("%s exits 1", ([, change, expected]) => {
  const result = coverage(["--spec", "mine.yaml", "--json"], {
    "mine.yaml": `format: 1\nextends: ${SPEC}\n${change}\n`,
  });
  expect(result.stderr).toBe("");
  expect(gaps(result)).toEqual(expected);
  expect(result.status).toBe(1);
});

describe("--source", () => {
  test.for(coreSpecIds())("the text of %s has nothing that its spec lacks, until something is added", (id, context) => {
    const text = readFileSync(needData(context, `datasheets/${id}.txt`), "utf8");
    const clean = againstText(text, id);
    expect([clean.status, gaps(clean)]).toEqual([0, []]);
    const grown = againstText(
      `${text}\n8.9 Block Erase\nTABLE 8-9: ERASE TIMES\nBlock erase time TBE — 7 — 7 ms\n`,
      id,
    );
    expect([grown.status, gaps(grown)]).toEqual([1, ["source 8.9", "source Table 8-9", "source TBE"]]);
  });

  test("UTF-16 with CRLF and a stray zero reads like plain text", () => {
    const text = "4.1 Byte Write\r\nSome\0 words\r\n4.3 Block Erase\r\n";
    expect(JSON.parse(againstText(Buffer.from(`\uFEFF${text}`, "utf16le")).stdout).specs[0].gaps).toMatchObject([
      { message: 'the text has §4.3 "Block Erase" at line 3, and the spec lacks it' },
      { message: expect.stringMatching(/^only 1 of the spec's \d+ sections were found/) },
      { message: expect.stringMatching(/^only 0 of the spec's \d+ timing symbols/) },
    ]);
  });

  test.for([
    ["an empty file", "", "has no numbered section"],
    ["a letter", "Dear reader,\nthis is no datasheet.\n", "has no numbered section"],
    ["a download that got a web page", "<!DOCTYPE html><p>Not found", "is a web page; download"],
    ["a compressed file", Uint8Array.of(0x1f, 0x8b, 8, 0, 0, 0), "unpack it first"],
    ["a broken PDF", "%PDF-1.7\n\0\0", "cut short or damaged"],
    ["a binary file", Uint8Array.from({ length: 999 }, (_, index) => index * 7), "is not a text file"],
    ["a file past the limit", "x".repeat(4 * 2 ** 20 + 1), "limit of 4 MiB"],
  ])("%s gets one message and no report", ([, content, message]) => {
    const { status, stdout, stderr, report } = againstText(content);
    expect([status, stdout, existsSync(report)]).toEqual([2, "", false]);
    expect(stderr).toMatch(new RegExp(`^chipcert: .*${message}.*\\n$`));
  });

  test("it needs exactly one spec", () => {
    expect(coverage(["--source", "a text"], { "a text": "4.1 Byte Write" })).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("one --spec"),
    });
  });
});

test("a scenario that the spec spells out and its own model fails is a gap", () => {
  const steps = ["When the host writes 11 at 00h", "And the write cycle has ended", "Then address 00h holds 22"];
  const rule = { level: "must", refs: ["6.1"], text: "It stores.", scenarios: [{ name: "Wrong", steps }] };
  const result = coverage(["--spec", "mine.yaml", "--json"], {
    "mine.yaml": JSON.stringify({ format: 1, extends: "24LC64F-B", requirements: { stores: rule } }),
  });
  expect([result.status, gaps(result)]).toEqual([1, ["written stores"]]);
});
