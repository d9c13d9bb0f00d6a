import type { Device } from "../../../model/device.js";
import type { Spec } from "../../../specs/spec.js";
import { runScript } from "../../../steps/direct.js";
import type { HintedRun } from "../result.js";
import { judgedRun, type RunOptions } from "./judged-run.js";

/** The same scenarios, steps and judgement as `runSuite`, without Cucumber's cost. */
export const runDirectly = (spec: Spec, device: Device, options: RunOptions = {}): Promise<HintedRun> =>
  judgedRun(spec, device, options, async (selected, session, record) => {
    for (const scenario of selected) {
      const outcome = (await session.goesOn()) && (await runScript(scenario, session));
      if (outcome) record(outcome);
    }
  });
