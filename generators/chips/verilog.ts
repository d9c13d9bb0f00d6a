/** The chip as a synthesisable Verilog module, with its contents and a target file for its own suite. */
import { InputError } from "../../formats/input-error.js";
import { hexDigits } from "../../formats/notation.js";
import { gradeAt, type InputLevel } from "../../model/parameters.js";
import { timingRow, usualSupply } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import { modelParameters } from "../parameters.js";
import { clockNeeds } from "./clock.js";
import { type ChipOptions, type ChipView, chipView, commentText, fileOf, rowsOf } from "./view.js";

export interface VerilogOptions extends ChipOptions {
  /** The default of the module's parameter, in hertz. Without it, the least that works. */
  clock?: number;
  /** Leaves out writing. */
  readOnly?: boolean;
}

const design = fileOf("verilog/head", "verilog/lines", "verilog/array", "verilog/modes", "verilog/commands");
const target = fileOf("verilog/target");

const FASTEST = 1e9;
const megahertz = (hertz: number) => `${hertz / 1e6} MHz`;
const bitsFor = (most: number) => Math.max(1, most.toString(2).length);

/** The text of each file by its name. */
export function verilogFiles(spec: Spec, options: VerilogOptions): Map<string, string> {
  const chip = chipView(spec, options);
  const view = { ...verilogView(chip, options.readOnly ?? false), ...timesOf(spec, options) };
  return new Map([
    [`${chip.n}.v`, design(spec, view)],
    [`${chip.n}.hex`, [`// ${chip.origin}.`, ...rowsOf(chip.contents, (byte) => hexDigits(byte)), ""].join("\n")],
    ["target.yaml", target(spec, view)],
  ]);
}

function timesOf(spec: Spec, options: VerilogOptions) {
  const parameters = modelParameters(spec, options);
  const needs = clockNeeds(spec, parameters);
  const { clock = needs.leastHertz } = options;
  const row = timingRow(spec, needs.role);
  const limiting = commentText(row?.symbol ?? row?.name ?? needs.role);
  if (!(clock >= needs.leastHertz)) {
    throw new InputError(
      `a clock of ${megahertz(clock)} is too slow for the ${limiting} of ${spec.id}; the least that works is ${megahertz(needs.leastHertz)}`,
    );
  }
  if (clock > FASTEST) throw new InputError(`the clock can be at most ${megahertz(FASTEST)}, not ${megahertz(clock)}`);
  const writeCycleUs = Math.floor(gradeAt(parameters, usualSupply(spec)).writeCycle / 1000);
  return { ...needs, limiting, writeCycleUs, clock: Math.round(clock), least: megahertz(needs.leastHertz) };
}

