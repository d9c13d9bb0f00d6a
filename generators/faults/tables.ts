/** Faults derived from the truth table, the mode table, the supply, and the points that a spec settles. */

import { hex, volts } from "../../formats/notation.js";
import type { ChipParameters, Points, Transition } from "../../model/parameters.js";
import type { RequirementId } from "../../specs/catalogue/ids.js";
import { usualSupply } from "../../specs/lookup.js";
import { MODE_EVENTS, type Mode, POINTS, type Point } from "../../specs/vocabulary.js";
import { allowedOutcomes } from "../parameters.js";
import type { Part } from "../scenarios/part.js";
import { wellBelow } from "../scenarios/power.js";
import { casesOf, describe, tableRequirement } from "../scenarios/protect-cases.js";
import { around, changed, type FaultDraft, wrapped } from "./fault.js";

export function* tables(part: Part): Generator<FaultDraft> {
  yield* truthTable(part);
  yield* modeTable(part);
  yield* supply(part);
  for (const [point, outcomes] of Object.entries(POINTS)) {
    const allowed = allowedOutcomes(part.spec, point as Point);
    for (const outcome of allowed.includes("other") ? [] : outcomes.filter((one) => !allowed.includes(one))) {
      yield {
        breaks: point as Point,
        description: `its outcome at ${point} is "${outcome}"`,
        outcomes: { [point]: outcome } as Partial<Points>,
      };
    }
  }
}

function* truthTable(part: Part): Generator<FaultDraft> {
  const { spec, last, size } = part;
  for (const one of casesOf(part)) {
    const pins = Object.fromEntries(Object.entries(one.pins).map(([pin, level]) => [pin, [level]]));
    const protects = (readOnly?: { from: number; to: number }) => (p: ChipParameters) =>
      p.protection.unshift({ pins, fuse: [one.fuse], readOnly });
    const [breaks, name] = [tableRequirement(part, one), `with ${describe(part, one)}`];
    // At the resting levels, the cell is what lets any write through.
    const also: RequirementId[] = one.moved.length === 0 ? ["byte-write"] : [];
    if (!one.readOnly) {
      yield changed(breaks, `${name} the array is read-only`, protects({ from: 0, to: last }), { also });
      continue;
    }
    yield changed(breaks, `${name} the array is writable`, protects());
    const { from, to } = one.readOnly;
    const rest = [
      from > 0 && `${part.at(0)} to ${part.at(from - 1)}`,
      to < last && `${part.at(to + 1)} to ${part.at(last)}`,
    ];
    if (one.moved.length > 0 && rest.some(Boolean)) {
      const what = `${one.moved.join(" or ").toUpperCase()} also protects ${rest.filter(Boolean).join(" and ")}`;
      yield changed(breaks, what, protects({ from: 0, to: last }));
    }
    for (const moved of [
      { from: from - 1, to },
      { from: from + 1, to },
      { from, to: to - 1 },
      { from, to: to + 1 },
    ]) {
      if (moved.from < 0 || moved.to >= size) continue;
      yield changed(breaks, `${name} the read-only range is ${hex(moved.from)} to ${hex(moved.to)}`, protects(moved), {
        also,
      });
    }
  }
  const fuse = spec.writeProtect?.fuse?.address;
  for (const fuseAddress of fuse === undefined ? [] : [fuse - 1, fuse + 1]) {
    yield changed("fuse-set-by-write", `the fuse is at ${hex(fuseAddress)}`, (p) => Object.assign(p, { fuseAddress }));
  }
}

const REQUIREMENT_OF: Record<Transition["on"], RequirementId> = {
  "scl-fall": "scl-fall-ends-transmit-only",
  "control-byte": "control-byte-locks-bidirectional",
  "vclk-pulse": "recovery-to-transmit-only",
};

/** A chip that falls back to streaming cannot go on with its command. */
const CANNOT_ANSWER: RequirementId[] = ["own-address-acknowledged", "word-address-acknowledged", "random-read"];

