/**
 * Every pair of features, one pair at a time. A third feature could hide what two do together, as a write cycle hides
 * nearly everything, so all else stays plain. After each meeting the host looks at the pointer and at the cells.
 */
import { restingLevels } from "../../specs/lookup.js";
import { setting } from "./board.js";
import { type Condition, conditionsOf, kindsOfCommand, type Meeting } from "./features.js";
import { DEFAULT_WALKS } from "./ids.js";
import type { Move } from "./moves.js";
import { type Commands, STOP } from "./phrases.js";

type Kind = keyof ReturnType<typeof kindsOfCommand>;

interface Pair {
  conditions: string[];
  command: Kind;
  /** The command that comes straight after it. */
  next?: Kind;
}

/** What these leave behind may spoil the next command. */
const LEADERS: Omit<Pair, "next">[] = [
  ...(["poll", "randomRead", "addressOnly", "byteWrite", "wrappingWrite", "cutWrite", "foreignWrite"] as const).map(
    (command) => ({ conditions: [], command }),
  ),
  { conditions: ["busy"], command: "byteWrite" },
  { conditions: ["protected"], command: "byteWrite" },
];
const FOLLOWERS: Kind[] = ["poll", "randomRead", "addressOnly", "byteWrite", "wrappingWrite", "foreignWrite"];

function pairsOf(conditions: string[], kinds: Kind[]): Pair[] {
  const leaders = LEADERS.filter((leader) => leader.conditions.every((name) => conditions.includes(name)));
  return [
    ...conditions.flatMap((one) => kinds.map((command) => ({ conditions: [one], command }))),
    ...conditions.flatMap((one, place) =>
      conditions.slice(place + 1).map((other): Pair => ({ conditions: [one, other], command: "byteWrite" })),
    ),
    ...leaders.flatMap((leader) => FOLLOWERS.map((next) => ({ ...leader, next }))),
  ];
}

/** This walk's share of the pairs. Any `DEFAULT_WALKS` walks in a row have them all. */
export function meetings(commands: Commands, turn: number, claims: ReadonlySet<string>): Move[] {
  const [conditions, kinds] = [conditionsOf(commands), kindsOfCommand(commands)];
  const { part, edges } = commands;
  const { page, writable } = part;

  function meet(pair: Pair): Move[] {
    const near = edges.address() % part.size;
    const start = part.canWrite(near) ? near - (near % page) : writable.from;
    const meeting: Meeting = { page: start, lead: [], alter: [], settle: [], restore: [] };
    const chosen = pair.conditions.map((name) => conditions[name] as Condition);
    for (const { arrange } of chosen) arrange(meeting);
    const { page: at, lead, alter, settle, restore } = meeting;
    const command = alter.reduce((moves, change) => change(moves), kinds[pair.command](at));
    const next = pair.next ? [...restore, ...kinds[pair.next](at), STOP] : [];
    const moves: Move[] = [
      // So that the pointer's place is known.
      ...commands.read(at, 1),
      STOP,
      ...lead,
      ...command,
      STOP,
      ...settle,
      ...next,
      commands.call(true, at),
      { do: "take", count: 2 },
      ...restore,
      ...commands.review(),
    ];
    commands.touched.length = 0;
    // The dice have been thrown either way, so a new claim changes no other meeting.
    return chosen.every(({ needs }) => needs.every((claim) => claims.has(claim))) ? moves : [];
  }

  commands.touched.length = 0;
  const pairs = pairsOf(Object.keys(conditions), Object.keys(kinds) as Kind[]);
  const share = pairs.filter((_, place) => place % DEFAULT_WALKS === turn % DEFAULT_WALKS);
  return [STOP, ...setting(restingLevels(part.spec)), ...share.flatMap(meet)];
}
