/** What every output of a diff of documents shows, in its words. */
import { placeText } from "../../../formats/datasheet/places.js";
import { citation, count, entryName } from "../../../formats/notation.js";
import type {
  Cited,
  DocumentDiff,
  HeadingChange,
  LimitChange,
  SentenceChange,
  Source,
} from "../../../jobs/diff/documents/result.js";

export const citedText = (cited?: Cited): string =>
  cited ? [citation(cited.ref), cited.place && placeText(cited.place)].filter(Boolean).join(", ") : "–";

const sourceText = ({ parts, number, revision, date }: Source) =>
  [parts.join("/"), number, revision && !number?.endsWith(revision) && `revision ${revision}`, date]
    .filter(Boolean)
    .join(", ");

export type LimitView = ReturnType<typeof limitView>;

export function limitView({ kind, label, from, to, note, doubt }: LimitChange) {
  const side = (own: LimitChange["from"]) => ({
    value: own?.value,
    text: own ? own.value + (own.conditions ? ` (${own.conditions})` : "") : "not found",
    place: own && citedText(own),
  });
  return { kind, label, sides: [side(from), side(to)], remark: [doubt, note].filter(Boolean).join("; ") };
}

export type SentenceView = ReturnType<typeof sentenceView>;

export const sentenceView = ({ kind, section, from, to, words, doubt }: SentenceChange) => ({
  kind,
  section,
  words,
  places: `${citedText(from)} → ${citedText(to)}`,
  remark: doubt,
});

const headingText = ({ from, to, doubt }: HeadingChange) =>
  [from, to].map((side) => (side ? entryName(side) : "not found")).join(" → ") + (doubt ? ` (${doubt})` : "");

export type View = ReturnType<typeof viewOf>;

export function viewOf(diff: DocumentDiff) {
  const body = (diff.sentences ?? []).filter(({ backMatter }) => !backMatter);
  const limits = diff.limits.filter(({ doubt }) => !doubt).map(limitView);
  const sentences = body.filter(({ doubt }) => !doubt).map(sentenceView);
  const doubtful = {
    limits: diff.limits.filter(({ doubt }) => doubt).map(limitView),
    sentences: body.filter(({ doubt }) => doubt).map(sentenceView),
  };
  const backMatter = (diff.sentences ?? []).filter((sentence) => sentence.backMatter).map(sentenceView);
  const doubts = doubtful.limits.length + doubtful.sentences.length;
  const hasText = diff.sentences !== undefined;
  const changed = [count(limits.length, "limit"), ...(hasText ? [count(sentences.length, "sentence")] : [])].join(
    " and ",
  );
  const rest = [
    doubts > 0 && `${doubts} in doubt`,
    diff.outline.length > 0 && count(diff.outline.length, "heading"),
    backMatter.length > 0 && `${backMatter.length} in the back matter`,
  ].filter(Boolean);
  const lead =
    limits.length + sentences.length > 0
      ? `${changed} changed`
      : `No change was found in the ${hasText ? "limits or the sentences" : "limits"}`;
  return {
    names: [diff.from.file, diff.to.file],
    sources: [diff.from, diff.to].map((source) => ({ name: source.file, document: sourceText(source) })),
    headline: rest.length > 0 ? `${lead}. Besides these: ${rest.join(", ")}` : lead,
    warnings: diff.warnings,
    limits,
    sentences,
    doubts,
    doubtful,
    backMatter,
    headings: diff.outline.map(headingText),
    carried: diff.carried && carriedView(diff, diff.carried),
  };
}

export const SPEC_FILE = "revision.yaml";

/** Lists of plain lines, each under its title. */
function carriedView(
  { limits, sentences = [] }: DocumentDiff,
  { facts, touched, unchecked, unreflected }: NonNullable<DocumentDiff["carried"]>,
) {
  const limitLine = (change?: LimitChange) => {
    const { label, sides } = change ? limitView(change) : { label: "", sides: [] };
    return `${label}: ${sides.map(({ text }) => text).join(" → ")} (${citedText(change?.to ?? change?.from)})`;
  };
  const sentenceLine = (change?: SentenceChange) =>
    `${change?.section}, ${change?.kind}: ${change?.words.flatMap(({ text, only }) => (only === "from" && change.to ? [] : text)).join(" ")}`;
  const factLine = ({ path, from, to, cited }: (typeof facts)[number]) =>
    `${path}: ${from} → ${to ? `${to} (${citedText(cited)})` : "removed"}`;
  return [
    {
      title: `Facts that changed, recorded in ${SPEC_FILE}`,
      lines: facts.filter(({ recorded }) => recorded).map(factLine),
    },
    {
      title: "Facts that changed, to be edited by hand",
      lines: facts.filter(({ recorded }) => !recorded).map(factLine),
    },
    {
      title: "Requirements and facts to read again",
      lines: touched.map(({ why, paths }) => `${why}: ${paths.join(", ")}`),
    },
    { title: "Changed limits that no fact reflects", lines: unreflected.limits.map((at) => limitLine(limits[at])) },
    {
      title: "Changed text that no fact reflects",
      lines: unreflected.sentences.map((at) => sentenceLine(sentences[at])),
    },
    {
      title: "Values not found in the new document, and kept as they were",
      lines: unchecked.length > 0 ? [unchecked.join(", ")] : [],
    },
  ].filter(({ lines }) => lines.length > 0);
}

export const DOUBTS = "In doubt: these may be the damage of extraction";
export const NOT_COMPARED = "Drawings and their labels were not compared.";
