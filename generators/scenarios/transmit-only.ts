/** The Transmit-Only stream. */
import { Given, Then, When } from "../../steps/language/step.js";
import { type Draft, NEW_PART } from "./draft.js";
import { FRAME, ModeTable, PULSE_SCL } from "./mode-table.js";
import type { Part } from "./part.js";

export function* transmitOnly(part: Part): Generator<Draft> {
  const table = new ModeTable(part);
  if (!table.streams) return;
  const { size } = part;
  const { sync } = table;
  const framed = Then.streamIsFramed();
  for (const [name, start] of [
    ["The stream carries the array in order, most significant bit first", NEW_PART],
    ["The stream carries any value", Given.newPartHolding("B")],
  ] as const) {
    yield { requirement: "stream-format", name, tabled: true, steps: [start, table.streaming(size * FRAME), framed] };
  }
  yield {
    requirement: "stream-on-rising-edge",
    name: "Each bit comes with a rising edge of VCLK",
    steps: [NEW_PART, table.streaming(8 * FRAME), framed, Then.stillWhenVclkFalls()],
  };
  yield {
    requirement: "stream-synchronises",
    name: `SDA stays released for ${sync} pulses, and the next brings the first bit`,
    tabled: true,
    steps: [NEW_PART, table.fromPowerUp()],
  };
  yield {
    requirement: "stream-start",
    name: "Where the stream starts after power-up",
    steps: [
      [NEW_PART, table.fromPowerUp()],
      part.observe("stream-start", { "first-address": table.startsAtPowerUp(0), other: "otherwise" }),
    ],
  };
  yield {
    requirement: "stream-wraps",
    name: "The stream goes round the array, twice",
    steps: [NEW_PART, table.streaming((2 * size + 2) * FRAME), Then.streamWraps([sync + 1])],
  };
  const nullBit = (level: 0 | 1) => Then.sdaAfterPulse(level, sync + FRAME);
  yield {
    requirement: "null-bit",
    name: "The level of the null bit",
    steps: [NEW_PART, table.fromPowerUp(), part.observe("null-bit", { high: nullBit(1), low: nullBit(0) })],
  };
  yield {
    requirement: "pointer-after-streaming",
    name: "Where the pointer is after streaming",
    steps: [
      [NEW_PART, table.fromPowerUp(5 * FRAME), PULSE_SCL, When.readCurrent(1)],
      part.observe("pointer-after-streaming", {
        "first-address": part.sends(0),
        "follows-stream": Then.sendsAfterStream(),
        other: "otherwise",
      }),
    ],
  };
}
