/** Turns a file that has passed every check into a Spec. */

import { whyNot } from "../../catalogue/facts.js";
import type { Document, OutlineEntry, Ref, Spec } from "../../spec.js";
import type { SpecFile } from "../file.js";
import { resolveAddress, resolveMemory, resolveModes, resolvePins, resolveWriteProtect } from "./chip.js";
import { resolveGrades, resolveParameters, resolveSupply, resolveTiming } from "./tables.js";

export function resolveSpec(file: SpecFile, id: string, order: Ref[]): Spec {
  const spec: Spec = {
    id,
    part: file.part,
    document: resolveDocument(file),
    outline: order.map((ref) => {
      const { title = ref, untestable, note } = file.outline[ref] ?? {};
      return { ref, kind: kindOf(ref), title, untestable, note };
    }),
    pins: resolvePins(file),
    supply: resolveSupply(file),
    temperatureGrades: resolveParameters(file.temperatureGrades),
    ratings: resolveParameters(file.ratings),
    dc: resolveParameters(file.dc),
    prose: resolveParameters(file.prose),
    speedGrades: resolveGrades(file),
    timing: resolveTiming(file),
    memory: resolveMemory(file),
    address: resolveAddress(file),
    modes: resolveModes(file),
    stream: file.stream,
    writeProtect: resolveWriteProtect(file),
    requirements: Object.entries(file.requirements).map(([id, { scenarios = [], ...requirement }]) => ({
      id,
      ...requirement,
      scenarios: scenarios.map((scenario) => ({ needs: [], ...scenario })),
    })),
    omitted: file.omitted,
    errata: Object.entries(file.errata ?? {}).map(([id, erratum]) => ({ id, ...erratum })),
  };
  for (const requirement of spec.requirements) {
    const lacks = whyNot(spec, requirement);
    if (lacks) Object.assign(requirement, { untestable: "not-applicable", lacks });
  }
  // Plain data, with no undefined and nothing shared through an alias: the same as a prepared spec.
  return JSON.parse(JSON.stringify(spec));
}

const kindOf = (ref: Ref): OutlineEntry["kind"] =>
  /^table\s/i.test(ref) ? "table" : /^figure\s/i.test(ref) ? "figure" : "section";

function resolveDocument({ document, part }: SpecFile): Document {
  return {
    title: part,
    ...document,
    date: document?.date?.toString(),
    transcribed: document !== undefined && document.transcribed !== false,
    notes: document?.notes ?? [],
    history: (document?.history ?? []).map((entry) => ({ announces: [], touches: [], ...entry })),
  };
}
