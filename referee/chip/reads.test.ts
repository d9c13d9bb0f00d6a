import { expect, test } from "vitest";
import { hexDigits } from "../../formats/notation.js";
import { headlines, pattern, Recording } from "../../tools/testing/recording.fixture.js";

const SPEC = "24LC21A-G";
const image = pattern(128);
const sent = (bytes: Iterable<number>) => `${Array.from(bytes, (byte) => hexDigits(byte)).join("+ ")}- P`;
const readAt = (address: number, bytes: Iterable<number>) => `S A0+ ${hexDigits(address)}+ S A1+ ${sent(bytes)}`;
const replay = (script: string, options = {}) => new Recording().play(script).replay(SPEC, options);

test("contents are learnt as they appear, and checked from then on", async () => {
  const same = await replay(`${readAt(4, [1, 2, 3])} ${readAt(5, [2, 3, 9])}`);
  expect(same).toMatchObject({ verdict: "agrees", findings: [], totals: { bytesRead: 6, bytesChecked: 2 } });
  const changed = await replay(`${readAt(4, [1, 2, 3])} ${readAt(5, [2, 7])}`);
  expect(changed.findings).toMatchObject([{ requirement: "sequential-read", expected: "03h", actual: "07h" }]);
  expect(changed.verdict).toBe("fails");
});

test.for([
  ["random-read", `${readAt(4, [0])}`],
  ["current-address-read", `${readAt(4, image.slice(4, 6))} S A1+ ${sent(image.slice(5, 8))}`],
  ["nack-ends-read", `S A0+ 04+ S A1+ ${hexDigits(image[4] ?? 0)}- 12- P`],
  ["sda-changes-while-scl-low", "S A0+ 00+ S A1+ .000 S A0+ P"],
  ["random-read", "S A0+ 00+ S A1+ .0001 P"],
  ["random-read", "S A0+ 00+ S A1+ .0000x1011 P"],
] as const)("against an image, %s is broken by %s", async ([requirement, script]) => {
  expect(headlines(await replay(script, { image }))).toEqual([`chip failure ${requirement}`]);
});

test.for([
  ["sequential-read-wraps", readAt(0x7f, [image[127] ?? 0, 0xff, 0xff])],
  ["unused-address-bits-ignored", readAt(0x80, [0xaa, 0xaa])],
  ["poll-keeps-pointer", `${readAt(4, image.slice(4, 6))} S A0+ P S A1+ ${sent(image.slice(0, 4))}`],
  ["poll-keeps-pointer", `S A0+ 10+ 11+ P S 90- P 10ms S A1+ ${sent(image.slice(0, 4))}`],
  ["address-only-sets-pointer", `S A0+ 10+ P S A1+ ${sent(image.slice(0, 4))}`],
] as const)("missing the implied %s is a warning, and under strict a failure", async ([requirement, script]) => {
  const byHost = requirement === "unused-address-bits-ignored" ? [`host warning ${requirement}`] : [];
  expect(headlines(await replay(script, { image }))).toEqual([`chip warning ${requirement}`, ...byHost]);
  expect((await replay(script, { image, strict: true })).verdict).toBe("fails");
});

test("a byte that rests on an implied requirement does not settle an open point for good", async () => {
  // The cut write may be dropped. After the poll the chip reads from 00h, which holds what that write had for 11h.
  const first = image[0] as number;
  const writes = `S A0+ 11+ ${hexDigits(first)}+ .1 P 10ms S A0+ 10+ 22+ P S A0- P 10ms`;
  const result = await replay(`${writes} S A1+ ${sent([first])} ${readAt(0x11, image.slice(0x11, 0x12))}`, { image });
  expect(headlines(result)).toEqual(["chip warning poll-keeps-pointer"]);
});

test("an implied requirement is no excuse for a byte that no pointer explains", async () => {
  const result = await replay(`S A0+ 10+ P S A1+ ${sent([...image.slice(16, 20), 0])}`, { image });
  expect(headlines(result)).toEqual(["chip failure sequential-read"]);
});

test("a read at an unknown pointer may start anywhere, but must follow the array", async () => {
  expect((await replay(`S A1+ ${sent(image.slice(50, 55))}`, { image })).findings).toEqual([]);
  const result = await replay(`S A1+ ${sent([...image.slice(50, 53), 0])}`, { image });
  expect(headlines(result)).toEqual(["chip failure sequential-read"]);
});

test("a read at an unknown pointer is checked against what is learnt later", async () => {
  expect((await replay(`S A1+ ${sent(image.slice(9, 12))} ${readAt(0, image)}`)).findings).toEqual([]);
  const result = await replay(`S A1+ ${sent([1, 1, 1])} ${readAt(0, image)}`);
  expect(headlines(result)).toEqual(["chip failure current-address-read"]);
});

test("x from a cell that nobody has written is no finding", async () => {
  const result = await replay("S A0+ 00+ S A1+ .xxxxxxxx1 P");
  expect(result.findings).toEqual([]);
  expect(result.transactions.at(-1)?.bytes).toBe("??");
});

test("a bit later than the slowest grade allows is a failure, and a tied supply picks the grade", async () => {
  const late = (dataAt: number, tie: string[] = []) => {
    const recording = new Recording().play("S A1+");
    recording.timing.dataAt = dataAt;
    return recording.play("AA- P").replay(SPEC, { tie }).then(headlines);
  };
  expect(await late(3500)).toEqual([]);
  expect(await late(3501)).toEqual(["chip failure output-valid-time"]);
  expect(await late(901, ["VCC=5V"])).toEqual(["chip failure output-valid-time"]);
});
