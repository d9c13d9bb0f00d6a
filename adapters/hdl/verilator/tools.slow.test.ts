/** Correct designs that a tool has been seen to get wrong. */
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { beforeEach, expect, onTestFinished, test, vi } from "vitest";
import { certify, changedExample, edit } from "../../../examples/certify.fixture.js";
import { chipcert, findTool, needTools, root, scratch } from "../../../tools/testing/environment.js";
import { openDesign, TEST_CACHE } from "../design.fixture.js";

beforeEach((context) => {
  needTools(context, "ghdl", "iverilog", "verilator", "g++");
  vi.stubEnv("XDG_CACHE_HOME", TEST_CACHE);
  onTestFinished(() => void vi.unstubAllEnvs());
});

const reads = (spec: string) => ["--spec", spec, "--target", "target.yaml", "--scenario", "random-read.1"];

function expectToPass(spec: string, folder: string) {
  const { status, scenarios } = certify(reads(spec), folder);
  expect([status, scenarios.find(({ id }) => id === "random-read.1").status]).toEqual([0, "passed"]);
}

const vhdlOnVerilator = () => changedExample("vhdl", "target.yaml", "hdl:", "hdl:\n  simulator: verilator");

test("VHDL keeps the `when others` of a case, and a pad that is a component", () => {
  const folder = vhdlOnVerilator();
  const branches = `case phase is
    when control => if shift(0) = '1' then phase <= reading; else phase <= word_address; end if;
    when word_address => pointer <= unsigned(shift(6 downto 0)); phase <= writing;
    when others => null;
  end case;`;
  edit(folder, "edid_rom.vhd", /if phase = control and shift\(0\)[\s\S]*?end if;/, branches);
  const [, standIn] = /```vhdl\n([\s\S]*?)```/.exec(readFileSync(join(root, "docs/hdl.md"), "utf8"));
  writeFileSync(join(folder, "unisim.vhd"), standIn);
  const board = `library ieee, unisim; use ieee.std_logic_1164.all, unisim.vcomponents.all;
    entity board is port (clk, rst_n : in std_logic; SCL, SDA : inout std_logic); end;
    architecture a of board is signal clock, data, pull, off : std_logic; begin
      off <= not pull;
      data_pad : IOBUF generic map (drive => 8) port map (T => off, I => '0', IO => SDA, O => data);
      clock_pad : iobuf port map (clock, scl, '0', '1');
      core : entity work.edid_rom port map (clk, rst_n, clock, data, pull);
    end;`;
  writeFileSync(join(folder, "board.vhd"), board);
  edit(folder, "target.yaml", /\]\n {2}top: edid_rom/, "]\n  top: board\n  libraries: { unisim: [unisim.vhd] }");
  edit(folder, "target.yaml", "sources: [", "sources: [board.vhd, ");
  edit(folder, "target.yaml", /sda: .*/, "sda: sda");
  expectToPass("24LC21A", folder);
});

/** Each fall of SCL shows one more bit of some results, and then the operands change. */
const ARITHMETIC = `library ieee; use ieee.std_logic_1164.all, ieee.numeric_std.all;
  entity chip is port (scl : in std_logic; sda : inout std_logic); end;
  architecture a of chip is
    constant WIDE : unsigned(39 downto 0) := x"9A5C3E71D6";
    signal x : unsigned(7 downto 0) := x"9B";
    signal a, b : signed(7 downto 0);
    signal at : natural range 0 to 127 := 0;
    signal bytes : unsigned(39 downto 0) := WIDE;
    signal chosen, fixed : unsigned(7 downto 0);
    signal results : std_logic_vector(0 to 127);
    signal n : natural range 0 to 4;
  begin
    a <= signed(x); b <= resize(signed(x(3 downto 1) & '1'), 8); n <= to_integer(x(5 downto 4));
    with n select chosen <= x when 0, not x when 1, x + 3 when others;
    with n select fixed <= x when 2, x"C5" when others;
    results <= std_logic_vector(shift_right(a, n)) & std_logic_vector(a * b) & std_logic_vector(a / b)
      & std_logic_vector(a rem b) & std_logic_vector(a mod b) & std_logic_vector(chosen & fixed)
      & std_logic_vector(bytes(15 downto 8)) & std_logic_vector(bytes xor WIDE) & std_logic_vector(x & x);
    process (scl) begin
      if falling_edge(scl) then
        at <= (at + 1) mod 128;
        if at = 127 then x <= x + 77; bytes <= bytes(31 downto 0) & x; end if;
      end if;
    end process;
    sda <= '0' when results(at) = '0' else 'Z';
  end;`;

test("signed arithmetic, defaults and wide constants survive translation", async (context) => {
  const clocks = Array(128 * 8)
    .fill(["bus 0 1 10", "bus 1 1 10"])
    .flat();
  const rounds = async (options) =>
    (await (await openDesign(context, { "chip.vhd": ARITHMETIC }, options)).talk(...clocks)).match(/.{256}/g);
  const original = await rounds({});
  expect(new Set(original).size).toBe(8);
  expect(await rounds({ simulator: "verilator", compare: false })).toEqual(original);
});

