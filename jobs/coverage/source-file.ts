/** `coverage --source`: holds one spec against its datasheet. */
import { readDatasheet } from "../../formats/datasheet/read.js";
import { InputError } from "../../formats/input-error.js";
import type { Spec } from "../../specs/spec.js";
import type { SpecCoverage } from "./result.js";
import { compareWithSource } from "./source.js";

export async function checkSource(
  file: string,
  [spec, ...others]: Spec[],
  cwd: string,
): Promise<SpecCoverage["source"]> {
  if (!spec || others.length > 0) throw new InputError("--source is one datasheet: name it with one --spec");
  return { file, ...compareWithSource(spec, await readDatasheet(file, cwd, spec.outline)) };
}
