import { expect, test } from "vitest";
import { generateSuite } from "../../../generators/suite.js";
import { edited } from "../../certify/suite/run.fixture.js";
import { judgeCoverage } from "../gaps.js";
import { reviewSpec } from "../review.js";
import { faultCoverage } from "./faults.js";

/** Small, so that its whole check is quick. CI runs that of the bundled specs by itself. */
const SMALL = `memory: { size: 64 bytes, pageSize: 8 bytes, addressBytes: 1 }
writeProtect:
  rows:
    - { wp: 0, array: writable }
    - { wp: 1, array: read-only, range: 30h-3Fh }`;

async function gapsWith(change) {
  const spec = edited(SMALL, "24LC64F-B");
  const suite = generateSuite(spec);
  const faults = await faultCoverage(spec, { scenarios: suite.scenarios.flatMap(change), sample: "none" });
  return judgeCoverage([{ ...reviewSpec(spec, suite), faults }]).specs[0]?.gaps.map(
    ({ kind, message }) => `${kind}: ${message}`,
  );
}

test("the check holds for a user's spec", async () => {
  expect(await gapsWith((scenario) => scenario)).toEqual([]);
});

test("with no scenario at all, the walks catch nine faults in ten", async () => {
  const { faults } = await faultCoverage(edited(SMALL, "24LC64F-B"), { scenarios: [], sample: "none" });
  const tried = faults.flatMap(({ caughtByWalks }) => caughtByWalks ?? []);
  expect(tried.length).toBeGreaterThan(faults.length * 0.8);
  expect(tried.filter(Boolean).length / tried.length).toBeGreaterThanOrEqual(0.9);
});

test("deleting a scenario that alone catches a fault makes the check fail", async () => {
  const gaps = await gapsWith((scenario) => (scenario.name.match(/^Of 25[69] bytes/) ? [] : scenario));
  expect(gaps).toEqual(["survivor: a fault in page-write-overrun survives: a write of more than 255 bytes is dropped"]);
});

test("a must that leans on an open point or on a should raises an alarm", async () => {
  const leaning = {
    "busy-after-address.1": (one) => ({
      ...one,
      steps: one.steps.map((step) => (step.do === "datasheetAllows" ? { ...step, outcomes: ["ready"] } : step)),
    }),
    "busy-after-write.1": (one) => ({ ...one, level: "must" }),
  };
  const gaps = await gapsWith((scenario) => leaning[scenario.id]?.(scenario) ?? scenario);
  expect(gaps).toContainEqual(expect.stringMatching(/^alarm: .*busy-after-address=busy.*busy-after-address.1 failed/));
  expect(gaps).toContainEqual(expect.stringMatching(/^alarm: .*a write takes no time: busy-after-write.1 failed/));
});
