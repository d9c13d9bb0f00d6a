/** Writes to a part that has no page buffer. */
import { Then, When } from "../../steps/language/step.js";
import { ACKNOWLEDGES, BIDIRECTIONAL, type Draft, range, START, STOP, type Steps } from "./draft.js";
import type { Part } from "./part.js";

export function* unbuffered(part: Part): Generator<Draft> {
  const { base, size, last, writable, list } = part;
  const requirement = "sequential-write";
  const four = part.data(4);
  // Wherever an EEPROM's page could end.
  const edges = range(2, Math.log2(size) - 2).map((bit) => 1 << bit);
  for (const edge of edges.filter((at) => part.canWrite(at - 2) && part.canWrite(at + 1))) {
    yield {
      requirement,
      name: `A write goes on from ${part.at(edge - 1)} to ${part.at(edge)}`,
      steps: [BIDIRECTIONAL, part.stores(edge - 2, four), part.restUnchanged(edge)],
    };
  }
  const all = range(writable.from, writable.to - writable.from + 1);
  for (const pattern of ["C", "B"] as const) {
    yield {
      requirement,
      name: `One write stores pattern ${pattern} in ${list(all)}`,
      steps: [[BIDIRECTIONAL, When.writePattern(pattern, all, "page")], Then.holdPattern(all, pattern)],
    };
  }
  if (part.canWrite(0) && part.canWrite(last)) {
    yield {
      requirement,
      name: "A write goes on from the last address to the first",
      steps: [
        [BIDIRECTIONAL, When.write(four, last - 1), Then.holds(last - 1, four.slice(0, 2))],
        [Then.holds(0, four.slice(2)), part.restUnchanged(0)],
      ],
    };
  }
  const two = part.data(2);
  const endings: [string, Steps][] = [
    ["a repeated START", []],
    ["a START inside the next byte", [When.sendBits([0, 0, 1, 1, 0, 1]), START, STOP]],
    ["a STOP inside the next byte", [When.sendBits([0, 0, 1, 1, 0, 1]), STOP]],
    ["a loss of power", [When.powerCycle()]],
  ];
  for (const [what, steps] of endings) {
    yield {
      requirement: "write-needs-no-stop",
      name: `Whole data bytes, and no more, are stored when the write ends with ${what}`,
      needs: ["write"],
      steps: [
        [BIDIRECTIONAL, When.address(base), When.send(two)],
        [ACKNOWLEDGES, steps, Then.holds(base, two), part.restUnchanged(base)],
      ],
    };
  }
}
