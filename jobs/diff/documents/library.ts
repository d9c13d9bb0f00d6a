/** Diffs in which a datasheet stands in place of a spec. */

import { existsSync } from "node:fs";
import { relative, resolve } from "node:path";
import { readDatasheet } from "../../../formats/datasheet/read.js";
import { loadSpec } from "../../../specs/loader/load.js";
import { carry } from "../carry/carry.js";
import { compareDocuments } from "./compare.js";
import type { DocumentDiff } from "./result.js";

/** What changed between two revisions of a datasheet, each a PDF or a text. */
export async function diffDatasheets(
  from: string,
  to: string,
  { cwd = process.cwd() }: { cwd?: string } = {},
): Promise<DocumentDiff> {
  return compareDocuments(await readDatasheet(from, cwd), await readDatasheet(to, cwd));
}

interface CarryOptions {
  /** The spec's own datasheet. Without it, sentences are not compared. */
  source?: string;
  /** Where the new spec will be saved, so that it can name an old one that is a file. */
  folder?: string;
  cwd?: string;
}

/** What a newer revision of its datasheet means for a spec, with a spec of that revision in `carried.yaml`. */
export async function carrySpec(
  name: string,
  datasheet: string,
  { source, folder = ".", cwd = process.cwd() }: CarryOptions = {},
): Promise<DocumentDiff> {
  const spec = loadSpec(name, cwd);
  const isFile = existsSync(resolve(cwd, name.replace(/#[^#/\\]+$/, ""))) && /[./\\]/.test(name);
  const base = isFile
    ? `./${relative(resolve(cwd, folder), resolve(cwd, name))}`.replaceAll("\\", "/").replace(/^\.\/(?=\.\.)/, "")
    : spec.id;
  const own = source === undefined ? undefined : await readDatasheet(source, cwd, spec.outline);
  return carry(spec, await readDatasheet(datasheet, cwd), own, base);
}
