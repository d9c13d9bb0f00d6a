/** Ways to store the wrong thing. */

import { hex } from "../../formats/notation.js";
import type { Eeprom } from "../../model/eeprom.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";
import { hasWriteCycle } from "../../specs/lookup.js";
import { PATTERN_VALUES, type Part } from "../scenarios/part.js";
import { after, around, before, type FaultDraft, rewriting, wrapped } from "./fault.js";
import { unbuffered } from "./unbuffered.js";

type Bytes = Map<number, number>;

const storing = (
  breaks: RequirementId,
  description: string,
  edit: (bytes: Bytes, eeprom: Eeprom) => unknown,
  more = {},
) => wrapped(breaks, description, ({ eeprom }) => rewriting(eeprom, (bytes) => edit(bytes, eeprom)), more);

const dataBytes = (eeprom: Eeprom) => eeprom.bytesReceived - eeprom.parameters.addressBytes;

export function* byteWrites({
  spec,
  size,
  page,
  writable,
  writableSample: sample,
  longWrite,
  wordAddressed,
}: Part): Generator<FaultDraft> {
  const breaks = "byte-write";
  yield storing(breaks, "writes are acknowledged and dropped", (bytes) => bytes.clear());
  yield storing(breaks, "a write of one byte is dropped", (bytes) => bytes.size === 1 && bytes.clear());
  yield storing(breaks, "a write can only clear bits", (bytes, { contents }) => {
    for (const [at, byte] of bytes) bytes.set(at, byte & (contents[at] as number));
  });
  yield storing(breaks, "a byte is stored in the other half of the array too", (bytes) => {
    for (const [at, byte] of [...bytes]) bytes.set(at ^ (size / 2), byte);
  });
  for (const address of new Set([writable.from, sample[sample.length >> 1] as number, writable.to])) {
    yield storing(breaks, `${hex(address)} alone cannot be written`, (bytes) => bytes.delete(address));
  }
  for (const value of [0x00, 0xff, 0xa0, 0xa1]) {
    yield storing(
      breaks,
      `the value ${hex(value)} alone is not stored`,
      (bytes) => {
        for (const [at, byte] of bytes) if (byte === value) bytes.delete(at);
      },
      { also: sample.length < PATTERN_VALUES ? [longWrite] : [] },
    );
  }
  yield wrapped(breaks, "an address can be written only once", ({ eeprom }) => {
    const written = new Set<number>();
    rewriting(eeprom, (bytes) => {
      for (const at of bytes.keys()) {
        if (written.has(at)) bytes.delete(at);
        written.add(at);
      }
    });
  });
  yield wrapped(breaks, "reads come from a copy of the last page read, which a write leaves stale", ({ eeprom }) => {
    let copy = { start: -1, bytes: new Uint8Array() };
    around(eeprom, "send", (send) => {
      const { pointer, phase, contents } = eeprom;
      const [start, byte] = [pointer - (pointer % page), send()];
      if (phase !== "read") return byte;
      if (start !== copy.start) copy = { start, bytes: contents.slice(start, start + page) };
      return copy.bytes[pointer - start] as number;
    });
  });
  if (!wordAddressed) return;
  yield wrapped(breaks, "a word address without data stores the last data byte again", ({ eeprom }) => {
    let latch: number | undefined;
    after(eeprom, "takeData", (byte) => {
      latch = byte;
    });
    before(eeprom, "commit", () => eeprom.buffer.size === 0 && latch !== undefined && eeprom.takeData(latch));
  });
  if (hasWriteCycle(spec))
    yield wrapped(breaks, "writes are acknowledged and ignored, with no write cycle", ({ eeprom }) =>
      around(eeprom, "program", () => {}),
    );
}

export function* pageWrites(part: Part): Generator<FaultDraft> {
  if (!part.buffered) return yield* unbuffered(part);
  const { size, page, pageOf, writable } = part;
  const keep = (bytes: Bytes, count: number) => [...bytes.keys()].slice(count).map((at) => bytes.delete(at));
  yield storing("page-write", "only the first byte of a page write is stored", (bytes) => keep(bytes, 1));
  yield storing("page-write", "the last byte of a full page is lost", (bytes) => keep(bytes, page - 1));
  yield storing("page-write", "a page write always begins at the start of its page", (bytes, { wordAddress }) => {
    const values = [...bytes.values()];
    if (values.length === 1) return;
    bytes.clear();
    for (const [offset, byte] of values.entries()) bytes.set(wordAddress - (wordAddress % page) + offset, byte);
  });
  yield storing(
    "page-write",
    "the last page takes no page write",
    (bytes) => bytes.size > 1 && bytes.has(writable.to) && bytes.clear(),
  );

  const rest = "page-write-keeps-rest";
  const unsent = (bytes: Bytes, { wordAddress }: Eeprom) => pageOf(wordAddress).filter((at) => !bytes.has(at));
  yield storing(rest, "a page write erases the rest of its page", (bytes, eeprom) => {
    if (bytes.size > 1) for (const at of unsent(bytes, eeprom)) bytes.set(at, 0xff);
  });
  yield wrapped(rest, "the page buffer keeps the bytes of the page write before", ({ eeprom }) => {
    let stale: Bytes = new Map();
    rewriting(eeprom, (bytes) => {
      const sent = new Map([...bytes].map(([at, byte]) => [at % page, byte]));
      for (const at of bytes.size > 1 ? unsent(bytes, eeprom) : []) {
        if (stale.has(at % page)) bytes.set(at, stale.get(at % page) as number);
      }
      stale = sent;
    });
  });

  const wraps = (description: string, next: (address: number, wrapped: number) => number) =>
    wrapped("page-write-wraps", description, ({ eeprom }) => {
      around(eeprom, "nextInPage", (inPage, address) =>
        (address + 1) % page === 0 ? next(address, inPage(address)) : inPage(address),
      );
    });
  yield wraps("a write spills into the next page", (address) => (address + 1) % size);
  yield wraps("a write stays at the last address of its page", (address) => address);
  yield wraps("a write wraps to the start of the array", () => 0);
  yield wraps("only the last page spills", (address, inPage) =>
    address === writable.to ? (address + 1) % size : inPage,
  );
  yield storing("page-write-wraps", "bytes past the end of a page are dropped", (bytes, { wordAddress }) => {
    for (const at of bytes.keys()) if (at < wordAddress) bytes.delete(at);
  });

  const overrun = "page-write-overrun";
  for (const [what, answer] of [
    ["dropped", true],
    ["refused", false],
  ] as const) {
    yield wrapped(overrun, `bytes beyond a page's worth are ${what}`, ({ eeprom }) =>
      around(eeprom, "takeData", (take, byte) => (dataBytes(eeprom) > page ? answer : take(byte))),
    );
  }
  for (const count of [page, 2 * page, 255]) {
    yield storing(
      overrun,
      `a write of more than ${count} bytes is dropped`,
      (bytes, eeprom) => dataBytes(eeprom) > count && bytes.clear(),
    );
  }
  yield storing(overrun, "the count of bytes to store wraps with the page", (bytes, eeprom) => {
    if (dataBytes(eeprom) > page) keep(bytes, dataBytes(eeprom) % page);
  });
}
