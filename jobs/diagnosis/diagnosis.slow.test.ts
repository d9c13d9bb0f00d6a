import { describe, expect, test } from "vitest";
import { after, around, before, builder, combined, type Parts, type Recipe } from "../../generators/faults/fault.js";
import { deriveFaults } from "../../generators/faults/index.js";
import { loadSpec } from "../../specs/loader/load.js";
import { edited, judged, statusOf } from "../certify/suite/run.fixture.js";

const ddc = loadSpec("24LC21A");
const plain = () =>
  edited(
    `memory: { size: 512 bytes, pageSize: 32 bytes, addressBytes: 2 }
writeProtect:
  rows:
    - { wp: 0, array: writable }
    - { wp: 1, array: read-only, range: 0180h-01FFh }`,
    "24LC64F-B",
  );

type Wrap = (parts: Parts) => void;

/** `unknown` names the faults that the dictionary lacks, by a part of their description. */
async function certify(
  spec,
  wraps: (Wrap | Recipe)[],
  { claims = undefined as string[] | undefined, unknown = /^$/ } = {},
) {
  const build = builder(spec, combined(wraps.map((wrap) => (typeof wrap === "function" ? { wrap } : wrap))));
  const dictionary = deriveFaults(spec).filter(({ description }) => !unknown.test(description));
  const run = await judged(spec, () => Object.assign(build(), claims && { claims }), { dictionary, walks: 4 });
  const causes = Object.fromEntries(run.findings.map((id) => [id, run.requirements.find((r) => r.id === id)?.cause]));
  return { run, causes };
}

const isBarePoll = ({ eeprom }: Parts) => eeprom.phase === "address" && eeprom.bytesReceived === 0;

const staleCopy: Wrap = ({ eeprom }) => {
  const copy = { page: -1, bytes: new Uint8Array() };
  around(eeprom, "send", (send) => {
    const [page, offset] = [eeprom.pointer >> 5, eeprom.pointer & 31];
    if (page !== copy.page) Object.assign(copy, { page, bytes: eeprom.contents.slice(page * 32, page * 32 + 32) });
    send();
    return copy.bytes[offset] as number;
  });
};

const faultOf = (spec, description: RegExp) =>
  deriveFaults(spec).find((fault) => description.test(fault.description)) as Recipe;

/** Like an emulator that watches the host's SDA, and so sees a STOP while it holds the line. */
const SENDS_ON = /NACK it goes on sending/;

describe("a chip that one scenario after another stumbles over", () => {
  test("ignores a repeated START", async () => {
    const { causes } = await certify(plain(), [
      ({ twoWire }) => around(twoWire, "start", (start) => (twoWire.state === "idle" ? start() : undefined)),
    ]);
    expect(causes).toEqual({ "start-restarts-command": "it misses a START anywhere in a command" });
  });

  test("reads from a stale copy of a page, whether or not the dictionary knows of that", async () => {
    expect((await certify(plain(), [staleCopy])).causes).toEqual({ "byte-write": expect.stringContaining("stale") });
    expect((await certify(plain(), [staleCopy], { unknown: /stale/ })).causes).toEqual({
      "byte-write": expect.stringMatching(/^the cause is not known. What was seen: the contents of/),
    });
  });

  test("takes 9 ms to write, and has what lies behind that judged too", async () => {
    const { causes } = await certify(plain(), [
      ({ eeprom }) =>
        after(eeprom, "program", () => Object.assign(eeprom.cells.cycle ?? {}, { endsAt: eeprom.now + 9e6 })),
      faultOf(plain(), /the value A1h alone is not stored/),
    ]);
    expect(causes).toEqual({
      "write-cycle-time": expect.stringMatching(/^a write keeps it busy for between 8\.\d+ ms and 9\.\d+ ms$/),
      "byte-write": "the value A1h alone is not stored",
    });
  });

  test("starts another write cycle after a poll, and protects the whole array", async () => {
    const { run, causes } = await certify(plain(), [
      (parts) => {
        let wrote = false;
        after(parts.eeprom, "write", () => {
          wrote = parts.eeprom.buffer.size > 0;
        });
        before(parts.eeprom, "stop", () => wrote && isBarePoll(parts) && parts.eeprom.program(new Map()));
      },
      ({ eeprom }) => around(eeprom, "writable", () => eeprom.inputs.levels.wp !== 1),
    ]);
    expect(causes).toEqual({
      "acknowledge-polling": expect.stringContaining("starts another write cycle"),
      "write-protect-table": expect.stringMatching(/^WP also protects 0+h to 017Fh$/),
    });
    expect(statusOf(run, "write-cycle-time")).toBe("blocked");
  });

  test("is deaf after a poll, and sends one byte only", async () => {
    const deaf: Wrap = (parts) => {
      let ignores = false;
      before(parts.eeprom, "stop", () => {
        ignores = isBarePoll(parts);
      });
      around(parts.twoWire, "start", (start) => (ignores ? undefined : start()));
    };
    const single: Wrap = ({ eeprom }) => around(eeprom, "hostAnswers", (answer) => answer(false));
    const { run, causes } = await certify(ddc, [deaf, single], { claims: ["load"] });
    expect(causes).toEqual({
      "sequential-read": "a read ends after 1 byte",
      "stop-ends-command": expect.stringContaining("after a poll"),
    });
    expect(statusOf(run, "own-address-acknowledged")).toBe("passed");
  });

  test("damages the byte that a random read reads, and cannot be loaded", async () => {
    const clobbers: Wrap = ({ eeprom }) =>
      before(eeprom, "begin", () => {
        if (eeprom.phase === "data" && eeprom.buffer.size === 0)
          eeprom.contents[eeprom.pointer] = 2 * eeprom.pointer + 1;
      });
    const enabled: Wrap = ({ chip }) => chip.set("vclk", 1);
    expect((await certify(ddc, [clobbers, enabled], { claims: ["write"] })).run.findings).toEqual(["random-read"]);
  });
});

