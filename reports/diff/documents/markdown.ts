/** A diff of documents for a pull request. */
import type { DocumentDiff } from "../../../jobs/diff/documents/result.js";
import { folded, list, plain, table } from "../markdown.js";
import { DOUBTS, type LimitView, NOT_COMPARED, type SentenceView, viewOf } from "./view.js";

export function documentsMarkdown(diff: DocumentDiff): string {
  const view = viewOf(diff);
  const names = view.names.map(plain);
  const row = ({ label, sides, remark }: LimitView) => [
    plain(label),
    ...sides.map(({ text, place }) => plain(place ? `${text} (${place})` : text)),
    plain(remark),
  ];
  const limits = (all: LimitView[]) => (all.length > 0 ? table(["Limit", ...names, ""], all.map(row)) : "");
  const titled = (title: string, body: string) => (body ? [`### ${title}`, body] : []);
  const blocks = [
    `## ${names.join(" → ")}`,
    `**${view.headline}.** ${NOT_COMPARED}`,
    list(view.warnings.map(plain)),
    ...titled("Limits", limits(view.limits)),
    ...(view.carried ?? []).flatMap(({ title, lines }) => titled(title, list(lines.map(plain)))),
    ...titled("Sentences", sentences(view.sentences)),
    ...folded(
      `${DOUBTS} (${view.doubts})`,
      [limits(view.doubtful.limits), sentences(view.doubtful.sentences)].filter(Boolean).join("\n\n"),
    ),
    ...folded(`Headings: ${view.headings.length}`, list(view.headings.map(plain))),
    ...folded(`Back matter: ${view.backMatter.length}`, sentences(view.backMatter)),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

const TAGS = { from: "del", to: "ins" };

const sentences = (all: SentenceView[]) =>
  list(
    all.map(({ section, words, places, remark }) => {
      const marked = words.map(({ text, only }) =>
        only ? `<${TAGS[only]}>${plain(text)}</${TAGS[only]}>` : plain(text),
      );
      return `${plain(section)}: ${marked.join(" ")} (${plain([places, remark].filter(Boolean).join("; "))})`;
    }),
  );
