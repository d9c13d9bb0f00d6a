/** Fills the templates of the chips, with helpers for citing the spec. */
import { compiled } from "../../formats/assets.js";
import { citations, hexDigits } from "../../formats/notation.js";
import type { Spec } from "../../specs/spec.js";

const MOST_CITED = 2;

/** Keeps a spec's text inside its comment: no line break, no end of a comment, nothing that joins two lines. */
export const commentText = (text: string): string =>
  text
    .replace(/[\s\p{C}\\]+/gu, " ")
    .replace(/\*(?=\/)|\/(?=\*)|\?(?=\?)/g, "$& ")
    .trim();

export const cited = (refs: string[]): string =>
  refs.length > 0 ? ` (${commentText(citations([...new Set(refs)].slice(0, MOST_CITED)))})` : "";

/** Fills the templates of one file, in order. */
export function fileOf(...paths: string[]): (spec: Spec, view: object) => string {
  const templates = paths.map((path) =>
    compiled<object>(`generators/chips/${path}.hbs`, { noEscape: true, strict: true }),
  );
  return (spec, view) => {
    const refsOf = (id: unknown) => spec.requirements.find((one) => one.id === id && !one.lacks)?.refs[0] ?? [];
    // Handlebars passes its options after the arguments.
    const helpers = {
      cite: (...ids: unknown[]) => (spec.document.transcribed ? cited(ids.flatMap(refsOf)) : ""),
      digits: (value: number) => hexDigits(value),
      any: (...values: unknown[]) => values.slice(0, -1).some(Boolean),
      all: (...values: unknown[]) => values.slice(0, -1).every(Boolean),
      not: (value: unknown) => !value,
    };
    return templates.map((fill) => fill(view, { helpers })).join("");
  };
}

/** Bytes in lines of sixteen. */
export const rowsOf = (bytes: Uint8Array, write: (byte: number) => string): string[] =>
  Array.from({ length: Math.ceil(bytes.length / 16) }, (_, row) =>
    Array.from(bytes.subarray(16 * row, 16 * row + 16), write).join(" "),
  );
