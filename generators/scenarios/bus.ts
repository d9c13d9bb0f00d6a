/** The two-wire protocol: acknowledges, and who may move SDA when. */

import { Given, Then, When } from "../../steps/language/step.js";
import { conditions } from "./conditions.js";
import { ACKNOWLEDGES, BIDIRECTIONAL, CYCLE_ENDED, type Draft, NEW_PART, POLL, SILENT, STOP } from "./draft.js";
import type { Part } from "./part.js";
import { softwareReset } from "./software-reset.js";

/** Longer than the time-out of SMBus, which these parts do not have. */
const PAUSE = When.wait(50e6);

export function* bus(part: Part): Generator<Draft> {
  const { base, blockEnd } = part;
  const addressed = When.address(base);
  yield {
    requirement: "idle-bus-released",
    name: "A new part leaves SDA released",
    needs: ["pins"],
    steps: [NEW_PART, When.wait(100e3), SILENT],
  };
  const commands = {
    "a poll": [POLL],
    // The bytes that follow these begin with either bit.
    "a read": [1, 2, 3].map((count) => When.readHeedless(count, base)),
    "a write": [When.writeHeedless(part.data(1), base), CYCLE_ENDED],
    "a command to another device": part.neighbour === undefined ? [] : [When.pollEach([part.neighbour], "reading")],
  };
  for (const [command, steps] of Object.entries(commands).filter(([, steps]) => steps.length > 0)) {
    yield {
      requirement: "idle-bus-released",
      name: `SDA is released after ${command}`,
      needs: ["pins"],
      steps: [BIDIRECTIONAL, steps.map((step) => [step, Then.idleReleased()])],
    };
  }
  for (const address of [0, blockEnd]) {
    yield {
      requirement: "word-address-acknowledged",
      name: `The device acknowledges word address ${part.at(address)}`,
      steps: [BIDIRECTIONAL, part.start("write", part.own[0]), When.sendWordAddress(address), ACKNOWLEDGES],
    };
  }
  yield {
    requirement: "data-acknowledged",
    name: "The device acknowledges every data byte",
    needs: ["write"],
    steps: [BIDIRECTIONAL, addressed, When.send(part.data(part.page)), ACKNOWLEDGES],
  };
  for (const count of [1, 3]) {
    const read = [part.start("read"), When.takeLast(count)];
    yield {
      requirement: "nack-ends-read",
      name: `The device lets go after a NACK of ${count === 1 ? "the first byte" : "a later byte"}`,
      steps: [
        [BIDIRECTIONAL, addressed, read, ACKNOWLEDGES],
        [When.clock(27), STOP, When.wait(100e3), SILENT],
      ],
    };
  }
  const watch = [BIDIRECTIONAL, Given.sampleThroughout()];
  const still = Then.stillWhileSclHigh();
  yield {
    requirement: "sda-changes-while-scl-low",
    name: "Each bit of a read is on SDA before SCL rises",
    steps: [watch, When.read(8, [base]), still],
  };
  yield {
    requirement: "sda-changes-while-scl-low",
    name: "Each acknowledge of a write is on SDA before SCL rises",
    steps: [watch, When.tryWrite(part.data(Math.min(part.page, 4)), base), still],
  };
  yield {
    requirement: "sda-changes-while-scl-low",
    name: "The device leaves SDA to the host for the host's bits",
    needs: ["pins"],
    steps: [[BIDIRECTIONAL, When.readHeedless(1, blockEnd)], Then.noBreach("sda-changes-while-scl-low")],
  };
  yield* conditions(part);
  yield* softwareReset(part);
  yield {
    requirement: "no-minimum-clock",
    name: "The host may pause in a command, with SCL low or high",
    steps: [
      [BIDIRECTIONAL, addressed, part.start("read"), When.take(1), PAUSE],
      [When.lowerScl(), PAUSE, When.takeLast(1), part.sends(base, 2)],
    ],
  };
  yield {
    requirement: "no-minimum-clock",
    name: "The host may pause in a write",
    needs: ["write"],
    steps: [
      [BIDIRECTIONAL, addressed, When.send(part.data(1)), When.lowerScl(), PAUSE],
      // With no page buffer, only a byte after the pause shows that the write goes on.
      part.buffered ? [] : When.send(part.data(1, 1)),
      [STOP, CYCLE_ENDED, Then.holds(base, part.data(part.buffered ? 1 : 2))],
    ],
  };
}
