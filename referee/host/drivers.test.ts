import { describe, expect, test } from "vitest";
import { createModel } from "../../jobs/model.js";
import { headlines, Recording, specNamed } from "../../tools/testing/recording.fixture.js";

/** Plays the host's side against a correct chip, and asks both the model and a replay of the wire. */
async function played(part, script, { fill = 0xff, pins = {} } = {}) {
  const spec = specNamed(part);
  const chip = createModel(spec, { watchHost: true });
  chip.load(new Uint8Array(spec.memory.size).fill(fill));
  const recording = new Recording(pins, chip).play(script);
  const replay = await recording.replay(spec, { image: new Uint8Array(spec.memory.size).fill(fill) });
  return { live: chip.mistakes, replay };
}

const WRITE = "S A0- 00- 01- P";
const READ = "S A0- 20- S A1- FF- P";
const SERIES = [0, 1, 2, 3, 4, 5, 6].map((at) => (at % 2 ? "S A0- P" : `S A0- 0${at}- 11- P`)).join(" 1500us ");

describe.for([
  ["nack-ends-read", /a 0 in its first bit/, "AT24C02C", "S A0- 00- S A1- FF+ P"],
  ["block-in-read", /0305h.*A1h names another block/, "AT24C16A", "S A6- 05- S A1- FF- P"],
  ["block-in-read", /another block/, "AT24C16A", "S A6- 05- P S A1- FF- P"],
  ["repeated-start-discards-data", /two address bytes/, "AT24C02C", "S A0- 00- 10- S A1- FF- P"],
  ["repeated-start-discards-data", /Only a STOP/, "AT24C02C", `S A0- 00- 10- 11- ${READ}`],
  ["random-read", /two address bytes/, "AT24C02C", "S A0- 00- 10- P S A1- P S A0- P 5ms S A0- P ".repeat(2)],
  ["vclk-low-protects", /VCLK was low/, "24LC21", `fall VCLK=0 ${WRITE}`],
  ["random-read", /one address byte/, "AT24C32D", READ],
  ["unused-address-bits-ignored", /1005h.*takes it for 05h/, "AT24C32D", "S A0- 10- 05- 42- P"],
  ["unused-address-bits-ignored", /80h/, "AT24C01C", "S A0- 80- S A1- FF- P"],
  ["acknowledge-polling", /2.*ms after a write/, "AT24C02C", `${WRITE} 2ms S A0- P 6ms ${READ}`],
  ["acknowledge-polling", /not tried again/, "AT24C02C", `${WRITE} S A0- P 30ms`],
  ["acknowledge-polling", /skips its address/, "AT24C02C", SERIES],
  ["busy-acknowledges-nothing", /idle line/, "AT24C02C", `${WRITE} S A1- FF- P`],
  ["write-protect-table", /wrote at 00h/, "AT24C02C", `WP=1 ${WRITE}`],
  ["write-protect-table", /wrote at 1800h/, "24LC64F", "WP=1 S A0- 18- 00- 01- P"],
  ["write-protect-table", /wrote at 00h/, "FM24CL64B", "WP=1 S A0- 00- 00- 01- P"],
])("%s, %s", ([requirement, message, part, script]) => {
  test("is named alike by the model and by a replay", async () => {
    const { live, replay } = await played(part, script, { pins: script.includes("VCLK") ? { VCLK: 1 } : { WP: 0 } });
    expect(headlines(replay)).toEqual([`host warning ${requirement}`]);
    for (const found of [live, replay.findings]) {
      expect(found).toMatchObject([{ requirement, message: expect.stringMatching(message) }]);
    }
  });
});

test.for([
  ["goes on at once", `P ${READ}`],
  ["goes on later", `P 1ms ${WRITE} 6ms ${READ}`],
  ["tries a repeated START", READ],
  ["clears the bus", "P .111111111 P"],
  ["stops there", "P 1ms"],
])("a STOP that the chip's 0 hides is the host's mistake, if the host %s", async ([, rest]) => {
  for (const fill of [0x00, 0x15, 0x7f]) {
    const { live, replay } = await played("AT24C02C", `S A0- 00- S A1- FF+ FF+ ${rest}`, { fill });
    expect(headlines(replay)).toContain("host warning nack-ends-read");
    expect(replay.findings.filter(({ by }) => by === "chip")).toEqual([]);
    expect(live.map(({ requirement }) => requirement)).toContain("nack-ends-read");
  }
});

test("a pause in a read does not excuse the chip", async () => {
  const script = "S A0+ 00+ S A1+ 00+ .0 1ms .00000010 00- P";
  const replay = await new Recording().play(script).replay("AT24C02C", { image: new Uint8Array(256) });
  expect(headlines(replay)).toEqual(["chip failure sequential-read"]);
});

test.for([
  ["polls", "AT24C02C", `${WRITE} ${"S A0- P 1ms ".repeat(4)} ${READ}`],
  ["retries until it is heard", "AT24C02C", `${WRITE} 1ms S A0- P 1ms S A0- P 1ms ${READ}`],
  ["tries once and then sleeps", "AT24C02C", `${WRITE} S A0- P 20ms ${READ}`],
  ["waits, and then polls slowly", "AT24C02C", `${WRITE} 2ms S A0- P 6ms S A0- P ${READ}`],
  ["polls with reads", "AT24C02C", `${WRITE} S A1- P 1ms S A1- P 2ms S A1- FF- P ${READ}`],
  ["polls in both directions", "AT24C02C", `${WRITE} S A1- P S A0- P 5ms S A0- P`],
  ["waits out the cycle", "AT24C02C", `${WRITE} 5ms ${READ}`],
  ["polls with half an address", "AT24C32D", "S A0- 00- P S A0- 00- 00- S A1- FF- P"],
  ["pauses in a read", "AT24C02C", "S A0- 00- S A1- FF+ .1 1ms .11111111 P"],
  ["names the block twice", "AT24C16A", "S A6- 05- S A7- FF- P S A1- FF- P"],
  ["lowers WP for the write alone", "AT24C02C", `WP=1 WP=0 ${WRITE} WP=1`],
  ["writes below the protected range", "24LC64F", "WP=1 S A0- 17- FF- 01- P"],
  ["needs no STOP", "FM24CL64B", "S A0- 00- 00- 01- S A1- FF- P"],
  ["acknowledges all that another device sends", "AT24C02C", `S 91+ 80+ P ${READ}`],
])("a driver that %s gets no warning", async ([, part, script]) => {
  const { live, replay } = await played(part, script, { fill: 0, pins: { WP: 0 } });
  expect([live, replay.findings]).toEqual([[], []]);
});
