import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { connectEmulator } from "../../adapters/in-process.js";
import { builder } from "../../generators/faults/fault.js";
import { faultNamed } from "../../generators/faults/index.js";
import { replayCapture } from "../../jobs/replay/replay.js";
import { renderVcd } from "../../reports/vcd.js";
import { busEvents } from "../../reports/waveform/labels.js";
import { loadSpec } from "../../specs/loader/load.js";
import { scratch } from "../../tools/testing/environment.js";
import { runScript } from "../direct.js";
import { Session } from "../session.js";

const spec = loadSpec("AT24C32D");
const create = builder(spec, faultNamed(spec, "sequential-read/a-read-goes-back-to-the-start-after-2048-bytes"));
const steps = [
  "Given the device is ready",
  "When the host reads 4096 bytes at 0000h",
  "Then the device sends the contents of 0000h to 0FFFh",
];

async function read(level, traces) {
  const device = await connectEmulator("subject", level === "pins" ? create : () => create().logic.eeprom);
  return runScript({ id: "long", needs: [], steps }, new Session(spec, device, { traces }));
}

test.each(["pins", "bytes"])(
  "a long trace of %s keeps the part around the failure, which reads as in the whole",
  async (level) => {
    const [part, whole] = [await read(level, "failures"), await read(level, "all")];
    const near = ({ trace, failure }) => busEvents(trace).filter(({ from }) => Math.abs(from - failure.at) < 1e6);
    expect(near(part).filter(({ kind }) => kind === "data").length).toBeGreaterThan(10);
    expect(near(part)).toEqual(near(whole));
    expect(whole.trace.signals[0].values).not.toContain("x");
    expect(part.trace.signals[0].times.length).toBeLessThan(whole.trace.signals[0].times.length / 3);
  },
);

test("replay takes what is left out for gaps, and finds nothing false across them", async () => {
  const file = join(scratch(), "part.vcd");
  writeFileSync(file, renderVcd((await read("pins", "failures")).trace));
  const { replay } = await replayCapture(file, spec);
  expect(replay.capture.gaps.length).toBeGreaterThan(1);
  expect(replay.findings).toEqual([]);
});
