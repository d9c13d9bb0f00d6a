/** A scenario that a spec spells out tests nothing unless the spec's own chip passes it. */
import { connectEmulator } from "../../adapters/in-process.js";
import { builder } from "../../generators/faults/fault.js";
import type { Suite } from "../../generators/scenario.js";
import type { Spec } from "../../specs/spec.js";
import { runDirectly } from "../certify/suite/direct.js";
import type { Review } from "./result.js";

export async function failedWritten(spec: Spec, suite: Suite): Promise<Review["failing"]> {
  const isWritten = ({ requirement, name }: Suite["scenarios"][number]) =>
    spec.requirements.some(({ id, scenarios }) => id === requirement && scenarios.some((one) => one.name === name));
  const scenarios = suite.scenarios.filter(isWritten);
  const device = await connectEmulator("model", builder(spec, {}));
  const run = await runDirectly(spec, device, {
    scenarios,
    keepTraces: "none",
    dictionary: "none",
    walks: 0,
    referee: false,
  });
  return run.scenarios.flatMap(({ id, name, requirement, failure }) =>
    failure ? { id, name, requirement, message: failure.message } : [],
  );
}