function verilogView(view: ChipView, readOnly: boolean) {
  const { has, size, pageSize, addressBytes, blockShift, selects, syncClocks } = view;
  const [width, pageWidth] = [bitsFor(size - 1), Math.log2(pageSize)];
  const address = (value: number) => `${width}'h${hexDigits(value, 1)}`;
  const protections = readOnly
    ? []
    : view.protections.filter((row) => row.pins.every(({ levels }) => levels.some((level) => level !== "open")));
  const protects = (pin: string) => protections.some(({ pins }) => pins.some((one) => one.pin === pin));
  const filtered = view.pins.filter(({ pin }) => protects(pin) || (pin === "vclk" && has.modes));
  const pins = view.pins.filter((one) => filtered.includes(one) || selects.some(({ pin }) => pin === one.pin));
  const vclkMemory = has.vclkMemory && !readOnly;
  const fuse = protections.some((row) => row.fuse);
  const lines = ["scl", "sda", ...filtered.map(({ pin }) => pin)];
  const afterProtected = view.points["pointer-after-protected-write"];
  const movesProtectedPointer =
    (readOnly || protections.length > 0) &&
    (afterProtected === "other" || (has.buffer && afterProtected === "word-address"));
  const lowBits = Math.min(width, 8 * addressBytes);
  const pulseWidth = bitsFor(Math.max(0, ...view.transitions.map(({ count }) => count - 1)));
  return {
    ...view,
    has: {
      ...has,
      writes: !readOnly,
      stores: has.buffer && !readOnly,
      cycle: has.cycle && !readOnly,
      protection: readOnly || protections.length > 0,
      lock: protections.length > 0,
      movesProtectedPointer,
      writeEnd: (has.buffer && !readOnly) || movesProtectedPointer,
      highAddress: width > 8 && has.wordAddress,
      vclkMemory,
      fuse,
    },
    pins: pins.map((pin) => ({
      ...pin,
      key: JSON.stringify(pin.id),
      isVclk: pin.id === "vclk",
      open: drivenLike(pin, view),
    })),
    lines: lines.map((line, index) => ({ line: line.toUpperCase(), index })),
    lineList: lines.toReversed().join(", "),
    idleLevels: `${lines.length}'d3`,
    vclkLine: lines.indexOf("vclk"),
    top: width - 1,
    width,
    pageTop: pageWidth - 1,
    pageWidth,
    isOnePage: pageWidth === width,
    lastInPage: pageSize - 1,
    lastCell: size - 1,
    lowTop: Math.min(width, 8) - 1,
    highTop: width - 9,
    secondTop: lowBits - 9,
    hasSecondBits: lowBits > 8,
    wordTop: lowBits - 1,
    lowBits,
    blockBits: `${blockShift + width - lowBits - 1}:${blockShift}`,
    arbitrary: address(view.arbitraryAddress),
    fuseAt: address(view.fuseAddress ?? 0),
    own: addressTest(view),
    syncWidth: bitsFor(syncClocks),
    syncTop: bitsFor(syncClocks) - 1,
    pulseWidth,
    pulseTop: pulseWidth - 1,
    modes: view.modes.map((mode, index) => ({
      ...mode,
      index,
      exits: mode.exits.map((exit) => ({
        ...exit,
        last: `${pulseWidth}'d${exit.count - 1}`,
        signal: exit.event.toLowerCase(),
      })),
    })),
    countingModes: view.modes.filter(({ exits }) => exits.some(({ counts }) => counts)).map(({ mode }) => mode),
    events: Object.fromEntries(
      ["scl-fall", "control-byte", "vclk-pulse"].map((event) => [
        event,
        view.transitions.some(({ on }) => on === event),
      ]),
    ),
    protections: protections.map(({ pins, fuse, from, to }) => {
      const ofPins = pins.flatMap(({ pin, levels }) => {
        const high = pin === "vclk" && vclkMemory ? "vclk_stayed_high" : `now[${pin.toUpperCase()}_LINE]`;
        return levels.includes(0) === levels.includes(1) ? [] : levels.includes(1) ? high : `!${high}`;
      });
      const tests = [
        ...ofPins,
        fuse && (fuse === "set" ? "fuse" : "!fuse"),
        from !== undefined && `pointer >= ${address(from)}`,
        to !== undefined && `pointer <= ${address(to)}`,
      ];
      return tests.filter(Boolean).join(" && ") || "1'b1";
    }),
  };
}

/** `shift[7:1] == {4'b1010, a2, a1, a0}`, with a mask if some bits are free. */
function addressTest({ controlMask, controlOnes, selects }: ChipView): string | undefined {
  if (controlMask === 0) return undefined;
  const binary = (value: number) => (value >> 1).toString(2).padStart(7, "0");
  const bits = [...binary(controlOnes)].map((bit, index) => {
    const select = selects.find(({ place }) => place === 7 - index);
    return select ? ` ${select.pin} ` : bit;
  });
  const parts = bits
    .join("")
    .trim()
    .split(/ +/)
    .map((part) => (/^[01]+$/.test(part) ? `${part.length}'b${part}` : part));
  const seen = controlMask === 0xfe ? "shift[7:1]" : `(shift[7:1] & 7'b${binary(controlMask)})`;
  return `${seen} == ${parts.length > 1 ? `{${parts.join(", ")}}` : parts.join()}`;
}

/** A port has no third level, so the board has to pull an unconnected pin to one that acts alike. */
function drivenLike({ pin, label, unconnected }: ChipView["pins"][number], { protections }: ChipView): InputLevel {
  if (unconnected !== "open") return unconnected;
  const tests = protections.flatMap(({ pins }) => pins.filter((one) => one.pin === pin));
  const like = ([0, 1] as const).find((level) =>
    tests.every(({ levels }) => levels.includes(level) === levels.includes("open")),
  );
  if (like === undefined)
    throw new InputError(`${label} acts unlike both 0 and 1 when it is unconnected, which no port of an FPGA can tell`);
  return like;
}
