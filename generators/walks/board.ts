/** Phrases that change the pins, the supply and the mode. */
import { inputPins, protectSettings, restingLevels } from "../../specs/lookup.js";
import type { PinLevel } from "../../specs/spec.js";
import { range } from "../scenarios/draft.js";
import type { Turn } from "./dice.js";
import type { Aside, Move } from "./moves.js";
import { type Commands, STOP } from "./phrases.js";

export const WAKE: Move = { do: "wake" };
export const setting = (levels: Record<string, PinLevel>): Aside[] =>
  Object.entries(levels).map(([pin, level]) => ({ do: "pin", pin, level }));

/** One pin changes between commands, during a write cycle or within a command. */
export function pins(commands: Commands): Move[] {
  const { dice, edges, part } = commands;
  const { id: pin, levels } = dice.pick(inputPins(part.spec));
  const change: Aside[] = [{ do: "pin", pin, level: dice.pick(levels) }];
  if (pin !== "vclk") {
    const moves = dice.oneIn(2) ? commands.interrupt(change, commands.write()) : [...commands.any(), ...change];
    return [...moves, ...commands.readBack()];
  }
  // With VCLK low nothing can be written, so it does not stay low for long.
  const [low, high] = setting({ vclk: 0 }).concat(setting({ vclk: 1 })) as [Aside, Aside];
  const pulses: Aside = { do: "pulse", count: dice.oneIn(2) ? 2 : edges.pulses() };
  const dipped: Move = { do: "send", bytes: edges.bytes(1), dip: true };
  const moves = dice.pick([
    () => [...commands.write(), low, high, ...commands.readBack()],
    () => [low, ...commands.interrupt([high], commands.write()), ...commands.readBack()],
    () => [...commands.write().toSpliced(2 + dice.below(2), 0, dipped), ...commands.readBack()],
    () => commands.interrupt([pulses], commands.read()),
    () => [...commands.any(), pulses, ...commands.readOn()],
  ])();
  return [...moves, high];
}

/** Writes at both ends of what a row of the write-protect table guards. */
export function protection(commands: Commands, turn: Turn): Move[] {
  const { dice, part } = commands;
  const { spec, size } = part;
  const settings = protectSettings(spec);
  const { from, to } = dice.pick((spec.writeProtect?.rows ?? []).flatMap(({ readOnly }) => readOnly ?? [])) ?? {};
  const ends = [...new Set([from ?? 0, to ?? 0, (from ?? 0) - 1, (to ?? 0) + 1].map((at) => (at + size) % size))];
  const tries = ends.flatMap((address) => [...commands.write(address, dice.pick([1, 1, 2])), ...commands.readBack()]);
  const guards = setting(restingLevels(spec)).filter((move) => move.do === "pin" && move.pin in (settings[0] ?? {}));
  return [...setting(dice.pick(settings) ?? {}), ...setting(turn.pick(settings) ?? {}), ...tries, ...guards];
}

/** Something that sets the fuse or comes near to it, and then a write that shows whether it is set. */
export function fuse(commands: Commands, address: number, turn: Turn): Move[] {
  const { dice, part } = commands;
  const { spec } = part;
  const write = (byte: number): Move[] => [...commands.select(address), { do: "send", bytes: [byte] }];
  const touch = turn.pick<() => Move[]>([
    () => write(dice.pick([0, 0xff])),
    () => commands.write(address - 1, 2),
    () => [...commands.select(address), STOP],
    () => [...write(0x55), { do: "restart" }, ...commands.read(address, 1)],
    () => [...write(0x55), { do: "power-cycle" }, WAKE],
    () => commands.read(address, 1),
    () => commands.write(address - 1, 1),
    () => commands.write(address, 2),
  ])();
  const { pins = {} } = spec.writeProtect?.rows.find((row) => row.readOnly && !row.fuse.includes("clear")) ?? {};
  const guard = Object.fromEntries(Object.entries(pins).map(([pin, levels]) => [pin, dice.pick(levels)]));
  const trial = [...commands.write(dice.below(part.base + 1), 1), ...commands.readBack()];
  return [...touch, ...setting(guard), ...trial, ...setting(restingLevels(spec))];
}

