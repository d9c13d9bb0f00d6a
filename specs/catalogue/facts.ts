/** The facts about a part that a requirement may need, each with what to say of a part that lacks it. */
import { blockMask, blockSize, selectPins } from "../addressing.js";
import {
  hasWriteCycle,
  longest,
  overlaps,
  protectPin,
  protectSettings,
  restingLevels,
  rowMatches,
  timingRow,
  writableRange,
} from "../lookup.js";
import type { FuseState, PinLevel, Requirement, Spec, Transition } from "../spec.js";
import { TIMING_ROLES, type TimingRole } from "../vocabulary.js";
import { catalogue } from "./catalogue.js";

export const FACTS: Record<string, [lack: string, holds: (spec: Spec) => boolean]> = {
  buffer: ["it has no page buffer", ({ memory }) => !memory.unbuffered],
  "no-buffer": ["it writes through a page buffer", ({ memory }) => memory.unbuffered === true],
  "write-cycle": ["it has no write cycle", hasWriteCycle],
  "no-write-cycle": ["it has a write cycle", (spec) => !hasWriteCycle(spec)],
  "word-address": ["its first byte is the array's address", ({ memory }) => memory.addressBytes > 0],
  blocks: ["its control byte selects no block", (spec) => spec.memory.addressBytes > 0 && blockMask(spec) > 0],
  pages: ["it writes one byte at a time", ({ memory }) => memory.pageSize > 1],
  "long-pages": ["no page write can leave part of a page out", ({ memory }) => memory.pageSize > 2],
  "unused-bits": ["every bit of its word address is used", (spec) => blockSize(spec) > spec.memory.size],
  "select-pins": ["no pin sets its address", (spec) => selectPins(spec).length > 0],
  "dont-care-bits": ["it ignores no bit of its address", ({ address }) => address.bits.includes("x")],
  "write-pointer": [
    "nothing is asked of its pointer after a write",
    ({ requirements }) => requirements.some(({ id, untestable }) => id === "pointer-after-write" && !untestable),
  ],
  preset: ["no byte of it is set at the factory", ({ memory }) => memory.preset !== undefined],
  lockout: ["it has no lock-out threshold", ({ supply }) => supply.lockout !== undefined],

  "protect-table": ["it has no write protection", ({ writeProtect }) => writeProtect !== undefined],
  protection: ["it has no write protection", (spec) => spec.writeProtect?.rows.some((row) => row.readOnly) ?? false],
  "pin-protection": [
    "no pin protects it",
    (spec) => protectSettings(spec).some((pins) => protects(spec, pins, "set") || protects(spec, pins, "clear")),
  ],
  wp: ["no write-protect pin protects it by itself", (spec) => protectsAlone(spec, protectPin(spec))],
  "vclk-column": ["VCLK does not protect it", ({ writeProtect }) => writeProtect?.pins.includes("vclk") ?? false],
  "vclk-protects": ["VCLK does not protect it", (spec) => protectsAlone(spec, "vclk")],
  fuse: [
    "no fuse protects it",
    (spec) => protectSettings(spec).some((pins) => protects(spec, pins, "set") && !protects(spec, pins, "clear")),
  ],

  stream: ["it does not start in Transmit-Only mode", ({ modes }) => modes?.initial === "transmit-only"],
  transition: ["it has no Transition mode", (spec) => hasRule(spec, ({ to }) => to === "transition")],
  locking: ["no control byte changes its mode", (spec) => hasRule(spec, ({ on }) => on === "control-byte")],
  recovery: ["VCLK pulses never bring its stream back", (spec) => hasRule(spec, recovers)],
  "restarted-count": [
    "nothing restarts its count of VCLK pulses",
    (spec) => hasRule(spec, (rule) => recovers(rule) && rule.restartedBy !== undefined && rule.count > 1),
  ],
};

/** Why a requirement cannot apply to a part. One that brings scenarios of its own always can. */
export function whyNot(spec: Spec, { id, scenarios }: Pick<Requirement, "id" | "scenarios">): string | undefined {
  if (scenarios.length > 0) return undefined;
  const facts = (catalogue().get(id)?.needs ?? []).flatMap((name) => (FACTS[name] ? [FACTS[name]] : []));
  const [lack] = facts.find(([, holds]) => !holds(spec)) ?? [];
  const noRow = Object.hasOwn(TIMING_ROLES, id) && !timingRow(spec, id as TimingRole);
  if (!noRow && id.endsWith("spike-filter") && longest(spec, id as TimingRole) < 2)
    return "no spike can be shorter than its limit";
  if (!noRow && id === "output-hold-time" && longest(spec, id) === 0) return "its limit is 0, which nothing can break";
  return lack ?? (noRow ? "its AC table has no such limit" : undefined);
}

const hasRule = ({ modes }: Spec, test: (rule: Transition) => boolean) => modes?.transitions.some(test) ?? false;
const recovers = ({ on, to }: Transition) => on === "vclk-pulse" && to === "transmit-only";

const protects = (spec: Spec, pins: Record<string, PinLevel>, fuse: FuseState) =>
  (spec.writeProtect?.rows ?? []).some(
    (row) => overlaps(row.readOnly, writableRange(spec)) && row.fuse.includes(fuse) && rowMatches(row.pins, pins),
  );

function protectsAlone(spec: Spec, pin: string): boolean {
  const resting = restingLevels(spec);
  const moved = (pins: Record<string, PinLevel>) => Object.keys(pins).filter((id) => pins[id] !== resting[id]);
  return protectSettings(spec).some((pins) => moved(pins).join() === pin && protects(spec, pins, "clear"));
}
