/** Several specs side by side: for the terminal, as Markdown, as CSV and as a page. */
import { oneLine } from "../../formats/escape.js";
import { citations, count } from "../../formats/notation.js";
import type { Side, SpecTable } from "../../jobs/diff/result.js";
import { renderPage } from "../html/page.js";
import { template } from "../html/template.js";
import type { Paint } from "../terminal.js";
import { table as markdownTable, plain } from "./markdown.js";
import { capitalised, distinct, documentText, valueText } from "./phrases.js";
import { joined } from "./text.js";

const namesOf = ({ specs }: SpecTable) => distinct(specs.map(({ spec }) => spec));

export const tableHeadline = ({ specs, rows }: SpecTable): string =>
  `The ${specs.length} specs ${rows.length > 0 ? `differ in ${count(rows.length, "fact")}` : "do not differ"}`;

const groupsOf = ({ rows }: SpecTable) =>
  [...new Set(rows.map((row) => row.class))].map((id) => ({
    id,
    title: capitalised(id),
    rows: rows.filter((row) => row.class === id),
  }));

/** A table would be too wide, so each value is followed by the specs that have it. */
export function tableText(table: SpecTable, paint: Paint): string {
  const names = namesOf(table);
  const lines = ({ label, cells }: SpecTable["rows"][number]) => [
    `  ${oneLine(label)}`,
    ...[...new Set(cells.map(valueText))].map((value) => {
      const owners = names.filter((_, at) => cells[at] && valueText(cells[at]) === value);
      return `    ${oneLine(value)}  ${paint("none", `[${oneLine(owners.join(", "))}]`)}`;
    }),
  ];
  const groups = groupsOf(table).map(({ title, rows }) => [paint("bold", title), ...rows.flatMap(lines)]);
  return joined([[paint("bold", oneLine(names.join(", "))), tableHeadline(table)], ...groups]);
}

export function tableMarkdown(table: SpecTable): string {
  const cell = (side: Side) => plain(valueText(side) + (side.refs.length > 0 ? ` (${citations(side.refs)})` : ""));
  const heads = ["Fact", ...namesOf(table).map(plain)];
  const groups = groupsOf(table).flatMap(({ title, rows }) => [
    [`### ${title}`],
    [
      markdownTable(
        heads,
        rows.map(({ label, cells }) => [plain(label), ...cells.map(cell)]),
      ),
    ],
  ]);
  return joined([[`## ${tableHeadline(table)}`], ...groups]);
}

/** A spreadsheet takes a cell that begins with one of these signs for a formula, unless an apostrophe comes first. */
const csvCell = (text: string) =>
  `"${oneLine(text)
    .trim()
    .replace(/^[=+\-@]/, "'$&")
    .replaceAll('"', '""')}"`;

/** With a byte-order mark, without which Excel misreads µ and °. */
export function tableCsv(table: SpecTable): string {
  const heads = ["Class", "Fact", ...namesOf(table).flatMap((name) => [name, `${name} place`])];
  const rows = table.rows.map((row) => [
    row.class,
    row.label,
    ...row.cells.flatMap((it) => [valueText(it), citations(it.refs)]),
  ]);
  return `\uFEFF${[heads, ...rows].map((cells) => `${cells.map(csvCell).join(",")}\r\n`).join("")}`;
}

const body = template<object>("reports/diff/html/table.hbs");

export function tableHtml(table: SpecTable): string {
  const names = namesOf(table);
  const cellsOf = (cells: Side[]) =>
    cells.map((cell) => ({
      ...cell,
      text: valueText(cell),
      places: citations(cell.refs),
      odd: cell.value !== cells[0]?.value,
    }));
  const view = {
    names,
    headline: tableHeadline(table),
    span: names.length + 1,
    subjects: table.specs.map((subject, at) => ({ name: names[at], document: documentText(subject) })),
    groups: groupsOf(table).map((group) => ({
      ...group,
      rows: group.rows.map((row) => ({ ...row, cells: cellsOf(row.cells) })),
    })),
  };
  return renderPage({
    title: names.join(", "),
    kind: "diff",
    body: body(view),
    styles: ["reports/diff/html/diff.css"],
  });
}
