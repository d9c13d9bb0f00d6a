/** Faults derived from the memory's numbers and from the address pattern. */

import { hex } from "../../formats/notation.js";
import { isCarried } from "../../specs/addressing.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";
import { range } from "../scenarios/draft.js";
import type { Part } from "../scenarios/part.js";
import { after, around, before, changed, type FaultDraft, type Parts, rewriting, wrapped } from "./fault.js";

export function* geometry(part: Part): Generator<FaultDraft> {
  yield* sizes(part);
  if (part.wordAddressed) yield* wordAddress(part);
  yield* bits(part);
  yield* addressPattern(part);
}

function* sizes({ spec, size, page, last, buffered, wordAddressed }: Part): Generator<FaultDraft> {
  for (const wrong of new Set([page / 2, page - 1, page + 1, page * 2].filter((n) => n >= 1 && n <= size))) {
    const breaks = wrong < page ? "page-write" : "page-write-wraps";
    // One byte more moves the start of every later page.
    const also: RequirementId[] = wrong === page + 1 ? ["page-write"] : [];
    if (page > 1 && buffered)
      yield changed(breaks, `a page is ${wrong} bytes`, (p) => Object.assign(p, { pageSize: wrong }), { also });
  }
  const addressBytes = 3 - spec.memory.addressBytes;
  if (wordAddressed)
    yield changed("random-read", `the word address is ${addressBytes} bytes`, (p) =>
      Object.assign(p, { addressBytes }),
    );
  else {
    yield changed("random-read", "the first byte is taken for a device address, with a word address to follow", (p) =>
      Object.assign(p, { addressBytes: 1, blockMask: 0 }),
    );
  }
  for (const end of [size / 2, last]) {
    yield wrapped("sequential-read", `a read goes back to the start after ${end} bytes`, ({ eeprom }) =>
      after(eeprom, "send", () => {
        if (eeprom.pointer === end) eeprom.pointer = 0;
      }),
    );
  }
  yield wrapped("sequential-read-wraps", `a read takes the array for ${size + 1} bytes`, ({ eeprom }) => {
    let beyond = false;
    after(eeprom, wordAddressed ? "takeAddress" : "beginCommand", () => {
      beyond = false;
    });
    around(eeprom, "send", (send) => {
      const byte = beyond ? 0xff : send();
      beyond = !beyond && eeprom.pointer === 0;
      return byte;
    });
  });
  for (const bit of range(0, 8 * spec.memory.addressBytes).filter((n) => 1 << n >= size)) {
    for (const direction of ["read", "write"]) {
      yield wrapped(
        "unused-address-bits-ignored",
        `a ${direction} with address bit ${bit} set misses the array`,
        ({ eeprom }) => {
          let full = 0;
          after(eeprom, "takeAddress", (byte) => {
            full = eeprom.bytesReceived === 1 ? byte : (full << 8) | byte;
          });
          if (direction === "read") around(eeprom, "send", (send) => send() | ((full >> bit) & 1 ? 0xff : 0));
          else rewriting(eeprom, (bytes) => (full >> bit) & 1 && bytes.clear());
        },
      );
    }
  }
}

function* wordAddress({ spec, size, last, blockEnd }: Part): Generator<FaultDraft> {
  const isOneByte = spec.memory.addressBytes === 1;
  // A read needs no more than the low byte, as long as it keeps to the first block.
  const breaks = !isOneByte ? "random-read" : blockEnd < last ? "block-select" : "byte-write";
  const lowFirst = ({ eeprom }: Parts) => {
    let low = 0;
    after(eeprom, "takeAddress", (byte) => {
      if (eeprom.bytesReceived === 1) low = byte;
      eeprom.pointer = eeprom.wordAddress = (eeprom.bytesReceived === 1 ? low : (byte << 8) | low) % size;
    });
  };
  yield wrapped(breaks, "the word address is taken as two bytes, the low one first", lowFirst, {
    change: (p) => Object.assign(p, { addressBytes: 2, blockMask: 0 }),
  });
  yield wrapped(
    "start-restarts-command",
    "a word address is ORed into the pointer, unless a STOP has come before it",
    ({ eeprom }) => {
      let stale: number | undefined;
      after(eeprom, "stop", () => {
        stale = undefined;
      });
      before(eeprom, "beginCommand", () => {
        stale = stale === undefined ? 0 : eeprom.pointer;
      });
      after(eeprom, "takeAddress", () => {
        if (eeprom.phase === "data") eeprom.pointer = eeprom.wordAddress |= stale ?? 0;
      });
    },
  );
}

