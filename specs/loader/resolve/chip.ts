/** The facts that shape the chip. */

import { parseAddress, parseRange, parseSize } from "../../../formats/quantity.js";
import type { AddressPattern, Memory, Modes, Pin, PinLevel, ProtectRow, WriteProtect } from "../../spec.js";
import { cellsOf, type ProtectFileRow, type SpecFile } from "../file.js";

export const resolvePins = ({ pins }: SpecFile): Pin[] =>
  Object.entries(pins).map(([name, pin]) => ({
    id: name.toLowerCase(),
    name,
    ...pin,
    levels: pin.levels ?? (pin.kind === "input" ? [0, 1] : []),
  }));

export function resolveMemory({ memory: { writeCycle: _, preset, ...rest } }: SpecFile): Memory {
  const bytes = (String(preset?.bytes).match(/\w+/g) ?? []).map((digits) => Number.parseInt(digits, 16));
  const memory = { ...rest, ...(preset && { preset: { ...preset, at: parseAddress(preset.at) ?? -1, bytes } }) };
  const size = parseSize(memory.size) ?? 0;
  if (memory.pageSize === "none") return { ...memory, size, pageSize: size, unbuffered: true };
  return { ...memory, size, pageSize: parseSize(memory.pageSize) ?? 0 };
}

export function resolveAddress({ address: { pattern, others, ref } }: SpecFile): AddressPattern {
  const words = pattern.toLowerCase().match(/\S+/g) ?? [];
  const bits = words.flatMap((word) => (/^[01x]+$/.test(word) ? [...word] : word));
  return { bits, ...(others && { others: others.map((other) => parseAddress(other) ?? -1) }), ref };
}

export const resolveModes = ({ modes }: SpecFile): Modes | undefined =>
  modes && { ...modes, transitions: modes.transitions.map((rule) => ({ ...rule, count: rule.count ?? 1 })) };

export function resolveWriteProtect(file: SpecFile): WriteProtect | undefined {
  if (!file.writeProtect) return undefined;
  const { ref, fuse, rows } = file.writeProtect;
  const columns = [...new Set(rows.flatMap((row) => cellsOf(row).map(([pin]) => pin.toLowerCase())))];
  const levels = new Map(resolvePins(file).map((pin) => [pin.id, pin.levels]));
  const whole = { from: 0, to: resolveMemory(file).size - 1 };

  function resolveRow(row: ProtectFileRow): ProtectRow {
    const cells = new Map(cellsOf(row).map(([pin, cell]) => [pin.toLowerCase(), cell]));
    const spell = (pin: string, cell = cells.get(pin) ?? "any"): PinLevel[] =>
      cell === "any" ? [...(levels.get(pin) ?? [])] : [cell].flat();
    return {
      pins: Object.fromEntries(columns.map((pin) => [pin, spell(pin)])),
      fuse: row.fuse && row.fuse !== "any" ? [row.fuse] : fuse ? ["clear", "set"] : ["clear"],
      readOnly: row.array === "read-only" ? (parseRange(row.range ?? "") ?? { ...whole }) : undefined,
    };
  }

  return {
    ref,
    pins: columns,
    fuse: fuse && { address: parseAddress(fuse.address) ?? 0, ref: fuse.ref },
    rows: rows.map(resolveRow),
  };
}
