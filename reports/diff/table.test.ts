import { expect, test } from "vitest";
import { tableCsv, tableHtml, tableMarkdown } from "./table.js";

const HOSTILE = '=cmd|"x",\n<img src=x>';
const subject = { spec: HOSTILE, part: "", document: { title: HOSTILE } };
const cell = { value: HOSTILE, refs: [HOSTILE] };
const table = { format: 1, specs: [subject], rows: [{ path: "a", class: "timing", label: HOSTILE, cells: [cell] }] };

test("a spec's text stays text in the table's CSV, Markdown and page", () => {
  const quoted = `"'=cmd|""x"", <img src=x>"`;
  expect(tableCsv(table).split("\r\n")[1]).toBe(`"timing",${quoted},${quoted},${quoted}`);
  expect(tableMarkdown(table)).not.toMatch(/(?<!\\)<img|cmd\|/);
  expect(tableHtml(table)).not.toContain("<img");
});