test("a delay in picoseconds, a full_case comment and a pad that needs glbl do not fail a Verilog design", () => {
  const folder = changedExample("fpga", "eeprom.v", "1ns / 1ps", "1ps / 1ps");
  edit(folder, "eeprom.v", "case (phase)", "case (phase) // synopsys full_case parallel_case");
  edit(folder, "eeprom.v", /assign sda = .*/, "wire off; assign #8000 off = !held_low[HOLD-1]; pad p (sda, off);");
  const vendors = `\`timescale 1ps / 1ps
    module pad (inout io, input t); bufif0 (io, 1'b0, t | glbl.GTS); endmodule
    module glbl; reg GTS = 1; initial #100000 GTS = 0; endmodule`;
  writeFileSync(join(folder, "vendor.v"), vendors);
  edit(folder, "target.yaml", "[eeprom.v]", "[eeprom.v, vendor.v]");
  // A slow clock keeps Icarus quick.
  edit(folder, "eeprom.v", "CLOCK_MHZ = 50", "CLOCK_MHZ = 4");
  edit(folder, "target.yaml", /, timing([\s\S]*)50 MHz/, "$14 MHz");
  expectToPass("24LC64F", folder);
  edit(folder, "target.yaml", "simulator: verilator", "simulator: icarus");
  expectToPass("24LC64F", folder);
  edit(folder, "vendor.v", /module glbl.*/, "");
  expect(chipcert(["certify", ...reads("24LC64F")], folder).stderr).toContain("need glbl.v among hdl.sources");
});

test("a design that translation changes gets no verdict, unless the comparison is turned off", () => {
  const folder = vhdlOnVerilator();
  const hidden = "\n-- pragma translate_off\npointer <= pointer + 1;\n-- pragma translate_on\n";
  edit(folder, "edid_rom.vhd", "pointer <= pointer + 1;", hidden);
  const { status, stderr } = chipcert(["certify", ...reads("24LC21A")], folder);
  expect(stderr).toMatch(/differently on GHDL and on Verilator [\d.]+ after translation by GHDL.*\n.*a random read/);
  expect(status).toBe(2);
  edit(folder, "target.yaml", "hdl:", "hdl:\n  compare: false");
  expect(certify([...reads("24LC21A"), "--scenario", "sequential-read.1"], folder).status).toBe(1);
});

const chip = (body: string) => ({ "chip.v": `module chip(input scl, inout sda);\n${body}\nendmodule\n` });

test("Verilog is compared with Icarus, but not in what has no initial value", async (context) => {
  const open = (body) => openDesign(context, chip(body), { simulator: "verilator", flags: ["+define+ONE=1", "-O2"] });
  const pulls = (level) => `assign sda = scl == ${level} ? 1'b0 : 1'bz;`;
  await expect(open(`\`ifdef VERILATOR\n${pulls(0)}\n\`else\n${pulls("`ONE")}\n\`endif`)).rejects.toThrow(
    /on Icarus, SDA is high\n +on Verilator, SDA is low/,
  );
  await expect(
    open(`\`ifdef VERILATOR\nalways @(negedge scl) begin $display("no luck"); $stop; end\n\`endif`),
  ).rejects.toThrow(/on Icarus, it runs on\n +on Verilator, the emulator .*\n +no luck/);
  const { talk } = await open(`reg unset, low = 0; assign sda = low ? 1'b0 : 1'bz;
    always @(scl) begin low = !scl; if (scl && !unset) low = 1; end always @(negedge sda) if ($time > 1e9) unset = 1;`);
  expect(await talk("bus 0 1 1", "bus 1 1 1")).toBe("00");
});

/** The environment with a tool in front that runs `script`, in which `$REAL` is the installed one. */
function withTool(name: string, script: string) {
  const folder = scratch();
  writeFileSync(join(folder, name), `#!/bin/sh\nREAL="${findTool(name)}"\n${script}\n`);
  chmodSync(join(folder, name), 0o755);
  return { env: { ...process.env, PATH: folder + delimiter + process.env.PATH } };
}
const saying = (name, version) => withTool(name, `[ "$1" = --version ] && exec echo "${version}"\nexec "$REAL" "$@"`);

test("tools that are too old are refused by their version, and not recommended", async (context) => {
  const old = saying("verilator", "Verilator 4.228 2022-10-01");
  await expect(openDesign(context, chip(""), { simulator: "verilator" }, old)).rejects.toThrow(
    "Verilator 4.228 is too old to run a design; install version 5",
  );
  await expect(
    openDesign(context, { "chip.vhd": ARITHMETIC }, { simulator: "verilator" }, saying("ghdl", "GHDL 1.0.0 (Debian)")),
  ).rejects.toThrow("GHDL 1.0 is too old to translate VHDL");
  const clocked = { "chip.v": "module chip(input clk, scl, inout sda); endmodule" };
  const offer = async (settings) =>
    (await openDesign(context, clocked, { clock: { port: "clk", frequency: "1 MHz" } }, settings)).device.fasterWay();
  expect([await offer(old), await offer({})]).toEqual([undefined, expect.anything()]);
});

test("GHDL's llvm-jit back end is not asked for a program", async (context) => {
  const script = `case " $* " in " --version ") exec echo "GHDL 5.1.1\n LLVM JIT code generator";; *" -o "*) exit 1;; esac`;
  const jit = withTool("ghdl", `${script}\nexec "$REAL" "$@"`);
  const { talk } = await openDesign(context, { "chip.vhd": ARITHMETIC }, {}, jit);
  expect(await talk("wait 1")).toBe("1");
});

test("CXX may be a command with arguments", async (context) => {
  const log = join(scratch(), "log");
  const { env } = withTool("launcher", `echo "$1" >> "${log}"\nexec "$@"`);
  await openDesign(context, chip(""), { simulator: "verilator" }, { env: { ...env, CXX: "launcher g++" } });
  expect(readFileSync(log, "utf8")).toMatch(/^g\+\+\n/);
});
