import { expect, test } from "vitest";
import { connectEmulator } from "../../adapters/in-process.js";
import { builder } from "../../generators/faults/fault.js";
import { parsed } from "../../generators/scenario.js";
import { metered } from "../../jobs/certify/estimate.js";
import { runDirectly } from "../../jobs/certify/suite/direct.js";
import { modelDevice } from "../../jobs/model.js";
import { loadSpec } from "../../specs/loader/load.js";

const spec = loadSpec("24LC21A");
const select = ({ steps }) => steps.some((step) => step.do === "writePattern" && step.unit === "byte");

/** A chip whose write cycle passes `haste(n)` times as fast as the model's, where n counts a part's long waits. */
async function certify(timeIsCostly, haste) {
  const model = await modelDevice(spec);
  let waits = 0;
  const hurried = (request) =>
    request.op === "wait" && request.ns > 1e5 ? { op: "wait", ns: request.ns * haste(waits++) } : request;
  const device = metered({
    ...model,
    timeIsCostly,
    renew() {
      waits = 0;
      return model.renew();
    },
    exchange: (requests) => model.exchange(requests.map(hurried)),
  });
  const { scenarios } = await runDirectly(spec, device, { select, referee: false });
  return {
    statuses: new Set(
      scenarios
        .map(parsed)
        .filter(select)
        .map(({ status }) => status),
    ),
    ns: device.simulatedNs(),
  };
}

test("where time is costly, a series of writes waits only as long as the device needs", async () => {
  const [usual, paced] = [await certify(false, () => 5), await certify(true, () => 5)];
  expect([...paced.statuses]).toEqual(["passed"]);
  expect(paced.ns).toBeLessThan(usual.ns / 2);
});

test("a device that is quick at first and then takes its full time still passes", async () => {
  expect([...(await certify(true, (waits) => (waits < 10 ? 5 : 1))).statuses]).toEqual(["passed"]);
});

async function readsAll(claims, fault = {}) {
  const large = loadSpec("24LC64F");
  const model = await connectEmulator("chip", builder(large, fault));
  const device = metered({ ...model, timeIsCostly: true, claims: new Set(claims) });
  const select = ({ id }) => id === "sequential-read.1";
  const { scenarios } = await runDirectly(large, device, { select, referee: false, dictionary: "none" });
  expect(scenarios.find(select).status).toBe("passed");
  return device.simulatedNs();
}

test("a long transfer takes the fast clock only on a device that claims timing and keeps up", async () => {
  const gentle = await readsAll(["load"]);
  expect(await readsAll(["load", "timing"])).toBeLessThan(gentle / 3);
  const late = { change: ({ grades }) => Object.assign(grades.at(-1), { outputDelay: 3000 }) };
  expect(await readsAll(["load", "timing"], late)).toBeGreaterThan(gentle);
});
