/** The ways in which a twin can differ from the spec's chip. Whatever is absent is as the spec has it. */
import type { Recipe } from "../../../generators/faults/fault.js";

/** Where in a command a START or a STOP can come. */
export type Place =
  | "control"
  | "inside"
  | "last-bit"
  | "called"
  | "addressed"
  | "written"
  | "sending"
  | "last-sent"
  | "answer"
  | "nacked"
  | "refused";

/** The times at which SDA is not the emulator's to drive. */
export type Phase = "new" | "idle" | "control" | "receive" | "eighth" | "answer" | "nacked" | "refused";

export type Habits = { [Key in `${"START" | "STOP"} ${Place}`]?: "missed" | "missed-low" | "lost" | "unknown" } & {
  /** It sees the host's edges even while it holds SDA low itself. */
  hearsHost?: boolean;
  /** It acts on a byte as SCL rises for its last bit. */
  eager?: boolean;
  /** It may hold SDA low in these phases. */
  low?: Phase[];
  /** It moves SDA as SCL rises. */
  late?: boolean;
  /** Claims, and pins, that do nothing. */
  inert?: string[];
  inverted?: string[];

  /** The control bytes that it acknowledges with every pin at rest, and the bits of them that each high pin flips. */
  controls?: ReadonlySet<number>;
  flips?: Record<string, number>;
  /** It reads its select pins only at its first control byte. */
  latches?: boolean;
  /** What it makes of the bytes after a control byte that is not its own. */
  foreignWrite?: "nothing" | "acknowledged" | "obeyed" | "both";
  foreignRead?: "nothing" | "acknowledged" | "obeyed" | "noise";
  /** Those two hold only for another device code. With its own, any select bits will do. */
  codeSuffices?: boolean;
  /** It takes the next byte for a control byte, with no START. */
  listensAfterStop?: boolean;
  listensAfterRefusal?: boolean;
  /** It takes a control byte for a read only after a word address. */
  ignoresDirection?: boolean;
  afterNack?: "next" | "same" | "noise" | "silent" | "paused";

  addressBytes?: number;
  size?: number;
  /** How far the block's number stands from the control byte's lowest bit. */
  blockShift?: number;
  /** The cell that address 0 names, and the bits of that which each bit of an address flips. */
  cells?: { base: number; flips: number[] };
  /** How the pointer takes a word address that is not whole yet. */
  intake?:
    | "cleared"
    | "cleared-bitwise"
    | "cleared-in-block"
    | "overwritten"
    | "shifted"
    | "shifted-whole"
    | "high-byte"
    | "high-alone"
    | "low-byte";
  /** The bits of the old pointer that are ORed into a new address. */
  stale?: number;
  /** What it does with an address past the array, and what it reads there. */
  beyond?: "blank" | "first-byte" | "refused";
  filler?: number;
  /** A read counts within so many bytes. */
  span?: number;
  /** The block's number is ORed with a count that starts at the word address. */
  orsBlock?: boolean;
  /** After so many bytes of a read, nothing is known of what it sends. */
  longest?: number;
  atEnd?: "stays" | "runs-on";
  advance?: "sent" | "acknowledged" | "twice";
  stopZeroes?: boolean;
  firstPointer?: number;
  /** What a new part holds, negative where that is not known. */
  holds?: Int16Array;
  /** What each value becomes on its way out of the array, and on its way in. */
  sent?: (byte: number) => number;
  stored?: (byte: number) => number;

  pageSize?: number;
  pastPage?: "spills" | "dropped" | "refused" | "stays";
  /** How many data bytes it takes in one write, and what becomes of the rest. */
  pastWorth?: [count: number, rest: "dropped" | "refused"];
  afterWrite?: "word-address" | "last" | "last-stored" | "counted" | "counted-in-page" | "page-end" | "zero" | "data";
  stores?:
    | "never"
    | "at-once"
    | "shifting"
    | "shifting-only"
    | "shifts-cell"
    | "shifted"
    | "at-start"
    | "kept"
    | "kept-for-poll"
    | "kept-moved";
  /** Data that gets no STOP leaves the pointer at its word address. */
  waitsToCount?: boolean;
  /** After a write, a poll that it acknowledges starts another write cycle. */
  rewrites?: boolean;
  protectsEachByte?: boolean;
  /** In nanoseconds. */
  writeTime?: number;
};

/** One answer to one question. A twin is a list of them. */
export interface Answer extends Recipe {
  /** Answers to one question exclude each other. */
  question: string;
  /** Answers that are one thing to change share a topic. It is the question, unless given. */
  topic?: string;
  /** Beside an answer to this other question it is only a side of that, and is said in these words. */
  joins?: [question: string, says?: string];
  habits?: Habits;
  /** It is one of the derived faults. */
  derived?: boolean;
  /** It holds whether or not an experiment needs it. */
  given?: boolean;
  /** What the emulator does. An answer without it is as good as any other. */
  says?: string;
  /** What still holds where the experiments cannot tell it from others with this same text. */
  atLeast?: string;
  /** The requirements that it may break. It is filed under the first that the spec has. */
  breaks?: string[];
  /** What the chip does, where the requirement's text does not say it as well. */
  instead?: string;
}

/** The answers that are one thing to change, by their topic. Those that the datasheet allows are left out. */
export function topicsOf(answers: readonly Answer[]): Map<string, Answer[]> {
  const topics = new Map<string, Answer[]>();
  const leader = (one: Answer): Answer | undefined => answers.find(({ question }) => question === one.joins?.[0]);
  const topicOf = (one: Answer): string => (leader(one) ? topicOf(leader(one) as Answer) : (one.topic ?? one.question));
  const depth = (one: Answer): number => (leader(one) ? 1 + depth(leader(one) as Answer) : 0);
  for (const one of answers.toSorted((a, b) => depth(a) - depth(b)))
    topics.set(topicOf(one), [...(topics.get(topicOf(one)) ?? []), one]);
  return new Map([...topics].filter(([, group]) => group.some(({ says }) => says)));
}

export function wordsFor(group: readonly Answer[]): string {
  const isJoined = ({ joins }: Answer) => group.some(({ question }) => question === joins?.[0]);
  return [...new Set(group.flatMap((one) => (isJoined(one) ? one.joins?.[1] : one.says) ?? []))].join("; ");
}

export function habitsOf(answers: readonly Answer[]): Habits {
  const all = answers.flatMap(({ habits }) => habits ?? []);
  const list = (key: "inert" | "inverted") => all.flatMap((one) => one[key] ?? []);
  return Object.assign({}, ...all, { inert: list("inert"), inverted: list("inverted") });
}
