/** `chipcert draft`: a spec from a datasheet, with a mark on whatever was not read from it. */
import { parse } from "yaml";
import type { Datasheet } from "../../formats/datasheet/datasheet.js";
import { samePart } from "../../formats/datasheet/identity.js";
import { oneLine } from "../../formats/escape.js";
import { InputError } from "../../formats/input-error.js";
import { withCatalogue } from "../../specs/catalogue/catalogue.js";
import { checkSpec } from "../../specs/loader/check/spec.js";
import { spellOut } from "../../specs/loader/resolve/outline.js";
import { resolveSpec } from "../../specs/loader/resolve/spec.js";
import { draftChip, draftPins } from "./chip.js";
import { draftParameters } from "./parameters.js";
import { draftOutline, draftRules } from "./rules.js";
import { draftTiming } from "./timing.js";
import { Writer } from "./writer.js";

export interface SpecDraft {
  yaml: string;
  /** What a person has to check. Each is also a `# CHECK:` comment in the YAML. */
  checks: string[];
}

/** `wanted` chooses among the parts of the document. */
export function draftFrom(sheet: Datasheet, wanted?: string): SpecDraft {
  const { parts, title, ...edition } = sheet.identity;
  const named =
    parts.find((name) => name === wanted?.toUpperCase()) ?? parts.find((name) => samePart(name, wanted ?? name));
  if (
    wanted &&
    !named &&
    parts.length > 0 &&
    !JSON.stringify(sheet.entries).toUpperCase().includes(wanted.toUpperCase())
  )
    throw new InputError(
      `${oneLine(sheet.file)} does not name the ${oneLine(wanted)}; it is of the ${parts.join(", ")}`,
    );
  const part = named ?? wanted ?? "PART";

  const [head, body] = [new Writer(), new Writer()];
  const drafting = { sheet, part, out: body };
  const basics = draftChip(drafting);
  draftPins(drafting, basics.inputs);
  const readings = draftTiming(drafting, basics);
  draftParameters(drafting);
  const facts = resolveSpec({ ...parse(body.lines.join("\n")), part, outline: {}, requirements: {} }, part, []);
  const cited = draftRules(drafting, facts);

  head.lines.push(
    `# A draft from ${oneLine(sheet.file)}. Settle each CHECK, review it with "chipcert coverage --source",`,
    '# and then delete "draft: true".',
  );
  head.top("format", 1);
  const others = wanted ? [] : parts.slice(1);
  head.top("part", part, {
    check:
      others.length > 0
        ? `the document is also of the ${others.join(", ")}; choose with --part`
        : !named && !wanted && "its name was not found",
  });
  head.open("document");
  head.put("draft", true);
  for (const [key, value] of Object.entries({ title: title ?? part, ...edition })) head.put(key, value);
  if (readings.length > 0) head.put("readings", readings);
  for (const warning of sheet.warnings) head.check(warning);
  draftOutline({ ...drafting, out: head }, cited);

  const text = () => `${[...head.lines, ...body.lines].join("\n")}\n`;
  const file = parse(text());
  for (const { path, message } of checkSpec(withCatalogue({ ...file, outline: spellOut(file.outline) })))
    body.check(`the draft is not valid yet: ${path.join(".")}: ${message}`);
  return { yaml: text(), checks: [...head.checks, ...body.checks] };
}
