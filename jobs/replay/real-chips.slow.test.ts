import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, test } from "vitest";
import { hexDigits } from "../../formats/notation.js";
import { needData, needTools } from "../../tools/testing/environment.js";
import { headlines, specNamed } from "../../tools/testing/recording.fixture.js";
import { replayCapture } from "./replay.js";

const SMALL_PART = "24AA025UID";

const MONITORS = [
  "monitors/samsung_syncmaster203b.sr",
  "monitors/samsung_syncmaster245b.sr",
  "exports/samsung_syncmaster203b.csv",
  "exports/samsung_syncmaster203b.vcd",
];
const POWER_UPS = ["amfpga-cpld-board-fx2-init", "instrustar_isds205x_powerup_scope", "rocktech_bm102_powerup"].map(
  (name) => `24LC64/${name}.sr`,
);
const PAGE_WRITE = "24AA025UID/seqrndread16_pagewrite16_seqrndread16.sr";
const POLLED = "24AA025UID/seqrndread128_bytewrite128_seqrndread128_1ms_delay.sr";
const WRITES = [
  PAGE_WRITE,
  POLLED,
  "24AA025UID/bytewrite256_6ms_delay.sr",
  "24AA025UID/bytewrite5_6ms_delay_trigger_sda_low.sr",
  "24AA025UID/seqrndread128_bytewrite128_seqrndread128_4ms_delay.sr",
  "24AA025UID/seqrndread17_pagewrite17_seqrndread17.sr",
  "24AA025UID/seqrndread256.sr",
  "24AA025UID/seqrndread32_pagewrite16crosspageboundary_seqrndread32.sr",
  "24AA025UID/seqrndread8_pagewrite8_seqrndread8.sr",
  "exports/seqrndread17_pagewrite17_seqrndread17.vcd",
];
const ADAPTER = "monitors/acer_al711_on_dp_dm_hdmi_vga.sr";
const FLASHING = "CAT24C256/glasgow-firmware-flash.sr";

type Context = Parameters<typeof needData>[0];
const replay = async (context: Context, file: string, spec: string, tie?: string[]) =>
  (await replayCapture(needData(context, `captures/${file}`), specNamed(spec), { tie })).replay;

test.for(MONITORS)("%s agrees with 24LC21A-G", async (file, context) => {
  const result = await replay(context, file, "24LC21A-G");
  expect(result).toMatchObject({ verdict: "agrees", findings: [] });
  expect(result.transactions.at(-1)?.meaning).toBe("read 128 bytes from 00h");
});

test.for(POWER_UPS)("%s agrees with 24LC64F-B, at the address where it answers", async (file, context) => {
  expect((await replay(context, file, "24LC64F-B", ["A0=1"])).findings).toEqual([]);
  const untied = await replay(context, file, "24LC64F-B");
  expect(untied.findings).toEqual([]);
  expect(untied.pins).toContainEqual({ pin: "A0", source: "inferred", value: "1" });
  const mistied = await replay(context, file, "24LC64F-B", ["A0=0"]).then(headlines, String);
  expect(String(mistied)).toMatch(/^chip failure own-address-acknowledged$|no chip ever answers at 50h/);
});

test.for(WRITES)("%s agrees with the 24AA025UID", async (file, context) => {
  const result = await replay(context, file, SMALL_PART);
  expect(result.verdict).toBe("agrees");
  expect(result.findings.filter(({ by }) => by === "chip")).toEqual([]);
});

test("a 16-byte page write is faulted at §4.2 of a part with 8-byte pages", async (context) => {
  const { verdict, findings } = await replay(context, PAGE_WRITE, "24LC21A-G");
  expect(verdict).toBe("fails");
  expect(findings.filter(({ by }) => by === "chip")).toMatchObject([{ sections: expect.arrayContaining(["4.2"]) }]);
});

