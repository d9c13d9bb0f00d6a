/** A draft as it is written: lines of YAML, and what is left to check in them. */
import { stringify } from "yaml";
import type { Place } from "../../formats/datasheet/datasheet.js";
import { placeText } from "../../formats/datasheet/places.js";
import { oneLine } from "../../formats/escape.js";

export interface Remarks {
  /** Where the value was read. */
  place?: Place;
  /** Why a person has to look at it. */
  check?: string | false;
}

const flow = (value: unknown): string =>
  stringify(value, { collectionStyle: "flow", lineWidth: 0, flowCollectionPadding: true, aliasDuplicateObjects: false })
    .trim()
    .replace(/\[ | \]/g, (edge) => edge.trim());

export class Writer {
  readonly lines: string[] = [];
  readonly checks: string[] = [];
  private section = "";

  /** Begins a map at the top of the file. */
  open(key: string, comment?: string): void {
    this.lines.push("", ...(comment ? [`# ${comment}`] : []), `${key}:`);
    this.section = key;
  }

  top(key: string, value: unknown, remarks: Remarks = {}): void {
    this.section = "";
    this.put(key, value, remarks);
  }

  put(key: string, value: unknown, { place, check }: Remarks = {}): void {
    if (value === undefined) return;
    if (check) this.check(check, key);
    this.lines.push(
      `${this.section ? "  " : ""}${flow(oneLine(key))}: ${flow(value)}${place ? ` # ${placeText(place)}` : ""}`,
    );
  }

  check(text: string, key?: string): void {
    this.lines.push(`${this.section ? "  " : ""}# CHECK: ${oneLine(text)}`);
    this.checks.push(oneLine(`${[this.section, key].filter(Boolean).join(".")}: ${text}`));
  }
}
