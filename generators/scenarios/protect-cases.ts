/** The write-protect table, spelt out as one case for each setting of its pins and its fuse. */

import type { RequirementId } from "../../specs/catalogue/ids.js";
import { overlaps, protectSettings, restingLevels, rowMatches } from "../../specs/lookup.js";
import type { FuseState, PinLevel, ProtectRow } from "../../specs/spec.js";
import { levelWord } from "../../steps/language/parameters.js";
import { type Step, When } from "../../steps/language/step.js";
import { allowedOutcomes } from "../parameters.js";
import type { Steps } from "./draft.js";
import type { Part } from "./part.js";

export interface Case {
  pins: Record<string, PinLevel>;
  fuse: FuseState;
  row: number;
  readOnly: ProtectRow["readOnly"];
  /** The pins that are not at their resting levels. */
  moved: string[];
}

/** A case that protects, with an ordinary address that it covers and another close by. */
export type Guard = Case & { address: number; nearby: number };

export function casesOf({ spec }: Part): Case[] {
  const table = spec.writeProtect;
  if (!table) return [];
  const resting = restingLevels(spec);
  return (table.fuse ? (["clear", "set"] as const) : (["clear"] as const)).flatMap((fuse) =>
    protectSettings(spec).map((pins) => {
      const row = table.rows.findIndex((one) => one.fuse.includes(fuse) && rowMatches(one.pins, pins));
      const moved = Object.keys(pins).filter((pin) => pins[pin] !== resting[pin]);
      return { pins, fuse, row, readOnly: table.rows[row]?.readOnly, moved };
    }),
  );
}

/** Simplest first: no fuse, and the fewest pins. */
export function guardsOf(part: Part): Guard[] {
  return casesOf(part)
    .flatMap((one) => {
      if (!one.readOnly) return [];
      const { from, to } = one.readOnly;
      const byPins = overlaps(one.readOnly, part.writable);
      // What is always read-only says nothing of the pins.
      if (!byPins && one.moved.length > 0) return [];
      const address =
        from <= part.base && part.base <= to ? part.base : byPins ? Math.max(from, part.writable.from) : from;
      return [{ ...one, address, nearby: part.canWrite(address + 5) ? address + 5 : address - 5 }];
    })
    .sort((a, b) => Number(a.fuse === "set") - Number(b.fuse === "set") || a.moved.length - b.moved.length);
}

/** The guard that one pin makes by itself. */
export const guardBy = (part: Part, pin: string): Guard | undefined =>
  guardsOf(part).find(({ moved, fuse }) => fuse === "clear" && moved.join() === pin);

export const acknowledgesProtected = ({ spec }: Part): boolean =>
  !allowedOutcomes(spec, "protected-data").includes("nack");

export function setFuse(part: Part): Steps {
  const address = part.spec.writeProtect?.fuse?.address;
  return address === undefined ? [] : part.stores(address, part.data(1, 7));
}

export const movePins = ({ pins, moved }: Case): Step[] => moved.map((pin) => When.pinIs(pin, pins[pin] as PinLevel));

export const enter = (part: Part, one: Case): Steps => [one.fuse === "set" ? setFuse(part) : [], movePins(one)];

export const restorePins = ({ spec }: Part, { moved }: Case): Step[] =>
  moved.map((pin) => When.pinIs(pin, restingLevels(spec)[pin] as PinLevel));

export function describe({ spec }: Part, { pins, fuse }: Case): string {
  const levels = Object.entries(pins).map(([pin, level]) => `${pin.toUpperCase()} ${levelWord(level)}`);
  return [...levels, ...(spec.writeProtect?.fuse ? [`the fuse ${fuse}`] : [])].join(", ") || "any wiring";
}

/** VCLK has a requirement of its own, which is also the whole table's where it is the only pin. */
export function tableRequirement(part: Part, { pins }: Case): RequirementId {
  const byVclk = pins.vclk === 0 ? part.has("vclk-low-protects") : !part.has("write-protect-table");
  return byVclk && "vclk" in pins ? "vclk-low-protects" : "write-protect-table";
}
