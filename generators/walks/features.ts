/** The features of a part that may meet: the kinds of command, and the conditions under which one is sent. */
import { reach, selectPins } from "../../specs/addressing.js";
import { hasWriteCycle, restingLevels, rowMatches, usualSupply } from "../../specs/lookup.js";
import { setting, WAKE } from "./board.js";
import type { Move } from "./moves.js";
import { type Commands, RESTART } from "./phrases.js";

/** One command, with what leads up to it and what puts the board back. The parts are played in this order. */
export interface Meeting {
  /** The start of the page that the command is about. */
  page: number;
  lead: Move[];
  /** Changes the command's own moves. */
  alter: ((moves: Move[]) => Move[])[];
  settle: Move[];
  restore: Move[];
}

export interface Condition {
  /** The claims without which it cannot come about. */
  needs: string[];
  arrange(meeting: Meeting): void;
}

/** Each takes the start of a page. Most keep off its last byte, after which the pointer is an open point. */
export function kindsOfCommand(commands: Commands) {
  const { dice, part } = commands;
  const { page, last } = part;
  const inside = (start: number) => start + dice.below(page - 1);
  const write = (start: number) => commands.write(inside(start), 1);
  return {
    poll: (start: number): Move[] => [commands.call(false, start)],
    currentRead: (start: number): Move[] => [commands.call(true, start), { do: "take", count: 2 }],
    randomRead: (start: number) => commands.read(inside(start), 1),
    readOverPageEnd: (start: number) =>
      commands.read(start + page > last ? Math.max(0, start - 1) : start + page - 1, 2),
    readOverArrayEnd: () => commands.read(last, 2),
    addressOnly: (start: number) => commands.select(inside(start)),
    byteWrite: write,
    pageWrite: (start: number) => commands.write(start, Math.max(1, Math.min(page - 1, 4))),
    wrappingWrite: (start: number) => commands.write(start + page - 1, 2),
    cutWrite: (start: number): Move[] => [...write(start), { do: "cut", count: 1 + dice.below(6), bits: 0x55 }],
    foreignWrite: (start: number) => commands.write(inside(start), 1, commands.otherDevice()),
    foreignRead: (start: number): Move[] => [
      commands.call(true, start, commands.otherDevice()),
      { do: "take", count: 2 },
    ],
  };
}

/** In the order in which they have to be arranged: a write cycle must begin before WP rises, for one. */
export function conditionsOf(commands: Commands): Record<string, Condition> {
  const { dice, edges, part } = commands;
  const { spec, size, page, aliases, writable } = part;
  const resting = restingLevels(spec);
  const rest = { do: "wait", ns: edges.writeCycle || 1e6 } as const;
  const selects = selectPins(spec);
  const rows = (spec.writeProtect?.rows ?? []).filter((row) => row.readOnly && !rowMatches(row.pins, protectLevels()));
  function protectLevels() {
    return Object.fromEntries((spec.writeProtect?.pins ?? []).map((pin) => [pin, resting[pin] ?? 0]));
  }
  const condition = (applies: boolean, needs: string[], arrange: Condition["arrange"]) =>
    applies ? { needs, arrange } : undefined;
  const all = {
    lastPage: condition(true, [], (meeting) => {
      meeting.page = writable.to + 1 - page;
    }),
    lowSupply: condition(spec.supply.min < usualSupply(spec), ["vcc"], ({ lead, restore }) => {
      lead.push({ do: "supply", millivolts: spec.supply.min });
      restore.push({ do: "supply", millivolts: usualSupply(spec) });
    }),
    justPowered: condition(true, ["vcc"], ({ lead }) => lead.push({ do: "power-cycle" }, WAKE)),
    busy: condition(hasWriteCycle(spec), ["write"], (meeting) => {
      meeting.lead.push(...commands.write(meeting.page, 1), { do: "hurry" });
      meeting.settle.push(rest);
    }),
    selected: condition(selects.length > 0, [], ({ lead, restore }) => {
      const pins = selects.filter((_, place) => place === 0 || dice.oneIn(2));
      lead.push(...setting(Object.fromEntries(pins.map((pin) => [pin, 1]))));
      restore.push(...setting(Object.fromEntries(pins.map((pin) => [pin, 0]))));
    }),
    protected: condition(rows.length > 0, [], (meeting) => {
      const { pins, fuse, readOnly = writable } = dice.pick(rows);
      const fuseAt = spec.writeProtect?.fuse?.address;
      if (fuseAt !== undefined && !fuse.includes("clear")) meeting.lead.unshift(...commands.write(fuseAt, 1));
      if (meeting.page < readOnly.from || meeting.page > readOnly.to) meeting.page = readOnly.from;
      meeting.lead.push(
        ...setting(Object.fromEntries(Object.entries(pins).map(([pin, all]) => [pin, dice.pick(all)]))),
      );
      meeting.restore.push(...setting(protectLevels()));
    }),
    repeatedStart: condition(true, [], (meeting) => meeting.lead.push(...commands.read(meeting.page, 1), RESTART)),
    paused: condition(true, [], ({ alter }) =>
      alter.push((moves) => moves.toSpliced(Math.max(1, moves.length - 1), 0, { ...rest, within: true })),
    ),
    alias: condition(aliases.length > 1, [], ({ alter }) => {
      const flip = dice.pick(aliases.slice(1)) ^ (aliases[0] as number);
      alter.push((moves) => moves.map((move) => (move.do === "call" ? { ...move, flip: move.flip | flip } : move)));
    }),
    unusedAddressBits: condition(reach(spec) > size, [], ({ alter }) =>
      alter.push((moves) =>
        moves.map((move) => (move.do === "address" ? { ...move, address: move.address + size } : move)),
      ),
    ),
  };
  return Object.fromEntries(Object.entries(all).flatMap(([name, one]) => (one ? [[name, one]] : [])));
}
