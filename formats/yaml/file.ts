/** Reads a YAML file against a JSON Schema (draft 7). A schema's `examples` become the suggested fix. */
import type { InputError } from "../input-error.js";
import { type Mistake, rejection } from "./mistake.js";
import { schemaMistakes } from "./schema-mistakes.js";
import { Source } from "./source.js";

export type { Mistake } from "./mistake.js";
export { suggest } from "./suggest.js";

interface YamlFile<T> {
  data: T;
  typed: Source["typed"];
  /** The error to throw for mistakes that a schema cannot see, each shown at its place in the file. */
  error(...mistakes: Mistake[]): InputError;
}

/** Throws an InputError that shows every mistake. `limit` is in bytes, 256 KiB by default. */
export function readYamlFile<T>(path: string, options: { what: string; schema: object; limit?: number }): YamlFile<T> {
  const source = new Source(path, options.what, options.limit);
  const locate = (mistakes: Mistake[]) => mistakes.map((mistake) => source.locate(mistake));
  const mistakes = [...source.flaws, ...locate(schemaMistakes(options.schema, source.data))];
  if (mistakes.length > 0) throw rejection(mistakes);
  return { data: source.data as T, typed: (at) => source.typed(at), error: (...later) => rejection(locate(later)) };
}
