import { readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratch } from "../../../tools/testing/environment.js";
import { openDesign } from "../design.fixture.js";

const chip = (body, ports = "") => `module chip(input scl, inout sda${ports});\n${body}\nendmodule\n`;
const lowWhen = (condition) => `assign sda = ${condition} ? 1'b0 : 1'bz;`;
const open = (context, files, options = {}, settings = {}) =>
  openDesign(context, files, { simulator: "verilator", ...options }, settings);
const CLOCK = { clock: { port: "clk", frequency: "50 MHz" }, startup: "0 ns" };

test("delays are seen to the nanosecond, in each module's own unit and beyond 32 bits of picoseconds", async (context) => {
  const source = `${chip(`wire low; slow s(scl, low); reg late = 0; always @(negedge scl) late <= #6000000 1; ${lowWhen("low ^ late")}`)}
    \`timescale 1us/1ns
    module slow(input scl, output reg low = 0); always @(scl) low <= #0.9 !scl; endmodule`;
  const { talk } = await open(context, { "chip.v": source });
  expect(await talk("bus 0 1 0", "wait 899", "wait 1", "bus 1 1 899", "wait 1", "wait 5998199", "wait 1")).toBe(
    "1100110",
  );
});

test("clocks are skipped only while they would change nothing", async (context) => {
  const body = `integer n; always @(posedge clk or negedge rst_n) n <= !rst_n ? 0 : n + (n < 50000 && !scl);
    ${lowWhen("n >= 50000")}`;
  const options = { ...CLOCK, reset: { port: "rst_n", active: "low" } };
  const { talk } = await open(context, { "chip.v": chip(body, ", input clk, rst_n") }, options);
  expect(await talk("wait 1000000000", "bus 0 1 999989", "wait 1")).toBe("110");
});

test("a design that waits for the time to come is never taken to be at rest", async (context) => {
  const body = `reg late = 0; always @(posedge clk) late <= $time > 50000; reg [7:0] n = 0; always @(posedge clk) n <= n + (late && n < 200);
    ${lowWhen("n == 200")}`;
  const { talk } = await open(context, { "chip.v": chip(body, ", input clk") }, CLOCK);
  expect(await talk("wait 40000", "wait 20000")).toBe("10");
});

test("parameters, ties, pins, includes, flags, data files and a preload reach the design", async (context) => {
  const text = 'a"); $finish; //\\ `b';
  const source = `\`include "defs.vh"
    module \\2wire #(parameter W = 1, TEXT = "", FILE = "", ID = 0) (input scl, inout sda, input [W-1:0] a, input wp, a__0, input [12:0] mv);
      reg [7:0] byte[0:0]; core u(); pullup (wp);
      initial $readmemh(FILE, byte);
      always @(negedge scl) $display("%b %0s %h %h %0d %0d %b%b %0d %h", a, TEXT, ID, byte[0], \`A, \`B, wp, a__0, mv, u.mem[1]);
    endmodule
    module core; reg [7:0] mem[0:1]; endmodule`;
  const { device, talk } = await open(
    context,
    { "my rtl/chip.v": source, "my rtl/defs.vh": "`define A 1\n", "rom.hex": "5a\n" },
    {
      top: "2wire",
      parameters: { W: 3, TEXT: text, FILE: "rom.hex", ID: "7'h50" },
      pins: { scl: "scl", sda: "sda", wp: "wp", a0: { port: "a__0", open: 1 }, vcc: "mv" },
      tie: { a: 5 },
      flags: ["-DB=2", "-g2005"],
      memory: "u.mem",
    },
  );
  await talk("load 9aF0", "bus 0 1 1", "bus 1 1 1", "set wp 0", "set a0 0", "set vcc 2500", "bus 0 1 1");
  expect(device.takeLog()).toEqual([`101 ${text} 50 5a 1 2 11 5000 f0`, `101 ${text} 50 5a 1 2 00 2500 f0`]);
  await expect(talk("load 000000")).rejects.toThrow("hdl.memory must hold bytes at 0 to 2, but it took only 2");
});

