/** The write-protect table: one scenario for each concrete combination. */

import { Then, When } from "../../steps/language/step.js";
import { BIDIRECTIONAL, CYCLE_ENDED, type Draft, range, type Steps } from "./draft.js";
import type { Part } from "./part.js";
import { type Case, casesOf, describe, enter, guardsOf, movePins, tableRequirement } from "./protect-cases.js";
import { sampledAtStop, sampledBeforeData, vclkDuringCommands } from "./protect-moments.js";
import { protectedWrites } from "./protected-writes.js";

export function* protection(part: Part): Generator<Draft> {
  const cases = casesOf(part);
  // Each row is tried at every address once, in its simplest case.
  const simplest = cases.toSorted((a, b) => a.moved.length - b.moved.length);
  for (const one of cases) yield tableCase(part, one, simplest.find(({ row }) => row === one.row) === one);
  const guards = guardsOf(part);
  for (const guard of guards.filter(({ row }, place) => guards.findIndex((other) => other.row === row) === place)) {
    const from = Math.min(guard.address, part.last - 3);
    yield {
      requirement: "reads-while-protected",
      name: `With ${describe(part, guard)} the array can be read`,
      steps: [BIDIRECTIONAL, enter(part, guard), part.read(from, 3), part.readCurrent(from + 3)],
    };
  }
  for (const pin of part.spec.writeProtect?.pins ?? []) yield* changesOf(part, cases, pin);
  yield* protectedWrites(part);
  yield* vclkDuringCommands(part);
  yield* sampledAtStop(part);
  yield* sampledBeforeData(part);
}

/** The table's cases each begin from rest. Here a pin that can be left open comes to each level from each other. */
function* changesOf(part: Part, cases: Case[], pin: string): Generator<Draft> {
  for (const guard of guardsOf(part)) {
    const { address, pins, fuse } = guard;
    const protects = ({ readOnly }: Case) =>
      readOnly !== undefined && readOnly.from <= address && address <= readOnly.to;
    const alike = cases.filter(
      (one) =>
        one.fuse === fuse && Object.keys(pins).every((other) => other === pin || one.pins[other] === pins[other]),
    );
    if (alike.length < 3 || alike.every(protects)) continue;
    const pairs = alike.flatMap((from) => alike.flatMap((to) => (to === from ? [] : { from, to })));
    const steps = pairs.map(({ from, to }, place) => {
      const byte = part.data(1, place);
      const refused = [When.tryWrite(byte, address), CYCLE_ENDED, Then.unchanged(address)];
      return [
        [from, to].flatMap((one) => movePins({ ...one, moved: [pin] })),
        protects(to) ? refused : part.stores(address, byte),
      ];
    });
    const name = `Protection follows every change of ${pin.toUpperCase()}`;
    return yield { requirement: "write-protect-table", name, steps: [BIDIRECTIONAL, enter(part, guard), steps] };
  }
}

function tableCase(part: Part, one: Case, thorough: boolean): Draft {
  const { spec, size, last, list } = part;
  const { from, to } = one.readOnly ?? { from: size, to: size };
  const fuse = spec.writeProtect?.fuse?.address;
  const edges = (spec.writeProtect?.rows ?? []).flatMap(({ readOnly }) =>
    readOnly ? [readOnly.from, readOnly.to] : [],
  );
  const sampled = [...new Set([part.base, ...edges, last].flatMap(part.pageOf))].sort((a, b) => a - b);
  const paged = !thorough ? sampled : part.small ? range(0, size) : part.around([0, last, ...edges]);
  const beside = edges.flatMap((edge) => [edge - 1, edge, edge + 1]).filter((at) => at >= 0 && at < size);
  const sixteenths = range(0, 16).map((place) => (place * size) / 16);
  const single =
    one.readOnly && part.small && thorough
      ? paged
      : [...new Set([part.base, ...beside, ...(thorough ? sixteenths : []), last])];
  // A write of the fuse's address would change the case, so it comes last of all.
  const fusePage = fuse === undefined || one.fuse === "set" ? [] : part.pageOf(fuse);
  const attempt = (addresses: number[], pattern: "B" | "C", unit: "byte" | "page"): Steps => {
    const kept = addresses.filter((address) => from <= address && address <= to);
    const stored = addresses.filter((address) => !kept.includes(address));
    return [
      kept.length > 0 ? [When.tryPattern(pattern, kept, unit), Then.allUnchanged(kept)] : [],
      stored.length > 0 ? [When.writePattern(pattern, stored, unit), Then.holdPattern(stored, pattern)] : [],
    ];
  };
  const pins = spec.writeProtect?.pins ?? [];
  const requirement = tableRequirement(part, one);
  const verdict = !one.readOnly
    ? "the array is writable"
    : to - from === last
      ? "the array is read-only"
      : `${list(range(from, to - from + 1))} is read-only`;
  return {
    requirement,
    name: `With ${describe(part, one)} ${verdict}`,
    tabled: true,
    protectRow: one.row,
    // A pin that is only tied to its resting level shows nothing of the table.
    needs: requirement === "vclk-low-protects" ? ["vclk"] : pins.filter((pin) => pin !== "vclk" || pins.length === 1),
    steps: [
      [BIDIRECTIONAL, enter(part, one)],
      attempt(
        single.filter((address) => one.readOnly || address !== fuse).sort((a, b) => a - b),
        "B",
        "byte",
      ),
      attempt([...paged.filter((address) => !fusePage.includes(address)), ...fusePage], "C", "page"),
    ],
  };
}
