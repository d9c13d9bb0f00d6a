/** The specs to run where the user has named none. */
import { bundledSpecIds, loadSpecs } from "../../specs/loader/load.js";
import type { Spec } from "../../specs/spec.js";
import { findPart } from "../diagnosis/find.js";
import type { Break } from "../diagnosis/measure/lab.js";
import { type Implementation, type ImplementationOptions, reach, using } from "./implementation.js";

/** `recorded` are the specs in the list of known deviations, from which an emulator must not drift unseen. */
export async function chooseSpecs(
  implementation: Implementation,
  recorded: string[] | undefined,
  others: number[],
  options: ImplementationOptions,
): Promise<{ specs: Spec[]; found?: string[]; breaks?: Break[] }> {
  const bundled = (recorded ?? []).filter((id) => bundledSpecIds().includes(id));
  if (bundled.length > 0) return { specs: loadSpecs(bundled, "") };
  const device = await (await reach(implementation, options)).connect("a search for its part");
  const { found: fit, breaks } = await using(device, options.interrupt, () => findPart(device, others));
  if (fit?.specs.length) return { specs: fit.specs, found: [fit.hint], breaks };
  const why = fit?.hint ?? "Its size could not be learnt from the bus.";
  return {
    specs: loadSpecs(undefined, ""),
    found: [`${why} So the core specs ran. Name its part with --spec.`],
    breaks,
  };
}
