/** The chip as one C header, with a program that lets its own suite judge it. */
import { readAsset } from "../../formats/assets.js";
import { hexDigits } from "../../formats/notation.js";
import { NOMINAL_VCC } from "../../model/inputs.js";
import type { InputLevel } from "../../model/parameters.js";
import type { Spec } from "../../specs/spec.js";
import { fileOf, rowsOf } from "./templates.js";
import { type ChipOptions, type ChipView, chipView } from "./view.js";

const header = fileOf("c/head", "c/state", "c/array", "c/bytes", "c/modes", "c/pins", "c/power");
const server = fileOf("c/serve");

/** The text of each file by its name. */
export function cFiles(spec: Spec, options: ChipOptions): Map<string, string> {
  const view = cView(chipView(spec, options), options);
  return new Map([
    [`${view.n}.h`, header(spec, view)],
    ["serve.c", server(spec, view)],
    ["chipcert.h", `/* ${view.origin}, for serve.c. */\n${readAsset("adapters/c/chipcert.h")}`],
  ]);
}

function cView(view: ChipView, { image }: ChipOptions) {
  const { N, has, grades, lockout, protections } = view;
  const level = (value: InputLevel) => (value === "open" ? `${N}_OPEN` : String(value));
  const filters = grades.flatMap(({ filter }) => Object.values(filter));
  const byte = (value: number) => `0x${hexDigits(value)},`;
  const given = image ? { at: 0, bytes: image } : view.preset;
  return {
    ...view,
    has: {
      ...has,
      filter: filters.some(Boolean),
      protection: protections.length > 0 || lockout > 0,
      ranges: protections.some(({ from, to }) => from !== undefined || to !== undefined),
      image: image !== undefined,
    },
    lag: Math.max(...filters),
    /** The modes to which a fall of SCL means more than a bit. */
    fallingModes: view.modes
      .filter(({ exits }) => exits.some(({ on, restarts }) => on === "scl-fall" || restarts))
      .map(({ mode }) => mode),
    nominalVcc: NOMINAL_VCC,
    protectionIgnoresChip: protections.every(({ pins, fuse }) => pins.length === 0 && !fuse),
    // Of two grades from one supply, only the faster is ever in force.
    grades: grades.filter((grade, index) => grades.slice(index + 1).every(({ vcc }) => vcc > grade.vcc)),
    pins: view.pins.map((pin) => ({
      ...pin,
      drawn: pin.label.padStart(7),
      isVclk: pin.id === "vclk",
      pulledUp: pin.unconnected === 1,
      literal: JSON.stringify(pin.id).replaceAll("?", "\\?"),
      unconnected: level(pin.unconnected),
    })),
    protections: protections.map((row) => conditionOf(row, view, level)),
    given: given && { at: given.at, rows: rowsOf(Uint8Array.from(given.bytes), byte) },
  };
}

function conditionOf(
  { pins, fuse, from, to }: ChipView["protections"][number],
  { has, strobed }: ChipView,
  level: (value: InputLevel) => string,
): string {
  const ofPins = pins.map(({ pin, levels }) => {
    const tests = levels.map(
      (value) =>
        `${pin === "vclk" && has.vclkMemory ? "vclk" : `c->${pin}${strobed.includes(pin) ? "_strobed" : ""}`} == ${level(value)}`,
    );
    return tests.length > 1 ? `(${tests.join(" || ")})` : tests.join("");
  });
  const tests = [
    ...ofPins,
    fuse && (fuse === "set" ? "c->fuse" : "!c->fuse"),
    from !== undefined && `address >= 0x${hexDigits(from)}`,
    to !== undefined && `address <= 0x${hexDigits(to)}`,
  ];
  return (
    tests
      .filter(Boolean)
      .join(" && ")
      .replace(/^\(([^()]*)\)$/, "$1") || "true"
  );
}
