/** Each transition fires, it does not fire early, and no other event leaves its mode. */

import type { Mode } from "../../specs/vocabulary.js";
import { Then, When } from "../../steps/language/step.js";
import { allowedOutcomes } from "../parameters.js";
import {
  ACKNOWLEDGES,
  BIDIRECTIONAL,
  type Draft,
  NEW_PART,
  POLL,
  REFUSES,
  SILENT,
  START,
  STOP,
  type Steps,
} from "./draft.js";
import { FRAME, LONG_IDLE, ModeTable, NAMES, PULSE_SCL } from "./mode-table.js";
import type { Part } from "./part.js";
import { setFuse } from "./protect-cases.js";
import { locking, lockingCommands, recovering } from "./transition.js";

const SDA_ONLY = When.pulseSda();
const ENDS_STREAM = "scl-fall-ends-transmit-only";
export function* modes(part: Part): Generator<Draft> {
  const table = new ModeTable(part);
  if (!table.streams) return;
  yield* streaming(part, table);
  for (const transition of table.transitions.filter(({ from }) => from !== "transmit-only")) {
    if (transition.on === "control-byte")
      yield* [...locking(part, table, transition), ...lockingCommands(part, table, transition)];
    if (table.recovery(transition.from) === transition) yield* recovering(part, table, transition);
  }
  for (const mode of new Set([table.woken, table.commanded(table.woken)])) yield* holding(part, table, mode);
  yield* powerCycles(part, table);
}

function* streaming(part: Part, table: ModeTable): Generator<Draft> {
  const { woken, sync } = table;
  for (const [what, steps] of [
    ["SDA moving", SDA_ONLY],
    ["a pause", When.wait(50e6)],
  ] as const) {
    yield {
      requirement: "transmit-only-holds",
      name: `The stream goes on after ${what}`,
      tabled: true,
      steps: [
        NEW_PART,
        steps,
        [sync + 3, FRAME + 2].map((count) => [When.pulseVclk(count), steps]),
        When.pulseVclk(3 * FRAME),
        table.startsAtPowerUp(),
      ],
    };
  }
  const sendsZero = When.streamToZero();
  const falls: [string, Steps][] = [
    ["before the first VCLK pulse", [PULSE_SCL]],
    ["while the device sends a 0", [sendsZero, PULSE_SCL]],
    ["and stays low", [sendsZero, When.lowerScl()]],
    ["while VCLK is high and the device sends a 0", [When.streamToZeroWithVclkHigh(), PULSE_SCL]],
    ["while VCLK is high for the first time", [When.pinIs("vclk", 1), PULSE_SCL]],
  ];
  for (const [when, steps] of sync > 0 ? falls : falls.slice(0, -1)) {
    yield {
      requirement: ENDS_STREAM,
      name: `The stream ends when SCL falls ${when}`,
      tabled: true,
      steps: [NEW_PART, steps, table.few(woken), SILENT],
    };
  }
  yield {
    requirement: "start-before-first-fall",
    name: "Whether a START counts before SCL has first fallen",
    needs: ["pins"],
    steps: [
      [NEW_PART, POLL],
      part.observe("start-before-first-fall", { counts: ACKNOWLEDGES, ignored: Then.refuses() }),
      [POLL, ACKNOWLEDGES],
    ],
  };
}

function* holding(part: Part, table: ModeTable, mode: Mode): Generator<Draft> {
  const { foreign } = part;
  const own = part.control("write");
  const events: [string, Steps][] = [
    ["Foreign addresses do", [When.pollEach(foreign, "writing"), When.pollEach(foreign, "reading"), REFUSES]],
    ["A START and a STOP do", [SDA_ONLY, START, STOP]],
    ["Part of a control byte does", [START, When.sendBits(part.controlBits.slice(0, 6)), STOP]],
    ["A command that is never finished does", [START, When.sendBits([...part.controlBits.slice(0, 2), 1])]],
    ["A control byte without a START does", [When.send([own]), STOP, SILENT]],
    [
      "A control byte as another device's data does",
      [part.start("write", part.neighbour), When.send([own]), STOP, SILENT],
    ],
  ];
  const final = table.commanded(mode) === mode;
  const commands: [string, Steps][] = [
    ["Reads do", part.read(part.base, 2)],
    ["A write does", part.stores(part.base, part.data(1))],
    ["A change of the supply does", [When.supply(part.spec.supply.min)]],
    ["Time does", [LONG_IDLE]],
  ];
  const then = table.after(mode, "scl-fall");
  for (const [what, steps] of final
    ? [["VCLK pulses do", []] as [string, Steps], ...events.slice(0, 2), ...commands]
    : events) {
    const writes = what === "A write does";
    yield {
      requirement: `${mode}-holds`,
      name: `${what} not end ${NAMES[mode]}`,
      tabled: true,
      steps: [
        writes ? BIDIRECTIONAL : table.reach(mode),
        steps,
        table.isIn(then),
        final && !table.recovery(then) ? [POLL, ACKNOWLEDGES] : [],
      ],
    };
  }
}

function* powerCycles(part: Part, table: ModeTable): Generator<Draft> {
  const cycle = When.powerCycle();
  const fixed = allowedOutcomes(part.spec, "stream-start").join() === "first-address";
  const streams = (length?: number) => table.fromPowerUp(length, fixed ? 0 : undefined);
  const draft = (name: string, steps: Steps): Draft => {
    return { requirement: "power-cycle-restores-mode", name, steps };
  };
  yield draft("A power cycle starts the stream afresh", [NEW_PART, table.fromPowerUp(3 * FRAME + 4), cycle, streams()]);
  if (table.woken !== "bidirectional") {
    yield draft(`A power cycle ends ${NAMES[table.woken]}`, [
      table.reach(table.woken),
      table.few(table.woken),
      SILENT,
      cycle,
      streams(),
    ]);
  }
  yield draft("A power cycle ends Bidirectional mode, each time", [
    [
      BIDIRECTIONAL,
      part.read(part.base),
      cycle,
      streams(),
      PULSE_SCL,
      table.recovery(table.woken) ? [table.isIn(table.woken), PULSE_SCL] : [],
    ],
    [part.read(part.base), cycle, streams()],
  ]);
  yield draft("After a power cycle the stream carries what was written", [
    [BIDIRECTIONAL, part.stores(part.base, part.data(1)), setFuse(part), cycle, streams(part.size * FRAME)],
  ]);
}
