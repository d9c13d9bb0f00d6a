/** Bits of the array's address that travel in the control byte. */
import { Then, When } from "../../steps/language/step.js";
import { ACKNOWLEDGES, BIDIRECTIONAL, type Draft, range, STOP } from "./draft.js";
import type { Part } from "./part.js";

export function* blocks(part: Part): Generator<Draft> {
  const { size, last, blockEnd } = part;
  if (blockEnd === last) return;
  const block = blockEnd + 1;
  const starts = range(0, size / block).map((place) => place * block);
  const requirement = "block-select";
  for (const direction of ["writing", "reading"] as const) {
    yield {
      requirement,
      name: `The device acknowledges the address of every block for ${direction}`,
      tabled: true,
      steps: [BIDIRECTIONAL, When.pollEach(starts.slice(1).map(part.busAddress), direction), ACKNOWLEDGES],
    };
  }
  const ends = starts.flatMap((start) => [start, start + blockEnd]);
  const sample = [...new Set([...part.sample, ...ends])].filter((at) => at > blockEnd).sort((a, b) => a - b);
  yield {
    requirement,
    name: "A random read comes from the block that its control bytes name",
    tabled: true,
    steps: [
      [BIDIRECTIONAL, When.read(1, sample)],
      [Then.sendsContents(sample), part.read(1)],
    ],
  };
  const far = size - block;
  yield {
    requirement: "block-in-read",
    name: "Where a current address read comes from when it names another block",
    steps: [
      [BIDIRECTIONAL, part.read(2), part.start("read", part.busAddress(far))],
      [When.takeLast(1), STOP],
      part.observe("block-in-read", { ignored: part.sends(3), followed: part.sends(far + 3) }),
    ],
  };
}
