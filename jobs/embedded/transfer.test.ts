import { describe, expect, test } from "vitest";
import { InputError } from "../../formats/input-error.js";
import { onBus } from "../../specs/addressing.js";
import { bundledSpecIds, loadSpec } from "../../specs/loader/load.js";
import { ownAddresses, restingLevels, usualSupply } from "../../specs/lookup.js";
import { createModel } from "../model.js";

const rules = (chip) => chip.mistakes.map(({ requirement }) => requirement);

describe.each(["pins", "bytes"])("at the level of %s", (level) => {
  const watched = (part = { size: 1024, pageSize: 16 }) => createModel(part, { level, watchHost: true });

  test("every part is written, polled and read with no mistake, and with no other call to pass the time", () => {
    for (const spec of bundledSpecIds().map((id) => loadSpec(id))) {
      const chip = watched(spec);
      chip.set("vcc", usualSupply(spec));
      for (const [pin, value] of Object.entries(restingLevels(spec))) chip.set(pin, value === "open" ? "z" : value);
      chip.wait(1e7);
      const { busAddress, wordAddress } = onBus(spec, ownAddresses(spec)[0], 4);
      expect(chip.transfer(busAddress, [...wordAddress, 0x12, 0x34])).toEqual(new Uint8Array());
      while (!chip.transfer(busAddress));
      expect([spec.id, ...chip.transfer(busAddress, wordAddress, 2), chip.mistakes]).toEqual([spec.id, 0x12, 0x34, []]);
    }
  });

  test("a geometry has blocks, select pins, pages and WP", () => {
    const chip = watched();
    chip.set("a2", 1);
    expect(chip.transfer(0x53)).toBeUndefined();
    chip.transfer(0x57, [0xff, 1, 2]);
    chip.wait(1e7);
    chip.set("wp", 1);
    chip.transfer(0x57, [0xff, 9]);
    chip.wait(1e7);
    expect([chip.contents[0x3ff], chip.contents[0x3f0]]).toEqual([1, 2]);
    expect(rules(chip)).toEqual(["page-write-wraps", "write-protect-table"]);
  });

  test("a refused write is a mistake until the same is tried again", () => {
    const chip = watched();
    chip.transfer(0x50, [0, 1]);
    expect(chip.transfer(0x50, [1, 2])).toBeUndefined();
    expect(rules(chip)).toEqual(["acknowledge-polling"]);
    while (!chip.transfer(0x50));
    chip.transfer(0x50, [1, 2]);
    expect(rules(chip)).toEqual([]);
    chip.transfer(0x50, [2, 3]);
    while (!chip.transfer(0x50, [3, 4]));
    expect(chip.mistakes).toMatchObject([{ requirement: "acknowledge-polling", occurrences: 1 }]);
  });

  test("the write that sets the fuse is not taken for a protected one", () => {
    const chip = watched("24LCS21A");
    for (const [pin, value] of Object.entries({ vclk: 1, wp: 0 })) chip.set(pin, value);
    for (const expected of [[], ["write-protect-table"]]) {
      chip.wait(2e7);
      chip.transfer(0x50, [0x7f, 1]);
      chip.wait(2e7);
      expect(rules(chip)).toEqual(expected);
    }
  });

  test.for([[0xa0], [0x50, [256]], [0x50, 5], [0x50, [], -1]])("transfer(%s, %s) is refused", (given) => {
    expect(() => watched().transfer(...given)).toThrow(InputError);
  });
});

test.for([
  [{ size: 100, pageSize: 4 }, "size is a power of two"],
  [{ size: 4096, pageSize: 4, addressBytes: 1 }, "up to 2048"],
  [{ size: 256 }, "pageSize is"],
  [{ size: 256, page: 8 }, "not page"],
])("the geometry %o is refused", ([geometry, message]) => {
  expect(() => createModel(geometry)).toThrow(message);
});
