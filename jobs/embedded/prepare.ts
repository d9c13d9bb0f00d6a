/** A step of the build: writes the bundled specs as a module, without what the model and the host's checks never read. */
import { fileURLToPath } from "node:url";
import { InputError } from "../../formats/input-error.js";
import { replaceFile } from "../../formats/writing.js";
import { HOST_RULES } from "../../referee/host/host-rules.js";
import { bundledSpecIds, genericIds, loadSpec } from "../../specs/loader/load.js";
import type { Spec } from "../../specs/spec.js";
import { TIMING_ROLES } from "../../specs/vocabulary.js";
import { pack } from "./pack.js";

const UNREAD = new Set([
  ...["document", "outline", "temperatureGrades", "ratings", "dc", "prose", "errata"],
  ...[
    "text",
    "notes",
    "conditions",
    "function",
    "number",
    "evidence",
    "scenarios",
    "lacks",
    "untestable",
    "unit",
    "typ",
  ],
]);

function pared(spec: Spec): unknown {
  const read = new Set<string>([...Object.values(HOST_RULES), ...Object.keys(TIMING_ROLES), "wp-sampled-before-data"]);
  const requirements = spec.requirements.flatMap(({ id, refs, outcomes }) =>
    outcomes ? { id, outcomes } : read.has(id) ? { id, refs } : [],
  );
  const timing = spec.timing.flatMap(({ id: _, ...row }) => (row.role ? row : []));
  const without = (data: object, keys: string[]) =>
    JSON.parse(JSON.stringify(data, (key, value) => (UNREAD.has(key) || keys.includes(key) ? undefined : value)));
  return { ...without(spec, ["ref", "refs", "name"]), ...without({ requirements, timing }, []) };
}

function loaded(name: string): Spec[] {
  try {
    return [loadSpec(name)];
  } catch (error) {
    // The build goes on, so that the command that needs this spec can say what is wrong with it.
    if (error instanceof InputError) return [];
    throw error;
  }
}

const ids = bundledSpecIds();
const names = new Set([...ids, ...ids.flatMap(loaded).map(({ part }) => part), ...genericIds().keys()]);
const parts = [...names].flatMap((name) => loaded(name).map((spec) => [name.toUpperCase(), pared(spec)]));
const json = JSON.stringify(pack(Object.fromEntries(parts)));
const text = `'${json.replace(/['\\]/g, "\\$&")}'`;
replaceFile(fileURLToPath(new URL("parts.js", import.meta.url)), `export default ${text};\n`);
