/** Ways to leave a mode wrongly, or to stay in it. */
import type { Mode } from "../../model/parameters.js";
import type { ModeTable } from "../scenarios/mode-table.js";
import { after, around, before, type FaultDraft, type Parts, wrapped } from "./fault.js";

/** Back to streaming, as after a recovery. */
export function relapse({ logic, stream, twoWire }: Parts): void {
  logic.modes.enter("transmit-only");
  stream.recover();
  twoWire.state = "idle";
}

export const isIn = ({ logic }: Parts, mode: Mode) => logic.modes.mode === mode;

/** Relapses from this mode once SCL has been still for two seconds. */
export const timesOut = (mode: Mode) => (parts: Parts) => {
  let last = 0;
  before(parts.logic, "sclEdge", (_, at) => {
    last = at;
  });
  before(parts.logic, "vclkRise", (at) => isIn(parts, mode) && at - last > 2e9 && relapse(parts));
};

export function* leaving(table: ModeTable): Generator<FaultDraft> {
  yield wrapped("transmit-only-holds", "a START ends the stream", ({ logic }) =>
    after(logic, "sdaEdge", (level, at) => level === 0 && logic.streaming && logic.signal("scl-fall", at)),
  );
  yield wrapped("transmit-only-holds", "a pause in VCLK makes the stream start again", ({ logic, stream }) => {
    let last = 0;
    before(logic, "vclkRise", (at) => {
      if (logic.streaming && at - last > 20e6) stream.powerUp();
      last = at;
    });
  });
  const ends = "scl-fall-ends-transmit-only";
  const deaf = (what: string, when: (parts: Parts, at: number) => boolean) =>
    wrapped(ends, `a fall of SCL is missed ${what}`, (parts) =>
      around(parts.logic, "signal", (signal, event, at) =>
        event === "scl-fall" && parts.logic.streaming && when(parts, at) ? undefined : signal(event, at),
      ),
    );
  yield deaf("while synchronising", ({ stream }) => stream.bit < 0);
  yield deaf("while the device sends a 0", ({ logic }, at) => logic.output.levelAt(at) === 0);
  yield deaf("while VCLK is high", ({ eeprom }) => eeprom.inputs.levels.vclk === 1);
  yield wrapped(ends, "the last bit of the stream stays on SDA until the next clock", ({ logic }) =>
    around(logic, "signal", (signal, event, at) => {
      const wasStreaming = logic.streaming;
      signal(event, at);
      if (wasStreaming && !logic.streaming) logic.output.pending = [];
    }),
  );
  yield wrapped(ends, "with VCLK high, SDA is not released", ({ logic, eeprom }) =>
    around(logic, "signal", (signal, event, at) => {
      const stuck = logic.streaming && eeprom.inputs.levels.vclk === 1;
      signal(event, at);
      if (stuck && !logic.streaming) logic.output.pending = [];
    }),
  );
  yield wrapped(ends, "the stream ends on the rise of SCL", ({ logic }) => {
    around(logic, "signal", (signal, event, at) =>
      logic.streaming && logic.scl === 0 ? undefined : signal(event, at),
    );
    after(logic, "sclEdge", (level, at) => level === 1 && logic.streaming && logic.signal("scl-fall", at));
  });

  const holds = "bidirectional-holds";
  yield wrapped(holds, "a long run of VCLK pulses brings the stream back", (parts) => {
    let count = 0;
    before(parts.logic, "vclkRise", () => isIn(parts, "bidirectional") && ++count === 1000 && relapse(parts));
  });
  yield wrapped(holds, "two seconds without a command bring the stream back", timesOut("bidirectional"));
  yield wrapped(
    holds,
    "a change of the supply brings the stream back",
    (parts) =>
      after(
        parts.logic,
        "set",
        (name, value) => name === "vcc" && value !== 0 && isIn(parts, "bidirectional") && relapse(parts),
      ),
    { also: ["supply-range"] },
  );
  const restores = "power-cycle-restores-mode";
  for (const mode of new Set([table.woken, table.commanded(table.woken)])) {
    yield wrapped(restores, `mode ${mode} survives a power cycle`, (parts) =>
      around(parts.logic, "powerUp", (powerUp) => {
        const stays = isIn(parts, mode);
        powerUp();
        if (stays) parts.logic.modes.enter(mode);
      }),
    );
  }
  yield wrapped(
    restores,
    "SDA stays low through a power cycle",
    ({ logic }) =>
      around(logic, "powerUp", (powerUp) => {
        const { output } = logic;
        powerUp();
        logic.output = output;
      }),
    { also: ["write-waits-for-stop"] },
  );
  yield wrapped(restores, "after a power cycle the stream does not synchronise", ({ logic, stream }) =>
    after(logic, "powerUp", () => Object.assign(stream, { bit: 0 })),
  );
  yield wrapped(restores, "the stream carries what the part held when new", ({ eeprom, stream }) => {
    let original = eeprom.contents.slice();
    after(eeprom, "load", (contents) => {
      original = contents.slice();
    });
    around(stream, "next", (next) => next(original));
  });
}
