/** A diff of documents as a page. */
import type { DocumentDiff } from "../../../jobs/diff/documents/result.js";
import { renderPage } from "../../html/page.js";
import { template } from "../../html/template.js";
import { DOUBTS, type LimitView, NOT_COMPARED, type SentenceView, SPEC_FILE, viewOf } from "./view.js";

const body = template<object>("reports/diff/documents/page.hbs");
const limitTable = template<object>("reports/diff/documents/limits.hbs");
const sentenceList = template<object>("reports/diff/documents/sentences.hbs");

export function documentsHtml(diff: DocumentDiff): string {
  const view = viewOf(diff);
  const limits = (rows: LimitView[]) => rows.length > 0 && limitTable({ rows });
  const sentences = (all: SentenceView[]) => {
    const starts = all.flatMap(({ section }, at) => (section === all[at - 1]?.section ? [] : at));
    const sections = starts.map((start, at) => ({
      title: all[start]?.section,
      items: all.slice(start, starts[at + 1]),
    }));
    return all.length > 0 && sentenceList({ sections });
  };
  const shown = {
    ...view,
    limits: limits(view.limits),
    sentences: sentences(view.sentences),
    doubtful: { title: DOUBTS, limits: limits(view.doubtful.limits), sentences: sentences(view.doubtful.sentences) },
    backMatter: { count: view.backMatter.length, sentences: sentences(view.backMatter) },
    spec: diff.carried?.yaml && { file: SPEC_FILE, yaml: diff.carried.yaml },
    notCompared: NOT_COMPARED,
  };
  const nav = [
    ...(shown.limits ? [{ id: "limits", label: "Limits" }] : []),
    ...(shown.carried ? [{ id: "spec", label: "The spec" }] : []),
    ...(shown.sentences ? [{ id: "sentences", label: "Sentences" }] : []),
  ];
  return renderPage({
    title: view.names.join(" → "),
    kind: "diff",
    nav,
    body: body(shown),
    styles: ["reports/diff/html/diff.css"],
  });
}
