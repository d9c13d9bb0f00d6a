import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, it } from "vitest";
import { chipcert, needTools, root, scratch } from "../../tools/testing/environment.js";

beforeEach((context) => needTools(context, "qemu-system-arm"));

function certify(spec: string, target: string, ...more: string[]) {
  const options = ["--spec", spec, "--target", target, "--out", scratch(), "--json", ...more];
  const { status, stdout, stderr } = chipcert(["certify", ...options], join(root, "examples", "qemu"));
  const run = stdout ? JSON.parse(stdout).runs[0] : undefined;
  const having = (wanted: string) => run.requirements.filter((each) => each.status === wanted).map(({ id }) => id);
  return { status, stderr, run, having };
}

/** Of QEMU's bus, and so of every device on it: 00h is a broadcast, only a STOP deselects, and a bit appears as SCL rises. */
const OF_THE_BUS = ["foreign-address-ignored", "repeated-start-readdresses", "sda-changes-while-scl-low"];

it("passes the reads of i2c-ddc, and faults its late bit once, with no cascade", () => {
  const { status, run, having } = certify("24LC21A-G", "i2c-ddc.yaml");
  expect([status, run.verdict]).toEqual([1, "fails"]);
  expect(having("failed").sort()).toEqual(OF_THE_BUS);
  expect(having("passed")).toEqual(expect.arrayContaining(["random-read", "current-address-read", "sequential-read"]));
  expect(having("not-claimed")).toContain("byte-write");
  expect(having("error")).toEqual([]);
  expect(run.requirements.flatMap(({ blockedBy = [] }) => blockedBy)).not.toContain("sda-changes-while-scl-low");
});

it("says that at24c-eeprom with 128 bytes takes two address bytes, and names its page spill in the same run", () => {
  const { status, run } = certify("24LC21A-G", "at24c-eeprom-128.yaml");
  expect(status).toBe(1);
  expect(run.deviations.filter(({ confirmed }) => !confirmed)).toEqual([]);
  expect(run.deviations.map(({ cause }) => cause)).toEqual(
    expect.arrayContaining(["it takes two address bytes", "a write spills into the next page"]),
  );
});

it("faults at24c-eeprom with 8192 bytes for its page spill, and passes its plain writes", () => {
  const { status, having } = certify("24LC64F-B", "at24c-eeprom-8192.yaml");
  expect(status).toBe(1);
  expect(having("failed").sort()).toEqual(
    [...OF_THE_BUS, "busy-after-write", "page-write-wraps", "write-waits-for-stop"].sort(),
  );
  expect(having("passed")).toEqual(expect.arrayContaining(["byte-write", "page-write", "sequential-read"]));
});

function targetWith(qemu: object) {
  const path = join(scratch(), "target.yaml");
  writeFileSync(path, JSON.stringify({ format: 1, qemu }));
  return path;
}

it("reaches a device on another board", () => {
  const board = { machine: "versatilepb", port: 0x1000_2000, args: ["-audiodev", "none,id=none"] };
  const target = targetWith({ ...board, device: "i2c-ddc,address=0x50" });
  const { status, having } = certify("24LC21A-G", target, "--scenario", "random-read.1");
  expect([status, having("passed")]).toEqual([0, ["random-read"]]);
});

it("passes on QEMU's own complaint about a device that it lacks", () => {
  const { status, stderr } = certify("24LC21A-G", targetWith({ device: "no-such-chip" }));
  expect(status).toBe(2);
  expect(stderr).toContain("'no-such-chip' is not a valid device model name");
});
