/** The AC table in each speed grade: the host exactly at its limits, one at a time, and the device measured. */

import { stepName, volts } from "../../formats/notation.js";
import { gradeAtSupply, usualSupply } from "../../specs/lookup.js";
import type { SpeedGrade } from "../../specs/spec.js";
import type { TimingRole } from "../../specs/vocabulary.js";
import { Given } from "../../steps/language/step.js";
import type { Draft } from "./draft.js";
import { edgeOf } from "./edge.js";
import { TRIALS } from "./limit-trials.js";
import { ModeTable } from "./mode-table.js";
import type { Part } from "./part.js";

/** At these roles' limits the device is also tried at both ends of each grade's supply. */
const AT_EACH_END: TimingRole[] = ["clock-frequency", "output-valid-time", "write-cycle-time"];

export function* limits(part: Part): Generator<Draft> {
  const { spec } = part;
  const table = new ModeTable(part);
  for (const row of spec.timing) {
    const { role } = row;
    for (const grade of role ? spec.speedGrades : []) {
      const value = role && edgeOf(spec, role, grade);
      if (!role || value === undefined) continue;
      for (const [place, millivolts] of suppliesOf(part, grade, AT_EACH_END.includes(role)).entries()) {
        const supply = millivolts === usualSupply(spec) ? [] : [Given.supply(millivolts)];
        const trials = TRIALS[role]({ part, table, name: stepName(row), value, supply });
        for (const [what, steps] of place === 0 ? trials : trials.slice(0, 1)) {
          yield {
            requirement: role,
            name: `${row.symbol ?? row.name} in ${grade.name}${place === 0 ? "" : ` at ${volts(millivolts)}`}: ${what}`,
            tabled: true,
            needs: role === "write-cycle-time" ? [] : ["pins", "timing"],
            steps,
          };
        }
      }
    }
  }
}

/** None for a grade that a faster one covers. */
export function suppliesOf({ spec }: Part, grade: SpeedGrade, ends: boolean): number[] {
  const candidates = [...new Set([usualSupply(spec), grade.vcc.min, grade.vcc.max])];
  const inForce = candidates.filter((millivolts) => gradeAtSupply(spec, millivolts) === grade);
  return ends ? inForce : inForce.slice(0, 1);
}
