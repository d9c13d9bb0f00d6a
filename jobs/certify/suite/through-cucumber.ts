import { folderOf, renderFeatures } from "../../../generators/features.js";
import type { Device } from "../../../model/device.js";
import type { Spec } from "../../../specs/spec.js";
import { runFeatures } from "../../../steps/cucumber/run.js";
import type { HintedRun } from "../result.js";
import { judgedRun, type RunOptions } from "./judged-run.js";

/** Runs a spec's features against a device, through Cucumber. */
export const runSuite = (spec: Spec, device: Device, options: RunOptions = {}): Promise<HintedRun> =>
  judgedRun(spec, device, options, (selected, session, onOutcome) => {
    const folder = `features/${folderOf(spec)}`;
    const files = [...renderFeatures(spec, selected)].map(([name, text]) => [`${folder}/${name}`, text] as const);
    return runFeatures(new Map(files), session, { onOutcome, onMessage: options.onMessage });
  });
