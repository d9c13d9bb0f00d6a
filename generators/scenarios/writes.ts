/** Byte and page writes: every address and data bit, every offset in a page, both ends of the array. */
import { Then, When } from "../../steps/language/step.js";
import { BIDIRECTIONAL, type Draft, range } from "./draft.js";
import { PATTERN_VALUES, type Part } from "./part.js";
import { unbuffered } from "./unbuffered.js";
import { unfinished } from "./unfinished-writes.js";
import { wraps } from "./wraps.js";

export function* writes(part: Part): Generator<Draft> {
  const { base, writable } = part;
  const sample = part.writableSample;
  for (const [place, address] of [base + 3, writable.from, writable.to].entries()) {
    yield {
      requirement: "byte-write",
      name: `A byte write at ${part.at(address)} stores that byte and no other`,
      steps: [BIDIRECTIONAL, part.stores(address, part.data(1, place)), part.restUnchanged(address)],
    };
  }
  yield {
    requirement: "byte-write",
    name: "A byte can be written again, to any value",
    steps: [BIDIRECTIONAL, [0x00, 0xff, 0x55, 0xaa].map((byte) => part.stores(base, [byte]))],
  };
  for (const pattern of ["B", "C"] as const) {
    yield {
      requirement: "byte-write",
      name: `Byte writes store pattern ${pattern} across the array`,
      steps: [[BIDIRECTIONAL, When.writePattern(pattern, sample, "byte")], Then.holdPattern(sample, pattern)],
    };
  }
  if (writable.to - writable.from + 1 < PATTERN_VALUES) {
    const chunks = range(0, 256 / part.page).map((place) => range(place * part.page, part.page));
    yield {
      requirement: part.longWrite,
      name: "Every value can be stored",
      steps: [BIDIRECTIONAL, chunks.map((bytes) => part.stores(base, bytes))],
    };
  }
  const cells = range(writable.from, writable.to - writable.from + 1);
  yield {
    requirement: "byte-write",
    name: "Every bit of every cell can be written as 0 and as 1",
    // C is A inverted, and the array begins with A.
    steps: [BIDIRECTIONAL, Then.cellsTake(cells, "C"), Then.cellsTake(cells, "A")],
  };
  if (!part.buffered) return yield* unbuffered(part);
  if (part.page > 1) yield* pages(part);
  yield* wraps(part);
  yield* unfinished(part);
}

function* pages(part: Part): Generator<Draft> {
  const { base, page, writable, list } = part;
  const size = writable.to - writable.from + 1;
  for (const offset of part.offsets.slice(0, -1)) {
    yield {
      requirement: "page-write",
      name: `A page write from offset ${offset} to the end of its page`,
      steps: [BIDIRECTIONAL, part.stores(base + offset, part.data(page - offset))],
    };
  }
  for (const pattern of ["C", "B"] as const) {
    // The referee sees page writes to the rest of a large array, when every bit is written.
    const addresses = range(writable.from, Math.min(size, 256));
    yield {
      requirement: "page-write",
      name: `Page writes store pattern ${pattern} in ${list(addresses)}`,
      steps: [[BIDIRECTIONAL, When.writePattern(pattern, addresses, "page")], Then.holdPattern(addresses, pattern)],
    };
  }
  yield {
    requirement: "page-write",
    name: "A page write changes no other page",
    steps: [BIDIRECTIONAL, part.stores(base, part.data(page)), part.restUnchanged(base)],
  };
  if (page === 2) return;
  const other = part.canWrite(base + page) ? base + page : writable.from;
  const partial = (address: number, count: number, skip = 0) => [
    part.stores(address, part.data(count, skip)),
    Then.nothingElseChanged(part.pageOf(address)),
  ];
  for (const [offset, count] of [
    [0, 2],
    [1, page - 2],
    [page - 2, 2],
    [0, page - 1],
  ] as const) {
    yield {
      requirement: "page-write-keeps-rest",
      name: `A write of ${count} bytes at offset ${offset} keeps the rest of the page`,
      steps: [BIDIRECTIONAL, partial(base + offset, count)],
    };
  }
  yield {
    requirement: "page-write-keeps-rest",
    name: "A write brings nothing over from the write before it",
    steps: [
      [BIDIRECTIONAL, part.stores(base, part.data(page)), partial(other + 1, 2, page)],
      [part.stores(base, part.data(page, 1)), partial(other, 1, page + 2)],
    ],
  };
}
