/** A small spec with one of everything, and a suite that leaves no gap in it. */
import { judgeCoverage } from "./gaps.js";
import { reviewSpec } from "./review.js";

export const requirement = (id, refs, more = {}) => ({ id, level: "must", refs, text: `Rule of ${id}`, ...more });
export const scenario = (id, more = {}) => ({ id, name: `Name of ${id}`, requirement: id.split(".")[0], ...more });

export function sample() {
  const spec = {
    id: "PART-A",
    part: "PART",
    document: { title: "A small memory", transcribed: true },
    outline: [
      { ref: "1.0", kind: "section", title: "Reads" },
      { ref: "2.0", kind: "section", title: "Packages", untestable: "mechanical" },
      { ref: "Table 1-1", kind: "table", title: "DC" },
      { ref: "Table 1-2", kind: "table", title: "AC" },
      { ref: "Table 1-3", kind: "table", title: "Protection" },
      { ref: "Figure 1-1", kind: "figure", title: "A read", untestable: "figure-not-available" },
    ],
    pins: [],
    temperatureGrades: [],
    ratings: [],
    prose: [],
    dc: [{ symbol: "ILI", name: "Leakage", ref: "Table 1-1" }],
    timing: [
      { symbol: "TLOW", name: "Clock low", role: "clock-low-time", ref: "Table 1-2" },
      { symbol: "TR", name: "Rise", untestable: "analogue", ref: "Table 1-2" },
    ],
    writeProtect: {
      ref: "Table 1-3",
      pins: ["wp"],
      rows: [
        { pins: { wp: [0, "open"] }, fuse: ["clear"] },
        { pins: { wp: [1] }, fuse: ["clear"], readOnly: { from: 0, to: 127 } },
      ],
    },
    requirements: [
      requirement("random-read", ["1.0", "Figure 1-1"]),
      requirement("clock-low-time", ["Table 1-2"]),
      requirement("write-protect-table", ["Table 1-3"]),
      requirement("factory-contents", ["1.0"], { level: "open", outcomes: ["erased", "zeroed"] }),
      requirement("endurance", ["1.0"], { untestable: "analogue" }),
    ],
    errata: [{ id: "unit", refs: ["Table 1-2"], text: "A unit is misprinted.", reading: "It is read as ns." }],
  };
  const scenarios = [
    scenario("random-read.1"),
    scenario("clock-low-time.1"),
    scenario("write-protect-table.1", { protectRow: 0 }),
    scenario("write-protect-table.2", { protectRow: 1 }),
    scenario("factory-contents.1"),
  ];
  return { spec, suite: { scenarios, orphans: [] } };
}

export const fault = (id, status, caughtBy = [], more = {}) => ({
  id,
  description: `Defect ${id}`,
  origin: "derived",
  breaks: "random-read",
  status,
  caughtBy,
  ...more,
});

export const soundFaults = {
  faults: [fault("a", "caught", ["random-read"]), fault("b", "unobservable", [], { reason: "No pin shows it" })],
  neverFailed: [],
  variants: [{ description: "a slow chip", alarms: [] }],
};

export const unsoundFaults = {
  faults: [...soundFaults.faults, fault("c", "survived"), fault("d", "misattributed", ["clock-low-time"])],
  neverFailed: ["write-protect-table"],
  variants: [...soundFaults.variants, { description: "a ROM", alarms: ["random-read failed"] }],
};

/** The results for the sample after `change` has had its way with it. */
export function judged(change = (_spec, _suite) => {}, more = {}) {
  const { spec, suite } = sample();
  change(spec, suite);
  return judgeCoverage([{ ...reviewSpec(spec, suite), values: [], ...more }]);
}
