/** Where a scenario starts, and the board around the part. */
import type { PatternName } from "../contents/patterns.js";
import { prepare } from "../contents/prepare.js";
import { action, command, type Definitions } from "../definition.js";

const ready = command((bench) => prepare(bench, { state: "bidirectional" }));
const readyHolding = command((bench, { pattern }: { pattern: PatternName }) =>
  prepare(bench, { state: "bidirectional", pattern }),
);
const readyFromFactory = command((bench) => prepare(bench, { state: "factory" }));
const readyAgain = command((bench) => bench.enterBidirectional());

export const setUpSteps = {
  newPart: command((bench) => prepare(bench, { state: "power-up" })),
  newPartHolding: command((bench, { pattern }) => prepare(bench, { state: "power-up", pattern })),
  ready,
  readyHolding,
  readyFromFactory,
  readyAgain,
  bidirectional: ready,
  bidirectionalHolding: readyHolding,
  bidirectionalFromFactory: readyFromFactory,
  bidirectionalAgain: readyAgain,

  pinIs: action(({ board }, { pin, level }) => board.settle(() => board.drive(board.pinNamed(pin), level))),
  pinGoesAfterStop: action((bench, { pin, level, duration }) => {
    bench.need("timing");
    bench.wire.wait(duration);
    bench.board.drive(bench.board.pinNamed(pin), level);
  }),
  pinGoesBefore: action((bench, { pin, level, duration, condition }) => {
    bench.need("timing");
    const id = bench.board.pinNamed(pin);
    bench.pins.before[condition] = { ns: duration, act: () => bench.board.drive(id, level) };
  }),

  supply: action(({ board }, { voltage }) => board.supply(voltage)),
  powerCycle: command(({ board }) => board.powerCycle()),
  powerCycleBefore: command(({ board }, { duration }) => board.powerCycle(duration)),

  wait: action(({ wire }, { duration }) => void wire.wait(duration)),
  cycleEnded: action((bench) => bench.awaitWriteCycle()),
  outwaitWrite: action((bench) => bench.awaitWriteCycle()),
} satisfies Partial<Definitions>;
