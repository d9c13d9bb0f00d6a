/** Every value that a spec takes from its datasheet, with the place that it cites. */
import type { Bound } from "../../formats/datasheet/datasheet.js";
import { count, hex, volts } from "../../formats/notation.js";
import type { Quantity } from "../../formats/quantity.js";
import { patternText } from "../../specs/addressing.js";
import { limitRef, protectSettings, rowMatches } from "../../specs/lookup.js";
import type { Limits, Parameter, Spec, SpeedGrade, TimingRow, WriteProtect } from "../../specs/spec.js";
import type { Value } from "./result.js";

/** What there is to look for in the document. */
export type Claim =
  | { of: "timing"; row: TimingRow; grade: SpeedGrade; bound: Bound; quantity: Quantity }
  | { of: "parameter"; row: Parameter; bound: Bound; quantity: Quantity }
  | { of: "grade"; grade: SpeedGrade; bound: "min" | "max" }
  | {
      of: "size" | "page-size" | "address-bytes" | "lockout" | "sync-clocks" | "recovery-pulses" | "fuse-address";
      value: number;
    }
  | { of: "supply" | "protected-range"; value: [number, number] }
  | { of: "device-code" | "protects"; value: string }
  | { of: "select-bits" | "words"; value: string[] };

export type Claimed = Value & { claim: Claim };

const boundsOf = (limits: Limits = {}) =>
  (["min", "typ", "max"] as const).flatMap((bound) => (limits[bound] ? [[bound, limits[bound]] as const] : []));
const label = ({ symbol, name }: { symbol?: string; name: string }): string => (symbol ? `${symbol}: ${name}` : name);
export const sizeText = (bytes: number): string =>
  bytes === 0 ? "none" : bytes >= 1024 ? `${bytes / 1024} KiB` : count(bytes, "byte");
export const rangeText = ([from, to]: [number, number], each = volts): string => `${each(from)} to ${each(to)}`;

export function valuesOf(spec: Spec): Claimed[] {
  const { memory, address, supply, stream, modes, writeProtect } = spec;
  const values: Claimed[] = [];
  const add = (path: string, name: string, value: string, ref: string, claim: Claim) =>
    values.push({ path, name, value, ref, claim });

  add("memory.size", "Size", sizeText(memory.size), memory.refs.size, { of: "size", value: memory.size });
  const page = memory.unbuffered ? 0 : memory.pageSize;
  add("memory.pageSize", "Page", sizeText(page), memory.refs.pageSize, { of: "page-size", value: page });
  add("memory.addressBytes", "Word address", count(memory.addressBytes, "byte"), memory.refs.addressBytes, {
    of: "address-bytes",
    value: memory.addressBytes,
  });
  const [code, select] = [address.bits.slice(0, 4), address.bits.slice(4)];
  const pattern = (bits: string[]) => patternText({ address: { ...address, bits } });
  add("address.code", "Device code", pattern(code), address.ref, { of: "device-code", value: code.join("") });
  add("address.select", "Address bits after the code", pattern(select), address.ref, {
    of: "select-bits",
    value: select,
  });
  for (const other of address.others ?? [])
    add("address.others", "Address of another function", hex(other), address.ref, {
      of: "words",
      value: [hex(2 * other)],
    });
  if (memory.preset) {
    const { at, bytes, ref } = memory.preset;
    add("memory.preset", `Preset from ${hex(at)}`, bytes.map(hex).join(" "), ref, {
      of: "words",
      value: [at, ...bytes].map(hex),
    });
  }
  add("supply", "Supply", rangeText([supply.min, supply.max]), supply.ref, {
    of: "supply",
    value: [supply.min, supply.max],
  });
  if (supply.lockout)
    add("supply.lockout", "No write below", volts(supply.lockout.below), supply.lockout.ref, {
      of: "lockout",
      value: supply.lockout.below,
    });
  if (stream)
    add("stream.syncClocks", "VCLK pulses before the first bit", String(stream.syncClocks), stream.ref, {
      of: "sync-clocks",
      value: stream.syncClocks,
    });
  for (const rule of modes?.transitions.filter(({ on }) => on === "vclk-pulse") ?? [])
    add("modes.count", `VCLK pulses that end ${rule.from} mode`, String(rule.count), rule.ref, {
      of: "recovery-pulses",
      value: rule.count,
    });
  if (writeProtect) values.push(...protection(spec, writeProtect));

  for (const grade of spec.speedGrades)
    for (const bound of ["min", "max"] as const)
      add(
        `speedGrades.${grade.id}.vcc.${bound}`,
        `Supply of ${grade.name}, ${bound}`,
        volts(grade.vcc[bound]),
        grade.ref,
        { of: "grade", grade, bound },
      );
  for (const row of spec.timing)
    for (const grade of spec.speedGrades)
      for (const [bound, quantity] of boundsOf(row.limits[grade.id]))
        add(
          `timing.${row.id}.${grade.id}.${bound}`,
          `${label(row)}, ${grade.name}, ${bound}`,
          quantity.text,
          limitRef(spec, row, grade),
          { of: "timing", row, grade, bound, quantity },
        );
  for (const table of ["temperatureGrades", "ratings", "dc", "prose"] as const)
    for (const row of spec[table])
      for (const [bound, quantity] of boundsOf(row))
        add(
          `${table}.${row.id}.${bound}`,
          `${label(row)}${row.conditions ? ` (${row.conditions})` : ""}, ${bound}`,
          quantity.text,
          row.ref,
          { of: "parameter", row, bound, quantity },
        );
  for (const { name, number, ref } of spec.pins)
    if (number) add(`pins.${name}`, `Pin ${name}`, String(number), ref, { of: "words", value: [name, String(number)] });
  return values;
}

function protection(spec: Spec, { pins, rows, fuse, ref }: WriteProtect): Claimed[] {
  const weight = (pin: string, level: number) =>
    protectSettings(spec)
      .filter((setting) => setting[pin] === level)
      .flatMap((setting) => rows.filter((row) => rowMatches(row.pins, setting)))
      .reduce((sum, { readOnly, fuse }) => sum + (readOnly ? (readOnly.to - readOnly.from + 1) * fuse.length : 0), 0);
  const ranges = new Map(
    rows.flatMap(({ readOnly }) => (readOnly ? [[`${readOnly.from} ${readOnly.to}`, readOnly] as const] : [])),
  );
  return [
    ...pins.map((pin): Claimed => {
      const level = Number(weight(pin, 1) > weight(pin, 0));
      const name = pin.toUpperCase();
      return {
        path: `writeProtect.${pin}`,
        name: `Level of ${name} that protects`,
        value: level ? "high" : "low",
        ref,
        claim: { of: "protects", value: `${name}=${level}` },
      };
    }),
    ...[...ranges.values()].map(
      ({ from, to }): Claimed => ({
        path: "writeProtect.range",
        name: "Protected range",
        value: rangeText([from, to], hex),
        ref,
        claim: { of: "protected-range", value: [from, to] },
      }),
    ),
    ...(fuse
      ? [
          {
            path: "writeProtect.fuse",
            name: "Address that sets the fuse",
            value: hex(fuse.address),
            ref: fuse.ref,
            claim: { of: "fuse-address", value: fuse.address },
          } as const,
        ]
      : []),
  ];
}
