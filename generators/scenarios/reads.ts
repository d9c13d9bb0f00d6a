/** Random and sequential reads. */

import { reach } from "../../specs/addressing.js";
import { Given, Then, When } from "../../steps/language/step.js";
import { BIDIRECTIONAL, CYCLE_ENDED, type Draft, range } from "./draft.js";
import type { Part } from "./part.js";
import { currentAddress, openPointers } from "./pointer.js";

export function* reads(part: Part): Generator<Draft> {
  const { base, last, blockEnd, size, page } = part;
  // The other blocks have a requirement of their own.
  const sample = [...new Set([...part.sample.filter((address) => address < blockEnd), blockEnd])];
  const sweep = [When.read(1, sample), Then.sendsContents(sample)];
  const holdingB = Given.bidirectionalHolding("B");
  const requirement = "random-read";
  yield { requirement, name: "A random read gives the byte at its word address", steps: [BIDIRECTIONAL, sweep] };
  yield { requirement, name: "A random read gives any value", steps: [holdingB, sweep] };
  yield {
    requirement,
    name: "A random read leaves the byte as it was",
    steps: [BIDIRECTIONAL, [base + 3, base + 3, blockEnd, 0, blockEnd, base + 3].map((address) => part.read(address))],
  };

  const length = Math.min(size, 256);
  const all = range(0, size);
  const twice = [When.read(2 * size + 2, [last]), Then.sendsContents([last].concat(all, all, 0))];
  yield {
    requirement: "sequential-read",
    name: "One read gives the whole array",
    steps: [BIDIRECTIONAL, part.read(0, size)],
  };
  yield {
    requirement: "sequential-read",
    name: "A sequential read gives any value",
    steps: [holdingB, part.read(0, length)],
  };
  yield {
    requirement: "sequential-read",
    name: "A sequential read starts anywhere, and crosses pages",
    steps: [
      BIDIRECTIONAL,
      [Math.min(page, size / 2) - 1, size / 2 - 3, last - 4].map((address) => part.read(address, 5)),
    ],
  };
  yield {
    requirement: "sequential-read-wraps",
    name: "A sequential read goes on from the last address to the first",
    steps: [BIDIRECTIONAL, part.read(last - 1, 5), twice],
  };
  yield {
    requirement: "sequential-read-wraps",
    name: "A current address read follows the last address with the first",
    steps: [BIDIRECTIONAL, part.read(last), part.readCurrent(0)],
  };
  yield* currentAddress(part);
  yield* unusedBits(part);
  yield* openPointers(part);
}

function* unusedBits(part: Part): Generator<Draft> {
  const { base, size } = part;
  const used = Math.log2(size);
  const aliases = range(used, Math.log2(reach(part.spec)) - used).map(
    (bit, place) => [base + (place % 8), 1 << bit] as const,
  );
  if (aliases.length === 0) return;
  const requirement = "unused-address-bits-ignored";
  yield {
    requirement,
    name: "A read ignores the address bits above the array",
    steps: [BIDIRECTIONAL, aliases.map(([at, bit]) => [When.read(1, [at | bit]), part.sends(at)])],
  };
  yield {
    requirement,
    name: "A write ignores the address bits above the array",
    steps: [
      BIDIRECTIONAL,
      aliases.map(([at, bit], place) => [
        When.write(part.data(1, place), at | bit),
        CYCLE_ENDED,
        Then.holds(at, part.data(1, place)),
      ]),
      part.restUnchanged(base),
    ],
  };
}
