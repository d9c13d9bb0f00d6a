/** The list of known deviations as a YAML file. */

import { existsSync, statSync } from "node:fs";
import { dirname, resolve } from "node:path";
import { readAsset } from "../../../formats/assets.js";
import { oneLine } from "../../../formats/escape.js";
import { InputError } from "../../../formats/input-error.js";
import { readTextToRewrite } from "../../../formats/text.js";
import { checkWritable, replaceFile, writing } from "../../../formats/writing.js";
import { readYamlFile } from "../../../formats/yaml/file.js";
import { yaml } from "../../../formats/yaml/libraries.js";
import type { Baselines, Found, KnownDeviation, KnownList } from "../result.js";
import { whyUnjudged } from "../unjudged.js";
import { updateBaselines } from "./baseline.js";
import { updateKnown } from "./update.js";

export interface KnownOptions {
  known?: string;
  writeKnown?: string;
}

interface KnownFile {
  known: Record<string, string | Omit<KnownDeviation, "id">> | null;
  baseline?: Baselines;
}

const schema: object = JSON.parse(readAsset("reports/certificate/known.schema.json"));
const FILE = { what: "list of known deviations", limit: 1 << 20 };
const BLANK = "# Deviations that do not fail the build: a requirement's id, then the reason.\nformat: 3\nknown:\n";
const BASELINE = " What held when --write-known last ran. The build fails if any of it is lost.";

interface Opened {
  /** Gives the list after the run, and writes it if asked to. */
  (found: Found): KnownList | undefined;
  /** Those with a baseline to keep. */
  specs?: string[];
  /** The requirements on the list. */
  listed?: string[];
}

/** Refuses a bad list before the run. */
export function openKnown({ known, writeKnown }: KnownOptions, cwd: string): Opened {
  const file = known ?? writeKnown;
  if (file === undefined) return (found) => found.known;
  const path = resolve(cwd, file);
  const blank = known === undefined && (!existsSync(path) || statSync(path).size === 0);
  const list: KnownList = { file, ...(blank ? { entries: [] } : readList(path)) };
  const listed = list.entries.map(({ id }) => id);
  if (known !== undefined) return Object.assign(() => list, { specs: Object.keys(list.baseline ?? {}), listed });
  const what = `the ${FILE.what} ${oneLine(file)}`;
  writing(what, () => checkWritable(dirname(path)));
  if (existsSync(path) && !statSync(path).isFile()) throw new InputError(`cannot write ${what}: it is not a file`);
  const text = blank ? BLANK : readTextToRewrite(path, FILE);
  return (found) => {
    // A list from half a run, or from a blank array, would pass for the whole.
    if (found.stopped || whyUnjudged(found.runs)) return undefined;
    const entries = updateKnown(list.entries, found.runs, list.baseline);
    const updated = { file, entries, baseline: updateBaselines(list.baseline, found) };
    writing(what, () => replaceFile(path, edit(text, list.entries, updated)));
    return updated;
  };
}

function readList(path: string): Omit<KnownList, "file"> {
  const { known, baseline } = readYamlFile<KnownFile>(path, { ...FILE, schema }).data;
  const entries = Object.entries(known ?? {}).map(([id, entry]) => ({
    id,
    ...(typeof entry === "string" ? { reason: entry } : entry),
  }));
  return { entries, baseline };
}

/** Changes only the entries that differ, so that the user's order and comments stay. */
function edit(text: string, before: KnownDeviation[], { entries: after, baseline }: KnownList): string {
  const { parseDocument, isMap, visit, YAMLMap } = yaml();
  const document = parseDocument(text);
  const listed = document.get("known");
  const map = isMap(listed) ? listed : new YAMLMap();
  map.flow = false;
  for (const { id } of before) if (!after.some((entry) => entry.id === id)) map.delete(id);
  for (const { id, reason, specs } of after.filter((entry) => !before.includes(entry))) {
    const value = specs && { reason, specs: document.createNode(specs, { flow: true }) };
    map.set(id, document.createNode(value ?? reason));
  }
  document.set("known", map);
  document.set("format", 3);
  const recorded = document.createNode(baseline);
  visit(recorded, {
    Seq(_, names) {
      names.flow = true;
    },
  });
  const key = Object.assign(document.createNode("baseline"), { commentBefore: BASELINE });
  document.set(document.has("baseline") ? "baseline" : key, recorded);
  return document.toString({ lineWidth: 0, flowCollectionPadding: false });
}
