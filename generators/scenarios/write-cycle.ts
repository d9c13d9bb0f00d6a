/** The write cycle. It has no shortest length, so no `must` here takes it for granted that the device is ever busy. */

import { hasWriteCycle } from "../../specs/lookup.js";
import { type Step, Then, When } from "../../steps/language/step.js";
import { ACKNOWLEDGES, BIDIRECTIONAL, CYCLE_ENDED, type Draft, POLL, plural, REFUSES, SILENT, STOP } from "./draft.js";
import type { Part } from "./part.js";

export const READY_OR_BUSY = { ready: Then.acknowledgesControl(), busy: Then.refusesControl() };
export const READY_AGAIN = [CYCLE_ENDED, POLL, ACKNOWLEDGES];

export function* writeCycle(part: Part): Generator<Draft> {
  const { base, page, neighbour } = part;
  const byte = part.data(1);
  const written = [BIDIRECTIONAL, When.write(byte, base)];
  const kinds = [...new Set([1, page])].map((count) => ({
    kind: count === 1 ? "byte" : "page",
    bytes: part.data(count),
  }));
  for (const { kind, bytes } of kinds) {
    yield {
      requirement: "ready-after-write",
      name: `The device is ready straight after a write of ${plural(bytes.length, "byte")}`,
      tabled: !hasWriteCycle(part.spec),
      steps: [BIDIRECTIONAL, [POLL, When.poll("reading")].map((poll) => [When.write(bytes, base), poll, ACKNOWLEDGES])],
    };
    yield {
      requirement: "busy-after-write",
      name: `The device is busy straight after each ${kind} write`,
      steps: [
        BIDIRECTIONAL,
        [bytes, part.data(bytes.length, 1)].map((data) => [When.write(data, base), POLL, REFUSES, CYCLE_ENDED]),
      ],
    };
    yield {
      requirement: "acknowledge-polling",
      name: `Once a poll is acknowledged, a ${kind} write is in place and the device stays ready`,
      steps: [
        [BIDIRECTIONAL, When.write(bytes, base), When.pollUntilReady("writing")],
        [Then.holds(base, bytes), POLL, When.poll("reading"), ACKNOWLEDGES],
      ],
    };
  }
  if (part.wordAddressed)
    yield {
      requirement: "acknowledge-polling",
      name: "The host goes straight on from the poll that is acknowledged",
      steps: [
        [written, When.callUntilReady()],
        [When.sendWordAddress(base + 5), When.send(part.data(1, 1)), STOP],
        [ACKNOWLEDGES, CYCLE_ENDED, Then.holds(base, byte), Then.holds(base + 5, part.data(1, 1))],
      ],
    };

  const requirement = "busy-acknowledges-nothing";
  yield {
    requirement,
    name: "The device refuses reads for as long as it refuses writes",
    steps: [
      [written, When.poll("reading"), POLL, When.poll("reading"), Then.staysReady()],
      [CYCLE_ENDED, When.write(part.data(1, 1), base), POLL, When.poll("reading")],
      Then.staysReady(),
    ],
  };
  yield {
    requirement,
    name: "The device acknowledges a read only once the data is in place",
    steps: [[written, When.readHeedless(1, base)], Then.provided(ACKNOWLEDGES, Then.sends(byte))],
  };
  const second = part.data(1, 1);
  const ifRefused = (check: Step) => Then.provided(READY_OR_BUSY.busy, check);
  yield {
    requirement,
    name: "A read that is refused brings no data",
    steps: [written, part.start("read"), When.takeLast(4), STOP, ifRefused(SILENT)],
  };
  if (part.own.length > 1) {
    yield {
      requirement,
      name: "The device is busy at all of its addresses alike",
      steps: [written, When.pollEach(part.own.toReversed(), "writing"), Then.staysReady()],
    };
  }
  if (neighbour !== undefined && hasWriteCycle(part.spec))
    yield {
      requirement: "byte-write",
      name: "Commands to another device do not disturb the write cycle",
      steps: [
        written,
        When.pollEach([neighbour], "writing"),
        When.pollEach([neighbour], "reading"),
        CYCLE_ENDED,
        Then.holds(base, byte),
      ],
    };
  yield {
    requirement,
    name: "A write during the write cycle is either refused whole or stored",
    steps: [
      [written, When.writeHeedless(second, base + 5), CYCLE_ENDED],
      [ifRefused(SILENT), ifRefused(Then.unchanged(base + 5))],
      [Then.provided(ACKNOWLEDGES, Then.holds(base + 5, second)), Then.holds(base, byte)],
    ],
  };
  // That a poll leaves the pointer alone is only implied, so any place will do but the one that was named.
  if (part.wordAddressed && hasWriteCycle(part.spec))
    yield {
      requirement,
      name: "The word address of a command that is refused is not taken",
      steps: [
        [written, part.start("write"), When.sendWordAddress(base + 5), STOP],
        [Then.outcomeIf("ready", READY_OR_BUSY.ready), CYCLE_ENDED],
        When.readCurrent(2),
        Then.outcomeIf("refused, yet taken", part.sends(base + 5, 2)),
        [Then.outcomeOtherwise("ignored"), Then.datasheetAllows(["ready", "ignored"])],
      ],
    };
  yield {
    requirement: "acknowledge-polling",
    name: "Polls for reading are acknowledged no sooner than the write is in place",
    steps: [written, When.pollUntilReady("reading"), Then.holds(base, byte)],
  };
  yield {
    requirement: "acknowledge-polling",
    name: "A poll after the write cycle leaves the device ready",
    steps: [written, READY_AGAIN, POLL, ACKNOWLEDGES],
  };

  yield {
    requirement: "busy-after-address",
    name: "Whether a word address without data starts a write cycle",
    needs: ["write"],
    steps: [
      [BIDIRECTIONAL, When.address(base), STOP, POLL],
      [part.observe("busy-after-address", READY_OR_BUSY), READY_AGAIN],
    ],
  };
  yield {
    requirement: "byte-write",
    name: "A word address without data stores nothing",
    steps: [
      written,
      CYCLE_ENDED,
      Then.holds(base, byte),
      When.address(base + 5),
      STOP,
      CYCLE_ENDED,
      part.restUnchanged(base),
    ],
  };
  yield {
    requirement: "busy-judged-at",
    name: "When a poll is judged that outlasts the write cycle",
    steps: [
      [written, When.start(), When.sendBits(part.controlBits.slice(0, 7)), CYCLE_ENDED],
      When.endControlByte(part.control("write")),
      part.observe("busy-judged-at", { start: REFUSES, acknowledge: ACKNOWLEDGES }),
    ],
  };
}
