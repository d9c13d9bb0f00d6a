/** Which cell an address names, and where the bytes of a read come from. */
import { count, hex } from "../../../../formats/notation.js";
import { blockMask } from "../../../../specs/addressing.js";
import { POINTS } from "../../../../specs/vocabulary.js";
import type { Answer, Habits } from "../../twin/habits.js";
import type { Twin } from "../../twin/twin.js";
import { options, powers } from "./options.js";

export function* addresses({ spec, habits }: Twin): Generator<Answer> {
  const { size = spec.memory.size, addressBytes = spec.memory.addressBytes } = habits;
  const bitwise = (how: string, effect: string) =>
    `the word address ${how} the pointer bit by bit, so a poll ${effect}`;
  const top = 8 * addressBytes - 1;
  yield* options(
    "intake",
    [
      ["high-byte", ""],
      ["high-alone", ""],
      ["low-byte", ""],
      ["cleared", "a control byte for writing zeroes the pointer, so a poll does too"],
      ...(blockMask(spec)
        ? ([
            [
              "cleared-in-block",
              "a control byte for writing moves the pointer to the start of its block, so a poll does too",
            ],
          ] as [Habits["intake"], string][])
        : []),
      ["cleared-bitwise", "a control byte for writing zeroes the pointer, so a poll does too"],
      ["overwritten", bitwise("overwrites", `clears bit ${top} of it`)],
      ["shifted", bitwise("is shifted into", "moves it")],
      ["shifted-whole", bitwise("is shifted into", "moves it")],
    ],
    { breaks: ["poll-keeps-pointer"] },
  );
  const ored = (low: number) =>
    low === 1
      ? "pointer is"
      : low === 256
        ? "pointer's high byte is"
        : `pointer's high bits, from bit ${Math.log2(low)} up, are`;
  yield* options(
    "stale",
    powers(size / 2).map((low) => [
      size - low,
      `the old ${ored(low)} ORed into a new address`,
      { atLeast: "bits of the old pointer are ORed into a new address" },
    ]),
    { breaks: ["random-read"] },
  );
  const mask = blockMask(spec);
  for (const shift of mask ? [0, 1, 2, 3].filter((one) => 1 << one !== 2 * (mask & -mask)) : []) {
    const says = `the block is taken from bits ${shift + Math.log2(size / 256 ** addressBytes) - 1} to ${shift} of the control byte`;
    for (const outcome of POINTS["block-in-read"])
      yield* options("blockShift", [[shift, says]], {
        breaks: ["block-select"],
        outcomes: { "block-in-read": outcome },
      });
  }
  const past = `an address of ${hex(size)} or more`;
  const beyond = { breaks: ["unused-address-bits-ignored"] };
  yield* options("beyond", [["refused", `it refuses ${past}`]], beyond);
  for (const filler of [0xff, 0]) {
    yield* options(
      "beyond",
      [
        ["blank", `${past} misses the array, and reads as ${hex(filler)}`, { habits: { filler } }],
        ["first-byte", `the first byte read after ${past} is ${hex(filler)}`, { habits: { filler } }],
      ],
      beyond,
    );
    const says = `nothing wraps at the end of the array: past the last address it reads ${hex(filler)}`;
    yield* options("atEnd", [["runs-on", says, { habits: { filler } }]], { breaks: ["sequential-read-wraps"] });
  }
  yield* options("atEnd", [["stays", "the pointer stays at the last address"]], { breaks: ["sequential-read-wraps"] });
}

const reversed = (byte: number) => Number(`0b${[...byte.toString(2).padStart(8, "0")].reverse().join("")}`);

const GARBLED: [(byte: number) => number, string][] = [
  [reversed, "least significant bit first"],
  [(byte) => byte ^ 0xff, "inverted"],
  [(byte) => ((byte << 4) | (byte >> 4)) & 0xff, "with its halves swapped"],
  ...[0, 1].flatMap((level): typeof GARBLED => [
    [(byte) => ((byte << 1) & 0xff) | level, `one bit early, with a ${level} after it`],
    [(byte) => (byte >> 1) | (level << 7), `one bit late, with a ${level} before it`],
  ]),
  ...[0, 1, 2, 3, 4, 5, 6, 7].flatMap((bit): typeof GARBLED => [
    [(byte) => byte & ~(1 << bit), `with bit ${bit} stuck at 0`],
    [(byte) => byte | (1 << bit), `with bit ${bit} stuck at 1`],
    [(byte) => byte ^ (1 << bit), `with bit ${bit} inverted`],
  ]),
];

export function* reads({ spec, habits, device }: Twin): Generator<Answer> {
  const { size = spec.memory.size } = habits;
  const wraps = (span: number) =>
    span === 1
      ? "a read does not move the pointer"
      : `the pointer wraps within ${span === 256 ? "a block of " : ""}${count(span, "byte")}`;
  yield* options(
    "span",
    powers(size / 2).map((span) => [span, wraps(span)]),
    { breaks: ["sequential-read"] },
  );
  const ored = "the block is ORed with the count, not added, so a read that leaves an odd block stays in it";
  if (blockMask(spec) && spec.memory.addressBytes === 1)
    yield* options("orsBlock", [[true, ored]], { breaks: ["sequential-read"] });
  // With `load`, this is read from a table.
  if (!device.claims.has("load"))
    yield* options(
      "sent",
      GARBLED.map(([change, how]) => [change, `it sends each byte ${how}`]),
      { breaks: ["random-read"] },
    );
  yield* options(
    "stored",
    GARBLED.map(([change, how]) => [change, `it stores each byte ${how}`]),
    { breaks: ["byte-write"] },
  );
}
