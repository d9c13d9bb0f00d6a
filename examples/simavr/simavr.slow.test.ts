import { execFileSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { need, needTools, root, scratch } from "../../tools/testing/environment.js";
import { certify } from "../certify.fixture.js";

function certified(context, spec: string, size: number) {
  needTools(context, "gcc");
  need(context, "libsimavr-dev", existsSync("/usr/include/simavr/parts/i2c_eeprom.h"));
  const folder = scratch();
  execFileSync("sh", [join(root, "examples/simavr/build.sh"), "eeprom"], { cwd: folder });
  const run = certify(["--spec", spec, "--exec", `./eeprom ${size}`], folder);
  expect(run).toMatchObject({ status: 1, verdict: "fails", implementation: { level: "bytes" } });
  const failed = run.requirements.filter(({ status }) => status === "failed");
  const each = (key: string) => Object.fromEntries(failed.map((one) => [one.id, one[key]]));
  return { ...run, levels: each("level"), causes: each("cause") };
}

test.for([
  ["24LC21A", 128],
  ["AT24C02C", 256],
] as const)("as a %s, simavr spills over its pages, loses its pointer and is never busy", ([spec, size], context) => {
  const { levels, causes, hints } = certified(context, spec, size);
  expect(hints).toEqual([]);
  expect(levels).toEqual({
    "nack-ends-read": "must",
    "page-write-wraps": "must",
    "current-address-read": "must",
    "start-restarts-command": "must",
    "busy-after-write": "should",
    "repeated-start-discards-data": "should",
  });
  expect(causes["start-restarts-command"]).toMatch(/old pointer is ORed into a new address/);
});

test("at 2 KiB it takes two address bytes, the low one first, where the part has blocks", (context) => {
  const { causes, findings } = certified(context, "AT24C16A", 2048);
  expect(findings[0]).toBe("block-select");
  expect(causes).toMatchObject({
    "block-select": expect.stringContaining("it takes two address bytes; it takes the low byte of the address first"),
    "current-address-read": "a STOP zeroes the pointer",
  });
});
