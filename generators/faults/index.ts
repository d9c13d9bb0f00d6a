/** Every faulty device for a spec. */
import { longest } from "../../specs/lookup.js";
import type { Spec } from "../../specs/spec.js";
import { modelParameters } from "../parameters.js";
import { ModeTable } from "../scenarios/mode-table.js";
import { Part } from "../scenarios/part.js";
import { guardBy } from "../scenarios/protect-cases.js";
import { addressing } from "./addressing.js";
import { acknowledges, conditions } from "./bus.js";
import type { FaultDraft } from "./fault.js";
import { fuse } from "./fuse.js";
import { geometry } from "./geometry.js";
import { delayed, limits } from "./limits.js";
import { leaving } from "./modes.js";
import { edges } from "./output.js";
import { supply } from "./power.js";
import { pins, vclk } from "./protection.js";
import { reads } from "./reads.js";
import { recovering } from "./recovery.js";
import { streaming } from "./stream.js";
import { tables } from "./tables.js";
import { busy, unfinished } from "./write-cycle.js";
import { byteWrites, pageWrites } from "./writes.js";

export interface Fault extends FaultDraft {
  /** `page-write-wraps/a-page-is-9-bytes`: what it breaks, and how. */
  id: string;
  origin: "derived" | "behavioural";
}

const idOf = ({ breaks, description }: FaultDraft) =>
  `${breaks}/${description
    .toLowerCase()
    .replaceAll("'", "")
    .match(/[\wµ]+/g)
    ?.join("-")}`;

/** Only what breaks a testable `must` or `should` of this spec is a fault of it. */
export function deriveFaults(spec: Spec): Fault[] {
  const part = new Part(spec);
  const origins = {
    derived: [geometry(part), tables(part), limits(part, modelParameters(spec).grades)],
    behavioural: [behavioural(part)],
  };
  const drafts = Object.entries(origins).flatMap(([origin, lists]) =>
    lists.flatMap((list) => [...list].map((draft) => ({ ...draft, origin: origin as Fault["origin"] }))),
  );
  return spec.requirements
    .filter(({ level, untestable }) => level !== "open" && !untestable)
    .flatMap(({ id }) => drafts.filter(({ breaks }) => breaks === id).map((draft) => ({ ...draft, id: idOf(draft) })));
}

export function faultNamed(spec: Spec, id: string): Fault {
  const fault = deriveFaults(spec).find((one) => one.id === id);
  if (!fault) throw new Error(`${spec.id} has no fault ${id}`);
  return fault;
}

/** Delays as long as a device's own measurements say, or twice their limit where there are none. */
export function measuredFaults(spec: Spec, measurements: readonly { name: string; measured: number }[]): Fault[] {
  return spec.timing.flatMap(({ name, role }) => {
    const times = measurements.filter((one) => one.name === name).map(({ measured }) => measured);
    const ns = times.length > 0 ? Math.max(...times) : role ? 2 * longest(spec, role) : 0;
    const draft = role && delayed(role, ns);
    return draft ? [{ ...draft, id: `${role}/${ns}ns`, origin: "derived" as const }] : [];
  });
}

function* behavioural(part: Part): Generator<FaultDraft> {
  for (const faults of [
    addressing,
    acknowledges,
    conditions,
    edges,
    reads,
    byteWrites,
    unfinished,
    busy,
    pins,
    supply,
  ]) {
    yield* faults(part);
  }
  if (part.page > 2) yield* pageWrites(part);
  if (guardBy(part, "vclk")) yield* vclk();
  if (part.spec.writeProtect?.fuse) yield* fuse(part, part.spec.writeProtect.fuse.address);
  const table = new ModeTable(part);
  if (table.streams) yield* [...streaming(part), ...leaving(table)];
  const recovery = table.streams && table.recovery(table.woken);
  if (recovery) yield* recovering(recovery.count);
}
