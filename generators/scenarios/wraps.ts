/** Writes that run past the end of their page. */
import { Then, When } from "../../steps/language/step.js";
import { BIDIRECTIONAL, CYCLE_ENDED, type Draft, plural, range, type Steps } from "./draft.js";
import type { Part } from "./part.js";

/** A write of any length, and what its page holds afterwards. */
function wrapping(part: Part, address: number, bytes: number[]): Steps {
  const { page } = part;
  const start = address - (address % page);
  const stored = new Map(bytes.map((byte, place) => [start + ((address + place) % page), byte]));
  const from = (first: number, end: number) => range(first, end - first).flatMap((at) => stored.get(at) ?? []);
  const runs = [
    [address, start + page],
    [start, address],
  ] as const;
  return [
    [BIDIRECTIONAL, When.write(bytes, address), CYCLE_ENDED],
    runs.map(([first, end]) => (from(first, end).length > 0 ? Then.holds(first, from(first, end)) : [])),
    part.restUnchanged(address),
  ];
}

export function* wraps(part: Part): Generator<Draft> {
  const { base, page, writable } = part;
  const [start, size] = [writable.from, writable.to + 1];
  const requirement = "page-write-wraps";
  const spill = Math.min(2, page / 2);
  for (const end of page > 1
    ? new Set([
        start + page,
        Math.min(start + 2 * page, size),
        Math.max(start + page, Math.min(part.blockEnd + 1, size)),
        size,
      ])
    : []) {
    yield {
      requirement,
      name: `A write that runs past ${part.at(end - 1)} wraps to the start of its page`,
      steps: wrapping(part, end - spill, part.data(2 * spill)),
    };
  }
  for (const offset of part.offsets.slice(1)) {
    yield {
      requirement,
      name: `A whole page written from offset ${offset} wraps`,
      steps: wrapping(part, base + offset, part.data(page)),
    };
  }
  for (const [offset, count] of [
    [0, page + 1],
    [page - 1, page + 2],
    [page >> 1, 2 * page + 3],
  ] as const) {
    yield {
      requirement: "page-write-overrun",
      name: `Of ${plural(count, "byte")} written from offset ${offset}, the last ${page} are stored`,
      steps: wrapping(part, base + offset, part.data(count)),
    };
  }
  // Past what a counter of one byte can hold, and then just where it is 0 again.
  for (const tail of [part.data(3), ...(page < 256 ? [[]] : [])]) {
    yield {
      requirement: "page-write-overrun",
      name: `Of ${256 + tail.length} bytes, the last ${page} are stored`,
      steps: wrapping(part, base, [...range(0, 256), ...tail]),
    };
  }
}
