/** Holds the names in a spec against those in its datasheet: sections, captions and timing symbols. */
import type { Datasheet, Place } from "../../../formats/datasheet/datasheet.js";
import { bare } from "../../../formats/datasheet/lines.js";
import { refKey } from "../../../formats/datasheet/places.js";
import { isSectionNumber } from "../../../formats/datasheet/section-numbers.js";
import type { OutlineEntry, Spec } from "../../../specs/spec.js";

export type SourceKind = "section" | "table" | "figure" | "symbol";

export interface SourceItem extends Place {
  kind: SourceKind;
  name: string;
  title: string;
}

export interface SourceComparison {
  /** How many of each kind both have. */
  matched: Record<SourceKind, number>;
  /** In the text and not in the spec. Each is a gap, except a figure. */
  notInSpec: SourceItem[];
  /** In the spec and not in the text: only a note while they are few, since extraction loses captions. */
  notInText: { kind: SourceKind; name: string }[];
}

interface Sides {
  seen: { key: string; name: string; title: string; place: Place }[];
  listed: { name: string; key: string }[];
}

export function compareWithSource(spec: Spec, sheet: Datasheet): SourceComparison {
  const sides: [SourceKind, Sides][] = [
    ["section", entries(spec, sheet, "section")],
    ["table", mended(entries(spec, sheet, "table"), bare)],
    ["figure", mended(entries(spec, sheet, "figure"), bare)],
    ["symbol", symbols(spec, sheet)],
  ];
  const result: SourceComparison = {
    matched: { section: 0, table: 0, figure: 0, symbol: 0 },
    notInSpec: [],
    notInText: [],
  };
  for (const [kind, { seen, listed }] of sides) {
    const inText = new Set(seen.map(({ key }) => key));
    const settled = new Set(listed.map(({ key }) => key));
    for (const { key, name } of listed) {
      if (inText.has(key)) result.matched[kind]++;
      else result.notInText.push({ kind, name });
    }
    for (const { key, name, title, place } of seen) {
      if (!settled.has(key)) result.notInSpec.push({ kind, name, title, ...place });
      settled.add(key);
    }
  }
  return result;
}

/** A heading without a number looks like any short line, so it counts only if the spec lists it. */
function entries({ outline }: Spec, sheet: Datasheet, kind: OutlineEntry["kind"]): Sides {
  const listed = outline.filter((entry) => entry.kind === kind).map(({ ref }) => ({ name: ref, key: refKey(ref) }));
  const seen = sheet.entries
    .filter((entry) => entry.kind === kind)
    .map(({ ref, title, place }) => ({ key: refKey(ref), name: ref, title, place }))
    .filter(({ name, key }) => kind !== "section" || isSectionNumber(name) || listed.some((one) => one.key === key));
  return { seen, listed };
}

/** A row without a `symbol` goes by its key, if that looks like one. */
export const symbolsOf = ({ id, symbol }: { id: string; symbol?: string }): string[] =>
  symbol?.split(/, */) ?? (/^[tf][A-Z]/.test(id) ? [id] : []);

function symbols(spec: Spec, sheet: Datasheet): Sides {
  const named = (rows: { id: string; symbol?: string }[]) =>
    rows.flatMap(symbolsOf).map((name) => ({ name, key: bare(name) }));
  const listed = named(spec.timing);
  const timing = new Set(listed.map(({ key }) => key));
  const elsewhere = new Set(named([...spec.ratings, ...spec.dc, ...spec.prose]).map(({ key }) => key));
  const inRows = sheet.entries.flatMap(({ rows }) =>
    rows.flatMap(({ symbols: [name = ""], place }) => (timing.has(bare(name)) ? { name, aliases: [], place } : [])),
  );
  const seen = [...sheet.symbols, ...inRows].map(({ name, aliases, place }) => ({
    name,
    title: "",
    place,
    key: [name, ...aliases].map(bare).find((key) => timing.has(key)) ?? bare(name),
  }));
  return mended({ seen: seen.filter(({ key }) => timing.has(key) || !elsewhere.has(key)), listed }, silhouette);
}

/** Small capitals that recognition takes for one another. It also reads some twice, once in each case. */
const LOOKALIKES = ["FRE", "O0Q", "IL1", "S5", "B8", "VUY"];

export const silhouette = (key: string): string =>
  key
    .replace(/(.)\1+/g, "$1")
    .replace(/(?!^)./g, (letter) => LOOKALIKES.find((group) => group.includes(letter))?.[0] ?? letter);

/** Takes an unknown name for a damaged one only when the name that it resembles is nowhere else in the text. */
function mended({ seen, listed }: Sides, blurred: (key: string) => string): Sides {
  const inText = new Set(seen.map(({ key }) => key));
  const known = new Set(listed.map(({ key }) => key));
  const unseen = new Map(listed.filter(({ key }) => !inText.has(key)).map(({ key }) => [blurred(key), key]));
  const mend = (key: string) => (known.has(key) ? key : (unseen.get(blurred(key)) ?? key));
  return { listed, seen: seen.map((sighting) => ({ ...sighting, key: mend(sighting.key) })) };
}
