/** Ways to move SDA at the wrong moment. */

import type { Bit } from "../../model/device.js";
import { limitOf, longest } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import type { Part } from "../scenarios/part.js";
import { after, around, before, type FaultDraft, type Parts, wrapped } from "./fault.js";

/** No output can come before the filters have passed its cause, so a chip that is quicker than they are has none. */
export function unfiltered(spec: Spec): Pick<FaultDraft, "change" | "also"> {
  const filter = longest(spec, "spike-filter");
  if (spec.speedGrades.every((grade) => filter < (limitOf(spec, "output-hold-time", grade) ?? 0))) return {};
  return {
    also: ["spike-filter"],
    change({ grades }) {
      for (const grade of grades) grade.filter = { ...grade.filter, scl: 0, sda: 0 };
    },
  };
}

export function* edges({ spec }: Part): Generator<FaultDraft> {
  const breaks = "sda-changes-while-scl-low";
  for (const [what, applies] of [
    ["every bit", () => true],
    ["a data bit", ({ twoWire }) => twoWire.state === "transmit" && twoWire.rises < 8],
    ["the acknowledge of a data byte", ({ twoWire, eeprom }) => twoWire.rises === 8 && eeprom.buffer.size > 0],
  ] as [string, (parts: Parts) => boolean][]) {
    yield wrapped(breaks, `${what} appears only when SCL rises`, (parts) => {
      const { logic } = parts;
      let late: Bit = 1;
      after(logic, "sclEdge", (level, at) => {
        if (level === 1) return;
        late = applies(parts) && !logic.streaming ? logic.output.final : 1;
        if (late === 0) logic.output.drive(1, at + logic.grade.outputDelay);
      });
      before(logic, "sclEdge", (level, at) => {
        if (level === 1 && late === 0) logic.output.drive(0, at);
      });
    });
  }
  yield wrapped(breaks, "the acknowledge comes one clock early", ({ logic, twoWire, eeprom }) =>
    after(logic, "sclEdge", (level, at) => {
      const { state, rises, shift } = twoWire;
      const answers = state === "receive" || (state === "control" && !eeprom.busy && eeprom.inputs.selects(shift));
      if (level === 1 && rises === 8 && answers && !logic.streaming) logic.output.drive(0, at);
    }),
  );
  yield wrapped(breaks, "SDA blinks in the middle of SCL's high time", ({ logic, twoWire }) =>
    after(logic, "sclEdge", (level, at) => {
      if (level === 0 || twoWire.state !== "transmit" || twoWire.rises !== 4 || logic.output.levelAt(at) === 1) return;
      logic.output.drive(1, at + 2000);
      logic.output.drive(0, at + 3000);
    }),
  );
  // Each delay alone: one that is right for the others hides it from a suite that times only those.
  const outputs: [string, (parts: Parts, level: Bit) => boolean][] = [
    ["a 0", (_, level) => level === 0],
    ["a 1", (_, level) => level === 1],
    ["the acknowledge of a data byte", ({ twoWire, eeprom }) => twoWire.rises === 8 && eeprom.buffer.size > 0],
    ["the release after a byte", ({ twoWire }) => twoWire.state === "transmit" && twoWire.rises === 8],
    ["the first bit of a byte", ({ twoWire }) => twoWire.state === "transmit" && twoWire.rises === 0],
  ];
  const slowest = longest(spec, "output-valid-time");
  for (const [what, applies] of outputs) {
    for (const [breaks, how, delay] of [
      ["output-valid-time", "late", slowest + 1],
      ["output-hold-time", "at once", 0],
    ] as const) {
      if (longest(spec, breaks) === 0) continue;
      yield wrapped(
        breaks,
        `${what} comes ${how}`,
        (parts) =>
          around(parts.logic, "sclEdge", (edge, level, at) => {
            edge(level, at);
            const { output, streaming } = parts.logic;
            if (level === 0 && !streaming && (output.pending.at(-1) ?? at) > at && applies(parts, output.final))
              output.pending = output.pending.with(-1, at + delay);
          }),
        delay === 0 ? unfiltered(spec) : {},
      );
    }
  }
}
