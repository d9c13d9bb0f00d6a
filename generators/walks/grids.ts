/** Phrases whose every combination matters. They are dealt in turn, since chance would leave some out. */
import type { Turn } from "./dice.js";
import type { Aside, Move } from "./moves.js";
import { type Commands, type Phrase, RESTART, STOP } from "./phrases.js";

/** A command is given up: where, at which clock, how, and what comes next. */
export function abandon(commands: Commands, turn: Turn): Move[] {
  const { dice, edges, part } = commands;
  const begun = turn.pick<Phrase>([
    () => [],
    () => [commands.call(false)],
    () => [commands.call(false, edges.address()), { do: "address", address: edges.last, half: true }],
    () => commands.select(edges.address()),
    () => commands.write(),
    () => [commands.call(true)],
    () => commands.read(undefined, 1 + dice.below(2)),
  ])();
  const bits = begun.length > 0 ? (edges.bytes(1)[0] as number) : (part.own[0] as number) << 1;
  const count = turn.pick([undefined, dice.below(7), dice.pick([7, 8, 8])]);
  const end = turn.pick([[STOP], commands.stray(), [RESTART]]);
  const next = turn.pick<Phrase>([commands.read, commands.rewrite, () => commands.readOn().slice(1)])();
  return [STOP, ...begun, ...(count === undefined ? [] : [{ do: "cut", count, bits } as const]), ...end, ...next];
}

/** Something that is to change nothing comes between a command and a look at what it left. */
export function interpose(commands: Commands, turn: Turn): Move[] {
  const { dice, edges, part } = commands;
  const rest: Aside = { do: "wait", ns: edges.writeCycle || 1 };
  const [first, busy] = turn.pick<[Phrase, boolean?]>([
    [() => [...commands.write(), { do: "hurry" }], true],
    [() => [...commands.write(), rest]],
    [commands.read],
    [() => commands.select(edges.address())],
  ]);
  const [begun, address] = [first(), edges.last];
  const between = turn.pick<Phrase>([
    () => [{ do: "lone-stop" }],
    () => [{ do: "blip" }],
    () => [{ do: "stray", bytes: [] }],
    () => [{ do: "stray", bytes: commands.lookAlike() }],
    () => [...commands.select(address, commands.otherDevice()), { do: "send", bytes: commands.lookAlike() }],
    () => commands.readOn(commands.otherDevice()),
    () => [commands.call(false, dice.below(part.size))],
    () => (busy ? commands.write() : [commands.call(false), RESTART, commands.call(false)]),
    () => (busy ? dice.pick<Phrase>([commands.read, commands.readOn])() : [commands.wait()]),
    // A command that was refused stays refused, though the write cycle ends within it.
    () => (busy ? commands.write(address, 1) : commands.read()).toSpliced(1, 0, { ...rest, within: true }),
    () => [
      { do: "wait", ns: 2 ** (30 + dice.below(3)) + edges.writeCycle },
      { do: "pulse", count: edges.pulses() },
      { do: "wake" },
    ],
    () => [{ do: "power-cycle" }, { do: "wake" }],
  ])();
  edges.last = address;
  return [
    STOP,
    ...begun,
    STOP,
    ...between,
    ...(busy ? [rest] : []),
    ...commands.readOn(),
    ...commands.read(address, 2),
  ];
}
