import { expect, test } from "vitest";
import { diagnosed, expectWhole } from "./habits.fixture.js";

test("habits that interact are each named once, with what they matter to", async () => {
  const habits = ["low-while-receiving", "spills", "nack-keeps-pointer", "stores-inverted", "never-busy"];
  const run = await diagnosed("AT24C02C", habits, { walks: 4 });
  expectWhole(run, habits);
  expect(run.deviations.map(({ requirement, impact }) => [requirement, impact])).toEqual([
    ["byte-write", "breaks-driver"],
    ["page-write-wraps", "hides-bug"],
    ["sda-changes-while-scl-low", "unusual-host"],
    ["current-address-read", "unusual-host"],
    ["busy-after-write", "hides-bug"],
  ]);
  expect(run.findings).toEqual(run.deviations.map(({ requirement }) => requirement));
}, 60_000);

test("a correct chip is measured too", async () => {
  const run = await diagnosed("AT24C02C", [], { walks: 0, select: ({ id }) => id === "random-read.1" });
  expect(run.deviations).toEqual([]);
  expect(run.measured).toMatchObject({ busAddresses: [0x50], addressBytes: 1, size: 256, pageSize: 8 });
  expect(run.measured.busy.after).toBeLessThan(3e6);
  expect(run.measured.busy.by).toBeGreaterThan(2.9e6);
  expect(run.measured.rows.filter(({ differs, emulator }) => differs || emulator === "not known")).toEqual([]);
}, 60_000);
