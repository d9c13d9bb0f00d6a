/** Ways to get the write-protect pins wrong. */

import { hex } from "../../formats/notation.js";
import type { Eeprom } from "../../model/eeprom.js";
import { protectPin, restingLevels } from "../../specs/lookup.js";
import type { Part } from "../scenarios/part.js";
import { guardBy, guardsOf, tableRequirement } from "../scenarios/protect-cases.js";
import { after, around, before, type FaultDraft, onSet, wrapped } from "./fault.js";

export function* pins(part: Part): Generator<FaultDraft> {
  for (const guard of guardsOf(part).filter(({ moved }) => moved.length === 1)) {
    const [pin = ""] = guard.moved;
    if (guard.fuse === "set" && guardBy(part, pin)) continue;
    const name = pin.toUpperCase();
    const active = (eeprom: Eeprom) => eeprom.inputs.levels[pin] === guard.pins[pin];
    const resting = { [pin]: restingLevels(part.spec)[pin] ?? 0 };
    const leaks = (what: string, when: (eeprom: Eeprom, address: number) => boolean) =>
      wrapped(tableRequirement(part, guard), `${name} does not protect ${what}`, ({ eeprom }) =>
        around(eeprom, "writable", (writable, address) =>
          when(eeprom, address) ? eeprom.inputs.allowsWrite(address, eeprom.cells.fuse, resting) : writable(address),
        ),
      );
    yield leaks("against a byte write", ({ buffer }) => buffer.size <= 1);
    if (part.page > 1 && part.buffered) yield leaks("against a page write", ({ buffer }) => buffer.size > 1);
    const odd = guard.address + 2 * part.page + 1;
    if (part.small && odd < Math.min(part.writable.to, guard.readOnly?.to ?? 0))
      yield leaks(hex(odd), (_, address) => address === odd);
    if (part.buffered)
      yield wrapped(
        tableRequirement(part, guard),
        `a write that ${name} refused is stored with the next`,
        ({ eeprom }) => {
          let refused: [number, number][] = [];
          before(eeprom, "commit", () => {
            if (active(eeprom)) refused = [...eeprom.buffer];
            else if (eeprom.buffer.size > 0) for (const [at, byte] of refused.splice(0)) eeprom.buffer.set(at, byte);
          });
        },
      );
    yield wrapped(tableRequirement(part, guard), `once ${name} has protected, it protects for good`, ({ eeprom }) => {
      let latched = false;
      around(eeprom, "writable", (writable, address) => {
        latched ||= active(eeprom) && !writable(address);
        return !latched && writable(address);
      });
    });
    yield wrapped("reads-while-protected", `${name} stops reads too`, ({ eeprom }) =>
      around(
        eeprom,
        "control",
        (control, byte) =>
          !(byte & 1 && active(eeprom) && !eeprom.inputs.allowsWrite(guard.address, eeprom.cells.fuse)) &&
          control(byte),
      ),
    );
  }
  const pin = protectPin(part.spec);
  const guard = guardBy(part, pin);
  if (!guard) return;
  const isEarly = part.spec.requirements.some(({ id }) => id === "wp-sampled-before-data");
  yield wrapped("wp-sampled-before-data", `${pin.toUpperCase()} counts until the STOP`, ({ eeprom }) =>
    around(eeprom, "writable", (_, address) => eeprom.inputs.allowsWrite(address, eeprom.cells.fuse)),
  );
  yield wrapped(
    isEarly ? "wp-sampled-before-data" : "wp-sampled-at-stop",
    `${pin.toUpperCase()} is sampled at the START`,
    ({ eeprom }) => {
      let levels = {};
      after(eeprom, "begin", () => {
        levels = { ...eeprom.inputs.levels };
      });
      around(eeprom, "writable", (_, address) => eeprom.inputs.allowsWrite(address, eeprom.cells.fuse, levels));
    },
  );
  yield wrapped("wp-sampled-at-stop", `${pin.toUpperCase()} halts a write cycle`, (parts) =>
    onSet(parts, pin, Number(guard.pins[pin]), () => Object.assign(parts.eeprom.cells, { cycle: undefined })),
  );
}

export function* vclk(): Generator<FaultDraft> {
  for (const [edge, level] of [
    ["fall", 0],
    ["rise", 1],
  ] as const) {
    yield wrapped("vclk-ignored-while-programming", `a ${edge} of VCLK halts the write cycle`, (parts) =>
      onSet(parts, "vclk", level, () => Object.assign(parts.eeprom.cells, { cycle: undefined })),
    );
    yield wrapped("vclk-ignored-by-reads", `a ${edge} of VCLK ends a read`, (parts) =>
      onSet(parts, "vclk", level, () => parts.eeprom.phase === "read" && parts.eeprom.endCommand()),
    );
  }
  yield wrapped("vclk-ignored-by-reads", "an edge of VCLK releases SDA while SCL is low", ({ logic }) =>
    after(logic, "set", (name, _, at) => name === "vclk" && logic.scl === 0 && logic.output.drive(1, at)),
  );
  yield wrapped("vclk-low-protects", "a blocked write is stored if VCLK rises within a millisecond", (parts) => {
    const { eeprom } = parts;
    let blocked = { page: new Map<number, number>(), at: 0 };
    before(eeprom, "commit", () => {
      if (eeprom.inputs.levels.vclk === 0) blocked = { page: eeprom.buffer, at: eeprom.now };
    });
    onSet(
      parts,
      "vclk",
      1,
      () => blocked.page.size > 0 && eeprom.now - blocked.at < 1e6 && eeprom.program(blocked.page),
    );
  });
  yield wrapped(
    "vclk-spike-filter",
    "a spike on VCLK blocks a write",
    ({ chip, eeprom }) =>
      before(
        chip,
        "set",
        (name, value) => name === "vclk" && value === 0 && Object.assign(eeprom, { vclkWasLow: true }),
      ),
    { outcomes: { "vclk-low-during-write": "prevented" } },
  );
  yield wrapped("vclk-ignored-by-reads", "VCLK moves the pointer in Bidirectional mode", (parts) =>
    onSet(parts, "vclk", 1, () =>
      Object.assign(parts.eeprom, { pointer: (parts.eeprom.pointer + 1) % parts.eeprom.contents.length }),
    ),
  );
  for (const phase of ["idle", "address", "data"]) {
    yield wrapped("vclk-low-during-write", `VCLK low is overlooked in phase ${phase} of a write`, ({ eeprom }) =>
      after(eeprom, "set", () => {
        const overlooked =
          phase === "idle"
            ? eeprom.bytesReceived === 0
            : phase === "address"
              ? eeprom.buffer.size === 0
              : eeprom.buffer.size > 0;
        if (overlooked && eeprom.inputs.levels.vclk === 1) eeprom.vclkWasLow = false;
      }),
    );
  }
}
