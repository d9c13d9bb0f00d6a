import { mkdirSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../tools/testing/environment.js";
import { extending, refusal, refusalOf, saved } from "../spec.fixture.js";
import { bundledSpecIds, coreSpecIds, loadSpec, loadSpecs } from "./load.js";
import { bundledPath } from "./paths.js";

const refs = (spec) => spec.outline.map(({ ref }) => ref);
const row = (spec, id) => spec.timing.find((other) => other.id === id);

test("a spec is found by id or part in any letter case, and a part means its newest revision", () => {
  expect(["24lcs21a-e", "24lcs21a", "24LC21"].map((name) => loadSpec(name).id)).toEqual([
    "24LCS21A-E",
    "24LCS21A-H",
    "24LC21-1998",
  ]);
});

test("an unknown name gets the likely one", () => {
  for (const [name, nearest, size] of [
    ["24AA02", "AT24C02C", 256],
    ["M24C02", "AT24C02C", 256],
    ["x24c02", "AT24C02C", 256],
    ["24AA256", "24LC256", 32768],
    ["BR24G08", "AT24C08A", 1024],
  ]) {
    const answer = refusalOf(name);
    expect(answer).toContain(`is the ${nearest}.`);
    expect(loadSpec(saved(answer.split("\n\n")[1])).memory.size).toBe(size);
  }
  expect(refusalOf("24LCS21A-J")).toMatch(/no spec named "24LCS21A-J". Did you mean 24LCS21A-/);
  expect(refusalOf("absent.yaml")).toMatch(/absent.yaml: there is no such file/);
});

test("no names mean the core specs, all means every one, and a spec named twice counts once", () => {
  expect(loadSpecs(undefined, ".").map(({ id }) => id)).toEqual(coreSpecIds());
  expect(loadSpecs(["all"], ".").map(({ id }) => id)).toEqual(bundledSpecIds());
  expect(loadSpecs(["24LC21A", "24lc21a-g"], ".")).toHaveLength(1);
});

test("two files with one id are refused, since their results would mix", () => {
  expect(refusal(() => loadSpecs([extending(""), extending("")], "."))).toMatch(/both have the id mine/);
});

test("changing a loaded spec does not change the next one loaded", () => {
  loadSpec("24LC21A").memory.size = 1;
  expect(loadSpec("24LC21A").memory.size).toBe(128);
});

test("an id comes from the file's name, made safe, unless the file gives one", () => {
  expect(loadSpec(saved("format: 1\nextends: 24LC21A", "..my part (2).YML")).id).toBe("my-part-2-");
  expect(loadSpec(extending("id: X-1")).id).toBe("X-1");
});

test("extends merges maps, replaces lists and removes with null", () => {
  const spec = loadSpec(extending("timing: { TAA: { fast: { max: 0.8 us }, notes: [1] }, TR: null }"));
  expect(row(spec, "TAA")).toMatchObject({
    limits: { standard: { max: { value: 3500 } }, fast: { max: { value: 800 } } },
    notes: [expect.stringMatching(/^Not every part/)],
  });
  expect(row(spec, "TR")).toBeUndefined();
});

test("a spec does not pass for the document that it extends", () => {
  expect(loadSpec(extending("")).document).toEqual({ title: "24LCS21A", transcribed: false, notes: [], history: [] });
});

test("a base is found from the file that names it, not from the working folder", () => {
  const folder = scratch();
  mkdirSync(join(folder, "parts"));
  saved("format: 1\nextends: 24LC21A\nmemory: { pageSize: 16 }", "base.yaml", folder);
  saved("format: 1\nextends: ../base.yaml", "parts/heir.yaml", folder);
  expect(loadSpec("parts/heir.yaml", folder).memory.pageSize).toBe(16);
});

test("specs that extend each other are refused", () => {
  const path = extending("", "other.yaml");
  saved("format: 1\nextends: mine.yaml", "other.yaml", dirname(path));
  expect(refusalOf(path)).toMatch(/cannot extend itself: mine.yaml → other.yaml → mine.yaml/);
});

test("renumbering moves every inherited citation, even when two places swap", () => {
  const spec = loadSpec(extending('renumber: { "4.1": "4.2", "4.2": "4.1" }'));
  expect(spec.memory.refs.pageSize).toBe("4.1");
  expect(spec.requirements.find(({ id }) => id === "byte-write").refs).toEqual(["4.2"]);
  expect(spec.outline.find(({ ref }) => ref === "4.1").title).toBe("Page write");
});

test("a new outline entry goes by its number or its after, and an unquoted key keeps its digits", () => {
  const order = refs(
    loadSpec(extending('outline:\n  3.10: A\n  9: B\n  Table 4-1: { title: C, after: "4.1" }\n  Index: D')),
  ).join("|");
  expect(order).toMatch(/Figure 3-7\|3.10\|4.0\|4.1\|Table 4-1\|4.2.*8.4\|9\|Appendix A.*Index$/);
});

const original = readFileSync(bundledPath("24LCS21A-H"), "utf8");

test("sections numbered 1, 2, 3 stay in the file's order", () => {
  const spec = loadSpec(saved(original.replaceAll('"2.0"', '"2"')));
  expect(refs(spec).join("|")).toContain("Table 1-2|2|2.1");
});

test("a spec saved by Windows tools loads the same", () => {
  const clean = loadSpec(saved(original));
  expect(loadSpec(saved(Buffer.from(`\uFEFF${original.replaceAll("\n", "\r\n")}`, "utf16le")))).toEqual(clean);
  const legacy = "format: 1\r\nextends: 24LCS21A\r\ntiming: { TLOW: { standard: { min: 4.8 µs } } }\r\n";
  expect(row(loadSpec(saved(Buffer.from(legacy, "latin1"))), "TLOW").limits.standard.min.value).toBe(4800);
});

test.each(["7Fh", "0x7F", "127"])("the fuse's address may be written %s", (address) => {
  expect(loadSpec(extending(`writeProtect: { fuse: { address: ${address} } }`)).writeProtect.fuse.address).toBe(127);
});

test("speed grades come slowest first, in whatever order the file has them", () => {
  const spec = loadSpec(extending("timing: { FCLK: { fast: { max: 50 kHz } } }"));
  expect(spec.speedGrades.map(({ id }) => id)).toEqual(["fast", "standard"]);
});

test("a truth table's any and missing cells are spelt out", () => {
  const rows = "[{ vclk: 0, array: read-only, range: 40h-7Fh }, { vclk: 1, WP: any, array: writable }]";
  expect(loadSpec(extending(`writeProtect: { rows: ${rows} }`)).writeProtect.rows).toEqual([
    { pins: { vclk: [0], wp: [0, 1, "open"] }, fuse: ["clear", "set"], readOnly: { from: 64, to: 127 } },
    { pins: { vclk: [1], wp: [0, 1, "open"] }, fuse: ["clear", "set"] },
  ]);
});

test("a file of another kind or a later format gets one plain message", () => {
  expect(refusalOf(saved("format: 1\ncommand: ./emulator"))).toMatch(/^[^\n]*is not a spec[^\n]*$/);
  expect(refusalOf(saved("format: 2\npart: X"))).toMatch(/^[^\n]*has format 2[^\n]*$/);
  expect(refusalOf(saved("format: 1\nextend: 24LC21\npart: X"))).toMatch(/^[^\n]*:2:1: .*did you mean "extends"\?$/s);
});
