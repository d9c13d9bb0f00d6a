/** What version 1.1.0 added: paths, parts, files, options, exports and steps. */
import { existsSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { needTools, root } from "../testing/environment.js";
import { ran, usersProject } from "./project.js";

const { path, read, run, chipcert, results, cucumber } = usersProject();
const SMALL = "certify --spec small-part.yaml";

test("the paths and parts that users name are in the package", () => {
  const paths = `specs/24XX512-M.yaml specs/catalogue/common.yaml examples/avr8js/eeprom.js
    examples/fpga/eeprom.v examples/fpga/target.yaml`.split(/\s+/);
  expect(paths.filter((name) => !existsSync(path(`node_modules/chipcert/${name}`)))).toEqual([]);
  const ids = `24AA025UID-A 24AA02UID-A 24AA512-M 24AA64F-B 24FC512-M 24FC64F-B 24LC512-M AT24C01A-0180Z1 AT24C01C-8700H
    AT24C01C-A AT24C02-0180Z1 AT24C02C-8700H AT24C02C-A AT24C04-0180Z1 AT24C08A-0180Z1 AT24C128C-A AT24C16A-0180Z1
    AT24C256C-A AT24C32D-A AT24C64D-B FM24CL64B-K M24C08-6 M24M01-12 X24C01`.split(/\s+/);
  expect(results(0, "list").specs.map(({ id }) => id)).toEqual(expect.arrayContaining(ids));
});

test("specs that give only a geometry, several parts or preset bytes are valid", () => {
  expect(chipcert("validate 1.1.0/brief.yaml 1.1.0/family.yaml 1.1.0/numbered.yaml")).toMatchObject({ status: 0 });
  const { runs } = results(0, "certify --spec 1.1.0/family.yaml --scenario byte-write.1");
  expect(runs.map(({ spec }) => spec).sort()).toEqual(["NeverBusy", "Paged", "Unpaged"]);
});

test("with no --spec, the parts that fit the emulator are run", () => {
  const { runs } = results(0, "certify --module eeprom.mjs --timeout 120 --scenario byte-write.1");
  expect(runs.map(({ spec }) => spec)).toContain("AT24C02C-A");
});

test("--walks, --seed and --jobs choose the walks and share them out", () => {
  const line = "certify --spec 24C02 --scenario walk --walks 3 --seed 7 --jobs 2";
  expect(results(0, line).runs[0].walks).toEqual(
    expect.objectContaining({ seed: 7, count: 3, taken: 3, longWaits: expect.any(Boolean) }),
  );
});

test("a list of format 2 passes the emulator that it was written for, and fails one that lost a claim", () => {
  const line = `${SMALL} --known 1.1.0/known.yaml --scenario page-write-wraps --scenario random-read --timeout 120`;
  const { known } = results(0, `${line} --target targets/command.yaml`);
  expect(known.entries).toMatchObject([{ id: "page-write-wraps", status: "fails" }]);
  results(1, `${line} --target targets/module.yaml`);
  results(1, line);
});

test("merge takes the shards that version 1.1.0 wrote, with what their walks found", () => {
  const [judged] = results(1, "merge 1.1.0/shards/1 1.1.0/shards/2 --out merged").runs;
  expect(judged).toMatchObject({ spec: "small-part", verdict: "fails", walks: { seed: 3, count: 4, taken: 4 } });
  expect(judged.findings).toContain("page-write-wraps");
  expect(ran(judged).map(({ id }) => id)).toEqual(["byte-write.1", "page-write-wraps.1", "walk.3.1"]);
  const { feature } = judged.scenarios.find(({ id }) => id === "walk.3.1");
  expect(feature).toBe("found/small-part/walk.3.1.feature");
  expect(read(`merged/${feature}`)).toContain("Scenario:");
});

test("a program that uses every added export and option compiles, and sees what it saw", () => {
  const flags = "--strict --module nodenext --target es2022 --skipLibCheck --types node 1.1.0/program.mts".split(" ");
  expect(run(join(root, "node_modules/.bin/tsc"), flags)).toMatchObject({ status: 0, stdout: "" });
  const { stdout, stderr } = run(process.execPath, ["1.1.0/program.mjs"]);
  expect(stdout, stderr).not.toBe("");
  expect(JSON.parse(stdout)).toEqual({
    mistakes: expect.arrayContaining([["page-write-wraps", "string string string string number", 1]]),
    afterReset: 0,
    tooFast: expect.arrayContaining(["clock-low-time"]),
    preset: [0x12, 0x34],
    refused: true,
    required: "function",
    walks: [7, 2, 2, []],
    module: "passed",
    target: "passed",
    diff: [],
    replay: ["small-part", "agrees", "fails", true],
  });
});

test("every added step phrase passes on a correct chip, and the referee fails a wrong one", () => {
  const [right] = cucumber("support.mjs", "1.1.0/steps.feature");
  expect(right).toHaveLength(4);
  expect(right.flat().filter(({ result }) => result.status !== "passed")).toEqual([]);
  const [[wrong]] = cucumber("1.1.0/support.mjs", "1.1.0/wrong.feature");
  expect(wrong.map(({ result }) => result.status)).toEqual(["passed", "passed", "passed", "passed", "failed"]);
});

test.for([
  ["verilator", "24LC64F", ["load", "write"]],
  ["translated", "24LC21A", ["reset"]],
])("the target %s.yaml runs on Verilator with its claims", ([name, spec, claims], context) => {
  needTools(context, "verilator", "g++", "ghdl");
  const [judged] = results(0, `certify --spec ${spec} --target 1.1.0/${name}.yaml --scenario random-read.1`).runs;
  expect(judged.implementation.claimed).toEqual(expect.arrayContaining(claims));
  expect(judged.scenarios.find(({ id }) => id === "random-read.1").status).toBe("passed");
});
