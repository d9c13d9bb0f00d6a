/** Where the package keeps its specs. */
import { readdirSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

export const SCHEMA_PATH = createRequire(import.meta.url).resolve("#root/specs/schema.json");
const FOLDER = dirname(SCHEMA_PATH);

export const CATALOGUE_FILES = ["common", "index", "requirements"] as const;
export const cataloguePath = (name: (typeof CATALOGUE_FILES)[number] | "cues"): string =>
  join(FOLDER, "catalogue", `${name}.yaml`);

/** A file's name without `.yaml`. For a document of one part, that is the spec's id. */
export const bundledPath = (name: string): string => join(FOLDER, `${name}.yaml`);

export const bundledFiles = (): string[] =>
  readdirSync(FOLDER)
    .filter((name) => name.endsWith(".yaml"))
    .map((name) => name.slice(0, -".yaml".length));
