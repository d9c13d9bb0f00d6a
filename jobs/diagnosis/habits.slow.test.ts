import { expect, test } from "vitest";
import { connectEmulator } from "../../adapters/in-process.js";
import { withHabits } from "../../tools/testing/habits.fixture.js";
import { conclude, joinRuns } from "../certify/judge.js";
import { findPart } from "./find.js";
import { diagnosed, expectWhole } from "./habits.fixture.js";

test.each([
  "low-while-receiving",
  "lines-low",
  "lines-low low-until-start",
  "drops-past-page",
  "spills no-wrap-at-end",
  "select-shifted",
  "double-array @AT24C256C",
  "address-bit-by-bit",
  "buffer-survives-restart",
  "clocks-move-pointer",
  "high-byte-ored @AT24C256C",
  "block-shifted @AT24C16A",
  "first-byte-unmasked @AT24C01C",
  "deaf-before-ack never-busy",
  "stores-shift-register write-pointer-stuck never-busy",
  "two-address-bytes stop-zeroes-pointer spills never-busy",
  "bit-at-rise ignores-selects spills stores-at-once sends-after-nack address-bit-by-bit",
  "lines-low low-while-receiving nack-keeps-pointer stores-at-once never-busy zeroed",
  "address-bits-swapped pointer-on-last-byte deaf-while-sending select-shifted",
  "reads-wrap-at-32 stores-at-restart drops-past-page bit-at-rise",
  "select-latched stores-inverted clocks-move-pointer no-wrap-at-end never-busy",
  "block-shifted buffer-survives-restart low-while-receiving @AT24C16A",
])("a chip with the habits %s gets a whole report", async (text) => {
  const [words, part = "AT24C02C"] = text.split(" @");
  expectWhole(await diagnosed(part, words.split(" ")), words.split(" "));
});

test("a failure that does not repeat has no cause", async () => {
  const { deviations, verdict } = await diagnosed("AT24C02C", ["glitches-once"]);
  expect(verdict).toBe("fails");
  expect(deviations).toMatchObject([{ confirmed: false, cause: expect.stringContaining("did not repeat") }]);
  expect(deviations[0].witness.transaction).toMatch(/^WP=1 S A0/);
});

test("each witness fails when it runs alone, and shows the pins that it takes", async () => {
  const habits = ["select-shifted", "spills", "stop-zeroes-pointer"];
  const { deviations } = await diagnosed("AT24C02C", habits);
  expect(deviations.find(({ requirement }) => requirement === "chip-select").witness.transaction).toMatch(/^A\d=1 S/);
  for (const { witness, cause } of deviations) {
    const alone = await diagnosed("AT24C02C", habits, { walks: 0, select: ({ id }) => id === witness.scenario });
    expect(alone.deviations.map((one) => one.cause)).toContain(cause);
  }
});

test("shards give the deviations of one run", async () => {
  const habits = ["two-address-bytes", "spills", "never-busy"];
  const share = (index) => {
    let dealt = 0;
    const chosen = new Map();
    const select = ({ id, refereed }) => refereed || (chosen.get(id) ?? chosen.set(id, dealt++ % 2 === index).get(id));
    return diagnosed("AT24C02C", habits, { walks: 0, select, shard: { index: index + 1, count: 2 } });
  };
  const shards = [await share(0), await share(1)];
  const merged = conclude(
    joinRuns(shards),
    shards.flatMap(({ brief }) => brief.drafts),
  );
  const whole = await diagnosed("AT24C02C", habits, { walks: 0 });
  expect(merged.deviations).toEqual(whole.deviations);
  expect(merged.requirements).toEqual(whole.requirements);
});

test("the part is found behind habits that spoil every read but the first", async () => {
  const chip = withHabits("AT24C02C", "zeroed", "sends-after-nack", "sees-the-line");
  const { found } = await findPart(await connectEmulator("subject", chip));
  expect(found.hint).toBe("On the bus it shows 256 bytes, one address byte, pages of 8 bytes: try AT24C02C.");
});

test("a chip that spills and is busy is not taken for an F-RAM", async () => {
  const { found } = await findPart(await connectEmulator("subject", withHabits("24C64", "spills")));
  expect(found.specs.map(({ part }) => part)).toContain("AT24C64D");
  expect(found.specs.some(({ memory }) => memory.unbuffered)).toBe(false);
});
