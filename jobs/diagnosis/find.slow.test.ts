import { expect, test } from "vitest";
import { connectEmulator } from "../../adapters/in-process.js";
import { bundledSpecIds, loadSpec } from "../../specs/loader/load.js";
import { patternImage } from "../../steps/contents/patterns.js";
import { certify } from "../certify/library.js";
import { createModel } from "../model.js";
import { findPart } from "./find.js";

const find = async (create) => (await findPart(await connectEmulator("subject", create))).found;
const ids = (fit) => fit.specs.map(({ id }) => id);

/** At byte level, after `change`. */
const changed = (part, change) => () => {
  const chip = createModel(part, { level: "bytes" });
  return Object.assign(chip, change(chip));
};

const rom = (part, contents = (size) => patternImage("B", size)) =>
  changed(part, (chip) => {
    chip.load(contents(chip.contents.length));
    return { claims: [], program: () => {} };
  });

test.each(bundledSpecIds())("the model of %s is found among few, at either level and as a ROM", async (id) => {
  const spec = loadSpec(id);
  for (const create of [() => createModel(spec), () => createModel(spec, { level: "bytes" }), rom(spec)]) {
    const fit = await find(create);
    expect(ids(fit)).toContain(id);
    expect(fit.specs.every(({ memory }) => memory.size === spec.memory.size)).toBe(true);
    expect(fit.rulesOut(spec)).toBe(false);
  }
});

test("it says what it learnt, and which part to try", async () => {
  const fit = await find(() => createModel("24C02"));
  expect(fit.hint).toBe("On the bus it shows 256 bytes, one address byte, pages of 8 bytes: try AT24C02C.");
  expect(["24LC21A", "24LC64F"].map((name) => fit.rulesOut(loadSpec(name)))).toEqual([true, true]);
});

test("a device whose select bits reach further banks is as large as the contents that it takes", async () => {
  const banked = changed("24C16", () => ({
    load(contents) {
      if (contents.length !== 256) throw new Error("wrong size");
    },
  }));
  expect((await find(banked)).hint).toContain("256 bytes, one address byte");
});

test("a device that can only be loaded, with one size, is found", async () => {
  const loadable = changed("24C32", (chip) => ({
    claims: ["load"],
    load(contents) {
      if (contents.length !== 4096) throw new Error("wrong size");
      chip.cells.load(contents);
    },
  }));
  expect((await find(loadable)).hint).toContain("4 KiB, two address bytes: try AT24C32D");
});

test("a deviation in the page leaves the parts of its size", async () => {
  const fit = await find(changed("24C256", () => ({ nextInPage: (address) => address + 1 })));
  expect(fit.hint).toContain("32 KiB, two address bytes, no pages: try AT24C256C");
  expect(fit.rulesOut(loadSpec("24C256"))).toBe(false);
});

test("a read-only half tells a part from one of half its size", async () => {
  const fit = await find(() => createModel("24AA02UID"));
  expect(fit.hint).toContain("128 bytes writable of 256 bytes, one address byte, pages of 8 bytes: try 24AA02UID");
});

test("a geometry that no part has leads to none", async () => {
  const small = (chip) => ({ parameters: { ...chip.parameters, size: 128 } });
  const fit = await find(changed("24C32", small));
  expect([fit.specs, fit.hint]).toEqual([[], expect.stringContaining("no bundled part does")]);
});

test("a ROM that is blank further up may be either size", async () => {
  const fit = await find(rom("24C02", (size) => patternImage("B", size).slice().fill(0xff, 128)));
  expect(fit.hint).toContain("128 bytes filled of 256 bytes");
  expect(fit.specs.map(({ part }) => part)).toEqual(expect.arrayContaining(["24LC21A", "AT24C02C"]));
});

test.each([
  ["is blank", rom("24C02", (size) => new Uint8Array(size).fill(0xff))],
  ["never answers", changed("24C02", () => ({ start: () => false }))],
  ["throws", changed("24C02", () => ({ start: () => JSON.parse("") }))],
])("nothing is made up for a device that %s", async (_, create) => {
  expect(await find(create)).toBeUndefined();
});

test("a run against a spec that plainly does not fit has the hint", async () => {
  const select = ({ requirement }) => requirement === "sequential-read-wraps" || requirement === "random-read";
  const { hints, findings } = await certify("24LC21A", rom("24C02"), { select, walks: 0 });
  expect(findings).toEqual(["sequential-read-wraps"]);
  expect(hints).toContain("On the bus it shows 256 bytes, one address byte: try AT24C02C.");
});
