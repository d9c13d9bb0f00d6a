import { expect, test } from "vitest";
import { loadSpec } from "../specs/loader/load.js";
import { renderFeatures } from "./features.js";
import { printed } from "./scenario.js";
import { generateSuite } from "./suite.js";

function suiteOf(name: string) {
  const spec = loadSpec(name);
  const { scenarios } = generateSuite(spec);
  const text = [...renderFeatures(spec, scenarios).values()].join("\n");
  return {
    text,
    stepsOf: (id: string) =>
      printed(
        spec,
        scenarios.find((one) => one.id === id),
      ).steps.join("\n"),
  };
}
const [plain, dual] = [suiteOf("24LC64F"), suiteOf("24LC21A")];

test("only a dual-mode part has modes", () => {
  expect(plain.text).not.toMatch(/Bidirectional|Transmit-Only|VCLK/);
  expect(dual.stepsOf("random-read.1")).toContain("Given the device is in Bidirectional mode");
});

test("a wait is a write cycle only after a write that must start one", () => {
  expect(plain.stepsOf("byte-write.1")).toContain("the write cycle has ended");
  for (const id of ["write-waits-for-stop.1", "busy-after-protected-write.1", "repeated-start-discards-data.1"]) {
    expect(plain.stepsOf(id)).toContain("the host waits longer than any write could take");
    expect(plain.stepsOf(id)).not.toContain("write cycle");
  }
});

test("the stream's wrap is spelt out, and a count of pulses shows its parts", () => {
  expect(dual.stepsOf("stream-wraps.1")).toContain("from the last address round to the first");
  expect(dual.stepsOf("recovery-to-transmit-only.1")).toMatch(
    /gives 128 VCLK pulses\n.*synchronise and stream 4 bytes/,
  );
  expect(dual.text).toContain("leaves open which pulse brings the first bit");
});
