/** Names for the places in a datasheet. */
import type { Datasheet, Entry, Place } from "./datasheet.js";
import { bare } from "./lines.js";
import { isSectionNumber, numberKey } from "./section-numbers.js";

export const FRONT_PAGE = "Front page";

export const placeText = ({ page, line }: Place): string => (page ? `page ${page}` : `line ${line}`);

export const kindOfRef = (ref: string): Entry["kind"] =>
  /^table\s/i.test(ref) ? "table" : /^figure\s/i.test(ref) ? "figure" : "section";

/** `4.0` and `4` are one section, and `Table 1-2` and `TABLE 1.2` one table. */
export function refKey(ref: string): string {
  if (isSectionNumber(ref)) return numberKey(ref);
  return kindOfRef(ref) === "section" ? bare(ref) || ref : ref.toUpperCase().replace(/[^A-Z0-9]+/g, " ");
}

export function entryAt({ entries }: Datasheet, ref: string): Entry | undefined {
  const key = refKey(ref);
  return entries.find((entry) => entry.ref === ref) ?? entries.find((entry) => refKey(entry.ref) === key);
}
