/** When, in a command, the protecting pins are looked at. */

import { protectPin } from "../../specs/lookup.js";
import { Given, type Step, Then, When } from "../../steps/language/step.js";
import { BIDIRECTIONAL, CYCLE_ENDED, type Draft, STOP, type Steps } from "./draft.js";
import type { Part } from "./part.js";
import { acknowledgesProtected, guardBy, movePins, restorePins } from "./protect-cases.js";

export function* vclkDuringCommands(part: Part): Generator<Draft> {
  const guard = guardBy(part, "vclk");
  if (!guard) return;
  const { address } = guard;
  const [low, high] = [movePins(guard), restorePins(part, guard)];
  const byte = part.data(1);
  const command = [part.start("write", part.busAddress(address)), When.sendWordAddress(address), When.send(byte), STOP];
  for (const [place, phase] of ["the control byte", "the word address", "the data byte", "the STOP"].entries()) {
    yield {
      requirement: "vclk-low-during-write",
      name: `VCLK is low only during ${phase} of a write`,
      needs: ["write"],
      steps: [
        [BIDIRECTIONAL, command.map((step, at) => (at === place ? [low, step, high] : step)), CYCLE_ENDED],
        part.observe("vclk-low-during-write", {
          prevented: Then.unchanged(address),
          written: Then.holds(address, byte),
        }),
      ],
    };
  }
  const bytes = part.data(part.page);
  for (const [what, data, steps] of [
    ["stays low", byte, [low, CYCLE_ENDED, high]],
    ["goes low and high", bytes, [low, high, low, high, CYCLE_ENDED]],
  ] as [string, number[], Steps][]) {
    yield {
      requirement: "vclk-ignored-while-programming",
      name: `A write is stored when VCLK ${what} during its write cycle`,
      steps: [BIDIRECTIONAL, When.write(data, address), steps, Then.holds(address, data)],
    };
  }
  yield {
    requirement: "vclk-ignored-while-programming",
    name: "VCLK falling does not make the device ready before the data is in place",
    steps: [
      [BIDIRECTIONAL, When.write(byte, address), low],
      When.readHeedless(1, address),
      Then.provided(Then.acknowledges(), Then.sends(byte)),
    ],
  };
  const take = When.take(1);
  const read = (between: Steps) => [
    [BIDIRECTIONAL, When.address(part.base), between, part.start("read"), take, between, take],
    [between, When.takeLast(1), STOP, part.sends(part.base, 3), between, part.readCurrent(part.base + 3)],
  ];
  const requirement = "vclk-ignored-by-reads";
  yield {
    requirement,
    name: "VCLK may change in every bit of a read",
    steps: [BIDIRECTIONAL, Given.runVclk(), part.read(part.base, 3), part.read(part.base + 4, 2)],
  };
  yield {
    requirement: "vclk-low-protects",
    name: "VCLK rising after the STOP does not let a write through",
    steps: [BIDIRECTIONAL, low, When.tryWrite(byte, address), high, CYCLE_ENDED, Then.unchanged(address)],
  };
  yield { requirement, name: "VCLK may fall and rise in a read", steps: read([low, high]) };
  yield {
    requirement,
    name: "VCLK may run in a read",
    steps: read([When.pulseVclk(20)]),
  };
}

export function* sampledAtStop(part: Part): Generator<Draft> {
  const guard = guardBy(part, protectPin(part.spec));
  if (!guard) return;
  const { address } = guard;
  const [protect, release] = [movePins(guard), restorePins(part, guard)];
  const byte = part.data(1);
  const data = [When.address(address), When.send(byte)];
  // A device that refuses protected data has judged each byte by the time it answers.
  const early = acknowledgesProtected(part) ? [data, release] : data.toSpliced(1, 0, ...release);
  const [stored, kept] = [Then.holds(address, byte), Then.unchanged(address)];
  for (const [name, steps, result] of [
    ["Protection that ends before the STOP does not prevent a write", [protect, early, STOP], stored],
    ["Protection that begins before the STOP prevents a write", [data, protect, STOP], kept],
    ["Protection that begins after the STOP does not prevent a write", [data, STOP, protect], stored],
    ["Protection that ends after the STOP prevents a write", [protect, data, STOP, release], kept],
  ] as [string, Steps, Step][]) {
    yield {
      requirement: "wp-sampled-at-stop",
      name,
      needs: ["write"],
      steps: [BIDIRECTIONAL, steps, CYCLE_ENDED, result],
    };
  }
}

/** No pin moves between the word address and the first data byte, where a byte-level emulator cannot place the edge. */
export function* sampledBeforeData(part: Part): Generator<Draft> {
  const guard = guardBy(part, protectPin(part.spec));
  if (!guard || part.page < 2) return;
  const { address } = guard;
  const [protect, release] = [movePins(guard), restorePins(part, guard)];
  const bytes = part.data(2);
  const [start, word] = [part.start("write", part.busAddress(address)), When.sendWordAddress(address)];
  const [first, second] = [When.send(bytes.slice(0, 1)), When.send(bytes.slice(1))];
  const [stored, kept] = [Then.holds(address, bytes), Then.unchanged(address)];
  for (const [name, steps, result] of [
    [
      "Protection that ends before the word address does not prevent a write",
      [protect, start, release, word, first, second],
      stored,
    ],
    ["Protection that begins before the word address prevents a write", [start, protect, word, first], kept],
    [
      "Protection that begins after the first data byte does not prevent a write",
      [start, word, first, protect, second],
      stored,
    ],
    ["Protection that ends after the first data byte prevents a write", [protect, start, word, first, release], kept],
  ] as [string, Steps, Step][]) {
    yield {
      requirement: "wp-sampled-before-data",
      name,
      needs: ["write"],
      steps: [BIDIRECTIONAL, steps, STOP, CYCLE_ENDED, result],
    };
  }
}