function* bits({ size, blockEnd, wordAddressed, writableSample }: Part): Generator<FaultDraft> {
  for (const bit of range(0, Math.log2(size))) {
    const without = (address: number) => address & ~(1 << bit);
    const breaks = 1 << bit > blockEnd ? "block-select" : "random-read";
    const stuck = ({ eeprom }: Parts) =>
      after(eeprom, wordAddressed ? "takeAddress" : "beginCommand", () => {
        if (eeprom.phase !== "address") eeprom.pointer = without(eeprom.pointer);
      });
    yield wrapped(breaks, `bit ${bit} of the word address is stuck at 0`, stuck);
    if (writableSample.every((address) => address === without(address))) continue;
    yield wrapped("byte-write", `address bit ${bit} is lost in a write`, ({ eeprom }) =>
      around(eeprom, "program", (program, page) =>
        program(new Map([...page].map(([at, byte]) => [without(at), byte]))),
      ),
    );
  }
  for (const bit of range(0, 8)) {
    const level = bit & 1;
    const stuck = (byte: number) => (byte & ~(1 << bit)) | (level << bit);
    yield wrapped("random-read", `data bit ${bit} reads as ${level}`, ({ eeprom }) =>
      around(eeprom, "send", (send) => stuck(send())),
    );
    yield wrapped("byte-write", `data bit ${bit} is stored as ${level}`, ({ eeprom }) =>
      around(eeprom, "takeData", (take, byte) => take(stuck(byte))),
    );
  }
}

function* addressPattern({ spec, aliases, own, neighbour }: Part): Generator<FaultDraft> {
  for (const [place, bit] of spec.address.bits.entries()) {
    const name = `address bit ${6 - place}`;
    const becomes = (breaks: RequirementId, what: string, value: string, also?: RequirementId[]) =>
      changed(breaks, `${name} ${what}`, (p) => p.address.splice(place, 1, value), { also });
    if (bit === "0" || bit === "1") {
      yield becomes("own-address-acknowledged", "is inverted", bit === "0" ? "1" : "0");
      yield becomes("foreign-address-ignored", "is ignored", "x");
    } else if (bit === "x") {
      yield becomes("address-dont-care-bits", "has to be 0", "0");
      yield becomes("address-dont-care-bits", "has to be 1", "1");
    } else if (!isCarried(bit)) {
      yield becomes("chip-select", `ignores ${bit.toUpperCase()} and has to be 0`, "0");
      yield becomes("foreign-address-ignored", `ignores ${bit.toUpperCase()} and takes either value`, "x");
    }
  }
  const strays = [0x00, neighbour ?? 0x00, 0x7f].filter((address) => !own.includes(address));
  for (const [address, read] of strays.flatMap((one) => [[one, 0] as const, [one, 1] as const])) {
    yield wrapped(
      "foreign-address-ignored",
      `${hex(address)} is acknowledged too, for ${read ? "reading" : "writing"}`,
      ({ eeprom }) =>
        around(eeprom.inputs, "selects", (selects, control) => selects(control) || control === ((address << 1) | read)),
    );
  }
  for (const read of [0, 1]) {
    const control = ((aliases.at(-1) as number) << 1) | read;
    yield wrapped(
      aliases.length > 1 ? "address-dont-care-bits" : "own-address-acknowledged",
      `control byte ${hex(control)} is refused`,
      ({ eeprom }) => around(eeprom.inputs, "selects", (selects, byte) => selects(byte) && byte !== control),
    );
  }
}
