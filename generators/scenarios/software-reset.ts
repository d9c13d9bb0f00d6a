/** A host that has lost its place clocks until SDA is free, and begins again. */
import { When } from "../../steps/language/step.js";
import { BIDIRECTIONAL, type Draft, START, type Steps } from "./draft.js";
import type { Part } from "./part.js";

const FREE = When.freeSdaWithSclHigh();
const clocks = (count: number) => When.clock(count);

export function* softwareReset(part: Part): Generator<Draft> {
  const { base } = part;
  const reading = [When.address(base), part.start("read")];
  // The device holds SDA low longest while it sends a zero byte.
  const zeros = [part.stores(base, [0]), reading];
  const cuts: [string, Steps][] = [
    ["a read of 00", [zeros, FREE]],
    ["a read of 00, three bits in", [zeros, clocks(3), FREE]],
    ["the acknowledge of a control byte", [START, When.sendBits(part.controlBits), FREE]],
    ["a read, by nine clocks, a START and a STOP", [reading, clocks(2), clocks(9), START, When.stop()]],
  ];
  for (const [place, steps] of cuts) {
    yield {
      requirement: "software-reset",
      name: `The host frees the bus from ${place}`,
      needs: ["pins"],
      steps: [BIDIRECTIONAL, steps, part.read(base + 5)],
    };
  }
}
