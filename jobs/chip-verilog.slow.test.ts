import { spawnSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { TEST_CACHE } from "../adapters/hdl/design.fixture.js";
import { edit } from "../examples/certify.fixture.js";
import { loadSpec } from "../specs/loader/load.js";
import { needTools } from "../tools/testing/environment.js";
import { pattern } from "../tools/testing/recording.fixture.js";
import { certify } from "./certify/library.js";
import { outcomesAt, quietly, randomSpec, sampled, seeds, troubles, written } from "./chip.fixture.js";

const SLOW = { timeout: 900_000 };

beforeEach((context) => {
  needTools(context, "iverilog", "vvp", "verilator", "g++", "yosys");
  vi.stubEnv("XDG_CACHE_HOME", TEST_CACHE);
  onTestFinished(() => void vi.unstubAllEnvs());
});

const certified = (spec, folder, options = {}) => certify(spec, { target: join(folder, "target.yaml") }, options);

test.for(sampled("AT24C16A-0180Z1"))("%s has no finding on Verilator at its slowest clock", SLOW, async (id) => {
  const run = await certified(id, await written(id, "verilog"));
  expect([troubles(run), run.implementation.notClaimed]).toEqual([[], ["vcc"]]);
});

test("with `rst` for its supply, a dual-mode part conforms at 12 MHz", SLOW, async () => {
  const spec = loadSpec("24LCS21A");
  const folder = await written(spec, "verilog", { name: "chip", clock: 12e6, outcomes: outcomesAt(spec, 1) });
  writeFileSync(
    join(folder, "board.v"),
    `\`timescale 1ns / 1ps
    module board #(parameter CLOCK_HZ = 0) (input clk, wp, vclk, scl, input [12:0] vcc, inout sda);
      chip #(.CLOCK_HZ(CLOCK_HZ)) chip (.clk(clk), .rst(vcc < 1500), .wp(wp), .vclk(vclk), .scl(scl), .sda(sda));
    endmodule`,
  );
  edit(
    folder,
    "target.yaml",
    /sources:[\s\S]*pins:/,
    "sources: [board.v, chip.v]\n  top: board\n  pins:\n    vcc: vcc",
  );
  edit(folder, "target.yaml", /tie: .*([\s\S]*)memory: /, "$1memory: chip.");
  const run = await certified(spec, folder);
  expect([troubles(run), run.verdict]).toEqual([[], "conforms"]);
});

test("the read-only form holds its image, and streams it, on Icarus", SLOW, async () => {
  const image = Uint8Array.from({ length: 128 }, (_, address) => address * 37 + 5);
  const folder = await written("24LC21A", "verilog", { readOnly: true, image });
  edit(folder, "target.yaml", /verilator([\s\S]*)memory: mem/, "icarus$1");
  const select = ({ id }) => ["stream-format.1", "random-read.1", "output-hold-time.3"].includes(id);
  const run = await certified("24LC21A", folder, { image, select, walks: 0 });
  expect(run.scenarios.filter(select).map(({ status }) => status)).toEqual(Array(3).fill("passed"));
});

test("a part that looks at WP before the data does so in Verilog too", SLOW, async () => {
  const select = ({ requirement }) => requirement === "wp-sampled-before-data";
  const run = await certified("CAT24C256", await written("CAT24C256", "verilog"), { select, walks: 0 });
  expect(new Set(run.scenarios.filter(select).map(({ status }) => status))).toEqual(new Set(["passed"]));
});

test("every shape of part passes Verilator's lint", SLOW, async () => {
  const named = sampled("24LCS21A-H", "24LC21-F", "X24C01", "M24M01-12", "FM24CL64B-K", "CAT24C256-15").map((id) =>
    loadSpec(id),
  );
  for (const [index, spec] of [...named, ...seeds(6).map(randomSpec)].entries()) {
    for (const readOnly of [false, true]) {
      const folder = await written(spec, "verilog", { name: "chip", readOnly, outcomes: outcomesAt(spec, index) });
      quietly("verilator --lint-only -Wall chip.v", folder);
    }
  }
});

test.for(
  sampled("24LCS21A-H").flatMap((id) => [
    [id, false],
    [id, true],
  ]),
)("%s (read-only: %s) synthesises to block RAM with no latch", SLOW, async ([id, readOnly]) => {
  const folder = await written(id, "verilog", { name: "chip", readOnly, image: pattern(loadSpec(id).memory.size) });
  const script = "read_verilog chip.v; proc; select -assert-none t:*latch*; synth_ice40; tee -o cells stat";
  quietly(`yosys -q -w tri-state -p '${script}'`, folder);
  const blocks = Number(/SB_RAM40_4K +(\d+)/.exec(readFileSync(join(folder, "cells"), "utf8"))?.[1]);
  expect(blocks * 512).toBeGreaterThanOrEqual(loadSpec(id).memory.size);
});

test.for([
  "iverilog -Pchip.CLOCK_HZ=9999999 chip.v",
  "verilator --lint-only -GCLOCK_HZ=9999999 chip.v",
  "yosys -p 'read_verilog chip.v; chparam -set CLOCK_HZ 9999999 chip; synth_ice40'",
])("a clock that is too slow stops `%s`, which names the least", async (command) => {
  const cwd = await written("24LC21A", "verilog", { name: "chip" });
  const { status, stderr } = spawnSync(command, { cwd, shell: true, encoding: "utf8" });
  expect([status !== 0, stderr]).toEqual([true, expect.stringContaining("CLOCK_HZ_must_be_at_least_10000000")]);
});
