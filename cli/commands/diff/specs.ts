import { excerpt } from "../../../formats/escape.js";
import { InputError } from "../../../formats/input-error.js";
import { diffSpecs } from "../../../jobs/diff/diff.js";
import type { Diff } from "../../../jobs/diff/result.js";
import { tabulateSpecs } from "../../../jobs/diff/table.js";
import { renderHtml } from "../../../reports/diff/html/page.js";
import { renderMarkdown } from "../../../reports/diff/markdown.js";
import { headline } from "../../../reports/diff/phrases.js";
import { tableCsv, tableHeadline, tableHtml, tableMarkdown, tableText } from "../../../reports/diff/table.js";
import { renderText } from "../../../reports/diff/text.js";
import { loadSpec } from "../../../specs/loader/load.js";
import { showProgress } from "../../progress.js";
import type { Comparison } from "./comparison.js";

export const compareTwo: Comparison = async ([first = "", second = ""], options, context) => {
  const [from, to] = [loadSpec(first, context.cwd), loadSpec(second, context.cwd)];
  const { vcc, clock, temperature, tie = [] } = options;
  const board = { vcc, clock, temperature, ties: tiesOf(tie) };
  let progress: ReturnType<typeof showProgress> | undefined;
  const onProgress = (_: number, total: number) => {
    progress ??= showProgress(context, `${from.id} ↔ ${to.id}`, total);
    progress.advance();
  };
  const diff = await diffSpecs(from, to, { board, onProgress }).finally(() => progress?.end());
  return {
    results: withoutTraces(diff),
    headline: headline(diff),
    text: (paint) => renderText(diff, paint),
    html: renderHtml(diff, [from, to]),
    markdown: renderMarkdown(diff),
  };
};

export const compareMany: Comparison = async (names, _, { cwd }) => {
  const table = tabulateSpecs(names.map((name) => loadSpec(name, cwd)));
  return {
    results: table,
    headline: tableHeadline(table),
    text: (paint) => tableText(table, paint),
    html: tableHtml(table),
    markdown: tableMarkdown(table),
    csv: tableCsv(table),
  };
};

function tiesOf(flags: string[]): Record<string, string> {
  const ties = new Map<string, string>();
  for (const tie of flags.flatMap((flag) => flag.split(","))) {
    const [, pin, level] = /^\s*([^=\s]+)\s*=\s*(\S+)\s*$/.exec(tie) ?? [];
    if (!pin || !level) throw new InputError(`--tie takes a pin and its level, as in WP=0, not "${excerpt(tie)}"`);
    if ((ties.get(pin) ?? level) !== level) throw new InputError(`${excerpt(pin)} is tied to two levels`);
    ties.set(pin, level);
  }
  return Object.fromEntries(ties);
}

const withoutTraces = (diff: Diff): Diff => ({
  ...diff,
  substitutions: diff.substitutions.map((substitution) => ({
    ...substitution,
    witnesses: substitution.witnesses.map(({ traces: _, ...witness }) => witness),
  })),
});