describe("an unknown deviation", () => {
  test("hides none whose symptom is another", async () => {
    const unknown = /NACK|a poll zeroes/;
    const wraps = [SENDS_ON, /a poll zeroes/].map((one) => faultOf(plain(), one));
    const { run } = await certify(plain(), wraps, { unknown });
    expect(run.findings).toEqual(["nack-ends-read", "poll-keeps-pointer"]);
  });

  test("hides none that only a spike brings about", async () => {
    const [drops, spiked] = [/past the end of a page are dropped/, /a spike on VCLK blocks a write/];
    const unknown = new RegExp(`${drops.source}|${spiked.source}`);
    const { run } = await certify(ddc, [faultOf(ddc, drops), faultOf(ddc, spiked)], { unknown });
    expect(run.findings).toEqual(["page-write-wraps", "vclk-spike-filter"]);
  });

  test("is not taken for a narrower known fault, and hides no other acknowledge", async () => {
    const wraps = [/every address is ack/, /^a write takes no time/].map((one) => faultOf(ddc, one));
    const { causes } = await certify(ddc, wraps, { unknown: /every address/ });
    expect(causes).toEqual({
      "foreign-address-ignored": "it acknowledges every address",
      "busy-after-write": "it is never busy after a write",
    });
  });

  test("is described with the limit at which it shows", async () => {
    const unfiltered: Wrap = ({ logic }) => Object.assign(logic.grade.filter, { scl: 0, sda: 0 });
    const { causes } = await certify(plain(), [unfiltered], { unknown: /TSP/ });
    expect(causes).toEqual({
      "spike-filter": expect.stringMatching(/when every clock has a spike of 49 ns on SCL; .* when .* on SDA$/),
    });
  });
});

describe("one report", () => {
  test("names every phase in which SDA is held low, in one finding", async () => {
    const wraps = [SENDS_ON, /a read address that it refused/].map((one) => faultOf(plain(), one));
    expect((await certify(plain(), wraps)).causes).toEqual({
      "nack-ends-read": "it holds SDA low after the host's NACK and after a byte that it does not take",
    });
  });

  test("judges the other reads of a ROM that ignores the word address", async () => {
    const wraps = [/whatever the word address/, /R\/W bit/, /ends at the last address$/].map((one) =>
      faultOf(ddc, one),
    );
    const { causes } = await certify(ddc, wraps, { claims: ["load"] });
    expect(causes).toEqual({
      "random-read": "every read starts at 00h, whatever the word address",
      "current-address-read": expect.stringContaining("the R/W bit is ignored"),
      "sequential-read-wraps": expect.stringContaining("nothing wraps at the end of the array"),
    });
  });

  test("names both things that a poll does to a write", async () => {
    const storesAtAPoll: Wrap = (parts) => {
      let left = new Map<number, number>();
      after(parts.eeprom, "takeData", () => {
        left = new Map(parts.eeprom.buffer);
      });
      before(parts.eeprom, "stop", () => left.size > 0 && isBarePoll(parts) && parts.eeprom.program(left));
    };
    const { run } = await certify(plain(), [storesAtAPoll]);
    expect(run.findings).toEqual(expect.arrayContaining(["acknowledge-polling", "repeated-start-discards-data"]));
  });
});
