import { expect, test } from "vitest";
import { connectEmulator } from "../../../adapters/in-process.js";
import { builder } from "../../../generators/faults/fault.js";
import { faultNamed } from "../../../generators/faults/index.js";
import { generateSuite } from "../../../generators/suite.js";
import { loadSpec } from "../../../specs/loader/load.js";
import { createModel } from "../../model.js";
import { judged } from "./run.fixture.js";
import { runSuite } from "./through-cucumber.js";

const spec = loadSpec("24LCS21A-H");
const { scenarios } = generateSuite(spec);

const faulty = (id: string) => builder(spec, faultNamed(spec, id));

test("Cucumber and the direct runner come to the same result", async () => {
  const create = faulty("page-write-wraps/a-write-spills-into-the-next-page");
  const throughCucumber = await runSuite(spec, await connectEmulator("subject", create));
  expect(throughCucumber.findings).toEqual(["page-write-wraps"]);
  expect(JSON.parse(JSON.stringify(throughCucumber))).toEqual(JSON.parse(JSON.stringify(await judged(spec, create))));
});

test("no outcome depends on the order of the scenarios", async () => {
  const create = () => Object.assign(createModel(spec), { claims: ["reset", "write", "vclk", "wp", "vcc"] });
  const [forwards, backwards] = [
    await judged(spec, create),
    await judged(spec, create, { scenarios: scenarios.toReversed() }),
  ];
  expect(backwards.scenarios.toReversed()).toEqual(forwards.scenarios);
});
