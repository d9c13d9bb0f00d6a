/** The answers that are tried on the twin, question by question. The plainer of two comes first. */

import { count, hex } from "../../../formats/notation.js";
import { allowedOutcomes } from "../../../generators/parameters.js";
import { blockMask } from "../../../specs/addressing.js";
import { catalogue } from "../../../specs/catalogue/catalogue.js";
import type { Spec } from "../../../specs/spec.js";
import { POINTS, type Point } from "../../../specs/vocabulary.js";
import type { Answer, Habits, Place } from "../twin/habits.js";
import type { Twin } from "../twin/twin.js";

/** `words` has what each value means. An empty text is a value that the datasheet allows. */
function* options<Key extends keyof Habits>(
  question: Key,
  words: [Habits[Key], string, Partial<Answer>?][],
  common: Partial<Answer> = {},
): Generator<Answer> {
  for (const [value, says, more] of words)
    yield { question, ...common, says: says || undefined, ...more, habits: { ...more?.habits, [question]: value } };
}

const powers = (most: number) => Array.from({ length: Math.floor(Math.log2(most)) + 1 }, (_, bit) => 2 ** bit);

/** Only the pins can show what becomes of single bits. */
const isBitwise = ({ habits }: Answer) => /shift|bitwise|overwritten/.test(`${habits?.intake} ${habits?.stores}`);

export const answersFor = (twin: Twin): Answer[] =>
  [...everyAnswer(twin)].filter((answer) => twin.device.level === "pins" || !isBitwise(answer));

function* everyAnswer(twin: Twin): Generator<Answer> {
  yield* points(twin.spec);
  if (twin.device.level === "pins") yield* conditions();
  yield* commands(twin);
  yield* addresses(twin);
  yield* reads(twin);
  if (twin.device.claims.has("write")) yield* writes(twin);
  else yield* options("afterWrite", [["word-address", ""]]);
  const readdresses = "each data byte sets the pointer, as a word address does";
  yield* options("afterWrite", [["data", readdresses]], { breaks: ["pointer-after-write"] });
  yield* inputs(twin);
}

function* points(spec: Spec): Generator<Answer> {
  for (const [point, outcomes] of Object.entries(POINTS).filter(([id]) => id !== "factory-contents")) {
    const allowed = allowedOutcomes(spec, point as Point);
    for (const outcome of outcomes.filter((one) => one !== allowed[0])) {
      const text =
        allowed.includes(outcome) || allowed.includes("other") ? null : catalogue().get(point)?.outcomes?.[outcome];
      const says = text
        ?.replace(/^The device/, "it")
        .replace(/^[A-Z](?![A-Z])/, (first) => first.toLowerCase())
        .slice(0, -1);
      yield { question: point, outcomes: { [point]: outcome }, says, breaks: [point] };
    }
  }
}

const PLACES: [topic: string, where: string, ...Place[]][] = [
  ["all", "anywhere in a command", "control", "inside", "last-bit", "between", "sending", "last-sent", "answer"],
  ["inside", "inside a byte that it receives", "control", "inside", "last-bit"],
  ["inside", "inside the control byte", "control"],
  ["inside", "inside an address or data byte", "inside"],
  ["inside", "in the last bit of a byte", "last-bit"],
  ["inside", "in the last bit of a byte", "last-bit", "last-sent"],
  ["sending", "while it sends", "sending", "last-sent", "answer"],
  ["sending", "while it sends a bit", "sending", "last-sent"],
  ["sending", "while it sends a bit", "sending"],
  ["sending", "in the clock of the host's acknowledge", "answer"],
  ["between", "between the bytes of a write", "between"],
  ["nacked", "after a read, until there has been a STOP", "nacked"],
  ["nacked", "after a read, until there has been a STOP", "nacked", "answer"],
  ["refused", "after another device's address, until there has been a STOP", "refused"],
];

