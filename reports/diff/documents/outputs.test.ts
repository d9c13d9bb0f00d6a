import { expect, test } from "vitest";
import { documentsMarkdown } from "./markdown.js";
import { documentsHtml } from "./page.js";
import { documentsText } from "./text.js";

const HOSTILE = '<img src=x onerror="throw 1"> | **b** [a](b) @all ```\n# c \u001B[2J';
const cited = { ref: HOSTILE, value: HOSTILE, conditions: HOSTILE, title: HOSTILE, place: { line: 1 } };
const limit = { kind: "changed", label: HOSTILE, from: cited, to: cited };
const sentence = {
  kind: "added",
  section: HOSTILE,
  to: cited,
  words: [{ text: HOSTILE }, { text: HOSTILE, only: "to" }],
};
const source = { file: HOSTILE, parts: [HOSTILE], number: HOSTILE };
const diff = {
  from: source,
  to: source,
  warnings: [HOSTILE],
  limits: [limit, { ...limit, doubt: HOSTILE }],
  sentences: [sentence, { ...sentence, doubt: HOSTILE }, { ...sentence, backMatter: true }],
  outline: [limit],
  carried: {
    facts: [{ path: HOSTILE, from: HOSTILE, to: HOSTILE, cited, recorded: true }],
    touched: [{ why: HOSTILE, paths: [HOSTILE] }],
    unchecked: [HOSTILE],
    unreflected: { limits: [0], sentences: [0] },
    yaml: HOSTILE,
  },
};

test("a document's text stays text in every output", () => {
  const [text, markdown, html] = [documentsText(diff, (_, own) => own), documentsMarkdown(diff), documentsHtml(diff)];
  for (const output of [text, markdown]) expect(output).not.toMatch(/^# c/m);
  for (const output of [text, markdown, html]) expect(output).not.toContain("\u001B");
  expect(markdown).not.toMatch(/(?<!\\)<img|\*\*b\*\*|\[a\]\(|@all|```/);
  expect([html.includes("<img"), html.includes("&lt;img")]).toEqual([false, true]);
});

test("every output counts what is in doubt apart from the changes", () => {
  for (const output of [documentsText(diff, (_, own) => own), documentsMarkdown(diff), documentsHtml(diff)]) {
    expect(output).toContain(
      "1 limit and 1 sentence changed. Besides these: 2 in doubt, 1 heading, 1 in the back matter",
    );
  }
});
