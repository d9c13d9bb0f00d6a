import { expect, test } from "vitest";
import { generateSuite } from "../../generators/suite.js";
import { loadSpec } from "../../specs/loader/load.js";
import { conclude, joinRuns, judge } from "./judge.js";

const spec = loadSpec("24LC21A-G");
const { scenarios } = generateSuite(spec);
const failed = (...ids: string[]) => ({
  status: "failed",
  failure: { step: 0, message: "no", ...(ids.length > 0 && { deviations: ids }) },
});
const drafts = ["random-read", "busy-after-write"].map((id) => ({
  id,
  breaks: [id],
  cause: id,
  confirmed: true,
  impact: "unusual-host",
}));

/** Every scenario passes but those given. `null` is one that did not run. */
function runWith(given, { only = (_place: number): boolean => true, ...more } = {}) {
  const ran = scenarios.filter(({ id }, place) => given[id] !== null && only(place));
  const outcomes = new Map(
    ran.map(({ id }) => [id, { id, status: "passed", measurements: [], log: [], ...given[id] }]),
  );
  const implementation = { name: "subject", level: "pins" as const, claimed: [], contents: "loaded" as const };
  return judge({ spec, scenarios, outcomes, implementation, drafts, ...more });
}

const requirement = (run, id: string) => run.requirements.find((one) => one.id === id);

test.each([
  ["every scenario passes", {}, "conforms"],
  ["a must fails", { "byte-write.1": failed() }, "fails"],
  ["a should fails", { "busy-after-write.1": failed() }, "conforms"],
  ["an open point has no allowed outcome", { "stop-inside-byte.1": failed() }, "fails"],
  ["the device breaks, even in a should", { "busy-after-write.1": { ...failed(), status: "error" } }, "fails"],
  ["one scenario of a must is not claimed", { "byte-write.2": { status: "not-claimed" } }, "partial"],
  ["one scenario of a must is not run", { "byte-write.2": null }, "partial"],
  ["a should and an open point are not run", { "busy-after-write.1": null, "null-bit.1": null }, "conforms"],
])("when %s, the verdict follows", (_, given, verdict) => {
  expect(runWith(given).verdict).toBe(verdict);
});

test("a run of nothing does not conform", () => {
  expect(runWith({}, { only: () => false }).verdict).toBe("partial");
});

test("strict counts a should as a must", () => {
  expect(runWith({ "busy-after-write.1": failed() }, { strict: true }).verdict).toBe("fails");
  expect(runWith({ "busy-after-write.1": null }, { strict: true }).verdict).toBe("partial");
});

test("a failure is blocked by the deviation that accounts for it, and by nothing else", () => {
  const run = runWith({ "random-read.1": failed(), "byte-write.1": failed("random-read"), "page-write.1": failed() });
  expect(run.findings.toSorted()).toEqual(["page-write", "random-read"]);
  expect(requirement(run, "byte-write")).toMatchObject({ status: "blocked", blockedBy: ["random-read"] });
  expect(run.deviations).toMatchObject([
    { requirement: "page-write", confirmed: false, explains: [] },
    { requirement: "random-read", confirmed: true, explains: ["byte-write"] },
  ]);
});

test("warnings follow the findings that decide", () => {
  const run = runWith({ "busy-after-write.1": failed(), "stop-inside-byte.1": failed() });
  expect(run.findings).toEqual(["stop-inside-byte", "busy-after-write"]);
});

test("a deviation that also breaks a must is no mere warning", () => {
  const run = runWith({ "busy-after-write.1": failed(), "byte-write.1": failed("busy-after-write") });
  expect(run).toMatchObject({ verdict: "fails", findings: ["byte-write"] });
});

test("merged shards are judged as one run", () => {
  const given = {
    "random-read.1": failed(),
    "byte-write.1": failed("random-read"),
    "byte-write.2": failed("random-read"),
  };
  const shards = [0, 1, 2].map((shard) => runWith(given, { only: (place) => place % 3 === shard }));
  expect(shards.flatMap(({ findings }) => findings)).toContain("byte-write");
  expect(conclude(joinRuns(shards), drafts)).toEqual(runWith(given));
});
