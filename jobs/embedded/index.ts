/** `chipcert/model`: the model alone, for any JavaScript runtime. docs/library.md describes it. */
import { InputError } from "../../formats/input-error.js";
import type { Spec } from "../../specs/spec.js";
import { type CreateModel, modelMaker } from "./create.js";
import { unpack } from "./pack.js";
import packed from "./parts.js";

export type { Mistake } from "../../referee/host/live.js";
export type { ByteModel, ModelOptions, PinModel } from "./create.js";
export type { Geometry } from "./geometry.js";
export { InputError };

let parts: Record<string, Spec> | undefined;

export const createModel: CreateModel = modelMaker((name) => {
  parts ??= unpack(JSON.parse(packed)) as Record<string, Spec>;
  const spec = parts[name.toUpperCase()];
  if (spec) return spec;
  const names = new Set(Object.values(parts).map(({ part }) => part));
  throw new InputError(`there is no bundled part named "${name}"; there are ${[...names].join(", ")}`);
});
