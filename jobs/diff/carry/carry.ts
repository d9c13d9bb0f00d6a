/** A spec held against a newer revision of its datasheet. */
import type { Datasheet } from "../../../formats/datasheet/datasheet.js";
import { samePart } from "../../../formats/datasheet/identity.js";
import { kindOfRef, refKey } from "../../../formats/datasheet/places.js";
import { oneLine } from "../../../formats/escape.js";
import { InputError } from "../../../formats/input-error.js";
import { citation } from "../../../formats/notation.js";
import { citationsIn } from "../../../specs/loader/resolve/merge.js";
import type { Ref, Spec } from "../../../specs/spec.js";
import { cellsOf, rowLabel } from "../documents/cells.js";
import { compareDocuments, partsOf, sourceOf } from "../documents/compare.js";
import { fold } from "../documents/folding.js";
import type { Carried, DocumentDiff, LimitChange } from "../documents/result.js";
import { parameterRows } from "../facts/rows.js";
import { subjectOf } from "../facts/subjects.js";
import { type Edit, editsOf, isAbout } from "./facts.js";
import { heirOf } from "./heir.js";
import { placesIn, renumbering } from "./places.js";

const NO_SOURCE =
  "A spec holds no text of its datasheet, so sentences were not compared. Give that datasheet as --source.";

/** `source` is the spec's own datasheet, and `base` how the new file is to name the spec. */
export function carry(spec: Spec, sheet: Datasheet, source: Datasheet | undefined, base: string): DocumentDiff {
  for (const one of source ? [sheet, source] : [sheet]) {
    if (one.identity.parts.length === 0 || one.identity.parts.some((part) => samePart(part, spec.part))) continue;
    const cause = `${one.file} is the datasheet of the ${partsOf(one)}, and the spec is of the ${spec.part}`;
    throw new InputError(`${oneLine(cause)}; "chipcert draft" writes a spec that can be compared with it`);
  }
  const texts = source && compareDocuments(source, sheet);
  const places = placesIn(sheet, spec, source);
  const renumbered = renumbering(spec, places);
  const { edits, unchecked } = editsOf(spec, { sheet, places, source, limits: texts?.limits ?? [] });
  const { title, publisher, number, revision, date } = spec.document;
  const titleOf = (ref: Ref) => spec.outline.find((entry) => entry.ref === ref)?.title ?? ref;
  const diff: DocumentDiff = texts ?? {
    format: 1,
    from: { file: spec.id, parts: [spec.part], title, publisher, number, revision, date },
    to: sourceOf(sheet),
    warnings: [NO_SOURCE, ...sheet.warnings],
    limits: [...edits.map(limitOf), ...newRows(spec, sheet)],
    outline: [...places].flatMap(([ref, entry]) =>
      renumbered.has(ref)
        ? { kind: "changed", from: { ref, title: titleOf(ref) }, to: { ref: entry.ref, title: entry.title } }
        : [],
    ),
  };
  const oldRefs = new Map([...places].map(([ref, entry]) => [entry.ref, ref]));
  const carried: Carried = {
    spec: spec.id,
    facts: edits.map(({ path, from, to, cited, keys }) => ({ path, from, to, cited, recorded: keys !== undefined })),
    unchecked,
    ...reach(spec, diff, edits, (ref) => oldRefs.get(ref)),
    yaml: heirOf(spec, base, sheet, renumbered, edits),
  };
  return { ...diff, carried };
}

const limitOf = ({ name, from, to, ref, cited }: Edit): LimitChange => ({
  kind: to ? "changed" : "removed",
  label: name,
  from: { ref, value: from },
  to: to && cited ? { ...cited, value: to } : undefined,
});

/** The rows of the document whose symbol and subject the spec has nowhere. */
function newRows(spec: Spec, sheet: Datasheet): LimitChange[] {
  const rows = [...parameterRows(spec), ...spec.timing];
  const symbols = rows.flatMap(({ id, symbol = id }) => symbol.split(/, ?/).map(fold));
  const subjects = new Set(["Supply voltage", ...parameterRows(spec).map(({ subject }) => subject)]);
  const cells = cellsOf(sheet).filter(({ row, quantity, doubt }) => {
    const subject = subjectOf("dc", { name: row.name, symbol: row.symbols[0] }, quantity?.unit);
    const isKnown = row.symbols.some((symbol) => symbols.includes(fold(symbol))) || (subject && subjects.has(subject));
    return (
      quantity &&
      !doubt &&
      !isKnown &&
      row.symbols.length > 0 &&
      !rows.some(({ name }) => fold(row.name).includes(fold(name).slice(0, 20)))
    );
  });
  return [...new Set(cells.map(({ row }) => row))].map((row) => {
    const own = cells.filter((cell) => cell.row === row);
    const value = own.map(({ bound, text }) => `${bound} ${text}`).join(", ");
    return { kind: "added", label: rowLabel(row), to: { ref: row.ref, place: own[0]?.place, value } };
  });
}

/** What in the spec rests on each change, and the changes on which nothing does. */
function reach(
  spec: Spec,
  { limits, sentences = [] }: DocumentDiff,
  edits: Edit[],
  oldRef: (ref: Ref) => Ref | undefined,
): Pick<Carried, "touched" | "unreflected"> {
  const citing = citationsIn({
    ...spec,
    outline: [],
    errata: [],
    document: undefined,
    timing: [],
    dc: [],
    ratings: [],
    prose: [],
    temperatureGrades: [],
  });
  const nameOf = ([table, key]: readonly (string | number)[]) => {
    const list = table === "requirements" || table === "pins" ? spec[table] : undefined;
    return list ? `${table === "pins" ? "pins." : ""}${list[Number(key)]?.id}` : String(table);
  };
  const resting = (ref?: Ref) => [
    ...new Set(citing.filter((it) => ref && refKey(it.ref) === refKey(ref)).map(({ path }) => nameOf(path))),
  ];
  const touched = new Map<string, string[]>();
  for (const { id, role } of spec.timing) {
    if (role && edits.some(({ path }) => path.startsWith(`timing.${id}.`))) touched.set(`${id} changed`, [role]);
  }
  const isRecorded = (change: LimitChange) =>
    edits.some((edit) => change.label === edit.name || isAbout(change, { ...edit, value: edit.from }));
  const unreflected = sentences.flatMap(({ kind, from, to, doubt, backMatter }, index) => {
    const same = (cited?: { place?: object }) => cited?.place !== undefined && cited.place === from?.place;
    if (doubt || backMatter || limits.some((limit) => same(limit.from) && isRecorded(limit) && kind === "removed"))
      return [];
    const ref = from?.ref ?? (to && oldRef(to.ref));
    // Every limit cites its table, and none of them rests on the wording of one row or note.
    const paths = ref && kindOfRef(ref) === "section" ? resting(ref) : [];
    if (ref && paths.length > 0) touched.set(`The text of ${citation(ref)} changed`, paths);
    return kind === "added" || paths.length === 0 ? index : [];
  });
  return {
    touched: [...touched].map(([why, paths]) => ({ why, paths })),
    unreflected: {
      limits: limits.flatMap((change, index) => (change.doubt || isRecorded(change) ? [] : index)),
      sentences: unreflected,
    },
  };
}
