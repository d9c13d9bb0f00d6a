import { expect, test } from "vitest";
import { builder } from "../../../generators/faults/fault.js";
import { faultNamed } from "../../../generators/faults/index.js";
import { allowedOutcomes } from "../../../generators/parameters.js";
import { generateSuite } from "../../../generators/suite.js";
import { loadSpec } from "../../../specs/loader/load.js";
import { POINTS, type Point } from "../../../specs/vocabulary.js";
import { createModel, modelDevice } from "../../model.js";
import { edited, judged, statusOf } from "./run.fixture.js";
import { runSuite } from "./through-cucumber.js";

const spec = loadSpec("24LCS21A-H");
const { scenarios } = generateSuite(spec);

const faulty = (id: string) => builder(spec, faultNamed(spec, id));

test.each([
  "own-address-acknowledged/control-byte-a0h-is-refused",
  "random-read/bytes-are-sent-least-significant-bit-first",
  "sda-changes-while-scl-low/every-bit-appears-only-when-scl-rises",
  "stream-format/the-stream-is-inverted",
  "scl-fall-ends-transmit-only/the-transition-from-transmit-only-on-scl-fall-is-dropped",
  "nack-ends-read/the-device-sends-on-after-a-nack",
  "current-address-read/a-stop-zeroes-the-pointer",
  "output-valid-time/taa-in-fast-mode-is-missed-by-1-ns",
  "write-cycle-time/twr-in-fast-mode-is-missed-by-1-ns",
])("the one finding is what %s breaks", async (id) => {
  const requirement = faultNamed(spec, id).breaks;
  const run = await judged(spec, faulty(id));
  expect(run.findings).toEqual([requirement]);
  for (const { blockedBy } of run.scenarios.filter(({ status }) => status === "blocked"))
    expect(blockedBy).toEqual([requirement]);
});

test.each(Object.keys(POINTS) as Point[])(
  "the outcome reported at %s is the one that the chip takes",
  async (point) => {
    const elsewhere = { "stream-start": "24LC21-F", "vclk-low-during-write": "24LC21-F", "block-in-read": "AT24C04" };
    const open = loadSpec(elsewhere[point] ?? "24LCS21A-H");
    for (const outcome of allowedOutcomes(open, point)) {
      const select = ({ id }) => id === `${point}.1`;
      const run = await judged(open, () => createModel(open, { outcomes: { [point]: outcome } }), { select });
      expect(run.scenarios.find(select)).toMatchObject({ status: "observed", observed: { outcome } });
    }
  },
);

test("the timings measured are those that the chip has", async () => {
  const run = await judged(spec, () => createModel(spec));
  const measurements = run.scenarios.flatMap((one) => one.measurements).filter(({ grade }) => grade === "Fast mode");
  const truth = { TAA: 600, "Output hold from clock": 600, TVAA: 550, TVHZ: 300, TWR: 5e6 };
  expect(new Set(measurements.map(({ symbol }) => symbol))).toEqual(new Set(Object.keys(truth)));
  for (const { symbol, measured, resolution } of measurements) {
    expect(truth[symbol]).toBeLessThanOrEqual(measured);
    expect(truth[symbol]).toBeGreaterThanOrEqual(measured - resolution);
    expect(resolution).toBeLessThan(truth[symbol] / 10);
  }
});

test.each(["write", "vclk", "wp", "vcc", "timing"])(
  "the scenarios tagged as needing %s are those that do",
  async (claim) => {
    const untagged = scenarios.map((one) => ({ ...one, needs: [] }));
    const create = () => {
      const model = createModel(spec);
      if (claim === "vclk") model.set("vclk", 1);
      return Object.assign(model, { claims: model.claims.filter((other) => other !== claim && other !== "reset") });
    };
    const run = await judged(spec, create, { scenarios: untagged });
    const refused = run.scenarios.filter(({ status }) => status === "not-claimed").map(({ id }) => id);
    expect(refused.length).toBeGreaterThan(10);
    expect(scenarios.filter(({ id, needs }) => refused.includes(id) && !needs.includes(claim))).toEqual([]);
  },
);

test("one broken scenario costs only itself, and three in a row end the run", async () => {
  const breaking = (when: (count: number) => boolean) => {
    let count = 0;
    return () => {
      const model = Object.assign(createModel(spec), { claims: ["load"] });
      if (when(++count)) model.load = () => JSON.parse("{");
      return model;
    };
  };
  const once = await judged(
    spec,
    breaking((count) => count === 12),
  );
  expect([once.verdict, once.stopped, statusOf(once, "sequential-read")]).toEqual(["fails", undefined, "passed"]);
  expect(once.scenarios.filter(({ status }) => status === "error")).toHaveLength(1);
  const always = await judged(
    spec,
    breaking(() => true),
  );
  expect([always.stopped, statusOf(always, "sequential-read")]).toEqual([
    expect.stringContaining("3 scenarios"),
    "not-run",
  ]);
});

const written = (name: string, step: string) =>
  edited(`requirements:
  mine:
    level: must
    refs: ["4.1"]
    text: ${JSON.stringify(name)}
    scenarios:
      - name: ${JSON.stringify(name)}
        steps: [Given the device is in Bidirectional mode, When the host writes 11 at 20h, And the write cycle has ended, ${step}]`);

test("a scenario that the spec spells out is run, and its text stays text", async () => {
  const name = 'Ends\n    Scenario: early # <b> """ @must {{x}}';
  const select = ({ requirement }) => requirement === "mine";
  for (const [byte, status] of [
    ["11", "passed"],
    ["22", "failed"],
  ]) {
    const mine = written(name, `Then address 20h holds ${byte}`);
    const pickles: string[] = [];
    const run = await runSuite(mine, await modelDevice(mine), {
      select,
      onMessage: ({ pickle }) => pickle && pickles.push(pickle.name),
    });
    expect([statusOf(run, "mine"), pickles]).toEqual([status, [name.replace(/\s+/g, " ")]]);
  }
});

test("a step that does not exist is the spec's mistake, not the device's", async () => {
  const mine = written("Typo", "Then address 20h hols 11");
  await expect(runSuite(mine, await modelDevice(mine))).rejects.toThrow(
    /scenario "Typo" of mine: there is no step "address 20h hols 11"/,
  );
});
