/** Finds and loads specs by id, part name, generic name or path. */
import { existsSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { InputError } from "../../formats/input-error.js";
import { Source } from "../../formats/yaml/source.js";
import { closest } from "../../formats/yaml/suggest.js";
import type { Spec } from "../spec.js";
import type { Index } from "./bundled.js";
import type { StepCheck } from "./check/review.js";
import { nearestOfFamily } from "./family.js";
import { partNames } from "./parts.js";
import { bundledPath } from "./paths.js";
import { prepared } from "./prepared.js";
import { type Place, readSpec } from "./read.js";
import { remarksOn } from "./remarks.js";

export const bundledSpecIds = (): string[] => prepared().index.specs.map(({ id }) => id);

/** Those whose features are committed, and which stand for all where time counts. */
export const coreSpecIds = (): string[] => [...prepared().index.core];

/** Stands for every bundled spec, among the names of specs. */
export const ALL = "all";

/** Each generic name, with the id of the spec that it leads to. */
export const genericIds = (): Map<string, string | undefined> =>
  new Map(Object.keys(prepared().index.generic).map((name) => [name, bundled(name)?.id]));

/** The generic name among `names` that led to this spec. */
export const genericName = ({ id }: Spec, names: string[] = []): string | undefined =>
  names.map((name) => name.toUpperCase()).find((name) => genericIds().get(name) === id);

/**
 * `name` is a bundled spec's id, a part name (its newest revision) or a generic name, in any letter case. Or it is a
 * path from `cwd`, with `#PART` after it for one part of several.
 */
export function loadSpec(name: string, cwd = process.cwd()): Spec {
  const read = () => readSpec(find(name, cwd), find).spec;
  const id = bundled(name)?.id;
  if (!id) return read();
  const { specs } = prepared();
  specs[id] ??= JSON.stringify(read());
  return JSON.parse(specs[id]);
}

/** Always reads the file, and also checks the steps of the scenarios that it spells out. */
export const validateSpec = (name: string, cwd: string, checkStep: StepCheck): { spec: Spec; remarks: string[] }[] =>
  specNames([name], cwd).map((one) => {
    const { spec, draft } = readSpec(find(one, cwd), find, checkStep);
    return { spec, remarks: remarksOn(spec, draft) };
  });

/** One name for each spec: a file of several parts stands for them all, and a spec named twice counts once. */
function specNames(names: string[], cwd: string): string[] {
  const each = names.flatMap((name) => {
    if (name === ALL) return bundledSpecIds();
    const { path, part } = find(name, cwd);
    const parts = part || bundled(name) ? [] : partNames(new Source(path, "spec"));
    return parts.length > 0 ? parts.map((one) => `${name}#${one}`) : [name];
  });
  const key = ({ path, part = "" }: Place) => `${path}#${part.toLowerCase()}`;
  return [...new Map(each.map((name) => [key(find(name, cwd)), name])).values()];
}

/** The one of `names` that leads to this spec alone, since a file's id does not find it again. */
export function givenName({ id }: Spec, names: string[] | undefined, cwd: string): string {
  const each = specNames(names ?? [], cwd);
  return (each.length === 1 ? each[0] : each.find((name) => (bundled(name) ?? loadSpec(name, cwd)).id === id)) ?? id;
}

/** The core specs if none is named. */
export function loadSpecs(names: string[] | undefined, cwd: string): Spec[] {
  const owners = new Map<string, string>();
  return (names?.length ? specNames(names, cwd) : coreSpecIds()).map((name) => {
    const spec = loadSpec(name, cwd);
    const other = owners.get(spec.id.toLowerCase());
    if (other) throw new InputError(`${other} and ${name} both have the id ${spec.id}; give one an "id:" of its own`);
    owners.set(spec.id.toLowerCase(), name);
    return spec;
  });
}

function bundled(name: string): Index["specs"][number] | undefined {
  const { specs, generic } = prepared().index;
  const same = (a: string, b: string) => a.toLowerCase() === b.toLowerCase();
  const part = Object.entries(generic).find(([other]) => same(other, name))?.[1] ?? name;
  const revisions = specs.filter((one) => same(one.part, part));
  const exact = specs.find(({ id }) => same(id, name));
  if (exact || revisions.length < 2) return exact ?? revisions[0];
  const dated = revisions.map((one) => ({ one, date: loadSpec(one.id).document.date ?? "" }));
  return dated.sort((a, b) => a.date.localeCompare(b.date)).at(-1)?.one;
}

function find(name: string, folder: string): Place {
  const known = bundled(name);
  if (known) return { path: bundledPath(known.file), part: known.of };
  const [, file = name, part] = (!existsSync(resolve(folder, name)) && /^(.+)#([^#/\\]+)$/.exec(name)) || [];
  const path = resolve(folder, file);
  const looksLikePath = /[/\\]|\.(ya?ml|json)$/i.test(file);
  if (existsSync(path) && (looksLikePath || !statSync(path).isDirectory())) return { path, part };
  if (looksLikePath) throw new InputError(`cannot read the spec ${path}: there is no such file`);
  const { specs, generic } = prepared().index;
  const relative = nearestOfFamily(
    name,
    specs.map(({ part }) => part),
    generic,
  );
  if (relative) throw new InputError(relative);
  const likely = closest(name, [...specs.flatMap(({ id, part }) => [id, part]), ...Object.keys(generic)]);
  const hint = likely ? `Did you mean ${likely}? ` : "";
  throw new InputError(
    `there is no spec named "${name}". ${hint}Give a YAML file, or a name that "chipcert list" shows`,
  );
}

export const asSpec = (spec: Spec | string): Spec => (typeof spec === "string" ? loadSpec(spec) : spec);