test("$error only prints, the other endings are errors, and the next part works", async (context) => {
  const body = `always @(negedge scl) $error("odd");
    always @(negedge sda) if (!scl) $finish;
    always @(posedge a0) if (scl) $stop;
    always @(posedge a0) if (!scl) $fatal(1, "no");`;
  const pins = { scl: "scl", sda: "sda", a0: "a0" };
  const { device, talk } = await open(context, { "chip.sv": chip(body, ", input logic a0") }, { pins });
  for (const ending of [["bus 0 1 1", "bus 0 0 1"], ["set a0 1"], ["bus 0 1 1", "set a0 1"]]) {
    await expect(talk(...ending)).rejects.toMatchObject({ name: "DeviceError" });
    await device.renew();
    expect(await talk("bus 0 1 1", "bus 1 1 1")).toBe("11");
    expect(device.takeLog().join()).toContain("odd");
  }
});

test("a build is kept until a source changes, even an included one", async (context) => {
  const cache = scratch();
  const files = (level) => ({
    "chip.v": chip(`\`include "level.vh"\n${lowWhen("scl == L")}`),
    "level.vh": `localparam L = ${level};`,
  });
  const kept = () => readdirSync(join(cache, "chipcert", "verilator")).length;
  const env = { ...process.env, XDG_CACHE_HOME: cache };
  for (const [level, count] of [
    [0, 2],
    [0, 2],
    [1, 3],
  ]) {
    const { talk } = await open(context, files(level), { compare: false }, { env });
    expect([await talk("bus 0 1 1"), kept()]).toEqual([String(level), count]);
  }
});

test.for([
  [{ top: "other" }, 'hdl.top: the sources have no module "other"'],
  [{ parameters: { TWC: 1 } }, 'hdl.parameters: chip has no parameter "TWC"'],
  [{ parameters: { FILE: "a" } }, 'hdl.parameters: chip has no parameter "FILE"'],
  [{ memory: "mem" }, 'hdl.memory: chip has no array of registers named "mem"'],
  [{ sources: ["broken.v"] }, /^verilator cannot compile the design:\n.*broken.v:2:\d+: syntax error/],
  [{ simulator: "ghdl" }, "hdl.simulator: the sources are Verilog, which runs on icarus or verilator"],
])("%j is refused with its cause", async ([options, message], context) => {
  await expect(open(context, { "chip.v": chip(""), "broken.v": chip("assign = ;") }, options)).rejects.toThrow(message);
});

/** SDA shows the top bit of the cell that counts SCL's falls, through a pad of its own. */
const ram = (range) => `library ieee; use ieee.std_logic_1164.all;
  entity pad is port (io : inout std_logic; t : in std_logic; o : out std_logic); end;
  architecture a of pad is begin io <= 'Z' when t = '1' else '0'; o <= io; end;
  library ieee; use ieee.std_logic_1164.all; use ieee.numeric_std.all;
  entity Chip is generic (first : natural; id : std_logic_vector(1 downto 0); sure : boolean);
    port (Clk, scl, we : in std_logic; SDA : inout std_logic); end;
  architecture a of chip is
    type bytes is array (${range}) of std_logic_vector(7 downto 0);
    signal Cells : bytes; attribute ram_style : string; attribute ram_style of Cells : signal is "block";
    signal reg : std_logic_vector(7 downto 0); signal wire, seen : std_logic := '1';
    signal input : unsigned(1 downto 0) := to_unsigned(first, 2);
  begin
    u : entity work.pad port map (sda, reg(7), seen);
    process (clk) begin if rising_edge(clk) then
      wire <= scl;
      if wire = '1' and scl = '0' and seen = reg(7) and id = "10" and sure then input <= input + 1; end if;
      if we = '1' then cells(to_integer(input)) <= not reg; end if;
      reg <= cells(to_integer(input));
    end if; end process;
  end;`;

test.for(["0 to 3", "3 downto 0"])("VHDL is synthesised, and an array (%s) preloaded", async (range, context) => {
  const options = { ...CLOCK, memory: "Cells", tie: { we: 0 }, parameters: { first: 1, id: 2, sure: true } };
  const { talk } = await open(context, { "chip.vhd": ram(range) }, options);
  const next = ["bus 0 1 100", "bus 1 1 100"];
  expect(await talk("load 80008080", "wait 100", ...next, ...next, ...next, ...next)).toBe("011111100");
  await expect(open(context, { "chip.vhd": ram(range) }, { ...options, memory: "rom" })).rejects.toThrow(
    'hdl.memory: GHDL made no memory of "rom"; it made cells',
  );
});
