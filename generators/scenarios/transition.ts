/** The two ways out of Transition mode. */

import type { RequirementId } from "../../specs/catalogue/ids.js";
import type { Transition } from "../../specs/spec.js";
import { When } from "../../steps/language/step.js";
import { ACKNOWLEDGES, type Draft, NEW_PART, POLL, REFUSES, range, SILENT, type Steps } from "./draft.js";
import { FRAME, LOCKS, LONG_IDLE, type ModeTable, NAMES, PULSE_SCL, RECOVERY } from "./mode-table.js";
import type { Part } from "./part.js";

export function* locking(part: Part, table: ModeTable, { from }: Transition): Generator<Draft> {
  const locked = table.commanded(from);
  const recovery = table.recovery(from);
  const ways: [string, Steps][] = [
    ["for writing", [POLL]],
    ["for reading", [When.poll("reading")]],
    ["without a STOP", [part.start("write"), PULSE_SCL]],
    ["after a foreign one", [part.start("write", part.neighbour), REFUSES, POLL]],
  ];
  if (recovery) ways.push(["after a recovery", [table.isIn(from), PULSE_SCL, POLL]]);
  for (const [which, steps] of ways) {
    yield {
      requirement: LOCKS,
      name: `The device's control byte ${which} leads from ${NAMES[from]} to ${NAMES[locked]}`,
      tabled: true,
      steps: [table.reach(from), steps, ACKNOWLEDGES, table.isIn(locked)],
    };
  }
}

export function* lockingCommands(part: Part, table: ModeTable, { from }: Transition): Generator<Draft> {
  const commands: [string, Steps][] = [
    ["read", part.read(part.base, 2)],
    ["read under a running VCLK", [When.runVclk(), part.read(part.base, 2)]],
    ["write", [When.pinIs("vclk", 1), part.stores(part.base, part.data(1))]],
  ];
  for (const [kind, steps] of commands) {
    yield {
      requirement: LOCKS,
      name: `The ${kind} that ends ${NAMES[from]} is carried out`,
      needs: ["vclk"],
      steps: [table.reach(from), steps],
    };
  }
}

export function* recovering(part: Part, table: ModeTable, { from, count, restartedBy }: Transition): Generator<Draft> {
  const [reach, recovers] = [table.reach(from), table.isIn(from)];
  const again = reach.slice(1);
  const draft = (name: string, steps: Steps, requirement: RequirementId = RECOVERY): Draft => {
    return { requirement, name, tabled: true, steps };
  };
  yield draft(`${count} VCLK pulses in ${NAMES[from]} bring the stream back`, [reach, recovers]);
  yield draft("The stream comes back at the first address, wherever it was left", [
    NEW_PART,
    table.fromPowerUp(3 * FRAME + 4),
    again,
    recovers,
  ]);
  if (table.sync > 1) {
    yield draft("The stream comes back in step, though it was left while synchronising", [
      NEW_PART,
      When.pulseVclk(table.sync >> 1),
      SILENT,
      again,
      recovers,
    ]);
  }
  yield draft("The stream comes back each time", [reach, recovers, again, recovers, again, recovers]);
  if (count > 1) {
    const early = [When.pulseVclk(count - 1), SILENT];
    yield draft(`After ${count - 1} VCLK pulses the device still listens`, [reach, early, POLL, ACKNOWLEDGES]);
    for (const given of new Set([count - 1, Math.ceil(count / 2), Math.min(2, count - 1)])) {
      yield draft(
        `A fall of SCL after ${given} VCLK pulses ${restartedBy ? "restarts" : "does not restart"} the count`,
        [reach, When.pulseVclk(given), SILENT, PULSE_SCL, table.isIn(from, restartedBy ? 0 : given)],
        restartedBy ? "scl-fall-restarts-count" : RECOVERY,
      );
    }
    const half = Math.floor(count / 2);
    yield draft("SDA moving while SCL is idle does not restart the count", [
      reach,
      When.pulseVclk(half),
      When.pulseSda(),
      SILENT,
      table.isIn(from, half),
    ]);
    if (restartedBy) {
      const held = [reach, early, When.lowerScl(), early];
      yield draft("The count restarts as SCL falls, not as it rises", held, "scl-fall-restarts-count");
      const rounds = range(0, 3).map(() => [early, When.pollEach([part.neighbour as number], "writing"), SILENT]);
      yield draft(
        "Commands to another device keep restarting the count",
        [reach, rounds, recovers],
        "scl-fall-restarts-count",
      );
    }
  }
  const optional = (...args: Parameters<typeof draft>) => ({ ...draft(...args), tabled: false });
  yield optional(`Time alone does not end ${NAMES[from]}`, [reach, LONG_IDLE, recovers], "recovery-counts-pulses");
  const outcomes = ["same-edge", "next-edge", "resynchronised"];
  const checks = outcomes.map((outcome) => [outcome, table.recoversAt(table.firstBits(count, [outcome]))]);
  yield optional(
    "Which edge brings the first bit after recovery",
    [reach, table.throughRecovery(count), part.observe("recovery-first-bit", Object.fromEntries(checks))],
    "recovery-first-bit",
  );
  const held = Math.floor(count / 2);
  if (held === 0) return;
  yield optional(
    "Whether VCLK pulses count while SCL is held low",
    [
      [reach, When.lowerScl(), When.pulseVclk(held), When.releaseScl(), table.throughRecovery(count)],
      part.observe("pulses-while-scl-low", {
        ignored: table.recoversAt(table.firstBits(held + count)),
        counted: table.recoversAt(table.firstBits(count)),
      }),
    ],
    "pulses-while-scl-low",
  );
}
