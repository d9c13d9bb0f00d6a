/** Ways to get acknowledges, STARTs and STOPs wrong. */
import type { Part } from "../scenarios/part.js";
import { after, around, before, type FaultDraft, type Parts, wrapped } from "./fault.js";

export function* acknowledges({ page, size }: Part): Generator<FaultDraft> {
  yield wrapped("word-address-acknowledged", "the word address is not acknowledged", ({ eeprom }) =>
    around(eeprom, "takeAddress", (take, byte) => !take(byte)),
  );
  yield wrapped(
    "word-address-acknowledged",
    "one word address is not acknowledged",
    ({ eeprom }) =>
      around(
        eeprom,
        "takeAddress",
        (take, byte) => take(byte) && !(eeprom.phase === "data" && eeprom.pointer === size / 2),
      ),
    { also: ["random-read", "block-select"] },
  );
  for (const [which, count] of new Map([
    ["first", 1],
    ["last", page],
  ])) {
    yield wrapped("data-acknowledged", `the ${which} data byte of a page is not acknowledged`, ({ eeprom }) =>
      around(eeprom, "takeData", (take, byte) => take(byte) && eeprom.buffer.size !== count),
    );
  }
  const nack = "nack-ends-read";
  // Each of these leaves SDA low after the STOP.
  const holding = (description: string, wrap: Parameters<typeof wrapped>[2]) =>
    wrapped(nack, description, wrap, { also: ["idle-bus-released"] });
  yield holding("the device sends on after a NACK", ({ eeprom }) => around(eeprom, "hostAnswers", () => {}));
  yield holding("a NACK ends only a read of one byte", ({ eeprom }) => {
    let sequential = false;
    before(eeprom, "begin", () => {
      sequential = false;
    });
    around(eeprom, "hostAnswers", (answer, ack) => {
      sequential ||= ack;
      answer(sequential);
    });
  });
  yield holding("SDA stays low from the STOP after a read until SCL falls", ({ logic, eeprom }) => {
    let read = false;
    after(eeprom, "control", () => {
      read = eeprom.phase === "read";
    });
    after(
      logic,
      "sdaEdge",
      (level, at) => read && level && logic.scl && logic.output.drive(0, at + logic.grade.outputDelay),
    );
  });
  yield holding("SDA stays low from the host's NACK until the next START", ({ chip, eeprom }) => {
    let low = false;
    after(eeprom, "hostAnswers", (ack) => {
      low = !ack;
    });
    after(eeprom, "begin", () => {
      low = false;
    });
    // Outside the driver, as in an emulator that watches the host's SDA and not the line.
    around(chip, "wait", (wait, ns) => (wait(ns) && !low ? 1 : 0));
  });
  yield wrapped(nack, "after the host's NACK it goes on sending, and holds SDA low until the STOP", (parts) => {
    const { chip, logic, eeprom } = parts;
    let [nacked, lowFrom] = [false, Infinity];
    after(eeprom, "hostAnswers", (ack) => {
      nacked = !ack;
    });
    after(logic, "sclEdge", (level, at) => {
      if (nacked && level === 0) lowFrom = Math.min(lowFrom, at + logic.grade.outputDelay);
    });
    const release = () => {
      [nacked, lowFrom] = [false, Infinity];
    };
    after(eeprom, "begin", release);
    after(eeprom, "stop", release);
    around(chip, "wait", (wait, ns) => (wait(ns) && chip.now < lowFrom ? 1 : 0));
  });
  yield wrapped("idle-bus-released", "SDA is low until the first clock", ({ logic }) => {
    logic.output.level = 0;
  });
}

export function* conditions({ page, wordAddressed }: Part): Generator<FaultDraft> {
  yield wrapped("command-needs-start", "after a STOP, the next byte is taken as a control byte", ({ twoWire }) =>
    after(twoWire, "stop", () => Object.assign(twoWire, { state: "control", rises: 0 })),
  );
  const ignoresStart = (where: string, when: (parts: Parts) => boolean) =>
    wrapped("start-restarts-command", `a START is missed ${where}`, (parts) =>
      around(parts.twoWire, "start", (start) => (when(parts) ? undefined : start())),
    );
  yield {
    ...ignoresStart("in a command", ({ twoWire }) => twoWire.state !== "idle"),
    description: "a repeated START is ignored",
    also: wordAddressed ? ["nack-ends-read", "random-read"] : [],
  };
  yield ignoresStart("inside the control byte", ({ twoWire }) => twoWire.state === "control" && twoWire.rises > 1);
  for (const phase of wordAddressed ? ["address", "data"] : ["data"]) {
    yield ignoresStart(`inside the ${phase}`, ({ twoWire, eeprom }) => eeprom.phase === phase && twoWire.rises > 1);
  }
  yield ignoresStart("in the last bit of a byte", ({ twoWire }) => twoWire.state !== "idle" && twoWire.rises === 8);
  yield ignoresStart("while the device sends", ({ twoWire }) => twoWire.state === "transmit");
  yield wrapped(
    "start-restarts-command",
    "after a read, only a STOP makes the device listen again",
    ({ eeprom, twoWire }) => {
      let deaf = false;
      after(eeprom, "hostAnswers", (ack) => {
        deaf = !ack;
      });
      after(twoWire, "stop", () => {
        deaf = false;
      });
      around(twoWire, "start", (start) => (deaf ? undefined : start()));
    },
  );
  yield {
    ...ignoresStart(
      "in the acknowledge clock of a read",
      ({ twoWire }) => twoWire.state === "transmit" && twoWire.rises === 9,
    ),
    breaks: "software-reset",
  };
  const ignoresStop = (where: string, when: (parts: Parts) => boolean) =>
    wrapped("stop-ends-command", `a STOP is missed ${where}`, (parts) =>
      around(parts.twoWire, "stop", (stop) => (when(parts) ? undefined : stop())),
    );
  yield ignoresStop("inside the control byte", ({ twoWire }) => twoWire.state === "control");
  yield ignoresStop("while the device sends", ({ twoWire }) => twoWire.state === "transmit");
  if (wordAddressed) yield ignoresStop("after the control byte", ({ eeprom }) => eeprom.phase === "address");
  yield ignoresStop("after the word address", ({ eeprom }) => eeprom.phase === "data" && eeprom.buffer.size === 0);
  yield wrapped(
    "stop-ends-command",
    "the command after a poll is ignored",
    ({ eeprom }) => {
      let deaf = false;
      before(eeprom, "stop", () => {
        deaf = eeprom.phase !== "idle" && eeprom.phase !== "read" && eeprom.bytesReceived === 0;
      });
      around(eeprom, "control", (control, byte) => {
        const ignores = deaf;
        deaf = false;
        return !ignores && control(byte);
      });
    },
    { also: ["own-address-acknowledged"] },
  );
  for (const [what, applies] of [
    ["SCL is low", ({ logic }) => logic.scl === 0],
    ["SCL is high", ({ logic }) => logic.scl === 1],
    ["a write pauses", ({ eeprom }) => eeprom.buffer.size > 0 && eeprom.buffer.size <= page],
  ] as [string, (parts: Parts) => boolean][]) {
    yield wrapped("no-minimum-clock", `a command times out when ${what} for long`, (parts) => {
      let last = 0;
      before(parts.logic, "sclEdge", (_, at) => {
        if (at - last > 25e6 && applies(parts)) parts.eeprom.endCommand();
        if (at - last > 25e6 && parts.eeprom.phase === "idle" && parts.twoWire.state !== "control")
          parts.twoWire.state = "idle";
        last = at;
      });
    });
  }
}