export function supply(commands: Commands): Move[] {
  const { dice, edges, part } = commands;
  const { supply: limits, speedGrades } = part.spec;
  const millivolts = dice.pick([limits.min, limits.max, dice.pick(speedGrades).vcc.min]);
  const cycle: Aside = { do: "power-cycle" };
  const moves = dice.pick<() => Move[]>([
    () => [{ do: "supply", millivolts }, { do: "pulse", count: 30 }, WAKE, ...commands.write()],
    () => [
      { do: "brown-out", address: edges.address(), bytes: edges.bytes(1 + dice.below(2)) },
      ...commands.read(edges.last),
    ],
    () => [
      ...commands.write(),
      ...(dice.oneIn(3) ? [{ do: "hurry" } as const] : []),
      cycle,
      ...stream(commands, 30),
      WAKE,
    ],
    () => [...commands.interrupt([cycle], commands.write()), WAKE],
  ])();
  return [...moves, ...commands.readBack()];
}

const stream = ({ part }: Commands, count: number): Move[] => [
  { do: "pulse", count: (part.spec.stream?.syncClocks ?? 0) + count },
];

/** From power-up, pulses of VCLK among all that may end the stream, restart the count or lock the mode. */
export function modes(commands: Commands): Move[] {
  const { dice, edges, part } = commands;
  const count = part.spec.modes?.transitions.find(({ on }) => on === "vclk-pulse")?.count ?? 0;
  const fall: Move[] = [{ do: "stray", bytes: [] }];
  const traffic = dice.pick<() => Move[]>([
    () => fall,
    () => [commands.call(dice.oneIn(2), undefined, 1 << dice.below(dice.pick([3, 7])))],
    () => [commands.call(dice.oneIn(2), undefined, 1 << dice.below(3))],
    () => [{ do: "cut", count: 1 + dice.below(7), bits: (part.own[0] as number) << 1 }],
    () => [commands.call(dice.oneIn(2))],
    () => commands.read(undefined, 1),
    () => [commands.call(false), ...commands.foreign()],
    () => [{ do: "blip" }],
    () => [{ do: "wait", ns: 2 ** 32 }],
  ]);
  const pulses = (number: number): Move[] =>
    number > 0 ? [{ do: "pulse", count: number, within: dice.oneIn(2) }] : [];
  const opening = dice.oneIn(3) ? pulses(dice.below(9)) : stream(commands, dice.below(20));
  const aside: Move[] = dice.oneIn(3)
    ? [dice.pick<Move>([{ do: "blip" }, { do: "wait", ns: 2 ** 32 }]), ...pulses(12)]
    : [];
  const raised = dice.oneIn(3) ? setting({ vclk: 1 }) : [];
  const before = dice.pick([0, 0, 1 + dice.below(count), count - 1]);
  const recovery = () => [...pulses(before), ...traffic(), ...stream(commands, count + 14)];
  const again = dice.oneIn(4) ? [...fall, ...pulses(edges.pulses())] : [];
  return [
    { do: "power-cycle" },
    ...opening,
    ...aside,
    ...raised,
    ...(dice.oneIn(5) ? [] : fall),
    ...recovery(),
    ...again,
    WAKE,
  ];
}

/** Round the array and on, from power-up or after a recovery. */
export function laps(commands: Commands, recovered: boolean): Move[] {
  const { part } = commands;
  const count = part.spec.modes?.transitions.find(({ on }) => on === "vclk-pulse")?.count ?? 0;
  const fall = range(0, Number(recovered)).map((): Move => ({ do: "stray", bytes: [] }));
  return [{ do: "begin-new" }, ...fall, ...stream(commands, count + 9 * (Math.min(part.size, 256) + 4)), WAKE];
}
