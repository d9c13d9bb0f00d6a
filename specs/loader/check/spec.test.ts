import { expect, test } from "vitest";
import { extending, refusalOf } from "../../spec.fixture.js";

const rows = (...cells) => `writeProtect: { rows: [${cells.map((row) => `{ ${row} }`)}] }`;
const rules = (...all) => `modes: { transitions: [${all.map((rule) => `{ ${rule}, ref: "3.0" }`)}] }`;
const FALL = "from: transmit-only, on: scl-fall, to: bidirectional";
const WRITABLE = "vclk: 1, array: writable";

test.each([
  ["a misspelt key", "memory: { pagesize: 16 }", /:3:11: unknown key.*did you mean "pageSize"/s],
  [
    "a misspelt inherited entry",
    "requirements: { page-write-wrap: { level: should } }",
    /did you mean "page-write-wraps"/,
  ],
  ["a misspelt removal", "timing: { TBUFF: null }", /did you mean "TBUF"/],
  ["a misspelt speed grade", "timing: { TAA: { fats: { max: 1 ns } } }", /did you mean "fast"/],
  ["a key left blank", "requirements:\n  byte-write:", /:4:3: .*write null to remove/s],
  ["a comma in unquoted text", "pins: { WP: { function: Protect, active low } }", /put that text in quotes/],
  ["a missing unit", "timing: { TAA: { fast: { max: 900 } } }", /900 has no unit.*"900 ns"/s],
  ["a misspelt unit", "timing: { FCLK: { fast: { max: 400 khz } } }", /did you mean "400 kHz"/],
  ["a decimal comma", 'supply: { max: "5,5 V" }', /write a decimal point/],
  ["a unit of the wrong kind", "timing: { TWR: { fast: { max: 10 V } } }", /is not a time/],
  ["a fraction of a nanosecond", "timing: { TSP: { fast: { max: 0.5 ns } } }", /whole number of ns/],
  ["a clock of 0 Hz", "timing: { FCLK: { fast: { max: 0 Hz } } }", /whole number of Hz/],
  ["limits in the wrong order", "dc: { ILI: { max: -2 uA } }", /max is below the min/],
  ["limits of two kinds", "dc: { ILI: { max: 2 V } }", /do not measure the same thing/],
  ["a section number read as a number", "address: { ref: 3.10 }", /put it in quotes: "3.10"/],
  ["a citation that is not a list", "requirements: { byte-write: { refs: 4.10 } }", /\["4.10"\]/],
  ["a section that the outline lacks", 'address: { ref: "9.9" }', /the outline has no "9.9"/],
  ["a section spelt another way", "address: { ref: §3.1.6 }", /did you mean "3.1.6"/],
  ["the removal of a cited section", 'outline: { "3.1.1": null }', /24LCS21A-H.yaml:\d+.*mine.yaml inherits it/],
  ["an entry after one that is absent", "outline: { Index: { after: Nowhere } }", /no "Nowhere" to follow/],
  ["a renumbering of nothing", 'renumber: { "9.9": "9.8" }', /inherited outline has no "9.9"/],
  ["a renumbering onto another entry", "renumber: { Figure 2-1: Figure 2-2 }", /two entries/],
  ["another address in decimal", "address: { others: [30] }", /not a seven-bit address in hex/],
  ["another address of eight bits", "address: { others: [F8h] }", /leave out R\/W/],
  ["another address that is the array's", "address: { others: [50h] }", /can be an address of the array/],
  ["a note that the table lacks", "dc: { VIH: { notes: [7] } }", /no note 7/],
  ["a gap in the truth table", rows(WRITABLE), /no row covers { vclk: 0, fuse: clear }/],
  [
    "a contradiction in the truth table",
    rows("array: writable", "vclk: 0, array: read-only"),
    /contradicts row 1 for { vclk: 0/,
  ],
  ["a column that is no pin", rows("vlck: 0, array: read-only", WRITABLE), /did you mean "vclk"/],
  ["a level that a pin cannot take", rows("vclk: [0, open], array: read-only", WRITABLE), /VCLK cannot be left open/],
  ["an array that is never writable", rows("array: read-only"), /no setting of the pins leaves the array writable/],
  ["a range of part of a page", rows("vclk: 0, array: read-only, range: 41h-7Fh", WRITABLE), /whole pages/],
  ["a range past the array", rows("vclk: 0, array: read-only, range: 40h-FFh", WRITABLE), /ends at 7Fh/],
  ["a fuse past the array", "writeProtect: { fuse: { address: 80h } }", /ends at 7Fh/],
  ["a set fuse without a fuse", "writeProtect: { fuse: null }", /no fuse to be set/],
  [
    "an unreachable mode",
    rules(FALL, "from: transition, on: control-byte, to: bidirectional"),
    /nothing leads to transition mode/,
  ],
  ["no way to Bidirectional mode", rules(), /nothing leads to bidirectional mode/],
  ["two transitions on one event", rules(FALL, FALL), /already has a transition on scl-fall/],
  ["pulses without a count", rules(FALL, "from: bidirectional, on: vclk-pulse, to: transmit-only"), /lacks "count"/],
  ["a count of something else", rules(`${FALL}, count: 2`), /only VCLK pulses/],
  ["a stream without its mode", "modes: null", /nothing leads to transmit-only mode/],
  ["a mode without its stream", "stream: null", /needs "stream"/],
  ["a size that is no power of two", "memory: { size: 100 bytes }", /not a power of two/],
  [
    "a size beyond the word address",
    "memory: { size: 2 KiB }",
    /set addressBytes to 2, or put \(A10\) \(A9\) \(A8\) in/,
  ],
  ["a page larger than the array", "memory: { pageSize: 256 }", /larger than the array/],
  ["an address of eight bits", "address: { pattern: 1010 000x }", /8 bits, not 7/],
  ["an address with an unknown pin", "address: { pattern: 1010 00 A0 }", /"a0" is not 0, 1, x or an input pin/],
  ["a pin named twice", 'pins: { wp: { kind: input, function: F, levels: [0, 1, open], ref: "8.4" } }', /the same pin/],
  ["no SDA", "pins: { SDA: null }", /needs a pin SDA/],
  ["a limit missing for one grade", "timing: { TAA: { fast: null } }", /lacks the max for the speed grade "fast"/],
  ["a row with no role and no reason", "timing: { TSP: { role: null } }", /needs either/],
  ["a role taken twice", "timing: { TSPV: { role: spike-filter } }", /"TSP" already has the role/],
  ["a write cycle of no time", "timing: { TWR: { fast: { max: 0 ms } } }", /TWR cannot be 0/],
  [
    "an output due before its hold time",
    "timing: { TAA: { fast: { max: 200 ns } } }",
    /below the 300 ns of output-hold/,
  ],
  ["a filter longer than a clock pulse", "timing: { TSP: { fast: { max: 700 ns } } }", /swallow a clock pulse/],
  [
    "a stream that pulses end",
    rules("from: transmit-only, on: vclk-pulse, count: 9, to: bidirectional"),
    /only scl-fall/,
  ],
  ["no write-cycle time", "timing: { TWR: null }", /no row has the role write-cycle-time/],
  ["a supply that no grade covers", "speedGrades: { standard: { vcc: { max: 4 V } } }", /just above 4 V/],
  ["a grade outside the supply", "supply: { max: 5 V }", /outside the supply range/],
  ["a lock-out inside the supply", "supply: { lockout: { below: 3 V } }", /lock-out lies above/],
  ["an unknown outcome", "requirements: { null-bit: { outcomes: [hihg, low] } }", /did you mean "high"/],
  ["an open point with one outcome", "requirements: { null-bit: { outcomes: [high] } }", /more than one outcome/],
  [
    "a must that allows everything",
    "requirements: { null-bit: { level: must, outcomes: [low, high] } }",
    /can never fail/,
  ],
  ["outcomes for what is no point", "requirements: { byte-write: { outcomes: [a] } }", /no point that chipcert/],
  [
    "an unknown claim",
    "requirements: { byte-write: { scenarios: [{ name: A, needs: [wirte], steps: [When a] }] } }",
    /did you mean "write"/,
  ],
  [
    "a step of two lines",
    'requirements: { byte-write: { scenarios: [{ name: A, steps: ["When a\\n@must"] }] } }',
    /bad-value/,
  ],
])("%s is one mistake", (_, lines, message) => {
  const text = refusalOf(extending(lines));
  expect(text).toMatch(message);
  expect(text).not.toMatch(/^\d+ mistakes/);
});

test("mistakes of shape, unit, citation and meaning all come in one pass", () => {
  const lines = ["pins: { WP: { pul: up } }", "supply: { min: 2.5 }", "stream: { ref: 2.2 }", rows(WRITABLE), rules()];
  expect(refusalOf(extending(lines.join("\n"))).match(/(?<=\[)[a-z-]+(?=\]$)/gm)).toEqual([
    "unknown-key",
    "missing-unit",
    "needs-quotes",
    "gap",
    "unreachable-mode",
  ]);
});
