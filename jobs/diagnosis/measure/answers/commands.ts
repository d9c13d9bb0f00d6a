import type { Answer, Place } from "../../twin/habits.js";
import type { Twin } from "../../twin/twin.js";
import { options } from "./options.js";

const PLACES: [topic: string, where: string, ...Place[]][] = [
  [
    "all",
    "anywhere in a command",
    "control",
    "inside",
    "last-bit",
    "called",
    "addressed",
    "written",
    "sending",
    "last-sent",
    "answer",
  ],
  ["inside", "inside a byte that it receives", "control", "inside", "last-bit"],
  ["inside", "inside the control byte", "control"],
  ["inside", "inside an address or data byte", "inside"],
  ["inside", "in the last bit of a byte", "last-bit"],
  ["inside", "in the last bit of a byte", "last-bit", "last-sent"],
  ["sending", "while it sends", "sending", "last-sent", "answer"],
  ["sending", "while it sends a bit", "sending", "last-sent"],
  ["sending", "while it sends a bit", "sending"],
  ["sending", "in the clock of the host's acknowledge", "answer"],
  ["between", "between the bytes of a write", "called", "addressed", "written"],
  ["nacked", "after a read, until there has been a STOP", "nacked"],
  ["nacked", "after a read, until there has been a STOP", "nacked", "answer"],
  ["refused", "after another device's address, until there has been a STOP", "refused"],
];

export function* conditions(): Generator<Answer> {
  yield* options("hearsHost", [[true, ""]]);
  yield* options("eager", [[true, ""]]);
  const listens = (when: string) => `${when} it takes the next byte for a control byte, with no START`;
  yield* options("listensAfterStop", [[true, listens("after a STOP")]], {
    topic: "listens",
    breaks: ["command-needs-start"],
  });
  yield* options("listensAfterRefusal", [[true, listens("after another device's address")]], {
    topic: "listens",
    breaks: ["unaddressed-stays-silent"],
  });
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
      yield {
        question: where,
        topic,
        habits: Object.fromEntries(entries),
        says,
        breaks,
        atLeast: breaks[0] === start ? `a START ${where} begins no new command` : undefined,
      };
  }
}

export function* commands({ spec, habits }: Twin): Generator<Answer> {
  const foreign: Partial<Answer> = { topic: "foreign", joins: ["controls"], breaks: ["unaddressed-stays-silent"] };
  const after = "after another device's address";
  for (const codeSuffices of habits.controls ? [false, true] : [false]) {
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
      { ...foreign, habits: { codeSuffices } },
    );
    yield* options(
      "foreignRead",
      [
        ["nothing", ""],
        ["acknowledged", `it acknowledges the bytes ${after}`],
        ["obeyed", `it sends data ${after}`],
        ["noise", `it sends data ${after}`],
      ],
      { ...foreign, habits: { codeSuffices } },
    );
  }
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
  yield* options("latches", [[true, "it reads its select pins only once, at its first control byte"]], {
    breaks: ["chip-select"],
  });
  const pointer = spec.memory.addressBytes > 0 ? "current-address-read" : "sequential-read";
  const direction = "the R/W bit is ignored: a read with no word address is taken for a write";
  yield* options("ignoresDirection", [[true, direction]], { breaks: [pointer] });
  yield* options("stopZeroes", [[true, "a STOP zeroes the pointer"]], { breaks: [pointer] });
  yield* options(
    "advance",
    [
      ["sent", ""],
      ["acknowledged", "the pointer stays on a byte that got a NACK, so a current address read repeats it"],
      [
        "twice",
        "the pointer moves on once more after the NACK, so a current address read skips a byte",
        { joins: ["afterNack", "a current address read therefore skips a byte"] },
      ],
    ],
    { breaks: [pointer] },
  );
}
