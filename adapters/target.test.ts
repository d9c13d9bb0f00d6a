import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, it } from "vitest";
import { InputError } from "../formats/input-error.js";
import { scratch } from "../tools/testing/environment.js";
import { readTarget } from "./target.js";

function read(text: string | Buffer, cwd = scratch()) {
  mkdirSync(join(cwd, "my board"));
  writeFileSync(join(cwd, "my board", "chip.yaml"), text);
  return readTarget("my board/chip.yaml", cwd);
}

it("reads a target as Windows saves it", () => {
  const cwd = scratch();
  const text = "\ufeffformat: 1\r\ncommand: [./chip, a b]\r\nclaims: [Write, WP]\r\ntimeout: 500 ms\r\n";
  expect(read(Buffer.from(text, "utf16le"), cwd)).toMatchObject({
    name: "my board/chip.yaml",
    folder: join(cwd, "my board"),
    command: ["./chip", "a b"],
    claims: ["write", "wp"],
    timeout: 0.5,
  });
});

it("reads other addresses as hex, however they are written", () => {
  const { otherAddresses } = read('format: 1\ncommand: a\notherAddresses: [30, 0x37, 7Ch, "36", 08, 3e]');
  expect(otherAddresses).toEqual([0x30, 0x37, 0x7c, 0x36, 0x08, 0x3e]);
});

it.for([
  ["gives a control byte for an address", "format: 1\ncommand: a\notherAddresses: [30, A0]", /3:22: .*seven-bit/],
  ["is empty", "", /empty/],
  ["is a list", "- command", /must be a map/],
  ["is binary", "\0\x01\x02\0\0\x03", /not a text file/],
  ["is cut short", "format: 1\ncommand: [./chip, ", /chip\.yaml:2/],
  ["is cyclic", "format: 1\nqemu: &a { args: [*a] }", /chip\.yaml/],
  ["is of a later format", "format: 2\ncommand: x", /"format" cannot be 2/],
  ["has nothing to run", "format: 1", /add one of: command, module, qemu, hdl/],
  ["has two things to run", "format: 1\ncommand: a\nmodule: b", /3:1: a target has "command" or "module", not both/],
  ["has a misspelt key", "format: 1\ncomand: a", /did you mean "command"/],
  [
    "has a misspelt key of a design",
    "format: 1\nhdl: { source: [a.v], top: a, pins: { scl: a, sda: b } }",
    /"sources"/,
  ],
  ["has an argument that YAML would change", "format: 1\ncommand: [chip, 0x50]", /put it in quotes: "0x50"/],
  ["has a timeout that is no time", "format: 1\ncommand: a\ntimeout: 5 V", /3:10: the timeout is a time/],
  ["claims a pin that QEMU lacks", "format: 1\nqemu: { device: a }\nclaims: [write, wp]", /3:17: .*cannot claim "wp"/],
  ["names a board but not its port", "format: 1\nqemu: { device: a, machine: b }", /"machine" and "port" go together/],
])("says what is wrong with a target that %s", ([, text, message]) => {
  expect(() => read(text)).toThrow(InputError);
  expect(() => read(text)).toThrow(message);
});
