import { describe, expect, it } from "vitest";
import { connectEmulator } from "../../adapters/in-process.js";
import { coreSpecIds, loadSpec } from "../../specs/loader/load.js";
import { runDirectly } from "../certify/suite/direct.js";
import { createModel, modelDevice } from "../model.js";
import { misspeltClaims } from "./hints.js";

const spec = loadSpec("24LCS21A-H");
const METHODS = ["reset", "load", "set", "wait", "bus", "start", "write", "read", "stop"];

/** The model, with the members that `changes` gives in place of its own. */
function altered(changes, options = {}, modelSpec = spec) {
  return connectEmulator("altered", () => {
    const model = createModel(modelSpec, options);
    const methods = METHODS.filter((name) => name in model).map((name) => [name, model[name].bind(model)]);
    return { level: model.level, claims: model.claims, ...Object.fromEntries(methods), ...changes(model) };
  });
}

const select = ({ id }) =>
  /^(own-address-acknowledged|random-read|byte-write|write-protect-table|power-cycle-restores-mode|output-hold-time)\.1$/.test(
    id,
  );
const runOn = (device, against = spec) => runDirectly(against, device, { select, keepTraces: "none" });
const hintsFor = async (...how) => (await runOn(await altered(...how))).hints;
const output = (change) => (model) => ({
  bus: (...all) => change(model.bus(...all)),
  wait: (ns) => change(model.wait(ns)),
});
const at = (address: number) => ({
  ...spec,
  address: { ...spec.address, bits: [...address.toString(2).padStart(7, "0")] },
});

describe.for(coreSpecIds())("the model of %s", (id) => {
  it.for([{}, { pace: "fastest" }, { pace: "slowest" }, { pace: "untimed" }, { level: "bytes" }])(
    "gets no hint with %o",
    async (options) => {
      expect((await runOn(await modelDevice(loadSpec(id), options), loadSpec(id))).hints).toEqual([]);
    },
  );
});

it.for([[], ["write"], ["vclk"], ["load", "vclk"], ["write", "wp"], ["reset", "vcc"]].map((claims) => ({ claims })))(
  "gives no hint to a model that claims only $claims",
  async ({ claims }) => {
    const tied = (model) => {
      if (!claims.includes("vclk")) model.set("vclk", 1);
      return { claims };
    };
    expect(await hintsFor(tied)).toEqual([]);
  },
);

it.for([
  ["SDA is stuck low", output(() => 0)],
  ["SDA is stuck high", output(() => 1)],
  ["SDA looks inverted", output((sda) => 1 - sda)],
  ["SDA is x", output(() => "x")],
  ["SCL and SDA look swapped", (model) => ({ bus: (scl, sda, ns) => model.bus(sda, scl, ns) })],
])("says that %s", async ([hint, changes]) => {
  expect(await hintsFor(changes)).toEqual([expect.stringContaining(hint)]);
});

describe.for(["pins", "bytes"])("at the level of %s", (level) => {
  it("finds the address that is acknowledged", async () => {
    expect(await hintsFor(() => ({}), { level }, at(0x57))).toEqual([
      expect.stringContaining("No acknowledge at 50h, but one at 57h. Set"),
    ]);
  });

  it("sees an address that was taken for a control byte", async () => {
    expect(await hintsFor(() => ({}), { level }, at(0x28))).toEqual([expect.stringMatching(/at 28h.*mixed up/)]);
  });

  it.for(["reset", "load"])("sees that %s does nothing", async (claim) => {
    const hints = await hintsFor(() => ({ [claim]() {} }), { level });
    expect(hints[0]).toContain(`It claims "${claim}", but`);
  });

  it.for([
    ["write", (model) => ({ set: (name, value) => model.set(name, name === "vclk" ? 0 : value) })],
    ["wp", (model) => ({ set: (name, value) => name === "wp" || model.set(name, value) })],
    ["vclk", (model) => ({ set: (name, value) => model.set(name, name === "vclk" ? 1 : value) })],
  ])("sees that the claim %s has no effect", async ([claim, changes]) => {
    expect((await hintsFor(changes, { level })).join()).toContain(`It claims "${claim}", but`);
  });
});

it("sees that ack and nack are swapped", async () => {
  const hints = await hintsFor((model) => ({ start: (byte) => !model.start(byte) }), { level: "bytes" });
  expect(hints).toEqual([expect.stringContaining("ack and nack look swapped")]);
});

it("sees a supply that is ignored", async () => {
  const hints = await hintsFor((model) => ({ set: (name, value) => name === "vcc" || model.set(name, value) }));
  expect(hints).toEqual([expect.stringContaining('It claims "vcc", but')]);
});

it("sees timing claimed by a model with no delays", async () => {
  const hints = await hintsFor((model) => ({ claims: [...model.claims, "timing"] }), { pace: "untimed" });
  expect(hints).toEqual([expect.stringContaining('It claims "timing", but')]);
});

it("names a misspelt claim, but not another part's pin", async () => {
  const hints = misspeltClaims(await altered(() => ({ claims: ["wirte", "load,", "a0"] })), spec);
  expect(hints).toEqual([expect.stringContaining('mean "write"'), expect.stringContaining('mean "load"')]);
});

it("charges a scenario with a break that only an experiment met", async () => {
  let loads = 0;
  const breaksLate = (model) => ({ load: (contents) => (++loads === 20 ? JSON.parse("") : model.load(contents)) });
  const run = await runOn(await altered(breaksLate));
  expect(run.verdict).toBe("fails");
  expect(run.deviations).toMatchObject([
    { id: "break", confirmed: false, cause: expect.stringContaining("in an experiment") },
  ]);
});

it("does not call a pin that is inverted, or a VCLK that streams, one that does nothing", async () => {
  const inverted = (model) => ({
    set: (name, value) => model.set(name, name === "wp" && value !== "z" ? 1 - value : value),
  });
  expect(await hintsFor(inverted, { level: "bytes" })).toEqual([]);
  const unguarded = (model) => void Object.assign(model.logic.eeprom, { writable: () => true });
  expect((await hintsFor(unguarded)).join()).not.toContain('"vclk"');
});
