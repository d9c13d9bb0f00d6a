/** Specs whose documents have nothing in common but the kind of part. */
import { expect, test } from "vitest";
import { loadSpec } from "../../specs/loader/load.js";
import { compareSpecs } from "./compare.js";
import { BASE, specWith } from "./spec.fixture.js";
import { tabulateSpecs } from "./table.js";

const compare = (from, to) => compareSpecs(loadSpec(from), loadSpec(to));
const real = ({ changes }) => changes.filter((change) => change.class !== "editorial");
const about = (diff, pattern) => real(diff).filter((change) => pattern.test(`${change.label} ${change.path}`));

test("what two makers key, name or table differently is no change", () => {
  const diff = compare("AT24C08A", "M24C08");
  expect(about(diff, /write.cycle|gnd|vss|capacitance|pins\.(a0|a1|nc)|address pattern/i)).toEqual([]);
  expect(about(diff, /endurance/i)).toMatchObject([
    { kind: "changed", from: { value: expect.stringContaining("1M") }, to: { value: expect.stringContaining("4M") } },
  ]);
  expect(diff.outline).toEqual([]);
});

test("one symbol for two things does not pair them", () => {
  // ICC1 is the read current of one, and the standby current of the other.
  const [read] = about(compare("AT24C256C", "M24M01"), /read current/i);
  expect(read.to.value).toMatch(/^max 1 mA/);
});

test("a figure cites the table of its own speed grade", () => {
  const changes = about(compare("AT24C08A", "M24C08"), /output hold/i);
  expect(changes.map(({ to }) => to.refs)).toEqual([["Table 18"], ["Table 17"]]);
});

test("an equal rating is no change, whether it is printed as a minimum or a maximum", () => {
  expect(about(compare("24LC512", "M24M01"), /ESD/)).toEqual([]);
});

test("an end that one datasheet leaves out is not taken for unlimited", () => {
  const [supply] = about(compare("24LC512", "M24M01"), /greatest supply/i);
  expect([supply.from.value, supply.effect]).toEqual(["max 6.5 V", undefined]);
});

test("a row under another key and name, in another table, is no change of fact", () => {
  const moved = specWith(`
timing: { endurance: null }
dc:
  standby-high: null
  wear: { name: Erase cycles, min: 1000k cycles, conditions: "25 °C, VCC = 5.0 V, block mode" }
prose:
  idle: { name: Current when idle, max: 0.1 mA, conditions: "SDA = SCL = VDD, VCC = 5.5 V, VCLK = GND" }`);
  expect(real(compareSpecs(loadSpec(BASE), moved))).toEqual([]);
});

test("a table has the facts that differ, each with its place, and no others", () => {
  const { rows } = tabulateSpecs(["AT24C08A", "M24C08", "24LC64F"]);
  const cells = (label) => rows.find((row) => row.label === label)?.cells;
  expect(cells("Page size")).toEqual([
    { value: "16 bytes", refs: ["Memory Organization"] },
    { value: "16 bytes", refs: ["5.1.2"] },
    { value: "32 bytes", refs: [expect.any(String)] },
  ]);
  expect(cells("Hysteresis").map(({ note }) => note)).toEqual(["not in its spec", "not in its spec", undefined]);
  expect([cells("Write cycle time"), cells("Mode at power-up")]).toEqual([undefined, undefined]);
  expect(tabulateSpecs([BASE, BASE, BASE]).rows).toEqual([]);
});

test("a figure keeps the pins or the unit that its name gives it, and is ranked only against its like", () => {
  const diff = compare("AT24C08A", "M24C08");
  expect(about(diff, /input leakage/i)).toMatchObject([
    { to: { value: expect.stringMatching(/SDA/) }, effect: undefined },
  ]);
  expect(about(diff, /retention/i)).toMatchObject([{ effect: undefined }]);
  expect(about(compare("24LC64F", "FM24CL64B"), /supply rise/i)[0].to.value).toContain("one volt");
});
