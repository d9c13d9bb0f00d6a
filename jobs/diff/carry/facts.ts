/** The values of a spec that a newer document changes or drops. */
import type { Datasheet, Entry } from "../../../formats/datasheet/datasheet.js";
import { refKey } from "../../../formats/datasheet/places.js";
import { parseQuantity } from "../../../formats/quantity.js";
import type { Ref, Spec } from "../../../specs/spec.js";
import type { Value } from "../../coverage/result.js";
import { checkValues } from "../../coverage/source/values.js";
import { figureKey, figuresIn, lostMinus } from "../documents/figures.js";
import type { Cited, LimitChange } from "../documents/result.js";
import { TABLES } from "../facts/rows.js";
import { asCited } from "./places.js";

export interface Edit {
  path: string;
  name: string;
  from: string;
  /** Absent for a row that is gone. */
  to?: string;
  /** In the spec, and in the newer document. */
  ref: Ref;
  cited?: Cited;
  /** Where it goes in a spec's YAML. Absent if one value cannot record it. */
  keys?: string[];
}

interface Revision {
  sheet: Datasheet;
  places: Map<Ref, Entry>;
  /** The spec's own document, and the limits that changed since. */
  source?: Datasheet;
  limits: LimitChange[];
}

export function editsOf(
  spec: Spec,
  { sheet, places, source, limits }: Revision,
): { edits: Edit[]; unchecked: string[] } {
  const { cited, printed } = asCited(sheet, places);
  const before = source ? checkValues(spec, source) : [];
  const [edits, unchecked]: [Edit[], string[]] = [[], []];
  const values = checkValues(spec, cited);
  for (const value of values) {
    const { path, name, ref, status, seen } = value;
    const old = before.find((it) => it.path === path && it.value === value.value);
    const edit = { path, name, ref, from: value.value, keys: keysOf(spec, path) };
    const told = limits.find((change) => !change.doubt && isAbout(change, value));
    if (told && !told.to && edit.keys && !path.startsWith("timing.")) {
      const keys = edit.keys.slice(0, 2);
      if (!edits.some((it) => it.path === keys.join(".")))
        edits.push({
          ...edit,
          path: keys.join("."),
          name: name.replace(/, \w+$/, ""),
          from: told.from?.value ?? "",
          keys,
        });
    } else if (told?.to && status !== "contradicted" && successor(told, value)) {
      edits.push({ ...edit, to: successor(told, value), cited: { ref: told.to.ref, place: told.to.place } });
    } else if (status === "contradicted" && seen && old?.seen?.text !== seen.text) {
      // A sentence may give several figures, of which the spec has the others already.
      const isTaken = (text: string) =>
        values.some((it) => it.ref === ref && it.status === "confirmed" && sameFigure(it.value, text));
      const all = seen.text.split(" or ");
      const fresh = all.length > 1 ? all.filter((text) => !isTaken(text)) : all;
      const to = withSign(fresh.join(" or ") || seen.text, value, cited).replace(/K ?Ω/, "kΩ");
      const isOneFigure = /^\d+ bytes?$/.test(to) || parseQuantity(to) !== undefined;
      // Extraction loses minus signs, so a text cannot show that one is gone.
      if (sameFigure(to, value.value) || (!sheet.pdf && sameFigure(`-${to}`, value.value))) unchecked.push(path);
      else
        edits.push({
          ...edit,
          to,
          cited: { ref: printed.get(seen.ref) ?? seen.ref, place: seen.place },
          keys: isOneFigure ? edit.keys : undefined,
        });
    } else if (status !== "confirmed" && status !== "read") unchecked.push(path);
  }
  const dropped = (path: string) => edits.some((edit) => path.startsWith(`${edit.path}.`));
  return { edits: edits.filter(({ path }) => !dropped(path)), unchecked: unchecked.filter((path) => !dropped(path)) };
}

const keysIn = (text = "") => figuresIn(text).map(figureKey);
const sameFigure = (a: string, b: string) =>
  keysIn(a).length > 0 && `${figuresIn(a).map(({ value }) => value)}` === `${figuresIn(b).map(({ value }) => value)}`;
const stems = (text: string): string[] =>
  text
    .toLowerCase()
    .replaceAll("-", "")
    .match(/[a-z]{5}/g) ?? [];

/** Whether a limit that changed between the two documents is this value of the spec. */
export function isAbout(
  { label, from }: LimitChange,
  { name, value, ref }: Pick<Value, "name" | "value" | "ref">,
): boolean {
  const [wanted] = keysIn(value);
  if (!from || !wanted || !keysIn(from.value).includes(wanted)) return false;
  const symbol = /^(\S+): /.exec(name)?.[1];
  if (/^\S+ \(/.test(label) && symbol) return label.toLowerCase().startsWith(`${symbol.toLowerCase()} (`);
  const common = stems(name).filter((stem) => stems(label).includes(stem));
  return (
    common.length >= Math.min(refKey(from.ref) === refKey(ref) ? 1 : 2, stems(label).length || 1) &&
    stems(label)[0] !== undefined &&
    (common.includes(stems(name)[0] ?? "") || common.length > 1)
  );
}

/** The figure that took this value's place in a sentence or a list. */
function successor({ from, to, note }: LimitChange, { path, value }: Value): string | undefined {
  const [old, fresh] = [figuresIn(from?.value ?? ""), figuresIn(to?.value ?? "")];
  const at = old.findIndex((figure) => figureKey(figure) === keysIn(value)[0]);
  const figure = old.length === fresh.length && !/^(timing|dc)\./.test(path) ? fresh[at] : undefined;
  if (!figure || figureKey(figure) === keysIn(value)[0]) return undefined;
  const text = `${note && at === 0 ? "-" : ""}${figure.text.replace(/K ?[QΩ]/, " kΩ").replace(/(?<=\d)(?=[°A-Za-zμ])/, " ")}`;
  return parseQuantity(text) && text;
}

/** A negative limit stays negative where the text has `40°C to +125°C`. */
function withSign(text: string, { value, seen }: Value, { entries }: Datasheet): string {
  const lines = entries.flatMap((entry) => (entry.ref === seen?.ref ? [...entry.lines, ...entry.paragraphs] : []));
  const line = lines.find(({ place }) => place.line === seen?.place.line)?.text ?? "";
  const range = line.slice(Math.max(0, line.indexOf(seen?.words ?? text)));
  return value.startsWith("-") && !text.startsWith("-") && lostMinus(range) ? `-${text}` : text;
}

/** A row's key may itself have a dot in it, as `tSU.DAT` has. */
function keysOf(spec: Spec, path: string): string[] | undefined {
  if (path === "memory.pageSize") return path.split(".");
  for (const table of [...TABLES, "timing"] as const) {
    const rows = spec[table].filter(({ id }) => path.startsWith(`${table}.${id}.`));
    const id = rows.map((row) => row.id).sort((a, b) => b.length - a.length)[0];
    const rest = path.slice(`${table}.${id}.`.length).split(".");
    if (id !== undefined && /^(min|typ|max)$/.test(rest.at(-1) ?? "")) return [table, id, ...rest];
  }
  return undefined;
}
