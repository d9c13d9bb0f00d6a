import { expect, test } from "vitest";
import { judged, requirement, scenario, soundFaults, unsoundFaults } from "./evidence.fixture.js";

function gapsOf(change, more) {
  const { complete, specs } = judged(change, more);
  expect(complete).toBe(specs[0].gaps.length === 0);
  return specs[0].gaps.map(({ kind, subject }) => `${kind} ${subject}`);
}
const without = (id) => (_, suite) => {
  suite.scenarios = suite.scenarios.filter((each) => each.id !== id);
};
const section = (ref) => ({ ref, kind: "section", title: "New" });

test("each place has its requirements and scenarios, or its reason for having none", () => {
  const { complete, specs } = judged();
  expect(complete).toBe(true);
  expect(specs[0].outline).toMatchObject([
    { ref: "1.0", status: "covered", scenarios: ["random-read.1", "factory-contents.1"] },
    { ref: "2.0", status: "untestable", reason: "mechanical" },
    { ref: "Table 1-1", status: "untestable", reason: "analogue", rows: [{ name: "ILI: Leakage" }] },
    { ref: "Table 1-2", status: "covered", rows: [{ scenarios: ["clock-low-time.1"] }, { reason: "analogue" }] },
    {
      ref: "Table 1-3",
      rows: [
        { name: "WP 0 or open: writable", scenarios: ["write-protect-table.1"] },
        { name: "WP 1: 00h to 7Fh read-only", scenarios: ["write-protect-table.2"] },
      ],
    },
    { ref: "Figure 1-1" },
  ]);
});

test("an untestable item is not covered, even where a tested requirement cites it", () => {
  expect(judged().specs[0].outline.at(-1)).toMatchObject({
    status: "untestable",
    requirements: ["random-read"],
    scenarios: [],
  });
});

test("a table of analogue rows is not covered by a requirement that cites it", () => {
  const { outline } = judged((spec) => spec.requirements[0].refs.push("Table 1-1")).specs[0];
  expect(outline[2]).toMatchObject({ ref: "Table 1-1", status: "untestable", reason: "analogue" });
});

test("a section that nothing cites is a gap", () => {
  expect(gapsOf((spec) => spec.outline.push(section("3.0")))).toEqual(["entry 3.0"]);
});

test("a figure in a section's prose does not excuse the section", () => {
  const change = (spec) => {
    spec.outline.push(section("3.0"));
    spec.prose.push({ name: "Pull-up", ref: "3.0" });
  };
  expect(gapsOf(change)).toEqual(["entry 3.0"]);
});

test("a requirement without a scenario is a gap, also in a covered section", () => {
  const change = (spec) => spec.requirements.push(requirement("new-rule", ["1.0"]));
  expect(gapsOf(change)).toEqual(["requirement new-rule"]);
});

test("a row of a truth table without a scenario is a gap, though its requirement has others", () => {
  expect(gapsOf(without("write-protect-table.2"))).toEqual(["row Table 1-3"]);
});

test("a timing row without a scenario is a gap", () => {
  expect(gapsOf(without("clock-low-time.1"))).toContain("row Table 1-2");
});

test("a scenario without a requirement is a gap", () => {
  const change = (_, suite) => {
    suite.orphans.push({ requirement: "called-for", name: "One" }, { requirement: "called-for", name: "Two" });
    suite.scenarios.push(scenario("stray.1"));
  };
  expect(gapsOf(change)).toEqual(["scenario called-for", "scenario stray"]);
});

test("caught and unobservable faults are no gap, and all else about faults is", () => {
  expect(gapsOf(undefined, { faults: soundFaults })).toEqual([]);
  expect(gapsOf(undefined, { faults: unsoundFaults })).toEqual([
    "survivor c",
    "misattributed d",
    "never-failed write-protect-table",
    "alarm a ROM",
  ]);
});

test("what only the text has is a gap, but for a figure, and what only the spec has is not", () => {
  const seen = (kind, name) => ({ kind, name, title: "", line: 1 });
  const source = {
    matched: { section: 3, symbol: 0 },
    rules: [],
    warnings: [],
    text: [],
    notInSpec: [seen("section", "3.0"), seen("table", "Table 3-1"), seen("figure", "Figure 3-1"), seen("symbol", "TX")],
    notInText: [{ kind: "section", name: "2.0" }],
  };
  expect(gapsOf(undefined, { source })).toEqual(["source 3.0", "source Table 3-1", "source TX"]);
  const poor = { ...source, matched: { section: 2, symbol: 0 }, rules: [], warnings: [], text: [], notInSpec: [] };
  expect(gapsOf(undefined, { source: poor })).toEqual(["source sections"]);
});