function* conditions(): Generator<Answer> {
  yield* options("hearsHost", [[true, ""]]);
  yield* options("eager", [[true, ""]]);
  const listens = (when: string) => `${when} it takes the next byte for a control byte, with no START`;
  yield* options("listensAfterStop", [[true, listens("after a STOP")]], { topic: "listens", breaks: ["command-needs-start"] });
  yield* options("listensAfterRefusal", [[true, listens("after another device's address")]], { topic: "listens", breaks: ["unaddressed-stays-silent"] });
  for (const [topic, where, ...places] of PLACES) {
    const at = (condition: string, how = "missed") => places.map((place) => [`${condition} ${place}`, how]);
    const start = topic === "refused" ? "repeated-start-readdresses" : "start-restarts-command";
    const kinds: [string, string[][], string[]][] = [
      [`it misses a START ${where}`, at("START"), [start]],
      [`it misses a START ${where}`, at("START", "missed-low"), [start]],
      [`a START ${where} ends the command, but begins no new one`, at("START", "lost"), [start]],
      [`it misses a STOP ${where}`, at("STOP"), ["stop-ends-command"]],
      [`it misses a START or a STOP ${where}`, [...at("START"), ...at("STOP")], [start, "stop-ends-command"]],
    ];
    for (const [says, entries, breaks] of topic === "nacked" || topic === "refused" ? kinds.slice(0, 1) : kinds)
      yield { question: where, topic, habits: Object.fromEntries(entries), says, breaks };
  }
}

function* commands({ spec }: Twin): Generator<Answer> {
  const foreign: Partial<Answer> = { topic: "foreign", joins: ["controls"], breaks: ["unaddressed-stays-silent"] };
  const after = "after another device's address";
  yield* options(
    "foreignWrite",
    [
      ["nothing", ""],
      [
        "acknowledged",
        `it acknowledges the bytes ${after}`,
        { joins: ["controls", "it acknowledges the bytes that follow too"] },
      ],
      ["obeyed", `it obeys a write ${after}, without acknowledging it`],
      ["both", `it carries on with a write ${after}`],
    ],
    foreign,
  );
  yield* options(
    "foreignRead",
    [
      ["nothing", ""],
      ["acknowledged", `it acknowledges the bytes ${after}`],
      ["obeyed", `it sends data ${after}`],
      ["noise", `it sends data ${after}`],
    ],
    foreign,
  );
  for (const advance of [undefined, "sent"] as const) {
    yield* options(
      "afterNack",
      [
        ...["silent", "paused"].map((value) => [value, "clocks after the host's NACK move the pointer"]),
        ...["next", "same", "noise"].map((value) => [value, "it ignores the host's NACK, and goes on sending"]),
      ].map(([value, says]) => [value as "next", says as string, { habits: advance && { advance } }]),
      { breaks: ["nack-ends-read"] },
    );
  }
  yield* options("latches", [[true, "it reads its select pins only once, at its first control byte"]], { breaks: ["chip-select"] });
  const pointer = spec.memory.addressBytes > 0 ? "current-address-read" : "sequential-read";
  yield* options("stopZeroes", [[true, "a STOP zeroes the pointer"]], { breaks: [pointer] });
  yield* options(
    "advance",
    [
      ["sent", ""],
      ["acknowledged", "the pointer stays on a byte that got a NACK, so a current address read repeats it"],
      ["twice", "the pointer moves on once more after the NACK, so a current address read skips a byte"],
    ],
    { breaks: [pointer] },
  );
}

