import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { workplace } from "../../../cli/commands/certify.fixture.js";
import { after, before, builder } from "../../../generators/faults/fault.js";
import { Dice } from "../../../generators/walks/dice.js";
import { loadSpec } from "../../../specs/loader/load.js";
import { root } from "../../../tools/testing/environment.js";
import { withHabits } from "../../../tools/testing/habits.fixture.js";
import { withOtherAddresses } from "../other-addresses.js";
import { found, listOf, withList } from "./builds.fixture.js";

const PART = "AT24C02C";
const spec = loadSpec(PART);
const runOf = (habits, options) => found(spec, withHabits(PART, ...habits), options);

test("a chip behind a bus controller passes, though it sees no START or STOP while it sends a 0", async () => {
  function create() {
    const chip = withHabits(PART, "sees-the-line")();
    const move = (...levels) => levels.map(([scl, sda]) => chip.bus(scl, sda, 0));
    const clock = (level) => move([0, level], [1, level], [0, level])[1] & level;
    const shift = (byte) => [7, 6, 5, 4, 3, 2, 1, 0].reduce((all, bit) => 2 * all + clock((byte >> bit) & 1), 0);
    const write = (byte) => [shift(byte), clock(1) === 0][1];
    return {
      level: "bytes",
      claims: ["load", "write"],
      load: (contents) => chip.load(contents),
      wait: (ns) => void chip.wait(ns),
      start: (control) => [move([chip.lines.scl, 1], [1, 1], [1, 0], [0, 0]), write(control)][1],
      write,
      read: (ack) => [shift(0xff), clock(Number(!ack))][0],
      stop: () => void move([0, chip.lines.sda], [0, 0], [1, 0], [1, 1]),
    };
  }
  expect((await found(spec, create, { scope: "memory" })).runs[0]).toMatchObject({ verdict: "conforms", findings: [] });
});

test("a segment pointer fails until its address is declared", async () => {
  const options = { scope: "rom", walks: 8 };
  expect((await runOf(["segment-pointer"], options)).runs[0].findings).toEqual(["foreign-address-ignored"]);
  const declared = await found(withOtherAddresses(spec, [0x30]), withHabits(PART, "segment-pointer"), options);
  expect(declared.runs[0]).toMatchObject({ verdict: "conforms", otherAddresses: [0x30] });
});

test("a fault that one shard's walk finds behind a listed one fails the merge", () => {
  const { put, certify, command } = workplace();
  const fixture = JSON.stringify(join(root, "tools/testing/habits.fixture.ts"));
  const chip = (...habits) => {
    put(
      "chip.ts",
      `import { withHabits } from ${fixture}; export default withHabits("${PART}", ...${JSON.stringify(habits)});`,
    );
    return ["--spec", PART, "--module", "chip.ts", "--walks", "4", "--scope", "memory", "--timeout", "120"];
  };
  expect(certify(...chip("select-latched"), "--write-known", "known.yaml").status).toBe(0);
  for (const index of [1, 2])
    certify(...chip("select-latched", "time-in-32-bits"), "--shard", `${index}/2`, "--out", `s${index}`);
  const { status, results } = command("merge", "s1", "s2", "--known", "known.yaml");
  expect([status, results.runs[0].findings.toSorted()]).toEqual([1, ["chip-select", "write-cycle-time"]]);
});

test("a crash while the part is being looked for is reported, and the part is still found", () => {
  const { altered, certify } = workplace();
  const [, , ...chip] = altered(`const write = chip.write.bind(chip);
    let calls = 0;
    chip.write = (byte) => {
      if (++calls < 12 || fs.existsSync("crashed")) return write(byte);
      fs.writeFileSync("crashed", "");
      process.exit(139);
    };`);
  const { status, stdout } = certify(...chip, "--scenario", "random-read", "--timeout", "120");
  expect([status, stdout]).toEqual([1, expect.stringMatching(/status 139[\s\S]*it shows 128 bytes/)]);
});

