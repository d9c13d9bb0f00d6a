/** The tables of figures, and what the bench needs of the AC table. */

import { volts } from "../../../formats/notation.js";
import { isMap } from "../../../formats/yaml/mistake.js";
import { suggest } from "../../../formats/yaml/suggest.js";
import { bindingBound, protectPin } from "../../lookup.js";
import { TIMING_ROLES, type TimingRole } from "../../vocabulary.js";
import { gradesOf, isNeverBusy, PARAMETER_TABLES, type Row, rowsOf, type Table, TIMING_KEYS } from "../file.js";
import { resolveWriteProtect } from "../resolve/chip.js";
import { resolveGrades, resolveSupply } from "../resolve/tables.js";
import { inputIds } from "./chip.js";
import type { Review } from "./review.js";

/** Without these the bench cannot clock the bus, or know when a write is over. */
const NEEDED: TimingRole[] = ["clock-frequency", "clock-high-time", "clock-low-time", "output-valid-time"];
const NEEDED_TO_STREAM: TimingRole[] = ["vclk-high-time", "vclk-low-time", "vclk-output-valid-time"];

export const neededRoles = (streams: boolean, hasWriteCycle: boolean): TimingRole[] => [
  ...NEEDED,
  ...(streams ? NEEDED_TO_STREAM : []),
  ...(hasWriteCycle ? (["write-cycle-time"] as const) : []),
];

export function checkTables(review: Review): void {
  for (const name of [...PARAMETER_TABLES, "timing"] as const) {
    if (!review.isMap(name)) continue;
    const table = review.file[name] as Table<Row>;
    for (const [id, row] of rowsOf(table).filter(([id]) => review.sound(name, id))) {
      if (row.ref === undefined && table.ref === undefined) {
        review.reportKey(
          "missing-key",
          [name, id],
          `"${id}" does not say where it stands`,
          'add "ref:" to it or to its table',
        );
      }
      for (const [index, note] of (row.notes ?? []).entries()) {
        if (typeof note === "string" || !review.sound(name, "notes") || table.notes?.[note] !== undefined) continue;
        review.report(
          "unknown-note",
          [name, id, "notes", index],
          `the table has no note ${note}`,
          'add it under the table\'s "notes:"',
        );
      }
    }
  }
}

export function checkTimingRows({ file, sound, report, reportKey, ...review }: Review): void {
  if (!review.isMap("timing") || !review.isMap("speedGrades")) return;
  const grades = Object.keys(file.speedGrades);
  for (const [id, row] of rowsOf(file.timing).filter(([, row]) => isMap(row))) {
    const path = ["timing", id];
    for (const [key] of gradesOf(row).filter(([key]) => !grades.includes(key))) {
      reportKey(
        "unknown-key",
        [...path, key],
        `"${key}" is neither a speed grade nor a key of a row`,
        suggest(key, [...grades, ...TIMING_KEYS]),
      );
    }
    if (!sound(...path)) continue;
    if (Boolean(row.role) === Boolean(row.untestable)) {
      reportKey(
        "role",
        path,
        `"${id}" needs either a "role" or "untestable"`,
        "a role says what the row means to chipcert",
      );
    } else if (row.role && sound("speedGrades")) {
      const { role } = row;
      const { bound } = TIMING_ROLES[role];
      const given = new Map(gradesOf(row));
      for (const grade of grades.filter(
        (other) => given.get(other)?.[bindingBound(role, given.get(other))] === undefined,
      )) {
        report(
          "missing-key",
          [...path, grade, bound],
          `"${id}" lacks the ${bound} for the speed grade "${grade}"`,
          `add "${grade}: { ${bound}: … }"`,
        );
      }
    }
  }
}

export function checkRoles(review: Review): void {
  const { file, sound, report, reportKey } = review;
  if (!sound("timing")) return;
  const owners = new Map<TimingRole, string>();
  for (const [id, { role }] of rowsOf(file.timing)) {
    if (!role) continue;
    const path = ["timing", id, "role"];
    const kind = /^(vclk|wp)-/.exec(role)?.[1];
    const pin = kind === "wp" ? protectPinOf(review) : kind;
    if (owners.has(role))
      report("contradiction", path, `"${owners.get(role)}" already has the role ${role}`, "keep one");
    else if (pin && inputIds(review)?.includes(pin) === false) {
      report(
        "pins",
        path,
        `${role} needs an input pin named ${pin.toUpperCase()}`,
        `remove the row, with "${id}: null" if it is inherited`,
      );
    }
    owners.set(role, id);
  }
  const missing = neededRoles(Boolean(file.stream), !isNeverBusy(file.memory)).filter((role) => !owners.has(role));
  const cycle = owners.get("write-cycle-time");
  if (isNeverBusy(file.memory) && cycle !== undefined) {
    const fix = `remove the row, with "${cycle}: null" if it is inherited`;
    report("contradiction", ["timing", cycle, "role"], "the part has no write cycle to time", fix);
  }
  for (const role of missing) reportKey("role", ["timing"], `no row has the role ${role}, which chipcert needs`);
}

function protectPinOf(review: Review): string | undefined {
  if (!review.sound("writeProtect") || !inputIds(review) || !review.isMap("memory")) return undefined;
  return protectPin({ writeProtect: resolveWriteProtect(review.file) });
}

export function checkGrades({ file, sound, report, reportKey }: Review): void {
  if (!sound("supply")) return;
  const { min, max, lockout } = resolveSupply(file);
  if (lockout && lockout.below > min) {
    report("limits", ["supply", "lockout", "below"], `the lock-out lies above the least supply, ${volts(min)}`);
  }
  if (!sound("speedGrades") || !sound("timing")) return;
  let covered = min;
  for (const { id, vcc } of resolveGrades(file).sort((a, b) => a.vcc.min - b.vcc.min)) {
    if (TIMING_KEYS.includes(id)) reportKey("bad-key", ["speedGrades", id], `a speed grade cannot be named "${id}"`);
    if (vcc.min < min || vcc.max > max) {
      report(
        "limits",
        ["speedGrades", id, "vcc"],
        `the grade reaches outside the supply range, ${volts(min)} to ${volts(max)}`,
      );
    }
    if (vcc.min <= covered) covered = Math.max(covered, vcc.max);
  }
  if (covered < max)
    reportKey(
      "gap",
      ["speedGrades"],
      `no speed grade covers a supply just above ${volts(covered)}`,
      "widen a grade, or narrow the supply range",
    );
}