function* addresses({ spec, habits }: Twin): Generator<Answer> {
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
      ...(blockMask(spec) ? ([["cleared-in-block", "a control byte for writing moves the pointer to the start of its block, so a poll does too"]] as [Habits["intake"], string][]) : []),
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
    powers(size / 2).map((low) => [size - low, `the old ${ored(low)} ORed into a new address`]),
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

function* reads({ spec, habits }: Twin): Generator<Answer> {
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

function* writes({ spec }: Twin): Generator<Answer> {
  const { pageSize: due, size, unbuffered, addressBytes } = spec.memory;
  const wrapping = unbuffered ? "sequential-write" : "page-write-wraps";
  const page = { topic: "page", breaks: [wrapping, "page-write-overrun"] };
  yield* options(
    "pastPage",
    [
      ["spills", "a write spills into the next page"],
      ["dropped", "bytes past the end of a page are dropped"],
      ["refused", "bytes past the end of a page are refused"],
      ["stays", "a write stays at the last address of its page"],
    ],
    page,
  );
  for (const pageSize of powers(Math.min(addressBytes > 1 ? 256 : 128, size / 2)).filter((one) => one !== due)) {
    const says =
      pageSize > 1
        ? `a page is ${pageSize} bytes`
        : "a write does not move the pointer, so all its bytes go to one cell";
    const instead = unbuffered ? "has no pages" : `has pages of ${count(due, "byte")}`;
    const breaks = [pageSize < due ? "page-write" : wrapping, ...page.breaks];
    yield* options("pageSize", [[pageSize, says]], { topic: "page", instead, breaks });
  }
  yield* options(
    "pastWorth",
    (["dropped", "refused"] as const).map((how) => [how, `bytes beyond a page's worth are ${how}`]),
    { breaks: ["page-write-overrun"] },
  );
  const leaves: Partial<Answer> = {
    joins: ["pastPage", "that leaves the pointer in the next page"],
    breaks: ["pointer-after-wrap", "pointer-after-write"],
  };
  yield* options("waitsToCount", [[true, ""]]);
  yield* options(
    "afterWrite",
    [
      ["word-address", "a write does not move the pointer from its word address"],
      ["last", "a write leaves the pointer on the last byte written"],
      ["zero", "a write zeroes the pointer"],
      ["counted", "after a write that wraps, the pointer is in the next page", leaves],
      ["counted-in-page", "after a write that wraps, the pointer is in the next page", leaves],
      ["page-end", "after a write that wraps, the pointer is at the start of the next page", leaves],
    ],
    { breaks: ["pointer-after-write"] },
  );
  const early = { breaks: ["write-waits-for-stop"] };
  const shifting =
    "after the word address it stores its shift register all the while, with no STOP, so a random read damages the cell";
  const kept = "data outlives a repeated START, and is stored at the next STOP";
  yield* options(
    "stores",
    [
      ["at-once", "it stores each byte as it arrives, without waiting for the STOP", early],
      ["shifting", shifting, early],
      ["shifting-only", shifting, early],
      ["shifted", shifting, early],
      ["shifts-cell", "it shifts each data bit straight into the cell, with no STOP, so a byte that is cut short damages it", early],
      ["at-start", "a repeated START stores the data, as a STOP does"],
      ["kept", kept],
      ["kept-for-poll", "data outlives a repeated START, and a poll then stores it"],
      ["kept-moved", `${kept}, where the pointer then is`],
    ],
    { breaks: ["repeated-start-discards-data"] },
  );
  yield* options("rewrites", [[true, "after a write, a poll that it acknowledges starts another write cycle"]], {
    breaks: ["acknowledge-polling"],
  });
  yield* options("protectsEachByte", [[true, "write protection is judged at each data byte, not at the STOP"]], {
    breaks: ["wp-sampled-at-stop"],
  });
}

const SHOWN_BY: Record<string, string[]> = {
  vcc: ["power-cycle-restores-mode", "low-voltage-lockout", "ready-time", "supply-range"],
  vclk: ["stream-format", "vclk-low-protects"],
  timing: ["output-hold-time", "spike-filter"],
};

function* inputs({ spec, device }: Twin): Generator<Answer> {
  const pins = spec.writeProtect?.pins ?? [];
  for (const claim of new Set([...Object.keys(SHOWN_BY), ...pins].filter((one) => device.claims.has(one)))) {
    const common = { question: `claim ${claim}`, breaks: SHOWN_BY[claim] ?? ["write-protect-table"] };
    const name = pins.includes(claim) || claim === "vcc" ? claim.toUpperCase() : claim;
    const says = claim === "timing" ? "it has no output delays and no spike filters" : `${name} does nothing`;
    yield { ...common, habits: { inert: [claim] }, says };
    if (pins.includes(claim)) yield { ...common, habits: { inverted: [claim] }, says: `${name} is inverted` };
  }
}
