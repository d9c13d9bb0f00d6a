/** Whether a part covers the board's clock, supply and temperature, and lasts as long. */
import { degrees, hertz, spanText, volts } from "../../../formats/notation.js";
import { gradeAtSupply } from "../../../specs/lookup.js";
import type { Spec } from "../../../specs/spec.js";
import { clockOf, supplyNotes } from "../facts/grades.js";
import type { Concern, Span } from "../result.js";
import { concern, type Swap } from "./swap.js";

const covers = (outer: Span, inner: Span) => outer.min <= inner.min && inner.max <= outer.max;
const meets = (a: Span, b: Span) => a.min <= b.max && b.min <= a.max;

/** Only the ends at which `own` stops short: `from 2.7 V`. */
function shortOf(own: Span, wanted: Span, unit: (value: number) => string): string[] {
  const [low, high] = [own.min > wanted.min, own.max < wanted.max];
  if (low && high) return [`from ${spanText(own, unit)}`];
  return low ? [`from ${unit(own.min)}`] : high ? [`up to ${unit(own.max)}`] : [];
}

export function fastest(spec: Spec, supply: number): number {
  const grade = gradeAtSupply(spec, supply);
  return grade ? clockOf(spec, grade) : 0;
}

/** The board's supplies at which either part's speed grade may change, in millivolts. */
export function suppliesOf({ chip, heldTo, board }: Swap): number[] {
  const { min, max } = board.vcc ?? heldTo.supply;
  const ends = [...chip.speedGrades, ...heldTo.speedGrades].flatMap(({ vcc }) => [
    vcc.min - 1,
    vcc.min,
    vcc.max,
    vcc.max + 1,
  ]);
  const all = [...new Set([min, max, ...ends])]
    .filter((supply) => min <= supply && supply <= max)
    .sort((a, b) => a - b);
  const working = all.filter((supply) => fastest(heldTo, supply) >= (board.clock ?? 0));
  return board.vcc || working.length === 0 ? all : working;
}

const spanOf = (values: number[]): Span => ({ min: Math.min(...values), max: Math.max(...values) });

const wantedClock = ({ heldTo, board }: Swap, supply: number) => board.clock ?? fastest(heldTo, supply);

/** ` (below 2.7 V)`, or nothing where `some` are all of the supplies. Those a millivolt off a grade's end stand for "just beyond". */
export function supplyText(some: number[], all: number[]): string {
  const { min, max } = spanOf(some);
  const from = all.includes(min - 1) ? [min % 10 === 1 ? `above ${volts(min - 1)}` : `from ${volts(min)}`] : [];
  const to = all.includes(max + 1) ? [max % 10 === 9 ? `below ${volts(max + 1)}` : `up to ${volts(max)}`] : [];
  return from.length + to.length > 0 ? ` (${[...from, ...to].join(" and ")})` : "";
}

export function clockConcerns(swap: Swap): Concern[] {
  const { chip, heldTo, board } = swap;
  const powered = suppliesOf(swap).filter((supply) => fastest(chip, supply) > 0);
  const slow = powered.filter((supply) => fastest(chip, supply) < wantedClock(swap, supply));
  if (slow.length === 0) return [];
  const speeds = (supply: number) =>
    `${hertz(fastest(chip, supply))}, against ${board.clock ? "the board's " : ""}${hertz(wantedClock(swap, supply))}`;
  const parts = [...new Set(slow.map(speeds))].map(
    (text) =>
      text +
      supplyText(
        slow.filter((supply) => speeds(supply) === text),
        powered,
      ),
  );
  const fixed = board.clock !== undefined && (board.vcc !== undefined || slow.length === powered.length);
  const places = (spec: Spec) => slow.flatMap((supply) => gradeAtSupply(spec, supply)?.ref ?? []);
  return [
    concern(
      fixed ? "conflict" : "limit",
      "clock",
      `It is slower: ${parts.reverse().join("; ")}`,
      places(chip),
      places(heldTo),
    ),
  ];
}

export function supplyConcerns(swap: Swap): Concern[] {
  const { chip, heldTo, board } = swap;
  const wanted = spanOf(suppliesOf(swap));
  if (covers(chip.supply, wanted)) return [];
  const against = board.vcc ? `the board's ${spanText(wanted, volts)}` : spanText(heldTo.supply, volts);
  const kind = board.vcc || !meets(chip.supply, wanted) ? "conflict" : "limit";
  const text = `${kind === "limit" ? "It covers less of the supply range" : "It needs another supply"}: ${spanText(chip.supply, volts)}, against ${against}`;
  const note = supplyNotes(chip)?.replace(/\.$/, "");
  return [concern(kind, "supply", note ? `${text}. ${note}` : text, chip.supply.ref, heldTo.supply.ref)];
}

const gradesOf = ({ temperatureGrades }: Spec) =>
  temperatureGrades.flatMap(({ name, min, max, ref }) =>
    min && max ? { name, ref, min: min.value, max: max.value } : [],
  );
const widest = (spec: Spec) => gradesOf(spec).toSorted((a, b) => b.max - b.min - (a.max - a.min))[0];

export function temperatureConcerns({ chip, heldTo, board }: Swap): Concern[] {
  const [own, other] = [widest(chip), widest(heldTo)];
  const wanted = board.temperature ?? other;
  if (!wanted) return [];
  const against = `${board.temperature ? "the board's " : ""}${spanText(wanted, degrees)}`;
  const about = "temperature";
  if (!own) return [concern("silence", about, `Its temperature range, against ${against}`, [], other?.ref)];
  const fitting = gradesOf(chip).filter((grade) => covers(grade, wanted));
  if (fitting.length === 0) {
    const text = `It covers less of the temperature range: ${spanText(own, degrees)}, against ${against}`;
    return [concern(board.temperature ? "conflict" : "limit", about, text, own.ref, other?.ref)];
  }
  if (!board.temperature || fitting.length === gradesOf(chip).length) return [];
  const text = `For ${against}, order the grade ${fitting.map(({ name }) => name).join(" or ")}`;
  return [concern("caution", about, text, own.ref, [])];
}

/** `at 400 kHz or less, from 2.7 V`: where the part covers what the board leaves open. Nothing if it covers it all. */
export function whereItHolds(swap: Swap): string | undefined {
  const { chip, heldTo, board } = swap;
  const supplies = suppliesOf(swap);
  const regions = new Map<string, string[]>();
  for (const clock of chip.speedGrades.map((grade) => clockOf(chip, grade)).reverse()) {
    const able = supplies.filter(
      (supply) => fastest(chip, supply) >= Math.min(clock, wantedClock(swap, supply) || clock),
    );
    if (able.length === 0 || clock < (board.clock ?? 0) || (board.vcc && able.length < supplies.length)) continue;
    const slower = able.some((supply) => wantedClock(swap, supply) > clock);
    const words = [
      ...(slower ? [`at ${hertz(clock)} or less`] : []),
      ...shortOf(spanOf(able), spanOf(supplies), volts),
    ];
    // A slower clock is worth naming only where it gains supplies.
    if (!regions.has(able.join())) regions.set(able.join(), words);
  }
  const [own, wanted] = [widest(chip), widest(heldTo)];
  const heat = own && wanted && !board.temperature ? shortOf(own, wanted, degrees) : [];
  const bus = [...regions.values()].map((words) => words.join(", ")).filter(Boolean);
  return [bus.join("; or "), ...heat].filter(Boolean).join(bus.length > 1 ? "; and " : ", ") || undefined;
}
