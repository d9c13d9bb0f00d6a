/** The address pattern: all 128 addresses, for reading and for writing. */

import { hex } from "../../formats/notation.js";
import { selectPins } from "../../specs/addressing.js";
import { ownAddresses, restingLevels } from "../../specs/lookup.js";
import type { Pin, PinLevel, Spec } from "../../specs/spec.js";
import { levelWord } from "../../steps/language/parameters.js";
import { Given, Then, When } from "../../steps/language/step.js";
import { blocks } from "./blocks.js";
import { ACKNOWLEDGES, BIDIRECTIONAL, CYCLE_ENDED, type Draft, REFUSES, range, SILENT, STOP } from "./draft.js";
import type { Part } from "./part.js";

const DIRECTIONS = ["writing", "reading"] as const;
export function* addressing(part: Part): Generator<Draft> {
  const { own, neighbour } = part;
  for (const direction of DIRECTIONS) {
    const poll = When.pollEach(part.wordAddressed || direction === "reading" ? own.slice(0, 1) : own, direction);
    yield {
      requirement: "own-address-acknowledged",
      name: `The device acknowledges its own address for ${direction}`,
      tabled: true,
      steps: [BIDIRECTIONAL, poll, ACKNOWLEDGES],
    };
  }
  yield* dontCareBits(part);
  yield* blocks(part);
  yield* chipSelects(part);
  if (neighbour !== undefined) yield* otherDevices(part, neighbour);
}

function* otherDevices(part: Part, neighbour: number): Generator<Draft> {
  const { own, foreign, base } = part;
  for (const direction of DIRECTIONS) {
    yield {
      requirement: "foreign-address-ignored",
      name: `The device acknowledges no other address for ${direction}`,
      tabled: true,
      steps: [
        BIDIRECTIONAL,
        When.pollEach(foreign, direction),
        REFUSES,
        When.pollEach(own.slice(0, 1), direction),
        ACKNOWLEDGES,
      ],
    };
  }
  const wordAddress = When.sendWordAddress(base);
  const lookAlike = When.send([part.control("write"), ...part.data(2), part.control("read")]);
  for (const [what, bytes] of [
    ["a write", [wordAddress, When.send(part.data(3))]],
    ["bytes that look like its own control byte", lookAlike],
  ] as const) {
    yield {
      requirement: "unaddressed-stays-silent",
      name: `After a foreign address the device ignores ${what}`,
      steps: [BIDIRECTIONAL, part.start("write", neighbour), bytes, STOP, SILENT],
    };
  }
  yield {
    requirement: "unaddressed-stays-silent",
    name: "The device sends nothing in a read of another device",
    steps: [
      [BIDIRECTIONAL, part.read(base)],
      [part.start("read", neighbour), When.takeLast(4), STOP, SILENT],
    ],
  };
  yield {
    requirement: "unaddressed-stays-silent",
    name: "A write to another device stores nothing",
    needs: ["write"],
    steps: [
      [BIDIRECTIONAL, part.start("write", neighbour), wordAddress, When.send(part.data(1)), STOP],
      [CYCLE_ENDED, part.allUnchanged(base)],
    ],
  };
  yield {
    requirement: "repeated-start-readdresses",
    name: "A repeated START turns from the device to another",
    steps: [
      [BIDIRECTIONAL, When.address(base)],
      [part.start("read", neighbour), When.takeLast(1), STOP, SILENT],
      [When.address(base), part.start("write", neighbour), wordAddress, STOP, SILENT],
    ],
  };
  yield {
    requirement: "repeated-start-readdresses",
    name: "A repeated START turns from another device to this one",
    steps: [BIDIRECTIONAL, part.start("write", neighbour), REFUSES, part.read(base)],
  };
}

function* dontCareBits(part: Part): Generator<Draft> {
  const { aliases: own, base } = part;
  if (own.length === 1) return;
  const requirement = "address-dont-care-bits";
  for (const direction of DIRECTIONS) {
    yield {
      requirement,
      name: `The device acknowledges every value of the don't-care bits for ${direction}`,
      tabled: true,
      steps: [BIDIRECTIONAL, When.pollEach(own.slice(1), direction), ACKNOWLEDGES],
    };
  }
  const aliases = own.slice(1, 8);
  const use = (address: number) => When.useBusAddress(address);
  yield {
    requirement,
    name: "Every address of the device reads the same array",
    steps: [BIDIRECTIONAL, aliases.map((address, place) => [use(address), part.read(base + place)])],
  };
  yield {
    requirement,
    name: "Every address of the device writes the same array",
    steps: [
      BIDIRECTIONAL,
      aliases.map((address, place) => [use(address), When.write(part.data(1, place), base + place), CYCLE_ENDED]),
      [use(own[0] as number), Then.holds(base, part.data(aliases.length))],
    ],
  };
}

export const floatingSelects = ({ pins, address }: Spec): Pin[] =>
  pins.filter(({ id, levels, pull }) => address.bits.includes(id) && levels.includes("open") && pull === "down");

function* chipSelects(part: Part): Generator<Draft> {
  const { spec, base } = part;
  const pins = selectPins(spec);
  if (pins.length === 0) return;
  const settings = range(0, 2 ** pins.length).map((value) =>
    Object.fromEntries(pins.map((pin, place) => [pin, (value >> (pins.length - 1 - place)) & 1 ? 1 : 0] as const)),
  );
  const answered = settings.map((setting) => ownAddresses(spec, { ...restingLevels(spec), ...setting }));
  const floating = floatingSelects(spec);
  if (floating.length > 0) {
    const move = (level: PinLevel) => floating.map(({ id }) => Given.pinIs(id, level));
    yield {
      requirement: "chip-select",
      name: "Address pins that are left open count as low",
      steps: [BIDIRECTIONAL, move(1), move("open"), part.read(base)],
    };
  }
  // With every pin low, the device is as all other scenarios have it.
  for (const [place, setting] of [...settings.entries()].slice(1)) {
    const own = answered[place] as number[];
    if (own.some(part.isLeftAlone)) continue;
    const others = answered.flat().filter((address) => !own.includes(address) && !part.isLeftAlone(address));
    const levels = Object.entries(setting).map(([pin, level]) => `${pin.toUpperCase()} ${levelWord(level)}`);
    const address = hex(own[0] as number);
    const selected = [
      BIDIRECTIONAL,
      Object.entries(setting).map(([pin, level]) => Given.pinIs(pin, level)),
      When.useBusAddress(own[0] as number),
    ];
    yield {
      requirement: "chip-select",
      name: `With ${levels.join(", ")} the device is at ${address}`,
      tabled: true,
      steps: [
        [selected, part.read(base), part.blockEnd < part.last ? part.read(part.last) : []],
        [DIRECTIONS.map((direction) => When.pollEach(others, direction)), REFUSES],
      ],
    };
    yield {
      requirement: "chip-select",
      name: `At ${address} the device takes a write`,
      steps: [selected, When.write(part.data(1), base), When.pollUntilReady("writing"), Then.holds(base, part.data(1))],
    };
  }
}
