/** The address pointer, as current address reads show it. */

import type { RequirementId } from "../../specs/catalogue/ids.js";
import { hasWriteCycle } from "../../specs/lookup.js";
import { Then, When } from "../../steps/language/step.js";
import { BIDIRECTIONAL, CYCLE_ENDED, type Draft, NEW_PART, POLL, SILENT, STOP } from "./draft.js";
import type { Part } from "./part.js";

/** Where a datasheet makes no difference, a write that wraps is a write like any other. */
export const wrapRequirement = (part: Part): RequirementId =>
  part.has("pointer-after-wrap") ? "pointer-after-wrap" : "pointer-after-write";

export function* currentAddress(part: Part): Generator<Draft> {
  const { base, last, size, page, neighbour } = part;
  const requirement = "current-address-read";
  yield {
    requirement,
    name: "Each current address read gives the byte after the last one read",
    steps: [BIDIRECTIONAL, part.read(base + 2), [3, 4, 5].map((offset) => part.readCurrent(base + offset))],
  };
  yield {
    requirement,
    name: "A read moves the pointer across pages",
    steps: [
      BIDIRECTIONAL,
      [
        ...new Set([Math.min(page, size / 2), Math.min(part.blockEnd + 1, last), size / 2, last].sort((a, b) => a - b)),
      ].map((next) => [part.read(next - 1), part.readCurrent(next)]),
    ],
  };
  yield {
    requirement,
    name: "A sequential read moves the pointer by the bytes sent",
    steps: [BIDIRECTIONAL, part.read(base, 3), part.readCurrent(base + 3, 4), part.readCurrent(base + 7)],
  };
  yield {
    requirement,
    name: "Commands to another device leave the pointer alone",
    steps: [
      [BIDIRECTIONAL, part.read(base), part.start("write", neighbour), When.sendWordAddress(base + 5)],
      [part.start("read", neighbour), When.takeLast(2), STOP],
      [SILENT, part.readCurrent(base + 1)],
    ],
  };

  // A write that ends on a page's last byte is an open point.
  const writes = [
    [1, 1],
    [0, page - 1],
    [page - 1, 2],
    [1, page + 1],
  ] as const;
  for (const [offset, count] of writes.filter(
    ([at, length]) => at < page && length > 0 && (at + length) % page !== 0 && (part.buffered || at + length < page),
  )) {
    const ends = (offset + count) % page;
    const wraps = offset + count > page;
    const bytes = part.data(count);
    yield {
      requirement: wraps ? wrapRequirement(part) : "pointer-after-write",
      name: `After a ${count === 1 ? "byte write" : count > page ? "write of more than a page" : wraps ? "write that wraps" : "page write"} the pointer follows the last byte written`,
      steps: [
        [BIDIRECTIONAL, When.write(bytes, base + offset), CYCLE_ENDED, When.readCurrent(1)],
        count >= page ? Then.sends(bytes.slice(-page, 1 - page)) : part.sends(base + ends),
      ],
    };
  }
  yield {
    requirement: "poll-keeps-pointer",
    name: "A poll after a read leaves the pointer alone",
    steps: [BIDIRECTIONAL, part.read(base + 2), POLL, part.readCurrent(base + 3)],
  };
  if (page > 2 && hasWriteCycle(part.spec)) {
    yield {
      requirement: "poll-keeps-pointer",
      name: "Polling through a write cycle leaves the pointer alone",
      steps: [
        BIDIRECTIONAL,
        When.write(part.data(1), base + 1),
        When.pollUntilReady("writing"),
        part.readCurrent(base + 2),
      ],
    };
  }
  yield {
    requirement: "address-only-sets-pointer",
    name: "A word address and a STOP set the pointer",
    steps: [BIDIRECTIONAL, When.address(base + 5), STOP, CYCLE_ENDED, part.readCurrent(base + 5)],
  };
}

export function* openPointers(part: Part): Generator<Draft> {
  const { base, page, size, spec } = part;
  const read = When.readCurrent(1);
  const end = base + page - 1;
  const levelOf = (id: string) => spec.requirements.find((requirement) => requirement.id === id)?.level;
  // Where a write need not leave the pointer after its last byte, it may be anywhere.
  const loose = levelOf("pointer-after-write") === "should" && levelOf("pointer-after-page-end") === "open";
  yield {
    requirement: "pointer-after-page-end",
    name: "Where the pointer is after a write that ends a page",
    steps: [
      [BIDIRECTIONAL, When.write(part.data(1), end), CYCLE_ENDED, read],
      part.observe(
        "pointer-after-page-end",
        {
          "page-start": page === 1 ? Then.sends(part.data(1)) : part.sends(base),
          "next-page": part.sends((end + 1) % size),
          ...(loose && { other: "otherwise" }),
        },
        loose ? ["other"] : [],
      ),
    ],
  };
  yield {
    requirement: "pointer-at-power-up",
    name: "Where the pointer is at power-up",
    steps: [
      [NEW_PART, spec.modes ? When.bidirectionalAgain() : [], read],
      part.observe("pointer-at-power-up", { "first-address": part.sends(0), other: "otherwise" }),
    ],
  };
}
