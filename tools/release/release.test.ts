/** The paths, stored files, library and steps of version 1.0.0, from the installed package. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../testing/environment.js";
import { ran, statusOf, usersProject } from "./project.js";

const { path, read, run, chipcert, results, cucumber } = usersProject();

test("the paths that users name are in the package", () => {
  const paths = `dist/cli/main.js adapters/c/chipcert.h adapters/target.schema.json specs/schema.json
    reports/certificate/known.schema.json reports/certificate/results.schema.json
    specs/24LC21-1998.yaml specs/24LC21A-G.yaml specs/24LC21-F.yaml
    specs/24LC64F-B.yaml specs/24LCS21A-E.yaml specs/24LCS21A-H.yaml
    examples/javascript/edid-rom.js examples/typescript/eeprom.ts examples/specs/24AA025UID.yaml
    examples/python/eeprom.py examples/python/pins.py examples/python/serve.py
    examples/qemu/at24c-eeprom-128.yaml examples/qemu/at24c-eeprom-8192.yaml examples/qemu/i2c-ddc.yaml
    examples/simavr/build.sh examples/simavr/glue.c examples/verilog/eeprom_24lcs21a.v examples/verilog/target.yaml
    examples/vhdl/edid.hex examples/vhdl/edid_rom.vhd examples/vhdl/target.yaml`.split(/\s+/);
  expect(paths.filter((name) => !existsSync(path(`node_modules/chipcert/${name}`)))).toEqual([]);
  expect(JSON.parse(read("node_modules/chipcert/package.json"))).toMatchObject({
    bin: { chipcert: "dist/cli/main.js" },
    exports: { "./package.json": "./package.json" },
  });
});

test("users' specs are valid, whatever they extend", () => {
  const specs = "small-part.yaml monitor.yaml long-pages.yaml standalone.yaml standalone-quick.yaml";
  expect(chipcert(`validate ${specs}`)).toMatchObject({ status: 0, stderr: "" });
});

test("a user's spec, target file and list of known deviations give the same verdict and outputs", () => {
  const line = `certify --spec small-part.yaml --target targets/command.yaml --known known.yaml --section 6.2`;
  const tags = "@must and @needs:write and not @requirement:page-write-keeps-rest";
  const certificate = results(0, `${line} --log-protocol log --out out`, "--tags", tags);
  expect(certificate).toMatchObject({
    chipcert: expect.any(String),
    command: expect.stringContaining("--target targets/command.yaml"),
    selection: { sections: ["6.2"] },
    reference: false,
    leftOut: [],
    known: { entries: [{ id: "page-write-wraps", status: "fails" }] },
    runs: [{ spec: "small-part", verdict: "fails", findings: ["page-write-wraps"], hints: [] }],
  });
  const [judged] = certificate.runs;
  expect(judged.implementation).toMatchObject({
    name: "My EEPROM",
    level: "bytes",
    claimed: ["reset", "load", "write"],
    notClaimed: expect.arrayContaining(["pins", "timing"]),
    contents: "loaded",
  });
  const ids = ["header-is-writable", "page-write-overrun", "page-write-keeps-rest", "random-read", "wp-setup-time"];
  expect(ids.map((id) => statusOf(judged, id))).toEqual(["passed", "blocked", "not-run", "not-run", undefined]);
  const failed = judged.scenarios.find(({ id }) => id === "page-write-wraps.1");
  expect(failed).toMatchObject({
    requirement: "page-write-wraps",
    status: "failed",
    failure: { message: expect.any(String) },
    vcd: "traces/small-part/page-write-wraps.1.vcd",
  });
  expect(JSON.parse(read("out/results.json"))).toEqual(certificate);
  const files = ["index.html", "junit.xml", "badge.svg", "messages/small-part.ndjson", failed.vcd];
  expect(files.filter((name) => !existsSync(path(`out/${name}`)))).toEqual([]);
  expect(read("log")).toMatch(/^> start A0\n< = ack$/m);
});

test("merge takes the shards that version 1.0.0 wrote", () => {
  const { known, runs } = results(0, "merge shards/2 shards/1/results.json --out merged");
  expect(known.entries).toMatchObject([{ id: "page-write-wraps", status: "fails" }]);
  expect(runs).toMatchObject([{ spec: "small-part", verdict: "fails", findings: ["page-write-wraps"] }]);
  expect(Object.fromEntries(ran(runs[0]).map(({ id, status }) => [id, status]))).toEqual({
    "stop-ends-command.1": "not-claimed",
    "byte-write.1": "passed",
    "page-write-wraps.1": "failed",
    "page-write-wraps.2": "failed",
    "page-write-overrun.1": "blocked",
    "busy-after-address.1": "observed",
    "pointer-after-write.3": "blocked",
    "write-cycle-time.1": "passed",
  });
  const trace = "traces/small-part/page-write-wraps.1.vcd";
  const shard = existsSync(path(`shards/1/${trace}`)) ? 1 : 2;
  expect(read(`merged/${trace}`)).toBe(read(`shards/${shard}/${trace}`));
});

test("a program that uses every export and option compiles, and sees what it saw", () => {
  const flags = "--strict --module nodenext --target es2022 --skipLibCheck program.mts".split(" ");
  expect(run(join(root, "node_modules/.bin/tsc"), flags)).toMatchObject({ status: 0, stdout: "" });
  const { stdout, stderr } = run(process.execPath, ["program.mjs"]);
  expect(stdout, stderr).not.toBe("");
  expect(JSON.parse(stdout)).toEqual({
    specs: [
      ["24LCS21A-H", "24LCS21A", 128, 8],
      ["small-part", "24AA025UID", 256, 16],
      ["24LC21-1998", "24LC21", 128, 8],
    ],
    facts: { revision: "H", section: "section", inputs: ["vclk", "wp"], requirement: [["must", "4.2", true]] },
    read: [0x42, 7, 0x42],
    afterReset: 0xff,
    polls: [5, 50, 100, 50],
    busyWhenProtected: [false, true],
    acknowledge: 0,
    named: ["24LCS21A-H", "partial", "Mine", "pins", "passed"],
    command: ["fails", "page-write-wraps", "string"],
    failFast: ["fails", true],
    image: ["passed", "failed"],
    strict: ["partial", "fails"],
    aborted: ["partial", "string", true],
    progress: 1,
    standsIn: [
      ["standalone", "sometimes"],
      ["standalone-quick", "always"],
    ],
    diff: ["standalone", ["timing.TWR.limits.standard"]],
    errors: [true, true, "mine", "mine"],
  });
});

test("every step phrase passes on a correct chip, and a wrong check fails", () => {
  const [right, wrong] = cucumber("support.mjs", "steps.feature", "wrong.feature");
  expect([right.length, wrong.length]).toEqual([40, 20]);
  expect(right.flat().filter(({ result }) => result.status !== "passed")).toEqual([]);
  for (const steps of wrong) {
    const { name, result } = steps.at(-1);
    expect(result.status, name).toBe("failed");
    expect(result.error_message, name).not.toMatch(/InputError|TypeError/);
  }
});

test("a user's own steps and emulator stand beside them", () => {
  const [scenarios] = cucumber("rom-support.mjs", "rom.feature");
  expect(scenarios.map((steps) => steps.at(-1).result.status)).toEqual(["passed", "skipped"]);
});
