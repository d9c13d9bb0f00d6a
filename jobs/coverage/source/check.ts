/** `coverage --source`: holds one spec against its datasheet. */
import type { Datasheet } from "../../../formats/datasheet/datasheet.js";
import type { Spec } from "../../../specs/spec.js";
import type { SourceCheck, Value } from "../result.js";
import { otherDocument } from "./identity.js";
import { Mentions } from "./mentions.js";
import { compareWithSource } from "./names.js";
import { checkRules } from "./rules.js";
import { textOf } from "./text.js";
import { checkValues } from "./values.js";

/** Nothing is compared with another document, and `values` is then absent. */
export function checkSource(spec: Spec, sheet: Datasheet): { source: SourceCheck; values?: Value[] } {
  const { file, identity, warnings } = sheet;
  const other = otherDocument(spec, sheet);
  if (other) {
    const matched = { section: 0, table: 0, figure: 0, symbol: 0 };
    return { source: { file, identity, warnings, other, matched, notInSpec: [], notInText: [], rules: [], text: [] } };
  }
  const [values, mentions] = [checkValues(spec, sheet), new Mentions(sheet)];
  const [rules, text] = [checkRules(spec, mentions), textOf(spec, sheet, mentions, values)];
  return { source: { file, identity, warnings, ...compareWithSource(spec, sheet), rules, text }, values };
}
