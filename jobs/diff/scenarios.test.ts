import { expect, test } from "vitest";
import { printed } from "../../generators/scenario.js";
import { generateSuite } from "../../generators/suite.js";
import { loadSpec } from "../../specs/loader/load.js";
import { compareScenarios } from "./scenarios.js";
import { BASE, specWith } from "./spec.fixture.js";

const scenariosOf = (spec) => generateSuite(spec).scenarios.map((one) => printed(spec, one));
const base = scenariosOf(loadSpec(BASE));
const changesBy = (yaml) => compareScenarios(base, scenariosOf(specWith(yaml)));

test("a new limit changes the scenario that holds it, and no other", () => {
  const changes = changesBy("timing: { TVHZ: { standard: { max: 800 ns } } }");
  expect(changes).toMatchObject([{ kind: "changed", requirement: "mode-transition-time" }]);
  expect([changes[0].from.steps.join(), changes[0].to.steps.join()]).toEqual([
    expect.stringContaining("1 µs"),
    expect.stringContaining("800 ns"),
  ]);
});

test("a requirement that goes takes its scenarios with it", () => {
  const own = base.filter(({ requirement }) => requirement === "page-write-wraps");
  const changes = changesBy("requirements: { page-write-wraps: null }");
  expect(changes.map(({ kind, from }) => [kind, from.id])).toEqual(own.map(({ id }) => ["removed", id]));
});

test("scenarios that only move or cite other sections are unchanged", () => {
  const moved = base.toReversed().map((scenario, index) => ({ ...scenario, id: `x.${index}`, sections: ["9.9"] }));
  expect(compareScenarios(base, moved)).toEqual([]);
});
