/** Limits compared by value, whatever unit they were written in. */

import type { Quantity } from "../../formats/quantity.js";
import type { Limits } from "../../specs/spec.js";
import type { Effect } from "./result.js";
import { rounded } from "./wording.js";

const BOUNDS = ["min", "typ", "max"] as const;

const symbolOf = (name: string) => name.toUpperCase().replace("VDD", "VCC");

const quantityKey = ({ value, unit, term }: Quantity) =>
  `${rounded(value)} ${unit}${term ? ` + ${rounded(term.factor)} ${symbolOf(term.of)}` : ""}`;

/** Equal for equal limits. */
export const limitsKey = (limits: Limits): string =>
  BOUNDS.map((bound) => (limits[bound] ? quantityKey(limits[bound]) : "")).join("|");

/** `max 900 ns`, `±1 µA`, `0 °C to 70 °C`; nothing for a row without figures. */
export function limitsText(limits: Limits): string | undefined {
  const { min, typ, max } = limits;
  if (min && max && !typ) {
    const symmetric = !min.term && !max.term && max.value > 0 && min.value === -max.value;
    return symmetric ? `±${max.text.replace(/^[+±]\s*/, "")}` : `${min.text} to ${max.text}`;
  }
  return BOUNDS.flatMap((bound) => (limits[bound] ? `${bound} ${limits[bound].text}` : [])).join(", ") || undefined;
}

/** Which way the allowed range moved, if it did so from each of the first limits to each of the second. */
export function movement(from: Limits[], to: Limits[], supplies: number[]): Effect["limit"] | undefined {
  const ways = new Set(from.flatMap((before) => to.map((after) => wayBetween(before, after, supplies))));
  return ways.size === 1 ? [...ways][0] : undefined;
}

/** Nothing if only a typical figure moved, or if the two cannot be ranked. */
function wayBetween(from: Limits, to: Limits, supplies: number[]): Effect["limit"] | undefined {
  const ends = [narrowing(from.min, to.min, 1, supplies), narrowing(from.max, to.max, -1, supplies)];
  if (ends.some(Number.isNaN)) return undefined;
  if (ends.includes(1)) return ends.includes(-1) ? "shifted" : "tighter";
  return ends.includes(-1) ? "looser" : undefined;
}

/** 1 if this end moved inwards, -1 if outwards, 0 if not at all, NaN if that depends on another figure. */
function narrowing(from: Quantity | undefined, to: Quantity | undefined, inwards: 1 | -1, supplies: number[]): number {
  // An end that a datasheet does not give is unknown, not unlimited.
  if (!from || !to) return 0;
  const others = new Set([from, to].flatMap(({ term }) => (term ? symbolOf(term.of) : [])));
  if (from.unit !== to.unit || others.size > 1) return Number.NaN;
  const offset = rounded(to.value) - rounded(from.value);
  const slope = rounded(to.term?.factor ?? 0) - rounded(from.term?.factor ?? 0);
  // The supply's range is known. Any other figure, such as the bus capacitance, is only known to be positive.
  const differences = others.has("VCC") ? supplies.map((vcc) => offset + slope * vcc) : [offset, slope];
  const signs = new Set(differences.filter((difference) => Math.abs(difference) > 1e-9).map(Math.sign));
  return signs.size > 1 ? Number.NaN : ([...signs][0] ?? 0) * inwards;
}