function* modeTable({ spec }: Part): Generator<FaultDraft> {
  if (!spec.modes || !spec.stream) return;
  const { initial, transitions } = spec.modes;
  const modes = [...new Set<Mode>([initial, ...transitions.map(({ to }) => to)])];
  for (const syncClocks of [spec.stream.syncClocks - 1, spec.stream.syncClocks + 1].filter((n) => n >= 0)) {
    yield changed("stream-synchronises", `synchronising takes ${syncClocks} pulses`, (p) =>
      Object.assign(p, { syncClocks }),
    );
  }
  for (const initialMode of modes.filter((mode) => mode !== initial)) {
    yield changed(
      "stream-synchronises",
      `a new part is in mode ${initialMode}`,
      (p) => Object.assign(p, { initialMode }),
      {
        also: ["stream-format"],
      },
    );
  }
  for (const { from, on, to, count, restartedBy } of transitions) {
    const [breaks, name] = [REQUIREMENT_OF[on], `the transition from ${from} on ${on}`];
    // Another fault of the same chip may have dropped it, or one before it.
    const isIt = (one: Transition) => one.from === from && one.on === on;
    const edit = (fields: Partial<Transition>) => (p: ChipParameters) =>
      Object.assign(p.transitions.find(isIt) ?? {}, fields);
    yield changed(breaks, `${name} is dropped`, (p) => {
      p.transitions = p.transitions.filter((one) => !isIt(one));
    });
    for (const other of modes.filter((mode) => mode !== to && mode !== from)) {
      const also: RequirementId[] = other === "transmit-only" ? CANNOT_ANSWER : [];
      yield changed(breaks, `${name} leads to ${other}`, edit({ to: other }), { also });
    }
    // Each with the outcome that no other outcome at the right count could pass for.
    yield changed(breaks, `${name} takes ${count + 1}`, edit({ count: count + 1 }), {
      outcomes: { "recovery-first-bit": "next-edge" },
    });
    if (count > 1)
      yield changed(breaks, `${name} takes ${count - 1}`, edit({ count: count - 1 }), {
        outcomes: { "recovery-first-bit": "same-edge" },
      });
    if (restartedBy)
      yield changed("scl-fall-restarts-count", `${name} is never restarted`, edit({ restartedBy: undefined }));
  }
  const count = Math.max(spec.memory.size, ...transitions.map((one) => one.count));
  for (const from of modes) {
    for (const on of MODE_EVENTS.filter((event) => !transitions.some((one) => one.from === from && one.on === event))) {
      for (const to of modes.filter((mode) => mode !== from)) {
        const added = { from, on, to, count: on === "vclk-pulse" ? count : 1 };
        const unobservable =
          from === "transmit-only" && on === "control-byte"
            ? "The first clock of any control byte has already ended Transmit-Only mode."
            : undefined;
        const also: RequirementId[] = to === "transmit-only" && on !== "vclk-pulse" ? CANNOT_ANSWER : [];
        yield changed(`${from}-holds`, `${on} leads from ${from} to ${to}`, (p) => p.transitions.push(added), {
          unobservable,
          also,
        });
      }
    }
  }
}

function* supply({ spec }: Part): Generator<FaultDraft> {
  const { min, max, lockout } = spec.supply;
  if (lockout) {
    const below = wellBelow(lockout.below);
    yield changed("low-voltage-lockout", `writes are locked out only below ${volts(below)}`, (p) =>
      Object.assign(p, { lockout: below }),
    );
  }
  yield changed("supply-range", `writes are locked out at ${volts(min)}`, (p) =>
    Object.assign(p, { lockout: min + 1 }),
  );
  for (const millivolts of [min, max]) {
    yield wrapped(
      "supply-range",
      `nothing is acknowledged at ${volts(millivolts)}`,
      ({ eeprom }) => around(eeprom, "control", (control, byte) => eeprom.inputs.vcc !== millivolts && control(byte)),
      { also: millivolts === usualSupply(spec) ? ["own-address-acknowledged"] : [] },
    );
  }
}
