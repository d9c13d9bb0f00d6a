import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { connectEmulator } from "../../adapters/in-process.js";
import { builder } from "../../generators/faults/fault.js";
import { deriveFaults } from "../../generators/faults/index.js";
import { allowedOutcomes } from "../../generators/parameters.js";
import { generateSuite } from "../../generators/suite.js";
import { renderVcd } from "../../reports/vcd.js";
import type { Spec } from "../../specs/spec.js";
import { POINTS, type Point } from "../../specs/vocabulary.js";
import { scratch } from "../../tools/testing/environment.js";
import { headlines, specNamed } from "../../tools/testing/recording.fixture.js";
import type { ScenarioResult } from "../certify/run.js";
import { runDirectly } from "../certify/suite/direct.js";
import { modelDevice } from "../model.js";
import { replayCapture } from "./replay.js";

const SLOW = { timeout: 300_000 };

/** The findings in each scenario's VCD, or why it has no verdict. */
async function replayAll(spec: Spec, scenarios: ScenarioResult[]) {
  const path = join(scratch(), "trace.vcd");
  const results: { id: string; found: string[] }[] = [];
  for (const { id, trace } of scenarios) {
    if (!trace) continue;
    writeFileSync(path, renderVcd(trace));
    const found = await replayCapture(path, spec).then(
      ({ replay }) => headlines(replay),
      (error) => [/no traffic/.test(error.message) ? "no traffic" : String(error)],
    );
    results.push({ id, found });
  }
  return results;
}

/** Scenarios make these mistakes on purpose, and a few never send a whole control byte. */
const INTENDED =
  /^(idle-bus-released|command-needs-start|stop-ends-command)\S* no traffic$|host warning (page-write-wraps|busy-ack|repeated-start-d|unused-address|write-protect-table|vclk-low-protects|low-voltage|block-in-read)/;

test.for([
  ["24LCS21A-H", "pins", 0],
  ["24LC21-F", "pins", -1],
  ["24LC64F-B", "pins", -1],
  ["24LC21A-G", "bytes", -1],
  ["X24C01", "pins", -1],
  ["M24C08", "pins", -1],
  ["24AA025UID", "bytes", -1],
  ["FM24CL64B", "pins", -1],
] as const)("every trace of a correct %s at %s level replays clean", SLOW, async ([id, level, outcome]) => {
  const spec = specNamed(id);
  const points = Object.keys(POINTS) as Point[];
  const outcomes = Object.fromEntries(points.map((point) => [point, allowedOutcomes(spec, point).at(outcome)]));
  const device = await modelDevice(spec, { level, outcomes, pace: outcome ? "slowest" : "typical" });
  const results = await replayAll(spec, (await runDirectly(spec, device, { keepTraces: true })).scenarios);
  expect(results.length).toBeGreaterThan(100);
  const lines = results.flatMap(({ id, found }) => found.map((finding) => `${id} ${finding}`));
  expect(lines.filter((line) => !INTENDED.test(line))).toEqual([]);
});

/** A wired line hides who holds it low, and the bench's traces hold no measured delays. */
const NOT_ON_THE_WIRE = [
  "idle-bus-released",
  "command-needs-start",
  "stop-ends-command",
  "output-valid-time",
  "output-hold-time",
  "vclk-output-valid-time",
  "mode-transition-time",
  // Replay allows a write to take any time up to the limit.
  "busy-after-write",
  "busy-judged-at",
  // A recording does not say that its part is new.
  "factory-contents",
];

test.for([
  ["24LCS21A-H", 31],
  ["24LC64F-B", 31],
  // With no spike filter, a bit that is late changes in the very instant of SCL's rise.
  ["X24C01", 20, "sda-changes-while-scl-low"],
  ["M24C08", 25],
  // With no write cycle to start, a missed STOP shows only as a line held low.
  ["FM24CL64B", 20, "stop-setup-time"],
] as const)("a fault of each requirement of %s shows in its traces", SLOW, async ([id, fewest, hidden]) => {
  const spec = specNamed(id);
  const { scenarios } = generateSuite(spec);
  const tried = new Set<string>();
  const missed: string[] = [];
  for (const fault of deriveFaults(spec)) {
    const { breaks } = fault;
    if (tried.has(breaks) || [...NOT_ON_THE_WIRE, hidden].includes(breaks)) continue;
    const device = await connectEmulator(fault.id, builder(spec, fault));
    const select = ({ requirement }) => requirement === breaks;
    const run = await runDirectly(spec, device, { scenarios, select, dictionary: "none" });
    const results = await replayAll(spec, run.scenarios.filter(({ failure }) => failure).slice(0, 3));
    // Some faults show only in another requirement's scenarios.
    if (results.length === 0) continue;
    tried.add(breaks);
    const wanted =
      spec.requirements.find(({ id }) => id === breaks)?.level === "must" ? "chip failure" : "chip warning";
    if (!results.some(({ found }) => found.some((line) => line.startsWith(wanted)))) missed.push(fault.id);
  }
  expect(tried.size).toBeGreaterThanOrEqual(fewest);
  expect(missed).toEqual([]);
});
