/** STARTs and STOPs, wherever they come. */

import { When } from "../../steps/language/step.js";
import {
  ACKNOWLEDGES,
  BIDIRECTIONAL,
  CYCLE_ENDED,
  type Draft,
  POLL,
  SILENT,
  START,
  STOP,
  type Steps,
} from "./draft.js";
import type { Part } from "./part.js";

export function* conditions(part: Part): Generator<Draft> {
  const { base } = part;
  const bits = part.controlBits;
  const addressed = When.address(base);
  const bare = [When.send([part.control("write"), ...part.data(2)]), STOP, SILENT];
  yield {
    requirement: "command-needs-start",
    name: "The device ignores a command without a START",
    needs: ["pins"],
    steps: [BIDIRECTIONAL, part.read(base), bare, When.send([part.control("read"), 0xff]), STOP, SILENT],
  };
  const inWordAddress: [string, Steps][] = [
    ["the last bit of the word address", [part.start("write"), When.sendBits([0, 0, 0, 0, 1, 0, 1]), ACKNOWLEDGES]],
    ["the word address", [part.start("write"), When.sendBits([0, 1, 1, 0]), ACKNOWLEDGES]],
  ];
  const places: [string, Steps, string[]?][] = [
    ["the control byte", [START, When.sendBits(bits.slice(0, 3))]],
    ["the last bit of the control byte", [START, When.sendBits(bits.slice(0, 7))]],
    ...(part.wordAddressed ? inWordAddress : []),
    ["a data byte", [addressed, When.sendBits([0, 0, 1, 1, 0])], ["write"]],
    ["a byte that the device sends", [addressed, part.start("read"), When.freeSdaWithSclHigh()]],
  ];
  for (const [place, steps, needs] of places) {
    yield {
      requirement: "start-restarts-command",
      name: `A START inside ${place} begins a new command`,
      needs,
      steps: [BIDIRECTIONAL, steps, part.read(base + 5)],
    };
  }
  // The second address is the first inverted, so that nothing of the first can stay unseen.
  const [first, second] = [base + 5, part.last ^ (base + 5)];
  const readWithoutStop = [part.start("read", part.busAddress(first)), When.takeLast(1), part.sends(first)];
  for (const [place, steps] of [
    ["a word address", []],
    ["a read", readWithoutStop],
  ] as [string, Steps][]) {
    yield {
      requirement: "start-restarts-command",
      name: `A START in place of the STOP after ${place} begins a new command`,
      steps: [BIDIRECTIONAL, When.address(first), steps, part.read(second)],
    };
  }
  yield {
    requirement: "start-restarts-command",
    name: "A write may follow a read without a STOP",
    steps: [BIDIRECTIONAL, When.address(first), readWithoutStop, part.stores(base, part.data(1))],
  };
  const stops: [string, Steps, Steps, string[]?][] = [
    [
      "inside the control byte",
      [START, When.sendBits(bits.slice(0, 3))],
      [When.sendBits(bits.slice(4)), When.clock(18), STOP, SILENT],
    ],
    [
      "inside a byte that the device sends",
      [addressed, part.start("read"), When.freeSdaWithSclLow(), ACKNOWLEDGES],
      [When.clock(18), SILENT],
    ],
    ["after the control byte", [part.start("write"), ACKNOWLEDGES], bare],
    ["after the word address", [addressed], bare],
    ["after a data byte", [addressed, When.send(part.data(1, 3)), ACKNOWLEDGES], [CYCLE_ENDED, bare], ["write"]],
  ];
  for (const [place, before, after, needs = []] of stops) {
    yield {
      requirement: "stop-ends-command",
      name: `A STOP ${place} ends the command`,
      needs: ["pins", ...needs],
      steps: [BIDIRECTIONAL, before, STOP, after],
    };
  }
  yield {
    requirement: "stop-ends-command",
    name: "The device takes the command after a poll",
    steps: [BIDIRECTIONAL, POLL, ACKNOWLEDGES, POLL, When.poll("reading"), ACKNOWLEDGES],
  };
}
