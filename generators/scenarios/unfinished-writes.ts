/** Writes that do not end with a STOP after a whole byte. */

import { Then, When } from "../../steps/language/step.js";
import { ACKNOWLEDGES, BIDIRECTIONAL, CYCLE_ENDED, type Draft, POLL, STOP, type Steps } from "./draft.js";
import type { Part } from "./part.js";

export function* unfinished(part: Part): Generator<Draft> {
  const { base, page, neighbour } = part;
  const begin = (bytes: number[]) => [BIDIRECTIONAL, When.address(base), When.send(bytes)];
  for (const bytes of [...new Set([1, page])].map((count) => part.data(count))) {
    const what = bytes.length === 1 ? "A data byte" : "A full page";
    yield {
      requirement: "write-waits-for-stop",
      name: `${what} cannot be read before the STOP`,
      needs: ["write"],
      steps: [
        [begin(bytes), CYCLE_ENDED, ACKNOWLEDGES],
        When.readHeedless(1, base),
        Then.provided(Then.acknowledges(), Then.sendsContents([base])),
      ],
    };
  }
  const two = part.data(Math.min(2, page));
  const afterwards: [string, Steps][] = [
    ["a read", [part.start("read"), When.takeLast(1), STOP]],
    ["a poll", [POLL]],
  ];
  if (neighbour !== undefined)
    afterwards.push(["a command to another device", [When.pollEach([neighbour], "writing")]]);
  for (const [what, steps] of afterwards) {
    yield {
      requirement: "repeated-start-discards-data",
      name: `A repeated START for ${what} discards the data before it`,
      needs: ["write"],
      steps: [begin(two), ACKNOWLEDGES, steps, CYCLE_ENDED, part.allUnchanged(base)],
    };
  }
  yield {
    requirement: "repeated-start-discards-data",
    name: "A repeated START for another write discards the data before it",
    steps: [begin(two), ACKNOWLEDGES, part.stores(base + 5, part.data(1, 2)), part.restUnchanged(base)],
  };
  yield {
    requirement: "stop-inside-byte",
    name: "What a STOP inside a data byte does to the bytes before it",
    needs: ["write"],
    steps: [
      [begin(two), When.sendBits([0, 0, 1, 1]), STOP, CYCLE_ENDED],
      part.observe("stop-inside-byte", {
        dropped: Then.unchanged(base),
        written: Then.holds(base, two),
      }),
      [part.restUnchanged(base), part.stores(base + 5, part.data(1, 2))],
    ],
  };
}
