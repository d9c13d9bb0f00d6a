/** Whether a datasheet is the one that a spec was written from. */
import type { Datasheet } from "../../../formats/datasheet/datasheet.js";
import { samePart } from "../../../formats/datasheet/identity.js";
import { bare } from "../../../formats/datasheet/lines.js";
import type { Spec } from "../../../specs/spec.js";

/** What tells the two apart, if anything does. */
export function otherDocument({ part, document }: Spec, { file, identity }: Datasheet): string | undefined {
  const [own = "", theirs = ""] = [document.number, identity.number].map((number) => bare(number ?? ""));
  const sameNumber = own !== "" && theirs !== "" && (own.includes(theirs) || theirs.includes(own));
  const edition = (number?: string, revision?: string) =>
    revision && !number?.endsWith(revision) ? `${number} revision ${revision}` : number;
  if (!sameNumber && identity.parts.length > 0 && !identity.parts.some((name) => samePart(name, part)))
    return `${file} is another part's document: it is of the ${identity.parts.join(", ")}, and the spec is of the ${part}`;
  const [a = "", b = ""] = [document.revision, identity.revision].map((revision) => bare(revision ?? ""));
  if (own === "" || theirs === "" || (sameNumber && (a.endsWith(b) || b.endsWith(a)))) return undefined;
  return `${file} is another document of this part: it is ${edition(identity.number, identity.revision)}, and the spec was written from ${edition(document.number, document.revision)}`;
}
