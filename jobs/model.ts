/** The reference model of a spec. */
import { connectEmulator } from "../adapters/in-process.js";
import { InputError } from "../formats/input-error.js";
import type { Device } from "../model/device.js";
import { loadSpec } from "../specs/loader/load.js";
import type { Spec } from "../specs/spec.js";
import { type CreateModel, type ModelOptions, modelMaker } from "./embedded/create.js";

export type { ByteModel, ModelOptions, PinModel } from "./embedded/create.js";

export const createModel: CreateModel = modelMaker(loadSpec);

export const modelDevice = (spec: Spec, options?: ModelOptions): Promise<Device> =>
  connectEmulator(`reference model of ${spec.id}`, () => createModel(spec, options));

/** The values of `--outcome`, by point. */
export const chosenOutcomes = (given: string[] = []): Record<string, string> =>
  Object.fromEntries(given.map(assignment));

function assignment(text: string): [string, string] {
  const [, point, outcome] = /^([^=]+)=(.+)$/.exec(text) ?? [];
  if (point === undefined || outcome === undefined) {
    throw new InputError(`--outcome takes POINT=OUTCOME, such as null-bit=low, not "${text}"`);
  }
  return [point, outcome];
}
