/** A diff of documents for the terminal. The report has whatever is left out here. */
import { excerpt, oneLine } from "../../../formats/escape.js";
import type { DocumentDiff } from "../../../jobs/diff/documents/result.js";
import type { Paint } from "../../terminal.js";
import { KIND_SIGNS } from "../phrases.js";
import { joined } from "../text.js";
import { DOUBTS, type LimitView, NOT_COMPARED, type SentenceView, viewOf } from "./view.js";

const MOST = 30;

export function documentsText(diff: DocumentDiff, paint: Paint): string {
  const view = viewOf(diff);
  const block = (title: string, items: string[][], most = MOST) => {
    const more = items.length > most ? [`  … and ${items.length - most} more in the report`] : [];
    return items.length > 0 ? [paint("bold", title), ...items.slice(0, most).flat(), ...more] : [];
  };
  const limit = ({ kind, label, sides, remark }: LimitView) => [
    `  ${KIND_SIGNS[kind]} ${oneLine(label)}: ${sides.map(({ text }) => oneLine(text)).join(" → ")}`,
    `      ${paint("none", oneLine([sides.map(({ place }) => place ?? "–").join(" → "), remark].filter(Boolean).join("; ")))}`,
  ];
  const sentence = ({ kind, section, words }: SentenceView) => {
    const marked = words.map(({ text, only }) =>
      only === "from"
        ? paint("bad", `[-${oneLine(text)}-]`)
        : only
          ? paint("good", `{+${oneLine(text)}+}`)
          : shortened(oneLine(text)),
    );
    return [`  ${KIND_SIGNS[kind]} ${oneLine(section)}: ${marked.join(" ")}`];
  };
  return joined([
    [
      paint("bold", oneLine(view.names.join(" → "))),
      view.headline,
      ...view.warnings.map((it) => paint("warn", `! ${oneLine(it)}`)),
    ],
    block("Limits", view.limits.map(limit), Number.POSITIVE_INFINITY),
    ...(view.carried ?? []).map(({ title, lines }) =>
      block(
        title,
        lines.map((line) => [`  ${excerpt(oneLine(line), 300)}`]),
        15,
      ),
    ),
    block("Sentences", view.sentences.map(sentence)),
    block(DOUBTS, [...view.doubtful.limits.map(limit), ...view.doubtful.sentences.map(sentence)], 10),
    [paint("none", NOT_COMPARED)],
  ]);
}

/** Unchanged words serve only to find the place. */
const shortened = (text: string) =>
  text.length > 90 ? `${text.slice(0, 40).replace(/ \S*$/, "")} … ${text.slice(-40).replace(/^\S* /, "")}` : text;
