import { expect, test } from "vitest";
import { connectEmulator } from "../../../adapters/in-process.js";
import { builder } from "../../../generators/faults/fault.js";
import { faultNamed } from "../../../generators/faults/index.js";
import { walksOf } from "../../../generators/walks/walks.js";
import { refereeFor } from "../../../referee/bench/referee.js";
import { startReferee } from "../../../referee/bench/thread.js";
import { loadSpec } from "../../../specs/loader/load.js";
import { runScript } from "../../../steps/direct.js";
import { Session } from "../../../steps/session.js";
import { runDirectly } from "./direct.js";

const spec = loadSpec("AT24C02C");
const open = () =>
  connectEmulator("subject", builder(spec, faultNamed(spec, "random-read/bytes-are-sent-least-significant-bit-first")));

test("the referee's thread finds what the referee does", async () => {
  const [device, heard] = [await open(), []];
  const session = new Session(spec, device, { referee: (traffic) => heard.push(traffic) && [] });
  for (const id of ["walk.1.1", "walk.1.2", "walk.1.3"]) await runScript(walksOf(spec)(id), session);
  const thread = startReferee(spec, device);
  const found = await Promise.all(heard.map(thread.judge)).finally(thread.end);
  expect(found.flat()).not.toEqual([]);
  expect(found).toEqual(heard.map(refereeFor(spec)));
});

// No scenario that is chosen checks the data, so the finding is the referee's alone.
test.each([
  ["a walk", { walks: 3, select: ({ topic }) => topic === "walks" }],
  ["a scenario's traffic", { select: ({ id, refereed }) => refereed || id === "idle-bus-released.3" }],
])("what it finds in %s gives the same result on one core and on two", async (_, options) => {
  const run = async (secondCore) => runDirectly(spec, await open(), { ...options, dictionary: "none", secondCore });
  const two = await run(true);
  expect(two.scenarios.some(({ refereed, status }) => refereed && status === "failed")).toBe(true);
  expect(two).toEqual(await run(false));
});
