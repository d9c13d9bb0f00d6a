/** Reads the description of a board. */
import { excerpt } from "../../../formats/escape.js";
import { InputError } from "../../../formats/input-error.js";
import { inputPins } from "../../../specs/lookup.js";
import type { PinLevel, Spec } from "../../../specs/spec.js";
import { withPinsOf } from "../counterparts.js";
import type { Board, Span } from "../result.js";

export interface BoardOptions {
  /** In volts: `3.3`, `"3.3 V"`, or a range such as `"3.0..3.6"`. */
  vcc?: number | string;
  /** In hertz: `400_000` or `"400 kHz"`. */
  clock?: number | string;
  /** In degrees Celsius: `85`, or a range such as `"-40..85"`. */
  temperature?: number | string;
  /** By the pin's name in either datasheet: `0`, `1` or `"open"`. */
  ties?: Record<string, number | string>;
}

const AXES = {
  vcc: { name: "supply", units: { "": 1e3, v: 1e3, mv: 1 }, within: [100, 100e3], example: "3.3V or 3.0..3.6" },
  clock: {
    name: "clock",
    units: { "": 1, hz: 1, k: 1e3, khz: 1e3, m: 1e6, mhz: 1e6 },
    within: [1, 1e9],
    example: "400kHz",
  },
  temperature: { name: "temperature", units: { "": 1, c: 1, "°c": 1 }, within: [-273, 500], example: "85 or -40..85" },
} as const;

const LEVELS: Record<string, PinLevel> = {
  0: 0,
  low: 0,
  gnd: 0,
  vss: 0,
  1: 1,
  high: 1,
  vcc: 1,
  vdd: 1,
  open: "open",
  z: "open",
};

/** Nothing if the options describe nothing. */
export function readBoard(
  { vcc, clock, temperature, ties = {} }: BoardOptions,
  from: Spec,
  to: Spec,
): Board | undefined {
  if ([vcc, clock, temperature, ...Object.keys(ties)].every((value) => value === undefined)) return undefined;
  if (/^\d{1,3}(\.\d+)?$/.test(`${clock}`))
    throw new InputError(`the clock ${clock} needs its unit, as in ${clock}kHz`);
  const board: Board = {
    vcc: span("vcc", vcc),
    clock: span("clock", clock)?.max,
    temperature: span("temperature", temperature),
    ties: {},
  };
  for (const [name, given] of Object.entries(ties)) {
    const [id, word] = [pinId(name, from, to), `${given}`.toLowerCase()];
    const level = Object.hasOwn(LEVELS, word) ? LEVELS[word] : undefined;
    if (level === undefined)
      throw new InputError(`${excerpt(name)} can be tied to 0, 1 or open, not "${excerpt(word)}"`);
    if ((board.ties[id] ?? level) !== level) throw new InputError(`${excerpt(name)} is tied to two levels`);
    board.ties[id] = level;
  }
  return board;
}

function span(axis: keyof typeof AXES, given: number | string | undefined): Span | undefined {
  if (given === undefined) return undefined;
  const { name, units, within, example } = AXES[axis];
  const text = `${given}`
    .toLowerCase()
    .replace(/\s/g, "")
    .replace(/[−–]/g, "-")
    .replace(/^(\d)v(\d+)$/, "$1.$2");
  const ends = text.split(/\.\.|to|:|(?<=[\dvc])-/).map((end) => /^([+-]?\d*\.?\d+)(\D*)$/.exec(end));
  const values = ends.map((end) => {
    const scale = Object.entries(units).find(([unit]) => unit === (end?.[2] || (ends.at(-1)?.[2] ?? "")))?.[1];
    return Number((Number(end?.[1]) * (scale ?? Number.NaN)).toPrecision(12));
  });
  if (values.length > 2 || !values.every((value) => within[0] <= value && value <= within[1])) {
    throw new InputError(`"${excerpt(`${given}`)}" is no ${name}; write it as ${example}`);
  }
  return { min: Math.min(...values), max: Math.max(...values) };
}

function pinId(name: string, from: Spec, to: Spec): string {
  const inputs = [from, withPinsOf(to, from)].flatMap(inputPins);
  const pin = inputs.find((it) => it.name.toLowerCase() === name.toLowerCase());
  if (pin) return pin.id;
  // A board often ties the pins that neither part uses.
  const idle = [...from.pins, ...to.pins].find(({ id, kind }) => kind === "unconnected" && id === name.toLowerCase());
  if (idle) return idle.id;
  const names = [...new Set(inputs.map((it) => it.name))];
  const hint = names.length > 0 ? `Their inputs are ${names.join(", ")}` : "They have none";
  throw new InputError(`neither part has an input named "${excerpt(name)}". ${hint}`);
}

/** The same board, with its pins known by the ids that `to` gives them. */
export function boardOf(board: Board, from: Spec, to: Spec): Board {
  const renamed = withPinsOf(from, to).pins;
  const idIn = (id: string) => renamed[from.pins.findIndex((pin) => pin.id === id)]?.id ?? id;
  return { ...board, ties: Object.fromEntries(Object.entries(board.ties).map(([id, level]) => [idIn(id), level])) };
}
