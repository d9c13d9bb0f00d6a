/** What a refused write is answered with, and what it leaves behind. */

import { reach } from "../../specs/addressing.js";
import type { Point } from "../../specs/vocabulary.js";
import { Then, When } from "../../steps/language/step.js";
import { allowedOutcomes } from "../parameters.js";
import { ACKNOWLEDGES, BIDIRECTIONAL, CYCLE_ENDED, type Draft, POLL, REFUSES } from "./draft.js";
import type { Part } from "./part.js";
import { describe, enter, guardsOf, restorePins, tableRequirement } from "./protect-cases.js";
import { READY_AGAIN, READY_OR_BUSY } from "./write-cycle.js";

export function* protectedWrites(part: Part): Generator<Draft> {
  const [guard] = guardsOf(part);
  if (!guard) return;
  const { address } = guard;
  const start = [BIDIRECTIONAL, enter(part, guard)];
  const tried = [start, When.tryWrite(part.data(1), address)];
  // Where the point is open, a page might mix the outcomes, and be right.
  const lengths = (point: Point) => new Set(allowedOutcomes(part.spec, point).length > 1 ? [1] : [1, part.page]);
  const kind = (count: number) => (count === 1 ? "byte" : "page");
  for (const count of lengths("protected-data")) {
    yield {
      requirement: "protected-data",
      name: `Whether the data of a protected ${kind(count)} write is acknowledged`,
      steps: [
        [start, When.tryWrite(part.data(count), address)],
        part.observe("protected-data", { ack: ACKNOWLEDGES, nack: REFUSES }),
      ],
    };
  }
  for (const count of lengths("busy-after-protected-write")) {
    yield {
      requirement: "busy-after-protected-write",
      name: `Whether a protected ${kind(count)} write starts a write cycle`,
      steps: [
        [start, When.tryWrite(part.data(count), address), POLL],
        [part.observe("busy-after-protected-write", READY_OR_BUSY), READY_AGAIN],
      ],
    };
  }
  const unused = reach(part.spec) - part.size;
  const free = [0, part.last].find((at) => !guard.readOnly || at < guard.readOnly.from || at > guard.readOnly.to);
  if (unused > 0) {
    yield {
      requirement: "unused-address-bits-ignored",
      name: "Protection ignores the address bits above the array",
      steps: [
        start,
        When.tryWrite(part.data(1), address | unused),
        CYCLE_ENDED,
        Then.unchanged(address),
        free === undefined
          ? []
          : [When.write(part.data(1), free | unused), CYCLE_ENDED, Then.holds(free, part.data(1))],
      ],
    };
  }
  const edge = (guard.readOnly?.from ?? 0) - 1;
  if (edge > 0 && part.page > 1 && part.buffered) {
    const [inPage = 0, wrapped = 0] = part.data(2);
    yield {
      requirement: tableRequirement(part, guard),
      name: `A write that wraps at ${part.at(edge)} stays clear of the protected range`,
      steps: [
        start,
        When.write([inPage, wrapped], edge),
        CYCLE_ENDED,
        Then.holds(edge, [inPage]),
        Then.holds(edge + 1 - part.page, [wrapped]),
      ],
    };
  }
  yield {
    requirement: "pointer-after-protected-write",
    name: "Where the pointer is after a protected write",
    steps: [
      [tried, CYCLE_ENDED, When.readCurrent(1)],
      part.observe("pointer-after-protected-write", {
        advanced: part.sends(part.page > 1 ? address + 1 : address),
        "word-address": part.sends(address),
        other: "otherwise",
      }),
    ],
  };
  for (const one of guardsOf(part).filter(({ moved }) => moved.length === 1)) {
    if (one.moved.join() === "vclk" && one.fuse === "set") continue;
    yield {
      requirement: tableRequirement(part, one),
      name: `A write refused with ${describe(part, one)} is forgotten, and the next is stored`,
      steps: [
        [BIDIRECTIONAL, enter(part, one), When.tryWrite(part.data(Math.min(2, part.page)), one.address), CYCLE_ENDED],
        [restorePins(part, one), part.stores(one.nearby, part.data(1, 2)), part.restUnchanged(one.address)],
      ],
    };
  }
}
