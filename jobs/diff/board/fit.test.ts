import { expect, test } from "vitest";
import { loadSpec } from "../../../specs/loader/load.js";
import { withPinsOf } from "../counterparts.js";
import { BASE, specWith } from "../spec.fixture.js";
import { readBoard } from "./board.js";
import { fitOf } from "./fit.js";

const asSpec = (spec) => (typeof spec === "string" ? loadSpec(spec) : spec);
function fit(old, replacement, options = {}) {
  const [heldTo, chip] = [old, replacement].map(asSpec);
  return fitOf({ chip: withPinsOf(chip, heldTo), heldTo, board: readBoard(options, heldTo, chip) ?? { ties: {} } });
}
const kinds = ({ concerns }) => concerns.map(({ kind, about }) => `${kind} ${about}`);
const TIED = { A0: 0, A1: 0, A2: 0, WP: 0 };

test("a part does wherever it does itself", () => {
  for (const id of [BASE, "AT24C08A", "FM24CL64B", "M24M01"])
    expect(fit(id, id)).toEqual({ answer: "yes", concerns: [] });
});

test("less endurance is named", () => {
  expect(fit("24LC21-F", "24LC21-1998")).toMatchObject({
    answer: "provided",
    concerns: [{ about: "endurance", text: expect.stringMatching(/1M cycles.*against 10M/) }],
  });
  expect(fit("24LC21-1998", "24LC21-F").answer).toBe("yes");
});

test("a slower part is called so first, with where it holds", () => {
  const { concerns, holds } = fit("AT24C02C", "AT24C02");
  expect(concerns[0].text).toMatch(/^It is slower: 400 kHz, against 1 MHz/);
  expect(holds).toBe("at 400 kHz or less, from 2.7 V; or at 100 kHz or less, from 1.8 V");
  expect(fit("AT24C02C", "AT24C02", { clock: "400k" }).holds).toBe("from 2.7 V");
  expect(fit("AT24C02C", "AT24C02", { vcc: 2.6 }).holds).toBe("at 100 kHz or less");
});

test.each([
  [{ vcc: 3.3, clock: "400 kHz", temperature: "-40..85" }, []],
  [{ vcc: 3.3, clock: "1MHz" }, ["conflict clock"]],
  [{ vcc: "2.6..3.3", clock: "400k" }, ["conflict clock"]],
  [{ vcc: "1700 mV", clock: 100_000 }, ["conflict supply"]],
  [{ vcc: 5, clock: "100k", temperature: 105 }, ["conflict temperature"]],
])("on the board %j the conflicts are %j", (board, conflicts) => {
  const found = kinds(fit("AT24C02C", "AT24C02", { ...board, ties: TIED }));
  expect(found.filter((kind) => kind.startsWith("conflict"))).toEqual(conflicts);
});

test("a conflict that a tie avoids is a condition without a board, and decided by one", () => {
  expect(fit("AT24C64D", "24LC64F").holds).toMatch(/with WP tied to 0$/);
  expect(kinds(fit("AT24C64D", "24LC64F", { ties: { WP: 1 } }))).toContain("conflict writeProtect");
  expect(kinds(fit("AT24C64D", "24LC64F", { ties: { WP: 0 } })).join()).not.toMatch(/conflict|protect/i);
});

test("a stated conflict is kept apart from a silence", () => {
  const answer = (old, replacement) =>
    kinds(fit(old, replacement, { ties: { WP: 1 } })).find((it) => /protected-data/.test(it));
  expect(answer("AT24C02C", "AT24C02")).toBe("silence protected-data");
  expect(answer("24LC512", "M24M01")).toBe("conflict protected-data");
  expect(kinds(fit("AT24C02C", "AT24C02", { ties: { ...TIED, A1: "open" } }))).toContain("silence pins");
});

test("a board that cannot write does not mind pages, write time or endurance", () => {
  const worse = specWith(`
memory: { pageSize: 4 bytes }
timing: { TWR: { fast: { max: 20 ms } }, endurance: { standard: { min: 1k cycles }, fast: { min: 1k cycles } } }`);
  expect(kinds(fit(BASE, worse))).toEqual([
    "caution endurance",
    "conflict memory.pageSize",
    "conflict write-cycle-time",
  ]);
  expect(fit(BASE, worse, { ties: { VCLK: 0 } }).answer).toBe("yes");
});

test("a limit counts only in the column that the board uses", () => {
  const late = specWith("timing: { TAA: { fast: { max: 1280 ns } }, TSU:DAT: { fast: { min: 10 ns } } }");
  expect(fit(BASE, late, { vcc: 5, clock: "400k" }).answer).toBe("no");
  expect(fit(BASE, late, { vcc: 3.3, clock: "100k" }).answer).toBe("yes");
});

test("a pin that must not be used conflicts with a board that ties it high", () => {
  const pins = (A0) => kinds(fit("AT24C256C", "M24M01", { ties: { ...TIED, A0 } })).filter((it) => /pins/.test(it));
  expect([pins(0), pins(1)]).toEqual([[], ["conflict pins"]]);
});

test("a limit that falls short in one column names that column's supply", () => {
  const texts = fit("M24C08", "AT24C08A").concerns.map(({ text }) => text);
  expect(texts).toContain("It answers later: tAA 4.5 µs, against 3450 ns (below 2.7 V)");
});

test("the address is compared at the levels that the board gives", () => {
  const address = (A0) =>
    kinds(fit("AT24C01C", "24LC21A", { ties: { A0, A1: 0, A2: 0 } })).filter((it) => /address$/.test(it));
  expect([address(0), address(1)]).toEqual([[], ["conflict address"]]);
});

test.each([
  [{ vcc: "3,3" }, /"3,3" is no supply/],
  [{ vcc: 3300 }, /is no supply/],
  [{ clock: 400 }, /needs its unit, as in 400kHz/],
  [{ temperature: "" }, /is no temperature/],
  [{ ties: { XY: 0 } }, /neither part has an input named "XY". Their inputs are A2, WP, E2, WC/],
  [{ ties: { WP: "constructor" } }, /0, 1 or open/],
  [{ ties: { WP: 0, wc: 1 } }, /tied to two levels/],
])("the board %j is refused", (options, message) => {
  expect(() => readBoard(options, loadSpec("AT24C08A"), loadSpec("M24C08"))).toThrow(message);
});
