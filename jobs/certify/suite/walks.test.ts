import { expect, onTestFinished, test, vi } from "vitest";
import { connectEmulator } from "../../../adapters/in-process.js";
import { after, around, builder } from "../../../generators/faults/fault.js";
import { walkIds } from "../../../generators/walks/ids.js";
import { walksOf } from "../../../generators/walks/walks.js";
import { loadSpec } from "../../../specs/loader/load.js";
import { runDirectly } from "./direct.js";
import { judged, troubles } from "./run.fixture.js";
import { WRONG_CHIPS } from "./wrong-chips.fixture.js";

const spec = loadSpec("24LC64F-B");
const ONLY_WALKS = { scenarios: [], dictionary: "none" };
const chipThat = (words: string) => builder(spec, { wrap: WRONG_CHIPS.find(([what]) => what.includes(words))[2] });

test("a walk follows from its id alone", () => {
  const steps = (id: string) => walksOf(spec)(id).steps;
  expect(steps("walk.7.3")).toEqual(steps("walk.7.3"));
  expect(steps("walk.7.3")).not.toEqual(steps("walk.8.3"));
  expect(steps("walk.7.3")).not.toEqual(steps("walk.7.4"));
});

test.for([
  [-1, 1, "walks is a whole number"],
  [1.5, 1, "walks is a whole number"],
  [1, 2 ** 32, "seed is a whole number"],
])("%s walks of seed %s are refused", ([walks, seed, message]) => {
  expect(() => walkIds(walks, seed)).toThrow(message);
});

test("a failed walk shrinks to the commands that show the fault", async () => {
  const run = await judged(spec, chipThat("32 bits"), { ...ONLY_WALKS, walks: 8 });
  const [{ id, steps, sections, trace }] = run.scenarios;
  expect(run.findings).toEqual(["write-cycle-time"]);
  expect(steps.slice(4)).toEqual([
    "And the host sends a STOP",
    expect.stringMatching(/^And 429\d+ ns pass$/),
    expect.stringMatching(/^And the host sends a START and control byte A[01]$/),
    ...steps.slice(7, -2).slice(0, 1),
    "And the host sends a STOP",
    "Then the referee allows every answer",
  ]);
  expect(sections).toContain("Table 1-2");
  expect(trace).toBeDefined();
  expect(walksOf(spec)(id).steps.length).toBeGreaterThan(4 * steps.length);
});

const ODD_YET_CORRECT = {
  "repeats each byte's last bit as its null bit": ({ stream }) => {
    let last = 1;
    around(stream, "next", (next, contents) => {
      const [isNull, level] = [stream.bit === 8, next(contents)];
      last = isNull ? last : level;
      return last;
    });
  },
  "needs the bus to be free for a microsecond after each STOP": ({ chip }) => {
    let [high, low, stoppedAt] = [1, 0, Number.NaN];
    around(chip, "bus", (bus, scl, sda, ns) => {
      if (!(scl && sda) && chip.now < stoppedAt + 1000) throw new Error("not free");
      if (high && scl && low && sda) stoppedAt = chip.now;
      [high, low] = [scl, 1 - sda];
      return bus(scl, sda, ns);
    });
    after(chip, "reset", () => {
      stoppedAt = Number.NaN;
    });
  },
  "looks at VCLK only as SCL rises": ({ eeprom, twoWire }) => {
    around(eeprom, "set", (set, name, value) => {
      const { vclkWasLow } = eeprom;
      set(name, value);
      eeprom.vclkWasLow = vclkWasLow;
    });
    after(twoWire, "rise", () => {
      eeprom.vclkWasLow ||= eeprom.inputs.levels.vclk === 0;
    });
  },
};

test.for(Object.entries(ODD_YET_CORRECT))("the walks allow a chip that %s", async ([, wrap]) => {
  const dual = loadSpec("24LC21A-G");
  expect(troubles(await judged(dual, builder(dual, { wrap }), { ...ONLY_WALKS, walks: 48 }))).toEqual([]);
});

test("the referee finds what a scenario that passes does not ask", async () => {
  const select = ({ id }) => id.startsWith("byte-write.1");
  const run = await judged(spec, chipThat("pulls SDA low"), { select, dictionary: "none" });
  expect(run.scenarios.flatMap(({ id, status }) => (status === "not-run" ? [] : `${id} ${status}`))).toEqual([
    "byte-write.1 passed",
    "byte-write.1.sda-changes-while-scl-low failed",
  ]);
});

test.for([
  ["is free", {}, undefined, () => 0, undefined, true],
  ["is held up once by a busy machine", {}, undefined, (calls) => (calls === 2 ? 1e3 : 0), undefined, true],
  ["is said to be costly", { timeIsCostly: true }, undefined, () => 0, "clocked", false],
  ["proves costly", {}, undefined, () => 1, "slow", true],
  ["proves costly, but long waits are asked for", {}, "long", () => 1, undefined, true],
  ["is free, but short waits are asked for", {}, "short", () => 0, "asked", false],
])(
  "where time %s, the run says whether it had long waits",
  async ([, traits, waits, pace, shortBecause, passes32Bits]) => {
    let [real, longest, calls] = [0, 0, 0];
    const clock = vi.spyOn(performance, "now").mockImplementation(() => real);
    onTestFinished(() => clock.mockRestore());
    const wrap = ({ chip }) =>
      around(chip, "wait", (wait, ns) => {
        real += (pace(++calls) * ns) / 1e6;
        longest = Math.max(longest, chip.now);
        return wait(ns);
      });
    const device = Object.assign(await connectEmulator("subject", builder(spec, { wrap })), traits);
    const run = await runDirectly(spec, device, { ...ONLY_WALKS, walks: ["walk.1.4"], waits });
    expect([run.walks, run.findings]).toEqual([
      { seed: 1, count: 1, taken: 1, longWaits: !shortBecause, shortBecause, breaches: {} },
      [],
    ]);
    expect(longest > 2 ** 32).toBe(passes32Bits);
  },
);
