/** Two datasheets compared, with no spec. */
import type { Datasheet } from "../../../formats/datasheet/datasheet.js";
import { samePart } from "../../../formats/datasheet/identity.js";
import { entryAt, refKey } from "../../../formats/datasheet/places.js";
import { oneLine } from "../../../formats/escape.js";
import { InputError } from "../../../formats/input-error.js";
import { editionOf } from "./edition.js";
import { headingChanges, pairHeadings } from "./headings.js";
import { matchPassages } from "./passages.js";
import { proseChanges } from "./prose.js";
import type { DocumentDiff, Source } from "./result.js";
import { tableChanges } from "./tables.js";

/** With less of their prose in common, the documents of two parts have nothing to compare sentence by sentence. */
const RELATED = 0.5;

export const sourceOf = ({ file, identity }: Datasheet): Source => ({ file, ...identity });

export function compareDocuments(before: Datasheet, after: Datasheet): DocumentDiff {
  const [from, to] = [editionOf(before), editionOf(after)];
  const partners = pairHeadings(before.entries, after.entries);
  const matching = matchPassages(from, to, partners);
  const onePart = before.identity.parts.some((own) => after.identity.parts.some((other) => samePart(own, other)));
  if (!onePart && matching.common < RELATED && from.stream !== to.stream) throw unrelated(before, after);
  const places = new Set(
    before.entries.map((entry) => `${refKey(entry.ref)}|${refKey(partners.get(entry)?.ref ?? "")}`),
  );
  const sameTable = (old: string, fresh: string) => places.has(`${refKey(old)}|${refKey(fresh)}`);
  const editions = {
    from,
    to,
    partners,
    renumbered: (old: string, fresh: string) => sameTable(refIn(old, before), refIn(fresh, after)),
  };
  const [tables, prose] = [tableChanges(editions), proseChanges(matching, editions)];
  const named = [before, after].every(({ identity }) => identity.parts.length > 0);
  return {
    format: 1,
    from: sourceOf(before),
    to: sourceOf(after),
    warnings: [
      ...(named && !onePart
        ? [`These are the documents of different parts: ${partsOf(before)} and ${partsOf(after)}.`]
        : []),
      ...[before, after].flatMap(({ file, warnings }) => warnings.map((warning) => `${file}: ${warning}`)),
      ...[before, after].flatMap(({ file, entries }) =>
        entries.some(({ rows }) => rows.length > 0) ? [] : `${file}: No table of limits was found.`,
      ),
    ],
    limits: [...tables.limits, ...prose.limits],
    sentences: [...prose.sentences, ...tables.sentences],
    outline: headingChanges(from, to, partners),
  };
}

/** The place that `Figure 3-1).` or `Section 6.0` refers to. */
function refIn(words: string, sheet: Datasheet): string {
  const [, kind = "", number = ""] = /(figure|table|section) (\d[\d.-]*?)\W*$/i.exec(words) ?? [];
  return entryAt(sheet, /section/i.test(kind) ? number : `${kind} ${number}`)?.ref ?? "?";
}

export const partsOf = ({ identity }: Datasheet): string => identity.parts.join("/") || "an unnamed part";

const unrelated = (a: Datasheet, b: Datasheet) =>
  new InputError(
    oneLine(
      `${a.file} (${partsOf(a)}) and ${b.file} (${partsOf(b)}) are not revisions of one document: they share little text. `,
    ) +
      'To compare two parts, give their specs; "chipcert list" shows the bundled ones, and "chipcert draft" writes one',
  );
