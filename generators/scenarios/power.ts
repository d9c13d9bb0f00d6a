/** The supply: its range, its lock-out, and its loss. */

import { volts } from "../../formats/notation.js";
import { Given, Then, When } from "../../steps/language/step.js";
import { allowedOutcomes } from "../parameters.js";
import { BIDIRECTIONAL, CYCLE_ENDED, type Draft, SILENT, STOP } from "./draft.js";
import type { Part } from "./part.js";
import { guardBy, restorePins } from "./protect-cases.js";

const BACK = When.bidirectionalAgain();
export const POWER_CYCLE = [When.powerCycle(), BACK];

/** A lock-out threshold is a typical figure, so a supply only just under it proves nothing. */
export const wellBelow = (millivolts: number): number => Math.floor((2 * millivolts) / 3);

export function* power(part: Part): Generator<Draft> {
  const { base, page, spec } = part;
  const { min, max, lockout } = spec.supply;
  for (const millivolts of new Set([min, max])) {
    const powered = [BIDIRECTIONAL, Given.supply(millivolts)];
    yield {
      requirement: "supply-range",
      name: `The device reads at ${volts(millivolts)}`,
      steps: [powered, part.read(base, 3)],
    };
    yield {
      requirement: "supply-range",
      name: `The device writes at ${volts(millivolts)}`,
      steps: [powered, part.stores(base, part.data(page))],
    };
  }
  for (const bytes of lockout ? [...new Set([1, page])].map((count) => part.data(count)) : []) {
    const below = wellBelow(lockout?.below ?? 0);
    yield {
      requirement: "low-voltage-lockout",
      name: `A ${bytes.length === 1 ? "byte" : "page"} write at ${volts(below)} stores nothing`,
      tabled: true,
      steps: [
        [BIDIRECTIONAL, Given.supply(below)],
        [When.writeHeedless(bytes, base), CYCLE_ENDED],
        // So low a supply may have reset the device.
        [When.supply(max), CYCLE_ENDED, BACK, part.allUnchanged(base), part.stores(base, bytes)],
      ],
    };
  }
  const requirement = "contents-survive-power-cycle";
  yield {
    requirement,
    name: "The array survives a power cycle",
    steps: [BIDIRECTIONAL, POWER_CYCLE, part.allUnchanged(base, 0)],
  };
  yield {
    requirement,
    name: "What was written survives power cycles",
    steps: [
      BIDIRECTIONAL,
      part.stores(base, part.data(page)),
      POWER_CYCLE,
      POWER_CYCLE,
      Then.holds(base, part.data(page)),
      part.restUnchanged(base),
    ],
  };
  yield {
    requirement: "write-waits-for-stop",
    name: "Data without a STOP is lost with the power",
    needs: ["write"],
    steps: [
      [BIDIRECTIONAL, When.address(base), When.send(part.data(1))],
      [CYCLE_ENDED, POWER_CYCLE, CYCLE_ENDED, Then.unchanged(base)],
    ],
  };
  const vclk = guardBy(part, "vclk");
  if (part.buffered)
    yield {
      requirement: part.has("power-cycle-restores-mode") ? "power-cycle-restores-mode" : "write-waits-for-stop",
      name: "No command survives a power cycle",
      needs: ["pins", "write"],
      steps: [
        [BIDIRECTIONAL, When.address(base), When.send(part.data(1))],
        [When.powerCycle(), When.wait(100e3), vclk ? restorePins(part, vclk) : [], STOP, CYCLE_ENDED, SILENT],
        [BACK, Then.unchanged(base)],
      ],
    };
  yield {
    requirement: "power-loss-during-write",
    name: "What a write leaves when the power fails in its cycle",
    steps: [
      [BIDIRECTIONAL, When.write(part.data(1), base), POWER_CYCLE, CYCLE_ENDED],
      part.observe("power-loss-during-write", {
        lost: Then.unchanged(base),
        written: Then.holds(base, part.data(1)),
        other: "otherwise",
      }),
    ],
  };
  const { preset } = spec.memory;
  if (preset) {
    yield {
      requirement: "preset-contents",
      name: `A new part holds its maker's codes at ${part.at(preset.at)}`,
      tabled: true,
      steps: [Given.bidirectionalFromFactory(), Then.holds(preset.at, preset.bytes)],
    };
  }
  yield {
    requirement: "factory-contents",
    name: "What a new part holds",
    // A ROM holds what its maker put there.
    needs: allowedOutcomes(spec, "factory-contents").includes("other") ? [] : ["write"],
    steps: [
      [Given.bidirectionalFromFactory(), When.read(8, [base])],
      part.observe("factory-contents", {
        erased: Then.sends(Array(8).fill(0xff)),
        zeroed: Then.sends(Array(8).fill(0)),
        other: "otherwise",
      }),
    ],
  };
}
