import { expect, test } from "vitest";
import { workplace } from "../../cli/commands/certify.fixture.js";
import { loadSpec } from "../../specs/loader/load.js";
import { createModel } from "../model.js";
import { certify } from "./library.js";

const spec = loadSpec("AT24C02C");

test("nothing is sent to an address that belongs to another function", async () => {
  const called = new Set();
  function create() {
    const chip = createModel(spec, { level: "bytes" });
    const start = chip.start.bind(chip);
    return Object.assign(chip, { start: (control) => called.add(control >> 1) && start(control) });
  }
  // The first two are those most like its own, and 51h is its own with A0 high.
  const otherAddresses = [0x51, 0x58, 0x30];
  const run = await certify(spec, create, { otherAddresses, scope: "memory" });
  expect([run.verdict, run.otherAddresses]).toEqual(["conforms", [0x30, 0x51, 0x58]]);
  expect([called.size, otherAddresses.filter((address) => called.has(address))]).toEqual([125, []]);
});

test.for([
  [[0x50], "50h is an address of AT24C02C-A itself"],
  [[0xa0], "seven-bit addresses"],
  ["30", "seven-bit addresses"],
])("the other addresses %j are refused", async ([otherAddresses, message]) => {
  await expect(certify(spec, () => createModel(spec), { otherAddresses })).rejects.toThrow(message);
});

test("shards keep the scope and the other addresses, and merge only if they agree on them", () => {
  const { altered, certify, command } = workplace();
  const chip = altered("const start = chip.start.bind(chip); chip.start = (byte) => start(byte) || byte === 0x60;");
  const share = (index, ...more) =>
    certify(...chip, "--shard", `${index}/2`, "--out", `s${index}`, "--walks", "4", ...more);
  share(1, "--other-address", "30", "--scope", "rom");
  share(2, "--other-address", "0x30", "--scope", "rom");
  const merged = command("merge", "s1", "s2");
  expect([merged.status, merged.results.runs[0].verdict]).toEqual([0, "conforms"]);
  expect(merged.stdout).toMatch(/conforms as a ROM[\s\S]*Left alone, .*: 30h/);
  expect(merged.results.command).toContain("--scope rom --other-address 30");
  expect(share(2, "--other-address", "30h", "--scope", "memory").status).toBe(0);
  expect(command("merge", "s1", "s2").stderr).toContain("they differ in --scope");
  expect(certify(...chip, "--other-address", "A0").stderr).toContain("its address is 50h");
});
