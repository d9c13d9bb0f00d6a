/** A diff for a pull request, in GitHub's Markdown. */
import { oneLine } from "../../formats/escape.js";
import type { Change, Diff, Side, Witness } from "../../jobs/diff/result.js";
import { SIGNS } from "../terminal.js";
import { boardText, type Direction, directionsOf, type Point, SILENT } from "./answers.js";
import * as say from "./phrases.js";

/** Keeps a diff of two unlike parts short enough to be a comment. The HTML report has them all. */
const WITNESSES_SPELT_OUT = 3;

/** The zero-width space keeps `@name` from notifying anyone. */
export const plain = (text: string) =>
  oneLine(text)
    .replace(/[\\`*_[\]<>|~&#$]|:(?=\/\/)|(?<=www)\./g, "\\$&")
    .replace(/^(\d*)([-+.)=])(?=\s|$)/, "$1\\$2")
    .replaceAll("@", "@&#8203;");

export function renderMarkdown(diff: Diff): string {
  const [from, to] = say.namesOf(diff).map(plain);
  const [directions, groups, editorial] = [directionsOf(diff), say.groupsOf(diff), say.editorialOf(diff)];
  const heads = ["", "Fact", `${from}`, `${to}`, "Effect", ...(diff.samePart ? ["History"] : [])];
  const rows = (changes: Change[]) => (changes.length > 0 ? table(heads, changes.map(cellsOf)) : "");
  const blocks = [
    `## ${from} → ${to}`,
    diff.board && `Board: ${plain(boardText(diff.board))}.`,
    ...directions.flatMap(answerBlocks),
    `**${say.headline(diff)}.**${diff.samePart && groups.length > 0 ? ` ${say.historyText(diff)}` : ""}`,
    ...groups.flatMap(({ title, changes }) => [`### ${title}`, rows(changes)]),
    ...folded(`Editorial: ${editorial.length}`, rows(editorial)),
    "### Scenarios",
    `${say.capitalised(say.scenarioTally(diff.scenarios))}.`,
    ...folded(
      "By requirement",
      list(say.byRequirement(diff.scenarios).map(([id, changes]) => `${plain(id)}: ${say.scenarioTally(changes)}`)),
    ),
    ...directions.flatMap(({ chip, heldTo, trial, witnesses, blocked }) => {
      const others = witnesses.slice(WITNESSES_SPELT_OUT).map((witness) => plain(say.witnessTitle(witness)));
      return [
        `### Models of ${plain(chip)} in place of ${plain(heldTo)}`,
        plain(trial),
        ...witnesses.slice(0, WITNESSES_SPELT_OUT).flatMap((witness) => witnessBlocks(witness, [heldTo, chip])),
        ...folded(`Also missed: ${others.length}`, list(others)),
        ...folded(`Missed as a consequence: ${blocked.length}`, list(blocked.map(plain))),
      ];
    }),
  ];
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}

function answerBlocks({ tone, answer, stated, silent, proviso = "" }: Direction): string[] {
  const points = (all: Point[]) => list(all.map((it) => `${SIGNS[it.tone]} ${plain(`${it.text} (${it.places})`)}`));
  return [
    `**${SIGNS[tone]} ${plain(answer)}.**`,
    points(stated),
    silent.length > 0 ? SILENT : "",
    points(silent),
    plain(proviso),
  ];
}

export const list = (items: string[]) => items.map((item) => `- ${item}`).join("\n");

export const table = (heads: string[], rows: string[][]) =>
  [heads, heads.map(() => "---"), ...rows].map((cells) => `| ${cells.join(" | ")} |`).join("\n");

/** The summary is HTML, so it takes only our own words. */
export const folded = (summary: string, body: string) =>
  body ? [`<details><summary>${summary}</summary>`, body, "</details>"] : [];

function cellsOf(change: Change): string[] {
  const { kind, label, conditions, from, to, effect, announcement } = change;
  const side = (it: Side) => {
    const cited = it.refs.length > 0 && !say.isAboutPlace(change);
    return `${plain(say.valueText(it))}${cited ? ` (${plain(say.placesText(it))})` : ""}${it.value && it.note ? `. ${plain(it.note)}` : ""}`;
  };
  return [
    kind,
    plain(conditions ? `${label}; ${conditions}` : label),
    side(from),
    side(to),
    effect ? say.effectText(effect) : "",
    ...(announcement ? [plain(say.announcementText(announcement))] : []),
  ];
}

function witnessBlocks(witness: Witness, names: [string, string]): string[] {
  const given = say.givenText(witness);
  const { about, answers } = say.partingOf(witness);
  const lines = [`Scenario: ${witness.scenario.name}`, ...say.witnessSteps(witness)].map(oneLine);
  const longestRun = Math.max(2, ...(lines.join("\n").match(/`+/g) ?? []).map((run) => run.length));
  const fence = "`".repeat(longestRun + 1);
  return [
    `**${plain(say.witnessTitle(witness))}**${given ? `, with ${plain(given)}` : ""}`,
    `${fence}gherkin\n${lines.join("\n  ")}\n${fence}`,
    `${plain(about)}:`,
    list(answers.map((answer, index) => `${plain(names[index] ?? "")}: ${plain(answer)}`)),
  ];
}
