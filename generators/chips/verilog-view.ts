/** What the Verilog templates need beyond the common view: ports, widths and expressions. */
import { InputError } from "../../formats/input-error.js";
import { hexDigits } from "../../formats/notation.js";
import type { InputLevel } from "../../model/parameters.js";
import type { ChipView } from "./view.js";

const bitsFor = (most: number) => Math.max(1, most.toString(2).length);
const addressIn = ({ size }: ChipView, value: number) => `${bitsFor(size - 1)}'h${hexDigits(value, 1)}`;

export function verilogView(view: ChipView, readOnly: boolean) {
  const { has, selects } = view;
  const widths = widthsOf(view);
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
  return {
    ...view,
    ...widths,
    ...modeTable(view, widths.pulseWidth),
    has: {
      ...has,
      writes: !readOnly,
      stores: has.buffer && !readOnly,
      cycle: has.cycle && !readOnly,
      protection: readOnly || protections.length > 0,
      lock: protections.length > 0,
      movesProtectedPointer,
      writeEnd: (has.buffer && !readOnly) || movesProtectedPointer,
      highAddress: widths.width > 8 && has.wordAddress,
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
    strobed: view.strobed.filter(protects).map((pin) => ({ pin, line: pin.toUpperCase() })),
    lineList: lines.toReversed().join(", "),
    idleLevels: `${lines.length}'d3`,
    own: addressTest(view),
    protections: protections.map((row) => conditionOf(row, view)),
  };
}

/** The widths and ranges of the registers. A `top` is the number of the highest bit. */
function widthsOf(view: ChipView) {
  const { size, pageSize, addressBytes, blockShift, syncClocks } = view;
  const [width, pageWidth] = [bitsFor(size - 1), Math.log2(pageSize)];
  const lowBits = Math.min(width, 8 * addressBytes);
  const pulseWidth = bitsFor(Math.max(0, ...view.transitions.map(({ count }) => count - 1)));
  return {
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
    lowBits,
    blockBits: `${blockShift + width - lowBits - 1}:${blockShift}`,
    arbitrary: addressIn(view, view.arbitraryAddress),
    fuseAt: addressIn(view, view.fuseAddress ?? 0),
    syncWidth: bitsFor(syncClocks),
    syncTop: bitsFor(syncClocks) - 1,
    pulseWidth,
    pulseTop: pulseWidth - 1,
  };
}

function modeTable(view: ChipView, pulseWidth: number) {
  return {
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
  };
}

function conditionOf({ pins, fuse, from, to }: ChipView["protections"][number], view: ChipView): string {
  const ofPins = pins.flatMap(({ pin, levels }) => {
    const live = pin === "vclk" && view.has.vclkMemory ? "vclk_stayed_high" : `now[${pin.toUpperCase()}_LINE]`;
    const high = view.strobed.includes(pin) ? `${pin}_strobed` : live;
    return levels.includes(0) === levels.includes(1) ? [] : levels.includes(1) ? high : `!${high}`;
  });
  const tests = [
    ...ofPins,
    fuse && (fuse === "set" ? "fuse" : "!fuse"),
    from !== undefined && `pointer >= ${addressIn(view, from)}`,
    to !== undefined && `pointer <= ${addressIn(view, to)}`,
  ];
  return tests.filter(Boolean).join(" && ") || "1'b1";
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
