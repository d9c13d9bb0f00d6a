/** The fuse. It shows only through a setting of the pins that protects once it is set, and not before. */

import type { RequirementId } from "../../specs/catalogue/ids.js";
import { Then, When } from "../../steps/language/step.js";
import { BIDIRECTIONAL, CYCLE_ENDED, type Draft, POLL, range, STOP, type Steps } from "./draft.js";
import type { Part } from "./part.js";
import { POWER_CYCLE } from "./power.js";
import { casesOf, describe, guardBy, guardsOf, movePins, restorePins, setFuse } from "./protect-cases.js";

export function* fuse(part: Part): Generator<Draft> {
  const address = part.spec.writeProtect?.fuse?.address;
  const openWhileClear = casesOf(part).filter((one) => one.fuse === "clear" && !one.readOnly);
  const guard = guardsOf(part).find(
    (one) =>
      one.fuse === "set" &&
      openWhileClear.some((clear) => describe(part, { ...clear, fuse: "set" }) === describe(part, one)),
  );
  if (address === undefined || !guard) return;
  const [protect, release] = [movePins(guard), restorePins(part, guard)];
  const probe = part.data(1, 9);
  const attempt = [protect, When.tryWrite(probe, guard.address), CYCLE_ENDED];
  const isSet = [...attempt, Then.unchanged(guard.address)];
  const isClear = [...attempt, Then.holds(guard.address, probe)];
  const at = part.at(address);
  const { page, size } = part;
  const pageStart = address - (address % page);
  function* each(requirement: RequirementId, end: Steps, cases: [string, Steps][]): Generator<Draft> {
    for (const [name, steps] of cases) yield { requirement, name, steps: [BIDIRECTIONAL, steps, end] };
  }

  const inPage: [string, Steps][] = [
    [`A page write that includes ${at} sets the fuse`, [When.write(part.data(page), pageStart), CYCLE_ENDED]],
    [`A write that goes on after ${at} sets the fuse`, [When.write(part.data(2), address), CYCLE_ENDED]],
    [
      `A write with ${at} in its middle sets the fuse`,
      [When.write(part.data(page), pageStart + (page >> 1)), CYCLE_ENDED],
    ],
  ];
  yield* each("fuse-set-by-write", isSet, [
    [`Writing 00 at ${at} sets the fuse`, part.stores(address, [0x00])],
    [`Writing FF at ${at} sets the fuse`, part.stores(address, [0xff])],
    [`Writing the byte that ${at} already holds sets the fuse`, [When.rewrite(address), CYCLE_ENDED]],
    ...(page > 1 ? inPage : []),
    ["The write that sets the fuse is itself stored, whole", [protect, part.stores(pageStart, part.data(page))]],
  ]);

  const others = range(0, size).filter((other) => other !== address && other !== guard.address);
  const sample = part.small ? others : others.filter((other) => part.sample.includes(other));
  const before = address - pageStart;
  yield* each("fuse-set-only-by-write", isClear, [
    [`Reading ${at} does not set the fuse`, [part.read(address), address > 0 ? part.read(address - 1, 2) : []]],
    [`Addressing ${at} without data does not set the fuse`, [When.address(address), STOP, CYCLE_ENDED]],
    ["Writing other addresses does not set the fuse", [When.writePattern("B", sample, "byte")]],
    ...(before > 0
      ? [
          [
            `A page write that ends just before ${at} does not set the fuse`,
            part.stores(pageStart, part.data(before)),
          ] as [string, Steps],
        ]
      : []),
    ["A power cycle does not set the fuse", POWER_CYCLE],
  ]);

  yield* each("fuse-stays-set", isSet, [
    [`A second write of ${at} leaves the fuse set`, [setFuse(part), part.stores(address, [0xff])]],
    [
      "The fuse stays set through other writes and changes of the pins",
      [setFuse(part), isSet, release, part.stores(guard.nearby, part.data(1))],
    ],
  ]);
  yield* each("fuse-survives-power-cycle", isSet, [["The fuse stays set without power", [setFuse(part), POWER_CYCLE]]]);

  const vclk = guardBy(part, "vclk");
  const blocked = vclk && [movePins(vclk), When.tryWrite(part.data(1), address), CYCLE_ENDED, restorePins(part, vclk)];
  const abandoned = [When.address(address), When.send(part.data(1)), POLL, CYCLE_ENDED];
  yield* each("fuse-needs-completed-write", isClear, [
    ...(blocked ? [["A write that VCLK blocks does not set the fuse", blocked] as [string, Steps]] : []),
    ["A write that a repeated START discards does not set the fuse", abandoned],
  ]);
}
