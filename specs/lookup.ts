/** Questions that both the generators and the bench ask of a spec. */
import { hex } from "../formats/notation.js";
import { isCarried } from "./addressing.js";
import type { AddressRange, PinLevel, ProtectRow, Spec, SpeedGrade, TimingRow } from "./spec.js";
import { type Mode, TIMING_ROLES, type TimingRole } from "./vocabulary.js";

export const timingRow = (spec: Spec, role: TimingRole): TimingRow | undefined =>
  spec.timing.find((row) => row.role === role);

/** A time to get ready may be printed as the least that the host waits, or as the most that the device takes. */
export const bindingBound = (role: TimingRole, limits: { max?: unknown } = {}): "min" | "max" =>
  (role === "ready-time" || role === "power-up-time") && limits.max !== undefined ? "max" : TIMING_ROLES[role].bound;

/** In nanoseconds, or hertz for the clock frequency. */
export function limitOf(spec: Spec, role: TimingRole, grade: SpeedGrade): number | undefined {
  const limits = timingRow(spec, role)?.limits[grade.id];
  return limits?.[bindingBound(role, limits)]?.value;
}

/** Where each grade has a table of its own, a limit stands in its grade's. */
export const limitRef = ({ speedGrades }: Spec, row: TimingRow, grade: SpeedGrade): string =>
  speedGrades.some(({ ref }) => ref === row.ref) ? grade.ref : row.ref;

/** The largest limit of any grade, or 0 where the spec has none. */
export const longest = (spec: Spec, role: TimingRole): number =>
  Math.max(0, ...spec.speedGrades.map((grade) => limitOf(spec, role, grade) ?? 0));

/** Where grades overlap, the fastest holds. */
export const gradeAtSupply = (spec: Spec, millivolts: number): SpeedGrade | undefined =>
  spec.speedGrades.findLast(({ vcc }) => vcc.min <= millivolts && millivolts <= vcc.max);

/** The device protocol starts a new part at this supply, in millivolts. */
export const NEW_PART_SUPPLY = 5000;

/** The supply of every scenario that names none. */
export const usualSupply = ({ supply }: Spec): number => Math.min(supply.max, Math.max(supply.min, NEW_PART_SUPPLY));

export const hasWriteCycle = (spec: Spec): boolean => timingRow(spec, "write-cycle-time") !== undefined;

export const inputPins = (spec: Spec) => spec.pins.filter(({ kind }) => kind === "input");

/** All of the array but an area that is always read-only, which lies at one end. Both ends are included. */
export function writableRange({ memory, writeProtect }: Pick<Spec, "memory" | "writeProtect">): AddressRange {
  const ranges = (writeProtect?.rows ?? []).map(({ readOnly }) => readOnly ?? { from: memory.size, to: -1 });
  const [from, to] = [Math.max(...ranges.map((one) => one.from)), Math.min(...ranges.map((one) => one.to))];
  if (ranges.length === 0 || from > to) return { from: 0, to: memory.size - 1 };
  return from === 0 ? { from: to + 1, to: memory.size - 1 } : { from: 0, to: from - 1 };
}

export const overlaps = (one: AddressRange | undefined, other: AddressRange): boolean =>
  one !== undefined && one.from <= other.to && other.from <= one.to;

/** The levels at which all that can be written is writable, whatever the fuse, and every select bit is 0. */
export function restingLevels(spec: Spec): Record<string, PinLevel> {
  if (!resting.has(spec)) resting.set(spec, findRestingLevels(spec));
  return { ...resting.get(spec) };
}

/** Every new part asks for them. */
const resting = new WeakMap<Spec, Record<string, PinLevel>>();

function findRestingLevels(spec: Spec): Record<string, PinLevel> {
  const levels: Record<string, PinLevel> = {};
  for (const { id } of inputPins(spec)) levels[id] = id === "vclk" ? 1 : 0;
  const rows = spec.writeProtect?.rows ?? [];
  const range = writableRange(spec);
  const writable = protectSettings(spec).find((setting) =>
    rows.every((row) => !overlaps(row.readOnly, range) || !rowMatches(row.pins, setting)),
  );
  return { ...levels, ...writable };
}

/** Every setting of the pins that head the write-protect table. */
export function protectSettings(spec: Pick<Spec, "pins" | "writeProtect">): Record<string, PinLevel>[] {
  let settings: Record<string, PinLevel>[] = [{}];
  for (const id of spec.writeProtect?.pins ?? []) {
    const levels = spec.pins.find((pin) => pin.id === id)?.levels ?? [];
    const drivenFirst = ([0, 1, "open"] as const).filter((level) => levels.includes(level));
    settings = settings.flatMap((setting) => drivenFirst.map((level) => ({ ...setting, [id]: level })));
  }
  return settings;
}

/** The pin that the rules about WP concern, whatever its datasheet calls it. VCLK has rules of its own. */
export const protectPin = ({ writeProtect }: { writeProtect?: { pins: string[] } }): string =>
  ["wp", ...(writeProtect?.pins ?? [])].find((id) => id !== "vclk" && writeProtect?.pins.includes(id)) ?? "wp";

export const rowMatches = (pins: Record<string, PinLevel[]>, setting: Record<string, PinLevel>): boolean =>
  Object.entries(setting).every(([pin, level]) => pins[pin]?.includes(level));

/** The seven-bit addresses that the device answers, lowest first. Those of every block are among them. */
export function ownAddresses(spec: Spec, levels = restingLevels(spec)): number[] {
  const matches = (address: number) =>
    spec.address.bits.every(
      (bit, index) =>
        bit === "x" || isCarried(bit) || ((address >> (6 - index)) & 1) === Number(bit === "1" || levels[bit] === 1),
    );
  return Array.from({ length: 128 }, (_, address) => address).filter(matches);
}

export const initialMode = (spec: Spec): Mode => spec.modes?.initial ?? "bidirectional";

export const modesOf = (spec: Spec): Mode[] => [
  ...new Set([initialMode(spec), ...(spec.modes?.transitions ?? []).map(({ to }) => to)]),
];

export function protectionText({ memory }: Spec, row: ProtectRow | undefined): string {
  if (!row?.readOnly) return "writable";
  const { from, to } = row.readOnly;
  return to - from + 1 === memory.size ? "read-only" : `read-only from ${hex(from)} to ${hex(to)}`;
}