test("a crash while a walk is being shrunk fails the build, though what the walk found is listed", async () => {
  const options = {
    select: ({ topic, refereed }) => topic === "walks" || refereed === true,
    walks: ["walk.1.4"],
    waits: "long",
  };
  const list = listOf(await runOf(["time-in-32-bits"], options));
  let longWaits = 0;
  function create() {
    const chip = withHabits(PART, "time-in-32-bits")();
    // The walk itself is the first to pass 2 ** 32 ns with a write behind it.
    before(chip, "wait", (ns) => {
      if (chip.wroteAt && chip.now < 2 ** 32 && chip.now + ns >= 2 ** 32 && ++longWaits === 2)
        throw new Error("crashed");
    });
    return chip;
  }
  const { build, summary } = withList(await found(spec, create, options), list);
  expect([build, summary]).toEqual(["fails", expect.stringContaining("crashed")]);
});

test("a machine on which waits are slow gives the same build, with a list and without", async () => {
  const options = { walks: 8 };
  const list = listOf(await runOf(["time-in-32-bits"], options));
  let real = 0;
  const clock = vi.spyOn(performance, "now").mockImplementation(() => real);
  onTestFinished(() => clock.mockRestore());
  function slow() {
    const chip = withHabits(PART, "time-in-32-bits")();
    before(chip, "wait", (ns) => {
      real += ns / 1e6;
    });
    return chip;
  }
  const result = await found(spec, slow, options);
  expect(result.runs[0]).toMatchObject({ walks: { shortBecause: "slow" }, findings: ["write-cycle-time"] });
  expect(withList(result, list).build).toBe("passes");
  const without = withList(await runOf(["time-in-32-bits"], { ...options, waits: "short" }), list);
  expect([without.build, without.known.entries[0].status]).toEqual(["passes", "untested"]);
});

test.for([
  [["load", "write"], "vcc"],
  [["write"], "load"],
  [["load", "write"], "wp"],
])("a slow write that was listed with the claims %j stays green when %s is claimed too", async ([claims, gained]) => {
  const wrap = ({ eeprom }) =>
    after(eeprom, "program", () => Object.assign(eeprom.cells.cycle ?? {}, { endsAt: eeprom.now + 6e6 }));
  const build = builder(spec, { wrap, pace: "untimed" });
  const claiming = (...all) => found(spec, () => Object.assign(build(), { claims: all }), { walks: 4 });
  const list = listOf(await claiming(...claims));
  expect(list).toMatch(/\n {2}write-cycle-time: /);
  expect(withList(await claiming(...claims, gained), list)).toMatchObject({ build: "passes", known: { losses: [] } });
});

const FAULTS = `address-bit-by-bit address-bits-swapped buffer-survives-restart clocks-move-pointer deaf-before-ack
  deaf-while-sending drops-past-page low-until-start low-while-receiving never-busy no-wrap-at-end pointer-on-last-byte
  reads-wrap-at-32 select-latched select-shifted sends-after-nack spills stop-zeroes-pointer stores-at-once
  stores-at-restart stores-inverted time-in-32-bits write-pointer-stuck zeroed`.split(/\s+/);

/** What the scenarios and the referee objected to, before any diagnosis or list. */
const objections = ({ runs: [run] }) => [
  run.scenarios.flatMap(({ id, failure, refereed }) => (failure && !refereed ? `${id} ${failure.message}` : [])),
  run.walks.breaches,
];

test.for([1, 2, 3, 4])("seed %i: no second fault that shows gets a green build behind a listed one", async (seed) => {
  const [dice, options] = [new Dice(seed), { walks: 12 }];
  const first = dice.pick(FAULTS);
  const listed = await runOf([first], options);
  const list = listOf(listed);
  expect(withList(listed, list).build).toBe("passes");
  let shown = 0;
  for (const second of [0, 1, 2].map(() => dice.pick(FAULTS.filter((other) => other !== first)))) {
    const both = await runOf([first, second], options);
    const shows = JSON.stringify(objections(both)) !== JSON.stringify(objections(listed));
    expect(withList(both, list).build, `${second} behind ${first}`).toBe(shows ? "fails" : "passes");
    shown += Number(shows);
  }
  expect(shown).toBeGreaterThan(0);
});
