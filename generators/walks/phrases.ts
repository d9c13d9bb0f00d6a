/** Ordinary commands, and the ways in which a host may disturb them. */
import { range } from "../scenarios/draft.js";
import type { Part } from "../scenarios/part.js";
import type { Dice } from "./dice.js";
import type { Edges } from "./edges.js";
import type { Aside, Move } from "./moves.js";

export type Phrase = () => Move[];

export const STOP: Move = { do: "stop" };
export const RESTART: Move = { do: "restart" };

/** Reading on over so many bytes costs no more than a new command. */
const NEAR = 8;

export class Commands {
  /** Addresses that a write may have changed, the latest last. */
  readonly touched: number[] = [];

  constructor(
    readonly part: Part,
    readonly dice: Dice,
    readonly edges: Edges,
    /** The bus addresses to call it by, which differ in their don't-care bits. */
    private readonly aliases: number[],
  ) {}

  call = (read: boolean, address = this.edges.last, flip = 0): Move => {
    const alias = this.dice.pick(this.aliases) ^ (this.part.own[0] as number);
    return { do: "call", read, address, flip: flip ^ alias };
  };

  select = (address: number, flip = 0): Move[] => [this.call(false, address, flip), { do: "address", address }];

  read = (address = this.edges.address(), count = this.edges.length()): Move[] => [
    ...(this.part.spec.memory.addressBytes > 0 ? this.select(address) : []),
    this.call(true, address),
    { do: "take", count },
  ];

  write = (address = this.edges.address(), count = this.edges.length(), flip = 0): Move[] => {
    const { page, size } = this.part;
    this.touched.push(...[address - (address % page), address + count - 1, address].map((at) => at % size));
    return [...this.select(address, flip), { do: "send", bytes: this.edges.bytes(count) }];
  };

  readOn = (flip = 0): Move[] => [
    STOP,
    this.call(true, undefined, flip),
    { do: "take", count: 1 + this.dice.below(2) },
  ];

  readBack: Phrase = () => this.read(this.touched.at(-1), 1 + this.dice.below(2));

  /** The bits to flip in the device's bus address. */
  otherDevice(): number {
    const { dice, part } = this;
    const isForeign = (flip: number) => !part.own.includes((part.own[0] as number) ^ flip);
    const near = range(0, 7).flatMap((bit) => (isForeign(1 << bit) ? 1 << bit : []));
    return dice.oneIn(4) || near.length === 0 ? 1 + dice.below(127) : dice.pick(near);
  }

  foreign: Phrase = () =>
    this.dice.oneIn(2) ? this.write(undefined, 1, this.otherDevice()) : this.readOn(this.otherDevice());

  rewrite: Phrase = () => [...this.write(undefined, 1), ...this.readBack()];

  any: Phrase = () => {
    const bare = [() => [this.call(false)], () => this.select(this.edges.address())];
    return this.dice.pick<Phrase>([this.write, this.write, this.read, this.read, this.readOn, this.foreign, ...bare])();
  };

  /** Shows what the last command left: the pointer, the cells, or the state of the next write. */
  probe: Phrase = () => this.dice.pick<Phrase>([this.readOn, this.readOn, this.readBack, this.read, this.rewrite])();

  /** Reads in and around all that has been written, for a slip that showed nowhere at the time. */
  review: Phrase = () => {
    const runs: [from: number, to: number][] = [];
    for (const address of this.touched.toSorted((a, b) => a - b)) {
      const last = runs.at(-1);
      if (last && address - last[1] < NEAR) last[1] = address;
      else runs.push([address, address]);
    }
    return runs.flatMap(([from, to]) => this.read(Math.max(0, from - 1), to - from + 3));
  };

  wait = (): Aside => ({ do: "wait", ns: this.edges.wait() });

  /** What would be a write, had a START come before it. */
  lookAlike = (): number[] => [(this.part.own[0] as number) << 1, ...this.edges.bytes(3)];

  stray: Phrase = () => [{ do: "stray", bytes: this.dice.pick([[0xff, 0xff], this.edges.bytes(2), this.lookAlike()]) }];

  /** With no STOP between them. */
  chain: Phrase = () => {
    const overrun: Move[] = this.dice.oneIn(2) ? [{ do: "overrun", count: this.dice.pick([1, 3]) }] : [];
    return [
      ...(overrun.length > 0 ? this.read() : this.any()),
      ...overrun,
      { do: "restart" },
      ...this.any().filter((move) => move !== STOP),
    ];
  };

  interrupt = (aside: Aside[], moves = this.any()): Move[] => {
    const place = this.dice.oneIn(2) ? moves.length : 1 + this.dice.below(moves.length);
    const more = moves.at(-1)?.do === "take" ? [{ do: "take", count: 2 } as const] : [];
    return [...moves.toSpliced(place, 0, ...aside.map((one) => ({ ...one, within: true }))), ...more];
  };

  /** A command during the write cycle, which may end before that command does. */
  whileBusy: Phrase = () => {
    const { dice, edges } = this;
    const first: Move[] = [...this.write(), { do: "hurry" }, ...(dice.oneIn(4) ? [this.wait()] : [])];
    const second = dice.pick<Phrase>([this.write, this.readOn, this.any])();
    const rest: Aside = { do: "wait", ns: edges.writeCycle || 1 };
    if (dice.oneIn(2)) second.splice(dice.pick([1, 1, second.length]), 0, { ...rest, within: true });
    return [...first, ...second, rest];
  };

  /** Polls through a write cycle, and on to its limit. */
  polling: Phrase = () => {
    const { dice, edges } = this;
    const [polls, read] = [dice.pick([3, 5, 9]), dice.oneIn(3)];
    const turn: Move[] = [this.call(read), { do: "wait", ns: Math.ceil(edges.writeCycle / polls) || 1 }];
    return [...this.write(), { do: "hurry" }, ...range(0, polls).flatMap(() => turn), ...this.readBack()];
  };
}
