/** Chooses the moves of one walk: a few kinds of phrase in turn, each followed by a look at what it left, and then some pairs of features. */
import { inputPins } from "../../specs/lookup.js";
import { range } from "../scenarios/draft.js";
import type { Part } from "../scenarios/part.js";
import { fuse, laps, modes, pins, protection, supply } from "./board.js";
import { Dice, Turn } from "./dice.js";
import { Edges, HOURS, OVERFLOWS } from "./edges.js";
import { abandon, interpose } from "./grids.js";
import { meetings } from "./meetings.js";
import type { Move } from "./moves.js";
import { Commands, type Phrase } from "./phrases.js";

const ROUNDS = 3;
/** The default walks go once through each grid, or more. */
const GRIDS = [
  [abandon, 4],
  [interpose, 1],
] as const;
/** What is too costly to leave to chance comes once in so many walks. */
const PERIOD = 48;

export function chooseMoves(part: Part, seed: number, number: number, claims: ReadonlySet<string>): Move[] {
  const dice = new Dice(seed, number);
  // Few walks vary the don't-care bits, so that a device that minds them still gets through the others.
  const aliases = part.aliases.slice(0, number % 4 === 3 ? undefined : 1);
  const commands = new Commands(part, dice, new Edges(part, dice), aliases);
  const kinds = phrasesOf(commands);
  // Keeping to few kinds gets deeper into each, and taking them in turn leaves none out.
  const [theme, others] = [kinds[number % kinds.length], [commands.any, dice.pick(kinds), dice.pick(kinds)]];
  const rounds = range(0, ROUNDS).map((round): Phrase => {
    const phrase = (round !== 1 && theme) || dice.pick(others);
    return () => [...phrase(), ...commands.probe()];
  });
  for (const [grid, share] of GRIDS) {
    for (const count of range(seed + number * share, share))
      rounds.splice(dice.below(rounds.length + 1), 0, () => grid(commands, new Turn(count)));
  }
  const opening = [...rarity(commands, number), ...guards(commands, new Turn(seed + number))];
  const wandering = [...opening, ...rounds.flatMap((round) => round()), ...commands.review()];
  const plain = new Commands(part, dice, commands.edges, part.aliases.slice(0, 1));
  return [...wandering, ...meetings(plain, seed + number, claims)];
}

function phrasesOf(commands: Commands): Phrase[] {
  const { spec } = commands.part;
  const pause = () => commands.interrupt([commands.wait()]);
  const mode = spec.modes && (() => modes(commands));
  const pin = inputPins(spec).length > 0 && (() => pins(commands));
  const kinds = [
    commands.whileBusy,
    mode,
    pause,
    pin,
    () => supply(commands),
    mode,
    commands.chain,
    commands.polling,
    mode,
  ];
  return kinds.filter((kind) => typeof kind === "function");
}

/** They come early, while no write has happened to set the fuse. */
function guards(commands: Commands, turn: Turn): Move[] {
  const table = commands.part.spec.writeProtect;
  const guard = () => (table ? protection(commands, turn) : []);
  if (!table?.fuse) return turn.pick<Phrase>([guard, () => []])();
  const { address } = table.fuse;
  return turn.pick([guard, () => fuse(commands, address, turn), () => [...commands.write(address, 1), ...guard()]])();
}

function rarity(commands: Commands, number: number): Move[] {
  const { dice, edges, part } = commands;
  const turn = number % PERIOD;
  if (turn % 4 === 0) {
    // A command just after a count of time that began with a write has run over.
    const ns =
      turn === 0 ? HOURS[(number / PERIOD - 1) % HOURS.length] : OVERFLOWS[(number / 4 - 1) % OVERFLOWS.length];
    const lapse: Move = {
      do: "wait",
      ns: (ns ?? 0) + dice.pick([0, 1000, edges.writeCycle >> 5]),
      vital: number === 4,
    };
    return [
      ...commands.write(),
      lapse,
      ...commands.readOn(),
      ...commands.readBack(),
      { do: "pulse", count: 30 },
      { do: "wake" },
    ];
  }
  if (turn === 2 || turn === 6) return [{ do: "scan", read: turn === 6 }];
  if (turn === 10) {
    const length = dice.pick([256, 257, 512]);
    return [...commands.write(undefined, length), ...commands.read(edges.last, length), ...commands.readOn()];
  }
  if (part.spec.modes && turn % 4 === 1)
    return turn < 8 ? laps(commands, turn === 5) : [{ do: "begin-new" }, ...modes(commands).slice(1)];
  return [];
}
