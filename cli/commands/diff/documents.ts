import { carrySpec, diffDatasheets } from "../../../jobs/diff/documents/library.js";
import type { DocumentDiff } from "../../../jobs/diff/documents/result.js";
import type { Kind } from "../../../jobs/diff/result.js";
import { documentsMarkdown } from "../../../reports/diff/documents/markdown.js";
import { documentsHtml } from "../../../reports/diff/documents/page.js";
import { documentsText } from "../../../reports/diff/documents/text.js";
import { SPEC_FILE, viewOf } from "../../../reports/diff/documents/view.js";
import type { Comparison, Rendered } from "./comparison.js";

export const compareDatasheets: Comparison = async ([from = "", to = ""], _, { cwd }) =>
  rendered(await diffDatasheets(from, to, { cwd }));

export const carryForwards: Comparison = async ([spec = "", datasheet = ""], { source, out }, { cwd }) =>
  rendered(await carrySpec(spec, datasheet, { source, cwd, folder: out }));

/** An older datasheet against a spec: the same comparison, read from the other side. */
export const compareBackwards: Comparison = async ([datasheet = "", spec = ""], { source }, { cwd }) => {
  if (source !== undefined) return rendered(await diffDatasheets(datasheet, source, { cwd }));
  const { from, to, limits, outline, warnings } = await carrySpec(spec, datasheet, { cwd });
  const OPPOSITE = { added: "removed", removed: "added", changed: "changed" } as const;
  const turned = <T extends { kind: Kind; from?: unknown; to?: unknown }>(it: T): T => ({
    ...it,
    kind: OPPOSITE[it.kind],
    from: it.to,
    to: it.from,
  });
  return rendered({
    format: 1,
    from: to,
    to: from,
    warnings,
    limits: limits.map(turned),
    outline: outline.map(turned),
  });
};

const rendered = (diff: DocumentDiff): Rendered => ({
  results: diff,
  headline: viewOf(diff).headline,
  text: (paint) => documentsText(diff, paint),
  html: documentsHtml(diff),
  markdown: documentsMarkdown(diff),
  spec: diff.carried && [SPEC_FILE, diff.carried.yaml],
});