test("a 24AA16 agrees with the AT24C16A, through its blocks and past a spike of one sample", async (context) => {
  const file = needData(context, "captures/24AA16/microsoft-wireless-optical-mouse-init.sr");
  const { replay: result } = await replayCapture(file, specNamed("AT24C16A"), { channel: ["SCL=0", "SDA=1"] });
  expect(result).toMatchObject({ verdict: "agrees", findings: [], totals: { otherTransactions: 0 } });
  expect(result.transactions.map(({ meaning }) => meaning)).toEqual(
    expect.arrayContaining(["read 1 byte from 010Fh", "read 472 bytes from 18h", "read 1211 bytes from 0200h"]),
  );
});

test("an X24C02 agrees with the AT24C02 in Standard mode, and is too slow for Fast mode", async (context) => {
  const file = "X24C02/x24c02_dual.sr";
  expect(await replay(context, file, "AT24C02", ["VCC=1.8V"])).toMatchObject({ verdict: "agrees", findings: [] });
  expect(headlines(await replay(context, file, "AT24C02", ["VCC=5V"]))).toEqual(["chip failure output-valid-time"]);
});

test("polls measure the write cycle", async (context) => {
  const { writeCycles } = await replay(context, POLLED, SMALL_PART);
  expect(writeCycles?.busyAt).toBeCloseTo(3.1e6, -5);
  expect(writeCycles?.readyBy).toBeCloseTo(4.1e6, -5);
});

test("a memory of 256 bytes is told from one of 128, beside another device", async (context) => {
  const result = await replay(context, ADAPTER, "24LC21A-G");
  expect(headlines(result)).toEqual([
    "chip warning unused-address-bits-ignored",
    "host warning unused-address-bits-ignored",
  ]);
  expect(result.totals.otherTransactions).toBe(4);
});

test("a firmware upload with acknowledge polling reads back as written", async (context) => {
  const result = await replay(context, FLASHING, "AT24C256C");
  expect(result).toMatchObject({ findings: [], writeCycles: { count: 302 } });
  expect(result.totals.bytesChecked).toBeGreaterThan(8000);
  await expect(replay(context, FLASHING, "24LC21A-G")).rejects.toThrow(/no traffic/);
});

test.for([...MONITORS, ...POWER_UPS, ...WRITES, ADAPTER, FLASHING])(
  "the bytes decoded from %s are sigrok-cli's",
  { timeout: 120_000 },
  async (file, context) => {
    needTools(context, "sigrok-cli");
    const { pins, transactions } = await replay(context, file, "24LC64F-B");
    const ours = transactions.flatMap(({ address, direction, bytes, times }) => [
      ...Array(times).fill(`Address ${direction}: ${hexDigits(address)}`),
      ...(bytes.match(/\S+/g) ?? []).map((byte) => `Data ${direction}: ${byte}`),
    ]);
    // An export is held against the session that it came from.
    const folder = file.includes("samsung") ? "monitors" : "24AA025UID";
    const session = needData(context, `captures/${file.replace(/^exports(.*)\.\w+$/, `${folder}$1.sr`)}`);
    const [scl, sda] = pins.map(({ value }) => value.split(".").at(-1));
    const args = ["-i", session, "-P", `i2c:scl=${scl}:sda=${sda}`, "-A", "i2c=addr-data"];
    const { stdout } = await promisify(execFile)("sigrok-cli", args, { maxBuffer: 1 << 26 });
    expect(ours.join("\n")).toBe(stdout.match(/(Address|Data) .*/g)?.join("\n"));
  },
);

test.for([
  ["1ms", ["host warning acknowledge-polling"]],
  ["4ms", []],
])("a host that waits %s after each write loses some, or none", async ([delay, expected], context) => {
  const file = `24AA025UID/seqrndread128_bytewrite128_seqrndread128_${delay}_delay.sr`;
  const found = headlines(await replay(context, file, "24AA025UID"));
  expect(found.filter((line) => !/-time$|frequency$/.test(line))).toEqual(expected);
});
